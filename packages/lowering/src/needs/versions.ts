/** A number that sorts as versions do. A range counts as its start, and `all` as the oldest. */
export function versionNumber(version: string): number {
  if (version === 'TP') return Infinity;
  const [major, minor] = version.split('-')[0].split('.');
  return (Number(major) || 0) * 1000 + (Number(minor) || 0);
}

/** The oldest version of each browser in a list such as `['safari 17.5', 'safari 18.0']`. */
export function oldestVersions(browsers: string[]): Map<string, number> {
  const oldest = new Map<string, number>();
  for (const browser of browsers) {
    const [name, version] = browser.split(' ');
    oldest.set(name, Math.min(versionNumber(version), oldest.get(name) ?? Infinity));
  }
  return oldest;
}
