/**
 * A stand-in's version, made from the version of the package that does its work. For example, the
 * stand-in for `css-loader` 6 has the version 6.100.10203 when `@x/css-loader` has 1.2.3.
 *
 * The minor number 100 lies above every real release of that major, so any `^6.x.y` range accepts
 * the stand-in. The patch number rises with each of our releases, so no version is stored anywhere.
 * @param {number} major
 * @param {string} coreVersion
 */
export function standInVersion(major, coreVersion) {
  const match = /^(\d+)\.(\d\d?)\.(\d\d?)(-.+)?$/.exec(coreVersion);
  if (!match) {
    throw new Error(
      `No stand-in version can be made from ${coreVersion}: its minor and patch must be below 100.`,
    );
  }
  const [, coreMajor, coreMinor, corePatch, prerelease = ''] = match;
  const patch = Number(coreMajor) * 10_000 + Number(coreMinor) * 100 + Number(corePatch);
  return `${major}.100.${patch}${prerelease}`;
}
