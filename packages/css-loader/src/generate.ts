import type { Loader } from '@x/loader-kit/context';
import type { Injection, SheetCode } from '@x/loader-kit/hand-over';
import { objectLiteral, stringLiteral } from '@x/loader-kit/javascript';
import { exportDefault, namedExports, requestFrom } from '@x/loader-kit/module-code';
import type { Import } from './imports';
import type { Prelude } from './prelude';
import type { Route } from './routes';
import type { Settings } from './settings';
import { sheetKey } from './sheet-key';
import type { Stylesheet } from './stylesheet';

export interface ListParts {
  css: string;
  map?: string;
  imports: Import[];
  composed: Route[];
}

function record(fields: Record<string, string | undefined | false>): string {
  return `{${Object.entries(fields).flatMap(([name, code]) => (code ? `${name}:${code}` : [])).join(',')}}`;
}

/** A function, since in a cycle the other module has not run yet. */
function lazyList(loader: Loader, prelude: Prelude, { list }: Route): string {
  const request = requestFrom(loader, list);
  return `function(){return ${prelude.esModule ? prelude.import(request) : `require(${stringLiteral(request)})`}}`;
}

function importExpression(loader: Loader, prelude: Prelude, item: Import): string {
  const texts = Object.entries(item).flatMap(([name, value]) => (typeof value === 'string' ? [[name, stringLiteral(value)]] : []));
  return record({ ...Object.fromEntries(texts), list: 'route' in item && lazyList(loader, prelude, item.route) });
}

/** Runs modules for their effect. `require` does so even in a package that is marked as free of side effects. */
export function requireAll(loader: Loader, requests: string[]): string {
  return requests.map((request) => `require(${stringLiteral(requestFrom(loader, request))});\n`).join('');
}

/** Without an `injection`, the list is for some other module to take. */
export function listExpression(sheet: Stylesheet, prelude: Prelude, { css, map, imports, composed }: ListParts, injection?: Injection): string {
  const { loader, found } = sheet;
  const key = stringLiteral(sheetKey(loader));
  // A composed file that injects itself is the module that JavaScript imports, so the bundle holds its text once.
  const injectsItself = injection?.lazy === false && imports.length === 0 && composed.every(({ injected }) => injected);
  if (injectsItself) prelude.code += requireAll(loader, composed.map(({ injected }) => injected!));
  if (injectsItself || (injection && imports.length + composed.length === 0)) return `[[${key},${css}${map ? `,"",${map}` : ''}]]`;

  const namespaces = found.namespaces.map(({ start, end }) => sheet.css.slice(start, end).replace(/\s+/g, ' ').trim());
  return `${prelude.runtime('list')}(${record({
    id: injection ? key : 'module.id',
    key,
    css,
    map,
    hasLayers: found.hasLayers && 'true',
    namespaces: namespaces.length > 0 && `[${namespaces.map(stringLiteral)}]`,
    imports: imports.length > 0 && `[${imports.map((item) => importExpression(loader, prelude, item))}]`,
    composes: composed.length > 0 && `[${composed.map((route) => lazyList(loader, prelude, route))}]`,
  })})`;
}

/** The module, when no `@x/style-loader` is in front to write it. */
export function generateModule({ prelude, list, locals, namedExport }: SheetCode, { esModule, exportType }: Settings): string {
  const named = locals && namedExport ? namedExports(locals) : undefined;
  const head = prelude + (named?.code ?? '');
  if (list === undefined) return head + exportDefault(named?.object ?? objectLiteral(locals ?? []), esModule);
  if (exportType === 'string') return head + exportDefault(`${list}.toString()`, esModule);

  const body =
    exportType === 'array'
      ? `var sheet = ${list};\n${locals && !named ? `sheet.locals = ${objectLiteral(locals)};\n` : ''}`
      : `var sheet = typeof CSSStyleSheet === "undefined" ? undefined : new CSSStyleSheet();\nif (sheet) sheet.replaceSync(${list}.toString());\n`;
  // Unlike `export default`, a `var` can be read in a cycle before its module has run.
  return head + body + (esModule ? 'export { sheet as default };\n' : exportDefault('sheet', false));
}
