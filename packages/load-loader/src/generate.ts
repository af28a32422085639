import { nameLiteral, objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import type { Listed } from './modules';
import type { Options } from './options';

export interface Line {
  code: string;
  /** Where in the list's text it comes from. */
  offset: number;
}

/**
 * `import` wraps CommonJS, JSON and assets in a stand-in namespace, which alone has no prototype and is marked `__esModule`.
 * Its `default` is what `require` gives. Calling `require` itself would keep unused modules in the bundle.
 */
const asRequired =
  'function pick(m) { return m && m.__esModule && !Object.getPrototypeOf(m) && "default" in m ? m["default"] : m; }';

const defaultOfRequired = 'function pick(m) { return m && m.__esModule ? m["default"] : m; }';

/** `pick` turns a loaded module into its value in the result. */
function pickFunction({ import: name, lazy }: Options, esModule: boolean): string {
  if (name === undefined) return esModule || lazy ? asRequired : '';
  if (!lazy && esModule) return '';
  return !lazy && name === 'default'
    ? defaultOfRequired
    : `function pick(m) { return m[${stringLiteral(name)}]; }`;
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
  if (!esModule)
    return `var ${variable} = ${name === undefined ? `require(${request})` : `pick(require(${request}))`};`;
  if (name !== undefined) return `import { ${nameLiteral(name)} as ${variable} } from ${request};`;
  return `import * as ${variable}_ from ${request}; var ${variable} = ${pure(`pick(${variable}_)`)};`;
}

/** The first two belong to the module system. An export named `then` would make `import()` take the module for a promise. */
const unexportable = new Set(['default', '__esModule', 'then']);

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
    // Other keys are exported too, as strings: a manifest cannot know whether `require` is asking for it.
    const named =
      esModule && key !== '' && !unexportable.has(key)
        ? ` export { ${variable} as ${nameLiteral(key)} };`
        : '';
    lines.push({
      code: declaration(variable, stringLiteral(request), options, esModule) + named,
      offset: entry.offset,
    });
  }
  const object = objectLiteral(variables);
  const result = esModule ? `export default ${pure(object)};` : `module.exports = ${object};`;
  return [
    ...lines,
    ...[pickFunction(options, esModule), result]
      .filter(Boolean)
      .map((code) => ({ code, offset: 0 })),
  ];
}
