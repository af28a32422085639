import path from 'node:path';
import { listOf } from '@x/loader-kit/compilers/options';
import type { Loader } from '@x/loader-kit/host/context';
import type { Behaviour } from '../majors/table';
import type { SassOptions } from '../options';
import { hasLegacyImporter, type ApiChoice } from './choose-api';
import type { Sass } from './implementation';

export type Syntax = NonNullable<SassOptions['syntax']>;
type Style = NonNullable<SassOptions['style']>;

/** `sassOptions` under the modern API's names, with the defaults filled in. */
export interface Settings extends SassOptions {
  loadPaths: string[];
  importers: object[];
  style: Style;
  syntax: Syntax;
}

/** The loader decides the file, its text and its map. */
const setByLoader = ['url', 'data', 'file', 'sourceMap'];
const legacyNames = ['includePaths', 'outputStyle', 'indentedSyntax'];
const modernNames = ['loadPaths', 'style', 'syntax', 'importers'];
/** Frameworks still pass these, which mean something only to node-sass or to an old Node. */
const obsolete = ['precision', 'fiber', 'sourceComments'];

export function syntaxOf(file: string): Syntax {
  if (/\.sass$/i.test(file)) return 'indented';
  return /\.css$/i.test(file) ? 'css' : 'scss';
}

/** A `data:` URI has a media type in place of an extension. */
function syntaxOfResource(resource: string): Syntax {
  if (!/^data:/i.test(resource)) return syntaxOf(resource);
  return /^data:text\/x-sass[;,]/i.test(resource) ? 'indented' : 'scss';
}

function without(options: SassOptions, names: string[]): SassOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
}

function loadPathsOf(options: SassOptions, isLegacy: boolean): string[] {
  const folders = [
    // The legacy API also looks in the working directory.
    ...(isLegacy ? [process.cwd()] : []),
    ...listOf(options.loadPaths),
    ...listOf(options.includePaths),
    ...(process.env.SASS_PATH?.split(path.delimiter).filter(Boolean) ?? []),
  ];
  return folders.map((folder) => path.resolve(folder));
}

function styleOf(loader: Loader, { style, outputStyle }: SassOptions): Style {
  if (style) return style;
  if (outputStyle === 'expanded' || outputStyle === 'compressed') return outputStyle;
  return loader.mode === 'production' ? 'compressed' : 'expanded';
}

function entrySyntaxOf(loader: Loader, options: SassOptions, isLegacy: boolean): Syntax {
  if (options.syntax) return options.syntax;
  if (options.indentedSyntax) return 'indented';
  const byName = syntaxOfResource(loader.resourcePath);
  // The legacy API reads every entry that is not indented as SCSS.
  const isScss = isLegacy && (byName === 'css' || options.indentedSyntax === false);
  return isScss ? 'scss' : byName;
}

export function completeSettings(
  loader: Loader,
  given: SassOptions,
  { hasLegacyOptions }: ApiChoice,
  { mixesOptions }: Behaviour,
): Settings {
  // Each API ignores the other's options, and so does `sass-loader`.
  const legacyImporter = hasLegacyImporter(given) ? ['importer'] : [];
  const ofOtherApi = hasLegacyOptions ? modernNames : [...legacyNames, ...legacyImporter];
  const options = mixesOptions ? given : without(given, ofOtherApi);
  return {
    ...without(options, [...setByLoader, ...legacyNames, ...obsolete]),
    loadPaths: loadPathsOf(options, hasLegacyOptions),
    importers: listOf(options.importers),
    style: styleOf(loader, options),
    syntax: entrySyntaxOf(loader, options, hasLegacyOptions),
  };
}

export function hasOwnImporters(settings: Settings): boolean {
  return settings.importers.length > 0 || listOf(settings.importer).length > 0;
}

export function isPackageImporter({ NodePackageImporter }: Sass, importer: object): boolean {
  return typeof NodePackageImporter === 'function' && importer instanceof NodePackageImporter;
}

/** Whether Sass will call the user's code, which may be asynchronous and may keep state. */
export function callsUserCode(sass: Sass, settings: Settings): boolean {
  const importers = settings.importers.filter((importer) => !isPackageImporter(sass, importer));
  return (
    hasOwnImporters({ ...settings, importers }) || Object.keys(settings.functions ?? {}).length > 0
  );
}
