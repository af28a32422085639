import path from 'node:path';
import { listOf } from '@x/loader-kit/compilers/options';
import type { Loader } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import type { SassOptions } from './options';

export type Syntax = NonNullable<SassOptions['syntax']>;

/** `sassOptions` with its defaults filled in and its older names translated. */
export interface Settings extends SassOptions {
  loadPaths: string[];
  importers: object[];
  style: 'expanded' | 'compressed';
  syntax: Syntax;
}

export function syntaxOf(file: string): Syntax {
  if (/\.sass$/i.test(file)) return 'indented';
  return /\.css$/i.test(file) ? 'css' : 'scss';
}

export function completeSettings(loader: Loader, given: SassOptions): Settings {
  // The loader decides the file, its text and whether there is a map.
  const {
    includePaths,
    outputStyle,
    indentedSyntax,
    url: _url,
    data: _data,
    file: _file,
    sourceMap: _sourceMap,
    ...rest
  } = given;
  if (listOf(given.importer).some((importer) => typeof importer === 'function')) {
    throw new Diagnostic(
      'sassOptions.importer is for the legacy API. Rewrite it for sassOptions.importers, or use resolve.alias.',
    );
  }
  const fromEnvironment = process.env.SASS_PATH?.split(path.delimiter).filter(Boolean) ?? [];
  const olderStyle =
    outputStyle === 'expanded' || outputStyle === 'compressed' ? outputStyle : undefined;
  return {
    ...rest,
    loadPaths: [...listOf(given.loadPaths), ...listOf(includePaths), ...fromEnvironment].map(
      (folder) => path.resolve(folder),
    ),
    importers: listOf(given.importers),
    style: given.style ?? olderStyle ?? (loader.mode === 'production' ? 'compressed' : 'expanded'),
    syntax: given.syntax ?? (indentedSyntax ? 'indented' : syntaxOf(loader.resourcePath)),
  };
}

export function hasOwnImporters(settings: Settings): boolean {
  return settings.importers.length > 0 || Boolean(settings.importer);
}

/** Whether Sass will call the user's code, which may be asynchronous and may belong to one entry. */
export function callsUserCode(settings: Settings): boolean {
  return hasOwnImporters(settings) || Object.keys(settings.functions ?? {}).length > 0;
}
