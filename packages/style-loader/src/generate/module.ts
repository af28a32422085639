import type { Loader } from '@x/loader-kit/host/context';
import type { Injection, SheetCode } from '@x/loader-kit/hand-over/sheet';
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import {
  exportDefault,
  namedExports,
  requestFrom,
  requireRuntime,
  withRuntimeImports,
} from '@x/loader-kit/common/module-code';
import { recordExportedNames, recordPlainStylesheet } from '@x/loader-kit/hand-over/exported-names';
import { isStrictEsModule } from '@x/loader-kit/host/config';
import { declareExports, shipsCodeAsWritten } from '@x/loader-kit/host/declared-exports';
import type { InjectOptions } from '../options';
import { outlineOf, type ModuleParts, type Outline } from './outline';
import { hasUserCode, runtimeConfig } from './runtime-config';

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
 * The code in front of a sheet's expression: a call that puts it in the page, or that makes
 * `styles` for doing so later. `locals` is an expression.
 */
function injectionStart(loader: Loader, options: InjectOptions, locals: string): string {
  const { lazy } = injectionOf(options);
  const kind = options.injectType === 'linkTag' ? 'link' : lazy ? 'lazy' : 'eager';
  const [imports, config] = runtimeConfig(loader, options);
  const hot = isStrictEsModule(loader) ? 'import.meta.webpackHot' : 'module.hot';
  const call = loader.hot
    ? `${requireRuntime(loader, 'hot')}("${kind}",${hot},${locals},`
    : `${requireRuntime(loader, kind)}(`;
  return `${imports}${lazy ? 'var styles = ' : ''}${call}${config},`;
}

const injectionEnd = ');\n';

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

interface Exports extends Pick<ModuleParts, 'names' | 'ending'> {
  /** `names` has an `export` statement, which webpack has to parse. */
  hasNamedStatement?: boolean;
}

/** The code that makes the variable `locals`, and the module's exports. */
function exportsOf(loader: Loader, options: InjectOptions, sheet: SheetCode): Exports {
  const { locals } = sheet;
  const named = sheet.namedExport && options.esModule !== false;
  const ending = defaultExport(options, 'locals', named ? 'undefined' : 'locals');
  if (!locals && !injectionOf(options).lazy) recordPlainStylesheet(loader);
  if (!locals) return { names: 'var locals;\n', ending };

  const asDefault = !injectionOf(options).lazy && !(named && options.peerDefaultExport);
  recordExportedNames(loader, { named, asDefault });
  const variable = (): string => `var locals = ${objectLiteral(locals)};\n`;
  if (!named) return { names: variable(), ending };

  const keys = locals.map(([name]) => name);
  if (!declareExports(loader, asDefault ? ['default', ...keys] : keys)) {
    const { code, object } = namedExports(locals);
    return { names: `${code}var locals = ${object};\n`, ending, hasNamedStatement: true };
  }
  const values = asDefault ? '{default:locals}, locals' : 'locals';
  const names = `${variable()}Object.assign(__webpack_exports__, ${values});\n`;
  return { names, ending: asDefault ? 'export {};\n' : ending };
}

/** Whether the module has nothing but the statements that an outline can stand for. */
function hasUsualShape(loader: Loader, options: InjectOptions): boolean {
  const { lazy, esModule } = injectionOf(options);
  return esModule && !lazy && !isStrictEsModule(loader) && !hasUserCode(options);
}

export interface FusedModule {
  code: string;
  outline?: Outline;
}

/** One module for both loaders. */
export function fusedModule(loader: Loader, given: InjectOptions, handed: SheetCode): FusedModule {
  const { prelude, sheet = { code: '[]', textLength: 0 } } = handed;
  const options = optionsForModuleType(loader, given);
  const { names, ending, hasNamedStatement } = exportsOf(loader, options, handed);
  const callStart = injectionStart(loader, options, 'locals');
  const body = names + callStart + sheet.code + injectionEnd + ending;
  const code = withRuntimeImports(loader, prelude + body);

  // With no prelude, the names and the text hold no url, and are nothing but literals.
  const isMostlyData = prelude === '' && !hasNamedStatement && hasUsualShape(loader, options);
  if (!isMostlyData || !shipsCodeAsWritten(loader)) return { code };
  const text = sheet.code.slice(0, sheet.textLength);
  const callEnd = sheet.code.slice(sheet.textLength) + injectionEnd;
  return { code, outline: outlineOf({ names, callStart, text, callEnd, ending }) };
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
    const injection = `${injectionStart(loader, options, 'undefined')}content${injectionEnd}`;
    return withRuntimeImports(loader, content + injection + exportDefault('{}', esModule));
  }

  const reexport = esModule ? `export * from ${request};\n` : '';
  const names = `var locals = ${requireRuntime(loader, 'locals')}(content, named);\n`;
  const list = `${requireRuntime(loader, 'foreign-list')}(content)`;
  const injection = injectionStart(loader, options, 'locals') + list + injectionEnd;
  const exported = defaultExport(options, 'locals', 'content && content.locals');
  return withRuntimeImports(loader, content + reexport + names + injection + exported);
}
