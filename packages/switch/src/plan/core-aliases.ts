// `"css-loader": "npm:@x/css-loader"` installs our loader itself under the usual name. There it
// acts as the newest major, whatever a framework expects, so x-switch turns it into a stand-in.

const coreName = '(?:(?:css|style|sass|less|stylus|postcss)-loader|extract-plugin)';
const coreSpec = new RegExp(`^npm:@x/${coreName}(?:@|$)|\\bx-${coreName}-\\d+\\.[^/]*tgz$`);

/** Whether a dependency or an override names such a package, in the registry or as a tarball. */
export const isCoreSpec = (spec: string): boolean => coreSpec.test(spec);

export const isCore = (packageName: string): boolean => isCoreSpec(`npm:${packageName}`);
