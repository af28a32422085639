// The few things about the user's config that change what the loader emits.
// All are false under `thread-loader`, which hides it.
import { hostOptionsOf, moduleTypeOf } from './build';
import { oncePerCompilation, type Loader } from './context';

interface HostConfig {
  /** The sheets of a chunk are joined into one file. */
  extracts: boolean;
  /** Something other than the resolver may answer a request. */
  interceptsRequests: boolean;
  /** `experiments.buildHttp` */
  fetchesUrls: boolean;
  usesFileLoaders: boolean;
  usesVueStyleLoader: boolean;
  /** A file's loaders may depend on the file that imports it. */
  rulesSeeIssuers: boolean;
}

type Rule = Record<string, unknown>;

export const fileLoaderName = /(?:^|[\\/!])(?:file|url)-loader(?:$|[\\/?!])/;
const vueStyleLoaderName = /(?:^|[\\/!])vue-style-loader(?:$|[\\/?!])/;

/** Every rule at any depth, and every loader in them. A loader's name becomes `{ loader }`. */
function flatRules(rule: unknown, descends: (rule: Rule) => boolean = () => true): Rule[] {
  if (typeof rule === 'string') return [{ loader: rule }];
  if (Array.isArray(rule)) return rule.flatMap((each) => flatRules(each, descends));
  if (typeof rule !== 'object' || rule === null || !descends(rule as Rule)) return [];
  const { use, rules, oneOf } = rule as Rule;
  return [rule as Rule, ...flatRules([use, rules, oneOf], descends)];
}

function namesLoader(rules: Rule[], name: RegExp): boolean {
  return rules.some(({ loader }) => typeof loader === 'string' && name.test(loader));
}

export function hostConfig(loader: Loader): HostConfig {
  return oncePerCompilation(loader, hostConfig, () => {
    const { plugins = [], externals, experiments, module } = hostOptionsOf(loader);
    const hasPlugin = (name: RegExp): boolean =>
      plugins.some((plugin) => plugin && name.test(plugin.constructor?.name));
    const rules = flatRules(module?.rules);
    // A rule with a `dependency` condition was written with `new URL()` in mind, and is left to it.
    const rulesForAllRequests = flatRules(module?.rules, ({ dependency }) => !dependency);
    return {
      extracts: hasPlugin(/CssExtract|^ExtractPlugin$/),
      interceptsRequests:
        Boolean(externals) || hasPlugin(/^(?:Ignore|NormalModuleReplacement|Externals)Plugin$/),
      fetchesUrls: Boolean(experiments?.buildHttp),
      usesFileLoaders: namesLoader(rulesForAllRequests, fileLoaderName),
      usesVueStyleLoader: namesLoader(rules, vueStyleLoaderName),
      rulesSeeIssuers: rules.some(({ issuer, use }) => issuer || typeof use === 'function'),
    };
  });
}

/** The rule has `type: 'javascript/esm'`, so the module has no `require` and no `module`. */
export function isStrictEsModule(loader: Loader): boolean {
  return moduleTypeOf(loader) === 'javascript/esm';
}
