// How one module uses another, from the dependencies that the host's parser has made.
// Their fields are not public API. One that is not as expected counts as a use of everything.
import type { Dependency, Module, ModuleGraph, ModuleGraphConnection } from 'webpack';
import { sheetType } from '../extraction';
import type { ValueUse } from '../scripts/value-uses';

/** The fields of webpack's dependencies for `import` and `export … from`. */
export interface SpecifierDependency extends Dependency {
  /** The export, and the members after it: `['default', 'title']` for `styles.title`. */
  ids?: string[];
  /** The name that a re-export gives. It is `null` for `export *`, and Rspack does not tell it. */
  name?: string | null;
  range?: [start: number, end: number];
  /** The expression stands alone in an object literal, as key and value. */
  shorthand?: boolean;
  /** The expression is called. */
  call?: boolean;
  /** Strings in older versions of webpack. */
  referencedPropertiesInDestructuring?: Set<string | { id: string }>;
}

/** What the host's parser has seen of one use of a module. */
export interface ImportUse {
  connection: ModuleGraphConnection;
  uses: ValueUse[];
  /** The ends of the paths stand in a pattern: `const { title } = styles`. */
  destructured?: boolean;
}

// webpack's names for the kinds of dependency, and Rspack's. A loader's `loadModule` runs nothing.
const readsNothing =
  /^(?:harmony (?:side effect evaluation|accept)|esm import|loader|module\.hot\..*)$/;
const askedByLoader = /^(?:loader|loader import|extracted url\(\))$/;
export const specifier = /^(?:harmony|esm) import specifier$/;
const inOperator = 'evaluated X in harmony import specifier';
const reExport = 'harmony export imported specifier';

/** The script as the parser saw it, which is what the ranges of its dependencies refer to. */
export function textOfImporter({ originModule }: ModuleGraphConnection): string {
  return originModule?.originalSource()?.source().toString() ?? '';
}

/** A digit after `?.` starts a number, as in `a?.5:1`. */
const optionalMember = /\?\.(?:([A-Za-z_$][\w$]*)(?![\w$\\\u0080-\uffff])|\[(["'])([\w-]+)\2\])/y;

/** In `styles?.title`, webpack's path and range both stop before the `?.`. */
export function optionalMemberAfter(
  connection: ModuleGraphConnection,
): { name: string; end: number } | undefined {
  const { range, ids = [] } = connection.dependency as SpecifierDependency;
  // Most reads are `styles.title`, and need no look at the text.
  const namesClass = ids.length > 1 && ids[0] === 'default';
  if (!range || namesClass) return undefined;
  const text = textOfImporter(connection);
  if (text[range[1]] !== '?') return undefined;
  optionalMember.lastIndex = range[1];
  const found = optionalMember.exec(text);
  return found ? { name: found[1] ?? found[3], end: optionalMember.lastIndex } : undefined;
}

function destructuredMembers(connection: ModuleGraphConnection): string[] | undefined {
  const dependency = connection.dependency as SpecifierDependency;
  if (!dependency.referencedPropertiesInDestructuring?.size) return undefined;
  const properties = [...dependency.referencedPropertiesInDestructuring];
  // webpack 5.80 takes `{ [key]: value }` for a read of the member "key".
  const isOldHost = typeof properties[0] === 'string';
  if (isOldHost && /\]\s*:/.test(textOfImporter(connection))) return undefined;
  return properties.map((each) => (typeof each === 'string' ? each : each.id));
}

function specifierUse(connection: ModuleGraphConnection, path: string[]): ImportUse {
  const optional = optionalMemberAfter(connection);
  if (optional) return { connection, uses: [{ kind: 'read', path: [...path, optional.name] }] };
  const members = destructuredMembers(connection);
  if (members) {
    const uses = members.map((member): ValueUse => ({ kind: 'read', path: [...path, member] }));
    return { connection, uses, destructured: true };
  }
  const isMethod = path.length > 1 && (connection.dependency as SpecifierDependency).call;
  return { connection, uses: [{ kind: isMethod ? 'call' : 'read', path }] };
}

function useOf(connection: ModuleGraphConnection): ImportUse {
  const dependency = connection.dependency as SpecifierDependency | null;
  const type = dependency?.type ?? '';
  const path = dependency?.ids;
  if (Array.isArray(path)) {
    if (specifier.test(type)) return specifierUse(connection, path);
    if (type === inOperator) return { connection, uses: [{ kind: 'test', path }] };
    const { name } = dependency!;
    if (type === reExport && name !== undefined)
      return { connection, uses: [{ kind: 'export', path, as: name === null ? '*' : [name] }] };
  }
  const isIdle = connection.module?.type === sheetType || readsNothing.test(type);
  return { connection, uses: isIdle ? [] : [{ kind: 'read', path: [] }] };
}

/** Whether only loaders have asked for the module, with `loadModule`, `importModule` or a url. */
export function isOnlyForLoaders(graph: ModuleGraph, module: Module): boolean {
  for (const { dependency } of graph.getIncomingConnections(module))
    if (!askedByLoader.test(dependency?.type ?? '')) return false;
  return true;
}

/** Call it before the host optimizes, which leads imports past the modules that only re-export. */
export function usesOf(graph: ModuleGraph, module: Module): ImportUse[] {
  return Array.from(graph.getIncomingConnections(module), useOf);
}

export function isEsModule(module: Module): boolean {
  return module.buildMeta?.exportsType === 'namespace';
}
