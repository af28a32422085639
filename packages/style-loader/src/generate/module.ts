import type { Loader } from '@x/loader-kit/host/context';
import type { Injection, Locals, SheetCode } from '@x/loader-kit/hand-over/sheet';
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import {
  exportDefault,
  namedExports,
  requestFrom,
  requireRuntime,
} from '@x/loader-kit/common/module-code';
import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import { runtimeConfig } from './runtime-config';
import { declareExports } from '@x/loader-kit/host/declared-exports';
import type { InjectOptions } from '../options';

export function injectionOf({
  injectType = 'styleTag',
  esModule = true,
}: InjectOptions): Injection {
  return { lazy: injectType.startsWith('lazy'), esModule };
}

/** Statements that put `content` in the page, or that make `styles` for doing so later. `locals` is an expression. */
function injectCode(
  loader: Loader,
  options: InjectOptions,
  content: string,
  locals: string,
): string {
  const { lazy } = injectionOf(options);
  const kind = options.injectType === 'linkTag' ? 'link' : lazy ? 'lazy' : 'eager';
  const [imports, config] = runtimeConfig(loader, options);
  const start = loader.hot
    ? `${requireRuntime(loader, 'hot')}("${kind}",module.hot,${locals},`
    : `${requireRuntime(loader, kind)}(`;
  return `${imports}${lazy ? 'var styles = ' : ''}${start}${config},${content});\n`;
}

/**
 * The default export: `use` and `unuse` for a lazy sheet, else the class names.
 * `unnamed` is an expression for those names, unless they are named exports.
 */
function defaultExport(options: InjectOptions, locals: string, unnamed: string): string {
  const { lazy, esModule } = injectionOf(options);
  if (!lazy && esModule && options.peerDefaultExport) return options.peerDefaultExport(unnamed);
  if (!lazy) return exportDefault(esModule ? locals : `${locals} || {}`, esModule);
  return exportDefault(`{use:styles.use,unuse:styles.unuse,locals:${locals} || {}}`, esModule);
}

/** Statements that make the variable `locals`, and the named exports. */
function localsCode(loader: Loader, locals: Locals, named: boolean): string {
  if (!named) return `var locals = ${objectLiteral(locals)};\n`;
  if (
    declareExports(
      loader,
      locals.map(([name]) => name),
    )
  )
    return `var locals = ${objectLiteral(locals)};\nObject.assign(__webpack_exports__, locals);\n`;
  const { code, object } = namedExports(locals);
  return `${code}var locals = ${object};\n`;
}

/** One module for both loaders. */
export function fusedModule(
  loader: Loader,
  options: InjectOptions,
  { prelude, list = '[]', locals, namedExport }: SheetCode,
): string {
  const named = namedExport && options.esModule !== false;
  const asDefault = !injectionOf(options).lazy && !(named && options.peerDefaultExport);
  if (locals) recordExportedNames(loader, { named, asDefault });
  const names = locals ? localsCode(loader, locals, named) : 'var locals;\n';
  return (
    prelude +
    names +
    injectCode(loader, options, list, 'locals') +
    defaultExport(options, 'locals', named ? 'undefined' : 'locals')
  );
}

/** A module that imports the rest of the chain, whichever loaders are in it. */
export function pitchedModule(
  loader: Loader,
  options: InjectOptions,
  remainingRequest: string,
): string {
  const { esModule = true, injectType } = options;
  const request = stringLiteral(`!!${requestFrom(loader, remainingRequest)}`);
  const content = esModule
    ? `import content, * as named from ${request};\n`
    : `var named = require(${request}), content = named.__esModule ? named.default : named;\n`;
  if (injectType === 'linkTag')
    return (
      content + injectCode(loader, options, 'content', 'undefined') + exportDefault('{}', esModule)
    );

  const names = `${esModule ? `export * from ${request};\n` : ''}var locals = ${requireRuntime(loader, 'locals')}(content, named);\n`;
  return (
    content +
    names +
    injectCode(loader, options, `${requireRuntime(loader, 'foreign-list')}(content)`, 'locals') +
    defaultExport(options, 'locals', 'content && content.locals')
  );
}
