import type { ModulesMode } from '@x/css-syntax/findings';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { wantsSourceMap } from '@x/loader-kit/common/source-maps';
import { matchResourceOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { reportPairing, type PairedOptions } from '@x/loader-kit/majors/pairing';
import { modes, type CssLoaderOptions, type ModulesOptions } from '../options';

/** From a name as written to its name in the page. */
export type Namer = (local: string) => string;

export interface CoreModules extends ModulesOptions {
  /** Makes a file's class names, in place of the `localIdent…` options. */
  namer?: (loader: Loader) => Namer;
}

/** The user's options, and what only an older major's translation sets. */
export interface CoreOptions extends CssLoaderOptions, PairedOptions {
  modules?: boolean | ModulesMode | CoreModules;
  urlsAsModules?: boolean;
  /** A module with only named class names has no default export, as with `css-loader`. */
  exactExports?: boolean;
  /** Class names are never written as template literals. */
  plainStrings?: boolean;
}

/** The options as they apply to one file. */
export interface Settings {
  options: CoreOptions;
  modules: CoreModules;
  /** Missing unless the file is a CSS Module. */
  mode: ModulesMode | undefined;
  esModule: boolean;
  /** A url's file is imported as a module that exports its url, and not through `new URL()`. */
  urlsAsModules: boolean;
  namedExport: boolean;
  onlyLocals: boolean;
  exportType: NonNullable<CssLoaderOptions['exportType']>;
  sourceMap: boolean;
}

export const moduleFileName = /\.modules?\.\w+$/i;
const icssFileName = /\.icss\.\w+$/i;

const byFileName: ModulesOptions = { auto: true };
const always: ModulesOptions = {};
const never: ModulesOptions = { auto: false };

/** The `modules` option in its long form. */
export function modulesOptions({ modules }: CoreOptions): CoreModules {
  if (modules === undefined) return byFileName;
  if (typeof modules === 'boolean') return modules ? always : never;
  return typeof modules === 'string' ? { mode: modules } : modules;
}

function isCssModule(loader: Loader, file: string, { auto }: ModulesOptions): boolean {
  if (auto === undefined) return true;
  if (typeof auto === 'function') return auto(file, loader.resourceQuery, loader.resourceFragment);
  // `search`, unlike `test`, keeps no state in a pattern that has the `g` flag.
  if (auto instanceof RegExp) return file.search(auto) >= 0;
  return auto && (moduleFileName.test(file) || icssFileName.test(file));
}

function modeOf(loader: Loader, modules: ModulesOptions): ModulesMode | undefined {
  const { auto, mode } = modules;
  const file = matchResourceOf(loader) ?? loader.resourcePath;
  if (!isCssModule(loader, file, modules)) return undefined;
  if (mode === undefined) return auto === true && icssFileName.test(file) ? 'icss' : 'local';
  if (typeof mode !== 'function') return mode;

  const { resourcePath, resourceQuery, resourceFragment } = loader;
  const chosen = mode(resourcePath, resourceQuery, resourceFragment) ?? 'local';
  if (modes.includes(chosen)) return chosen;
  throw new Diagnostic(
    `@x/css-loader: the "modules.mode" function gave "${chosen}". ` +
      `It must give one of ${modes.join(', ')}.`,
  );
}

function checkNamesCanBeExported({ namedExport, esModule, exportType }: Settings): void {
  if (namedExport && !esModule) {
    throw new Diagnostic(
      '@x/css-loader: "modules.namedExport" needs "esModule". ' +
        'Turn "esModule" on, or "namedExport" off.',
    );
  }
  if (!namedExport && exportType !== 'array') {
    throw new Diagnostic(
      `@x/css-loader: with "exportType: '${exportType}'", class names can only be named exports. ` +
        'Turn on "esModule" and "modules.namedExport".',
    );
  }
}

/** A file that is `alreadyScoped` comes with a class map, and is a CSS Module whatever its name. */
export function settingsFor(loader: Loader, options: CoreOptions, alreadyScoped = false): Settings {
  const modules = modulesOptions(options);
  const mode = alreadyScoped ? 'icss' : modeOf(loader, modules);
  const { esModule = true, exportType = 'array' } = options;
  const settings: Settings = {
    options,
    modules,
    mode,
    esModule,
    urlsAsModules: options.urlsAsModules ?? !esModule,
    namedExport: modules.namedExport ?? esModule,
    onlyLocals: Boolean(mode && modules.exportOnlyLocals),
    exportType,
    sourceMap: wantsSourceMap(loader, options.sourceMap),
  };
  if (mode) {
    checkNamesCanBeExported(settings);
    // The majors differ in how they treat CSS Modules, so a build without any is not warned.
    if (options.pairingNotice) reportPairing(loader, options.pairingNotice);
  }
  return settings;
}
