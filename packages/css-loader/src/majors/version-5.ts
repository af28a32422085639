import type { ModulesMode, ScopedKinds } from '@x/css-syntax/findings';
import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';
import type { Major } from '@x/loader-kit/majors/table';
import { schema, type CssLoaderOptions, type ModulesOptions } from '../options';
import { moduleFileName, type CoreModules, type CoreOptions } from '../read/settings';
import { version5Namer, type Version5Naming } from './version-5-names';
import { olderConventions, withOlderDefaults } from './version-6';

type Mode = Exclude<ModulesMode, 'icss'>;
type Unchanged = 'namedExport' | 'exportGlobals' | 'exportLocalsConvention' | 'exportOnlyLocals';
type OurOwn = 'dts' | 'layer' | keyof ScopedKinds;

interface Modules extends Version5Naming, Pick<ModulesOptions, Unchanged | OurOwn> {
  compileType?: 'module' | 'icss';
  auto?: boolean | RegExp | ((resourcePath: string) => boolean);
  mode?: Mode | ((resourcePath: string) => Mode);
}

interface Options extends Pick<CssLoaderOptions, 'sourceMap' | 'importLoaders' | 'esModule'> {
  url?: boolean | ((url: string, resourcePath: string) => boolean);
  import?: boolean | ((url: string, media: string | undefined, resourcePath: string) => boolean);
  modules?: boolean | Mode | Modules;
}

const flag: Schema = { type: 'boolean' };
const callback: Schema = { instanceof: 'Function' };
const mode: Schema = { enum: ['local', 'global', 'pure'] };
const current = schema.properties.modules.anyOf!.at(-1)!.properties!;

const modulesSchema: SchemaOf<Modules> = {
  type: 'object',
  additionalProperties: false,
  properties: {
    compileType: { enum: ['module', 'icss'] },
    auto: current.auto,
    mode: { anyOf: [mode, callback] },
    localIdentName: current.localIdentName,
    localIdentContext: current.localIdentContext,
    localIdentHashPrefix: current.localIdentHashSalt,
    localIdentRegExp: current.localIdentRegExp,
    getLocalIdent: callback,
    namedExport: flag,
    exportGlobals: flag,
    exportLocalsConvention: olderConventions,
    exportOnlyLocals: flag,
    dts: current.dts,
    layer: current.layer,
    dashedIdents: current.dashedIdents,
    container: current.container,
    grid: current.grid,
    customIdents: current.customIdents,
  },
};

const optionsSchema: SchemaOf<Options> = {
  type: 'object',
  additionalProperties: false,
  properties: {
    url: { anyOf: [flag, callback] },
    import: { anyOf: [flag, callback] },
    modules: { anyOf: [flag, mode, modulesSchema] },
    sourceMap: flag,
    importLoaders: schema.properties.importLoaders,
    esModule: flag,
  },
};

function translateAuto({ auto }: Modules): ModulesOptions['auto'] {
  if (typeof auto === 'function') return (file) => auto(file);
  // Only the default takes in `.icss.css` files.
  return auto === true ? moduleFileName : auto;
}

function translateMode({ compileType, mode }: Modules): ModulesOptions['mode'] {
  if (compileType === 'icss') return 'icss';
  return typeof mode === 'function' ? (file) => mode(file) : mode;
}

function translateModules({ modules: option }: Options): CoreModules {
  const given: Modules = typeof option === 'object' ? option : {};
  const modules: CoreModules = {
    ...withOlderDefaults(given as ModulesOptions),
    // Version 5's `getLocalIdent` gets other arguments, so only this namer calls it.
    namer: (loader) => version5Namer(loader, given),
  };
  if (option === undefined) return { ...modules, auto: true };
  if (option === false) return { ...modules, auto: false };
  if (typeof option === 'string') return { ...modules, mode: option };
  return { ...modules, auto: translateAuto(given), mode: translateMode(given) };
}

function translateImport({ import: option }: Options): CssLoaderOptions['import'] {
  if (typeof option !== 'function') return option;
  return { filter: (url, media, file) => option(url, media, file) };
}

export const version5: Major<CoreOptions> = {
  schema: optionsSchema,
  translate: (options: Options) => ({
    ...options,
    url: typeof options.url === 'function' ? { filter: options.url } : options.url,
    import: translateImport(options),
    modules: translateModules(options),
    urlsAsModules: true,
    exactExports: true,
    plainStrings: true,
  }),
};
