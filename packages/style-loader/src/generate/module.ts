import type { Loader } from '@x/loader-kit/host/context';
import type { Injection, Locals, SheetCode } from '@x/loader-kit/hand-over/sheet';
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import {
  exportDefault,
  namedExports,
  requestFrom,
  requireRuntime,
  withRuntimeImports,
} from '@x/loader-kit/common/module-code';
import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import { isStrictEsModule } from '@x/loader-kit/host/config';
import { runtimeConfig } from './runtime-config';
import { declareExports } from '@x/loader-kit/host/declared-exports';
import type { InjectOptions } from '../options';

export function injectionOf({
  injectType = 'styleTag',
  esModule = true,
}: InjectOptions): Injection {
  return { lazy: injectType.startsWith('lazy'), esModule };
}

/** A module with no `module` cannot be CommonJS, whatever the options say. */
function optionsForModuleType(loader: Loader, options: InjectOptions): InjectOptions {
  return isStrictEsModule(loader) ? { ...options, esModule: true } : options;
}

/**
 * Statements that put `content` in the page, or that make `styles` for doing so later.
 * `content` and `locals` are expressions.
 */
function injectCode(
  loader: Loader,
  options: InjectOptions,
  content: string,
  locals: string,
): string {
  const { lazy } = injectionOf(options);
  const kind = options.injectType === 'linkTag' ? 'link' : lazy ? 'lazy' : 'eager';
  const [imports, config] = runtimeConfig(loader, options);
  const hot = isStrictEsModule(loader) ? 'import.meta.webpackHot' : 'module.hot';
  const start = loader.hot
    ? `${requireRuntime(loader, 'hot')}("${kind}",${hot},${locals},`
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
  const names = locals.map(([name]) => name);
  if (declareExports(loader, names))
    return `var locals = ${objectLiteral(locals)};\nObject.assign(__webpack_exports__, locals);\n`;
  const { code, object } = namedExports(locals);
  return `${code}var locals = ${object};\n`;
}

/** One module for both loaders. */
export function fusedModule(
  loader: Loader,
  given: InjectOptions,
  { prelude, sheet = '[]', locals, namedExport }: SheetCode,
): string {
  const options = optionsForModuleType(loader, given);
  const named = namedExport && options.esModule !== false;
  const asDefault = !injectionOf(options).lazy && !(named && options.peerDefaultExport);
  if (locals) recordExportedNames(loader, { named, asDefault });
  const names = locals ? localsCode(loader, locals, named) : 'var locals;\n';
  const injection = injectCode(loader, options, sheet, 'locals');
  const exported = defaultExport(options, 'locals', named ? 'undefined' : 'locals');
  return withRuntimeImports(loader, prelude + names + injection + exported);
}

/** A module that imports the rest of the chain, whichever loaders are in it. */
export function pitchedModule(
  loader: Loader,
  given: InjectOptions,
  remainingRequest: string,
): string {
  const options = optionsForModuleType(loader, given);
  const { esModule = true, injectType } = options;
  const request = stringLiteral(`!!${requestFrom(loader, remainingRequest)}`);
  const content = esModule
    ? `import content, * as named from ${request};\n`
    : `var named = require(${request}), content = named.__esModule ? named.default : named;\n`;
  if (injectType === 'linkTag') {
    const injection = injectCode(loader, options, 'content', 'undefined');
    return withRuntimeImports(loader, content + injection + exportDefault('{}', esModule));
  }

  const reexport = esModule ? `export * from ${request};\n` : '';
  const names = `var locals = ${requireRuntime(loader, 'locals')}(content, named);\n`;
  const list = `${requireRuntime(loader, 'foreign-list')}(content)`;
  const injection = injectCode(loader, options, list, 'locals');
  const exported = defaultExport(options, 'locals', 'content && content.locals');
  return withRuntimeImports(loader, content + reexport + names + injection + exported);
}
