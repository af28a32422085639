// Pieces of generated modules, as ES modules or as CommonJS.
import path from 'node:path';
import type { Loader } from '../host/context';
import type { Locals } from '../hand-over/sheet';
import { nameLiteral, objectLiteral, stringLiteral } from './javascript';
import { escapeRequestPath, relativeRequest } from './paths';
import { remember } from './remember';
import type { SourceMap } from './source-maps';

/** A request as the module being built would write it. */
export function requestFrom(loader: Loader, request: string): string {
  return relativeRequest(loader.context, request);
}

const runtimeExpressions = new Map<string, string>();

/**
 * An expression for a file of this package's `runtime` folder. The user's rules apply to it, so Babel can take it down to ES5.
 * It is a `require` even in an ES module, which webpack handles in half the steps of an `import`.
 */
export function requireRuntime(loader: Loader, name: string): string {
  return remember(runtimeExpressions, `${loader.context}\0${name}`, () => {
    const request = requestFrom(
      loader,
      escapeRequestPath(path.join(__dirname, 'runtime', `${name}.js`)),
    );
    return `require(${stringLiteral(request)})`;
  });
}

export function importDefault(name: string, request: string, esModule: boolean): string {
  return esModule
    ? `import ${name} from ${stringLiteral(request)};\n`
    : `var ${name} = require(${stringLiteral(request)});\n`;
}

export function exportDefault(expression: string, esModule: boolean): string {
  return `${esModule ? 'export default' : 'module.exports ='} ${expression};\n`;
}

/** `code` exports each name, and `object` is an expression that holds them all. */
export function namedExports(locals: Locals): { code: string; object: string } {
  if (locals.length === 0) return { code: '', object: '{}' };
  const variables = locals.map(([, expression], index) => `_${index}=${expression}`);
  const specifiers = locals.map(([name], index) => `_${index} as ${nameLiteral(name)}`);
  return {
    code: `var ${variables.join(',')};\nexport {${specifiers.join(',')}};\n`,
    object: objectLiteral(locals.map(([name], index) => [name, `_${index}`])),
  };
}

/**
 * The map for generated code that has no source worth showing: a sheet's own map is inside it.
 * Given none, webpack would map the code to itself, with a segment for each `;` and brace of the CSS.
 */
export function mapForGeneratedCode(loader: Loader): SourceMap | undefined {
  return loader.sourceMap ? { version: 3, sources: [], names: [], mappings: '' } : undefined;
}
