// The sheet as JavaScript: in parts for `@x/style-loader`, or else as a whole module.
import { objectLiteral } from '@x/loader-kit/common/javascript';
import { exportDefault, namedExports } from '@x/loader-kit/common/module-code';
import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Locals, SheetCode } from '@x/loader-kit/hand-over/sheet';
import { hostConfig } from '@x/loader-kit/host/config';
import type { Loader } from '@x/loader-kit/host/context';
import { formOf, writtenRequest } from '../links/consumer';
import type { ResolvedSheet } from '../pipeline/resolve-sheet';
import type { Stylesheet } from '../read/stylesheet';
import { textExpression } from './expressions';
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
  return `${prelude.code}var sheet = ${part};\n${exportSheet(prelude)}`;
}

/** Unlike `export default`, a `var` can be read in a cycle before its module has run. */
function exportSheet({ esModule }: Prelude): string {
  return esModule ? 'export { sheet as default };\n' : exportDefault('sheet', false);
}

/** Vue's loaders look for the names in the list's `locals`, and never in the named exports. */
function isReadByVue(loader: Loader): boolean {
  return /[?&]vue&/.test(loader.resourceQuery) || hostConfig(loader).usesVueStyleLoader;
}

function constructedSheet(list: string): string {
  return (
    'var sheet = typeof CSSStyleSheet === "undefined" ? undefined : new CSSStyleSheet();\n' +
    `if (sheet) sheet.replaceSync(${list}.toString());\n`
  );
}

/** The module, when none of our loaders is in front to write it. */
export function standaloneModule(sheet: Stylesheet, resolved: ResolvedSheet): string {
  const { loader, settings } = sheet;
  const { namedExport, exportType, options } = settings;
  const prelude = new Prelude(loader, settings.esModule);
  const locals = localsOf(prelude, resolved);
  const named = locals && namedExport ? namedExports(locals) : undefined;
  const namesCode = named?.code ?? '';
  const namesObject = named?.object ?? objectLiteral(locals ?? []);

  if (!resolved.text) {
    const asDefault = !(named && options.exactExports);
    recordExportedNames(loader, { named: namedExport, asDefault });
    runLinkedModules(sheet, prelude, resolved);
    const end = asDefault ? exportDefault(namesObject, prelude.esModule) : 'export {};\n';
    return prelude.code + namesCode + end;
  }

  const makeList = prelude.runtime('exported-list');
  const list = `${makeList}(${sheetObject(sheet, prelude, resolved).code})`;
  const head = prelude.code + namesCode;
  if (locals) recordExportedNames(loader, { named: namedExport, asDefault: false });
  if (exportType === 'string') return head + exportDefault(`${list}.toString()`, prelude.esModule);
  if (exportType === 'css-style-sheet') return head + constructedSheet(list) + exportSheet(prelude);

  const hasLocals = locals && (!named || isReadByVue(loader));
  const setLocals = hasLocals ? `sheet.locals = ${namesObject};\n` : '';
  return `${head}var sheet = ${list};\n${setLocals}${exportSheet(prelude)}`;
}
