// The JavaScript of a list's module: a line for each listed module, then the result.
import { nameLiteral, objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import type { Options } from '../options';
import type { Listed } from '../resolve/modules';

export interface Line {
  code: string;
  /** Where in the list's text it comes from. */
  offset: number;
}

/**
 * A value should be what `require` gives, but calling `require` keeps unused modules in the bundle.
 * So they are imported. `import` wraps CommonJS, JSON and assets in a namespace, which alone has
 * no prototype and is marked `__esModule`. Its `default` is the value that is wanted.
 */
const isWrapper = 'm && m.__esModule && !Object.getPrototypeOf(m) && "default" in m';
const pickAsRequired = `function pick(m) { return ${isWrapper} ? m["default"] : m; }`;

const pickDefault = 'function pick(m) { return m && m.__esModule ? m["default"] : m; }';

/** The function that turns a loaded module into its value in the result, if one is needed. */
function pickFunction({ import: name, lazy }: Options, esModule: boolean): string {
  if (name === undefined) return esModule || lazy ? pickAsRequired : '';
  if (!lazy && esModule) return '';
  if (!lazy && name === 'default') return pickDefault;
  return `function pick(m) { return m[${stringLiteral(name)}]; }`;
}

/** Older hosts drop an unused value only if it comes from a pure call with no arguments. */
function pure(expression: string): string {
  return `/*#__PURE__*/ (function () { return ${expression}; })()`;
}

function declaration(
  variable: string,
  request: string,
  { import: name, lazy }: Options,
  esModule: boolean,
): string {
  if (lazy) return `function ${variable}() { return import(${request}).then(pick); }`;
  if (!esModule) {
    const required = `require(${request})`;
    return `var ${variable} = ${name === undefined ? required : `pick(${required})`};`;
  }
  if (name !== undefined) return `import { ${nameLiteral(name)} as ${variable} } from ${request};`;
  const value = pure(`pick(${variable}_)`);
  return `import * as ${variable}_ from ${request}; var ${variable} = ${value};`;
}

/** Two belong to the module system. With a `then`, `import()` would take it for a promise. */
const unexportable = new Set(['', 'default', '__esModule', 'then']);

/** A key that is no identifier is exported too, as a string, for `require` of a manifest. */
export function isExportable(key: string): boolean {
  return !unexportable.has(key);
}

export function generate(
  modules: Map<string, Listed>,
  options: Options,
  esModule: boolean,
): Line[] {
  const lines: Line[] = [];
  const variables: [key: string, variable: string][] = [];
  for (const [key, { request, entry }] of modules) {
    const variable = `m${variables.length}`;
    variables.push([key, variable]);
    let code = declaration(variable, stringLiteral(request), options, esModule);
    if (esModule && isExportable(key)) code += ` export { ${variable} as ${nameLiteral(key)} };`;
    lines.push({ code, offset: entry.offset });
  }
  const pick = pickFunction(options, esModule);
  if (pick) lines.push({ code: pick, offset: 0 });
  const object = objectLiteral(variables);
  const result = esModule ? `export default ${pure(object)};` : `module.exports = ${object};`;
  lines.push({ code: result, offset: 0 });
  return lines;
}
