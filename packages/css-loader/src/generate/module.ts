import type { Loader } from '@x/loader-kit/host/context';
import type { Injection, SheetCode } from '@x/loader-kit/hand-over/sheet';
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import { exportDefault, namedExports, requestFrom } from '@x/loader-kit/common/module-code';
import type { Import } from '../resolve/imports';
import type { Prelude } from './prelude';
import type { Route } from '../links/loader-chains';
import type { Settings } from '../read/settings';
import { sheetKey } from './sheet-key';
import type { Stylesheet } from '../read/stylesheet';

export interface ListParts {
  css: string;
  map?: string;
  imports: Import[];
  composed: Route[];
  hasLayers: boolean;
  namespaces: string[];
}

/** Who takes the list: `@x/style-loader` in this very module, the sheet that imports this one, or some other module. */
export type Taker = Injection | 'importer' | 'other';

function record(fields: Record<string, string | undefined | false>): string {
  return `{${Object.entries(fields)
    .flatMap(([name, code]) => (code ? `${name}:${code}` : []))
    .join(',')}}`;
}

/** Runs modules for their effect. `require` does so even in a package that is marked as free of side effects. */
export function requireAll(loader: Loader, requests: string[]): string {
  return requests
    .map((request) => `require(${stringLiteral(requestFrom(loader, request))});\n`)
    .join('');
}

/** An expression for the runtime's `Sheet`. */
function sheetExpression(
  sheet: Stylesheet,
  prelude: Prelude,
  { css, map, imports, composed, hasLayers, namespaces }: ListParts,
  taker: Taker,
): string {
  const { loader } = sheet;
  const key = stringLiteral(sheetKey(loader));

  // A function, since in a cycle the other module has not run yet.
  const lazySheet = ({ exportsList, plain, part }: Route): string => {
    // Other loaders know a sheet by its module's id, so for them it has to be the module that they would ask for.
    const request = requestFrom(loader, taker === 'other' && exportsList ? plain : part);
    return `function(){return ${prelude.esModule ? prelude.import(request) : `require(${stringLiteral(request)})`}}`;
  };
  const importExpression = ({ text, url, route, conditions = {} }: Import): string => {
    const given = Object.entries(conditions)
      .filter(([, value]) => value !== undefined)
      .map(([kind, value]) => [kind, stringLiteral(value)] as const);
    return record({
      text: text && stringLiteral(text),
      url: url && stringLiteral(url),
      file: route && lazySheet(route),
      ...(given.length > 0 && {
        conditions: objectLiteral(given),
        apply: prelude.runtime('conditions'),
      }),
    });
  };

  return record({
    id: typeof taker === 'string' ? 'module.id' : key,
    key,
    css,
    map,
    hasLayers: hasLayers && 'true',
    namespaces: namespaces.length > 0 && `[${namespaces.map(stringLiteral)}]`,
    imports: imports.length > 0 && `[${imports.map(importExpression)}]`,
    composes: composed.length > 0 && `[${composed.map(lazySheet)}]`,
  });
}

export function listExpression(
  sheet: Stylesheet,
  prelude: Prelude,
  parts: ListParts,
  taker: Taker,
): string {
  if (taker === 'importer') return `{sheet:${sheetExpression(sheet, prelude, parts, taker)}}`;
  if (taker === 'other')
    return `${prelude.runtime('exported-list')}(${sheetExpression(sheet, prelude, parts, taker)})`;

  const { css, map, imports, composed } = parts;
  if (imports.length > 0 || composed.some(({ exportsList }) => taker.lazy || !exportsList)) {
    return `${prelude.runtime('list')}(${sheetExpression(sheet, prelude, parts, taker)})`;
  }
  // A composed file that injects itself is the module that JavaScript imports, so the bundle holds its text once.
  prelude.code += requireAll(
    sheet.loader,
    composed.map(({ injected }) => injected),
  );
  return `[[${stringLiteral(sheetKey(sheet.loader))},${css}${map ? `,"",${map}` : ''}]]`;
}

/** The module, when no `@x/style-loader` is in front to write it. */
export function generateModule(
  { prelude, list, locals, namedExport }: SheetCode,
  esModule: boolean,
  exportType: Settings['exportType'],
): string {
  const named = locals && namedExport ? namedExports(locals) : undefined;
  const head = prelude + (named?.code ?? '');
  if (list === undefined)
    return head + exportDefault(named?.object ?? objectLiteral(locals ?? []), esModule);
  if (exportType === 'string') return head + exportDefault(`${list}.toString()`, esModule);

  const body =
    exportType === 'array'
      ? `var sheet = ${list};\n${locals && !named ? `sheet.locals = ${objectLiteral(locals)};\n` : ''}`
      : `var sheet = typeof CSSStyleSheet === "undefined" ? undefined : new CSSStyleSheet();\nif (sheet) sheet.replaceSync(${list}.toString());\n`;
  // Unlike `export default`, a `var` can be read in a cycle before its module has run.
  return (
    head + body + (esModule ? 'export { sheet as default };\n' : exportDefault('sheet', false))
  );
}
