// What the minifier may assume of browsers, and which syntax it must leave as it is.
import type { Targets } from 'lightningcss';

export interface BrowserSupport {
  targets: Targets;
  /** The `Features` that are not to be rewritten for older browsers. */
  exclude: number;
  hasBrowserslist: boolean;
}

const lightning = (): typeof import('lightningcss') => require('lightningcss');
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

/** The replacements of these do not mean quite the same, so they would change a page. */
function inexactRewrites(): number {
  const { Features } = lightning();
  return Features.LightDark | Features.DirSelector;
}

/** Keeps fallbacks and lets no newer syntax in, but rewrites nothing for older browsers. */
function withoutBrowserslist(): BrowserSupport {
  const { Features } = lightning();
  const selectors = Features.Nesting | Features.Selectors;
  const colors =
    Features.ColorFunction | Features.OklabColors | Features.LabColors | Features.P3Colors;
  const values = Features.ClampFunction | Features.FontFamilySystemUi;
  const exclude = inexactRewrites() | selectors | colors | values | Features.VendorPrefixes;
  return { targets: cautious, exclude, hasBrowserslist: false };
}

export function browserSupportOf(folder: string): BrowserSupport {
  const browserslist = require('browserslist') as typeof import('browserslist');
  const queries = browserslist.loadConfig({ path: folder });
  if (!queries) return withoutBrowserslist();

  const { browserslistToTargets } = lightning();
  const browsers = browserslist(queries, { path: folder });
  const targets = browserslistToTargets(browsers);
  const hasUnknown = browsers.some((browser) => unknownBrowser.test(browser));
  return {
    targets: hasUnknown ? withCaution(targets) : targets,
    exclude: inexactRewrites(),
    hasBrowserslist: true,
  };
}
