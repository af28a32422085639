import type { ModulesMode } from '@x/css-syntax/findings';
import type { Loader } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { wantsSourceMap } from '@x/loader-kit/common/source-maps';
import { modes, type CssLoaderOptions, type ModulesOptions } from '../options';

/** The options as they apply to one file. */
export interface Settings {
  options: CssLoaderOptions;
  modules: ModulesOptions;
  /** Missing unless the file is a CSS Module. */
  mode: ModulesMode | undefined;
  esModule: boolean;
  namedExport: boolean;
  onlyLocals: boolean;
  exportType: NonNullable<CssLoaderOptions['exportType']>;
  sourceMap: boolean;
}

export function matchResourceOf(loader: Loader): string | undefined {
  return loader._module?.matchResource || undefined;
}

const byFileName: ModulesOptions = { auto: true };
const always: ModulesOptions = {};
const never: ModulesOptions = { auto: false };

function modulesOptions({ modules }: CssLoaderOptions): ModulesOptions {
  if (modules === undefined) return byFileName;
  if (typeof modules === 'boolean') return modules ? always : never;
  return typeof modules === 'string' ? { mode: modules } : modules;
}

function modeOf(loader: Loader, { auto, mode }: ModulesOptions): ModulesMode | undefined {
  const file = matchResourceOf(loader) ?? loader.resourcePath;
  const isIcss = auto === true && /\.icss\.\w+$/i.test(file);
  if (auto === false || (auto === true && !isIcss && !/\.modules?\.\w+$/i.test(file)))
    return undefined;
  // `search`, unlike `test`, keeps no state in a pattern that has the `g` flag.
  if (auto instanceof RegExp && file.search(auto) < 0) return undefined;
  if (typeof auto === 'function' && !auto(file, loader.resourceQuery, loader.resourceFragment))
    return undefined;
  if (typeof mode !== 'function') return mode ?? (isIcss ? 'icss' : 'local');
  const chosen =
    mode(loader.resourcePath, loader.resourceQuery, loader.resourceFragment) ?? 'local';
  if (!modes.includes(chosen))
    throw new Diagnostic(
      `@x/css-loader: the "modules.mode" function gave "${chosen}". It must give one of ${modes.join(', ')}.`,
    );
  return chosen;
}

/** `alreadyScoped` is for a file that comes with a class map, and so is a CSS Module whatever its name. */
export function settingsFor(
  loader: Loader,
  options: CssLoaderOptions,
  alreadyScoped = false,
): Settings {
  const modules = modulesOptions(options);
  const mode = alreadyScoped ? 'icss' : modeOf(loader, modules);
  const { esModule = true, exportType = 'array' } = options;
  const namedExport = modules.namedExport ?? esModule;
  if (mode && namedExport && !esModule) {
    throw new Diagnostic(
      '@x/css-loader: "modules.namedExport" needs "esModule". Turn "esModule" on, or "namedExport" off.',
    );
  }
  if (mode && !namedExport && exportType !== 'array') {
    throw new Diagnostic(
      `@x/css-loader: with "exportType: '${exportType}'", class names can only be named exports. Turn on "esModule" and "modules.namedExport".`,
    );
  }
  const onlyLocals = Boolean(mode && modules.exportOnlyLocals);
  return {
    options,
    modules,
    mode,
    esModule,
    namedExport,
    onlyLocals,
    exportType,
    sourceMap: wantsSourceMap(loader, options.sourceMap),
  };
}
