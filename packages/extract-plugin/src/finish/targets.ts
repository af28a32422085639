// What the minifier may assume of browsers.
import type { Targets, TransformOptions } from 'lightningcss';

export type BrowserSupport = Pick<TransformOptions<never>, 'targets' | 'exclude'>;

const version = (major: number): number => major << 16;

/** Old enough that a fallback written for any browser still in use is kept. */
const cautious: Targets = { chrome: version(64), firefox: version(67), safari: version(11) };

/** Lightning CSS has no data on these, and would pass over them as if they were up to date. */
const unknownBrowser = /^(?:op_mini|kaios|and_uc|and_qq|baidu|bb|ie_mob) /;

function withCaution(targets: Targets): Targets {
  const lowest = Object.entries(cautious).map(([browser, floor]) => [
    browser,
    Math.min(floor, targets[browser as keyof Targets] ?? floor),
  ]);
  return { ...targets, ...Object.fromEntries(lowest) };
}

export function browserSupportOf(folder: string): BrowserSupport {
  const browserslist = require('browserslist') as typeof import('browserslist');
  const { browserslistToTargets, Features } =
    require('lightningcss') as typeof import('lightningcss');
  // Their replacements for older browsers do not mean quite the same, so they would change a page.
  const inexact = Features.LightDark | Features.DirSelector | Features.LogicalProperties;

  const queries = browserslist.loadConfig({ path: folder });
  if (!queries) {
    // No one has asked for older syntax. What is left out here only keeps newer syntax from coming in.
    const rewrites =
      Features.Nesting | Features.Selectors | Features.VendorPrefixes | Features.FontFamilySystemUi;
    const colors =
      Features.ColorFunction | Features.OklabColors | Features.LabColors | Features.P3Colors;
    return { targets: cautious, exclude: inexact | rewrites | colors | Features.ClampFunction };
  }
  const browsers = browserslist(queries, { path: folder });
  const targets = browserslistToTargets(browsers);
  const hasUnknown = browsers.some((browser) => unknownBrowser.test(browser));
  return { targets: hasUnknown ? withCaution(targets) : targets, exclude: inexact };
}
