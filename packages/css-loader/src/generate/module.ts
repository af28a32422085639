// The sheet as JavaScript: in parts for `@x/style-loader`, or else as a whole module.
import { templateLiteral } from '@x/loader-kit/common/javascript';
import { exportDefault } from '@x/loader-kit/common/module-code';
import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Locals, SheetCode } from '@x/loader-kit/hand-over/sheet';
import { hostConfig } from '@x/loader-kit/host/config';
import type { Loader } from '@x/loader-kit/host/context';
import { formOf, writtenRequest } from '../routes/consumer';
import { purposeOf } from '../routes/inner-requests';
import type { ResolvedSheet } from './resolved-sheet';
import type { Stylesheet } from '../read/stylesheet';
import { textExpression } from './expressions';
import { namedExports, namesObject } from './name-exports';
import { Prelude } from './prelude';
import { sheetObject } from './sheet-object';

function localsOf(prelude: Prelude, { locals }: ResolvedSheet): Locals | undefined {
  return locals?.map(([name, value]) => [name, textExpression(prelude, value)]);
}

/** Where only names are wanted, linked files are still built, so that their faults are reported. */
function runLinkedModules(sheet: Stylesheet, prelude: Prelude, { composed }: ResolvedSheet): void {
  for (const route of composed)
    prelude.run(writtenRequest(sheet.loader, route, formOf(sheet, route)));
}

export function sheetCode(
  sheet: Stylesheet,
  resolved: ResolvedSheet,
  esModule: boolean,
): SheetCode {
  const prelude = new Prelude(sheet.loader, esModule);
  const locals = localsOf(prelude, resolved);
  if (!resolved.text) runLinkedModules(sheet, prelude, resolved);
  const expression = resolved.text && sheetObject(sheet, prelude, resolved);
  return { prelude: prelude.code, sheet: expression, locals, namedExport: resolved.namedExport };
}

export function partModule(sheet: Stylesheet, resolved: ResolvedSheet): string {
  const prelude = new Prelude(sheet.loader, sheet.settings.esModule);
  const part = `{sheet:${sheetObject(sheet, prelude, resolved).code}}`;
  return `${prelude.code}var sheet = ${part};\n${exportVariable(prelude, 'sheet')}`;
}

/**
 * Unlike `export default`, a `var` can be read in a cycle of imports before its module has run.
 * Stylesheets import each other without the loaders in front, so a module that has some is in no
 * cycle, and keeps the form that those loaders look for.
 */
function exportVariable({ esModule, loader }: Prelude, name: string): string {
  const mayBeInCycle = loader.loaderIndex === 0 || purposeOf(loader) !== undefined;
  if (esModule && mayBeInCycle) return `export { ${name} as default };\n`;
  return exportDefault(name, esModule);
}

/** Vue's loaders look for the names in the list's `locals`, and never in the named exports. */
function isReadByVue(loader: Loader): boolean {
  return /[?&]vue&/.test(loader.resourceQuery) || hostConfig(loader).usesVueStyleLoader;
}

// Other loaders search the text for these two names, which are those of `css-loader`.
const list = '___CSS_LOADER_EXPORT___';
const constructed = '___CSS_LOADER_STYLE_SHEET___';

/** The values of the names, in the kind of quotes that this major of `css-loader` has. */
function quotedLocals(
  { loader, settings }: Stylesheet,
  prelude: Prelude,
  resolved: ResolvedSheet,
): Locals | undefined {
  const inBackticks = loader.environment?.templateLiteral && !settings.options.plainStrings;
  return resolved.locals?.map(([name, pieces]) => {
    const isText = pieces.length === 1 && typeof pieces[0] === 'string';
    if (inBackticks && isText) return [name, templateLiteral(pieces[0] as string)];
    return [name, textExpression(prelude, pieces)];
  });
}

function listExport({ settings }: Stylesheet, prelude: Prelude): string {
  switch (settings.exportType) {
    case 'array':
      return exportVariable(prelude, list);
    case 'string':
      return exportDefault(`${list}.toString()`, prelude.esModule);
    case 'css-style-sheet':
      return (
        `var ${constructed} = typeof CSSStyleSheet === "undefined" ? void 0 : new CSSStyleSheet();\n` +
        `if (${constructed}) ${constructed}.replaceSync(${list}.toString());\n` +
        exportVariable(prelude, constructed)
      );
  }
}

/** The module, when none of our loaders is in front to write it. */
export function standaloneModule(sheet: Stylesheet, resolved: ResolvedSheet): string {
  const { loader, settings } = sheet;
  const { namedExport, exportType, options } = settings;
  const prelude = new Prelude(loader, settings.esModule);
  const locals = quotedLocals(sheet, prelude, resolved);
  const named = locals && namedExport ? namedExports(locals) : undefined;
  const exports = `// Exports\n${named?.code ?? ''}`;
  const object = (): string => namesObject(named?.variables ?? locals ?? []);

  if (!resolved.text) {
    const asDefault = !(named && options.exactExports);
    recordExportedNames(loader, { named: namedExport, asDefault });
    runLinkedModules(sheet, prelude, resolved);
    const end = asDefault ? exportDefault(object(), prelude.esModule) : 'export {};\n';
    return prelude.code + exports + end;
  }

  if (locals) recordExportedNames(loader, { named: namedExport, asDefault: false });
  const makeList = prelude.runtime('exported-list');
  const definition = `var ${list} = ${makeList}(${sheetObject(sheet, prelude, resolved).code});\n`;
  const hasLocals = locals && exportType === 'array' && (!named || isReadByVue(loader));
  const setLocals = hasLocals ? `${list}.locals = ${object()};\n` : '';
  return `${prelude.code}// Module\n${definition}${exports}${setLocals}${listExport(sheet, prelude)}`;
}
