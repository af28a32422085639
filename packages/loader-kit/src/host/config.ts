// The few things about the user's config that change what the loader emits. All are false under `thread-loader`, which hides it.
import { oncePerCompilation, type Loader } from './context';

interface HostConfig {
  /** The sheets of a chunk are joined into one file. */
  extracts: boolean;
  /** Something other than the resolver may answer a request. */
  interceptsRequests: boolean;
  /** `experiments.buildHttp` */
  fetchesUrls: boolean;
  usesFileLoaders: boolean;
}

export const fileLoaderName = /(?:^|[\\/!])(?:file|url)-loader(?:$|[\\/?!])/;

/** A rule with a `dependency` condition has been written with `new URL()` in mind, and is left to it. */
function namesFileLoader(rule: unknown): boolean {
  if (typeof rule === 'string') return fileLoaderName.test(rule);
  if (Array.isArray(rule)) return rule.some(namesFileLoader);
  if (typeof rule !== 'object' || rule === null) return false;
  const { dependency, loader, use, rules, oneOf } = rule as Record<string, unknown>;
  return !dependency && [loader, use, rules, oneOf].some(namesFileLoader);
}

export function hostConfig(loader: Loader): HostConfig {
  return oncePerCompilation(loader, hostConfig, () => {
    const { plugins = [], externals, experiments, module } = loader._compiler?.options ?? {};
    const hasPlugin = (name: RegExp): boolean =>
      plugins.some((plugin) => plugin && name.test(plugin.constructor?.name));
    return {
      extracts: hasPlugin(/CssExtract|^ExtractPlugin$/),
      interceptsRequests:
        Boolean(externals) || hasPlugin(/^(?:Ignore|NormalModuleReplacement|Externals)Plugin$/),
      fetchesUrls: Boolean(experiments?.buildHttp),
      usesFileLoaders: namesFileLoader(module?.rules),
    };
  });
}
