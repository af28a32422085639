// Pieces of generated modules, as ES modules or as CommonJS.
import path from 'node:path';
import { isStrictEsModule } from '../host/config';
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

const runtimeRequests = new Map<string, string>();

/** For a file of this package's `runtime` folder. The user's rules, such as Babel, apply to it. */
export function runtimeRequest(loader: Loader, name: string): string {
  return remember(runtimeRequests, `${loader.context}\0${name}`, () => {
    const file = path.join(__dirname, 'runtime', `${name}.js`);
    return requestFrom(loader, escapeRequestPath(file));
  });
}

/**
 * An expression for a runtime file. It is a `require` even in an ES module, since webpack handles
 * that in half the steps of an `import`. A module with no `require` needs `withRuntimeImports`.
 */
export function requireRuntime(loader: Loader, name: string): string {
  if (!isStrictEsModule(loader)) return `require(${stringLiteral(runtimeRequest(loader, name))})`;
  remember(importedRuntimes, loader, () => new Set<string>()).add(name);
  return runtimeVariable(name);
}

const importedRuntimes = new WeakMap<Loader, Set<string>>();

function runtimeVariable(name: string): string {
  return `$${name.replaceAll('-', '_')}`;
}

/** Puts the imports that `requireRuntime` has relied on before the module's code. */
export function withRuntimeImports(loader: Loader, code: string): string {
  const names = [...(importedRuntimes.get(loader) ?? [])];
  const importOf = (name: string): string =>
    importDefault(runtimeVariable(name), runtimeRequest(loader, name), true);
  return names.map(importOf).join('') + code;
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
 * Given none, webpack would map the code to itself, with a segment for each `;` of the CSS.
 */
export function mapForGeneratedCode(loader: Loader): SourceMap | undefined {
  return loader.sourceMap ? { version: 3, sources: [], names: [], mappings: '' } : undefined;
}
