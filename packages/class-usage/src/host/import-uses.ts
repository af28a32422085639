// How one module uses another, from the dependencies that the host's parser has made.
// Their fields are not public API. One that is not as expected counts as a use of everything.
import type { Dependency, Module, ModuleGraph, ModuleGraphConnection } from 'webpack';

/** The fields of webpack's dependencies for `import` and `export … from`. */
export interface SpecifierDependency extends Dependency {
  /** The export, and the members after it: `['default', 'title']` for `styles.title`. */
  ids?: string[];
  /** The name that a re-export gives. It is `null` for `export *`, and Rspack does not tell it. */
  name?: string | null;
  range?: [start: number, end: number];
  /** The expression stands alone in an object literal, as key and value. */
  shorthand?: boolean;
  /** Strings in older versions of webpack. */
  referencedPropertiesInDestructuring?: Set<string | { id: string }>;
}

export type ImportUse = { connection: ModuleGraphConnection } &
  /** The module only runs. */
  (
    | { kind: 'none' }
    /** An expression names `path`. With `members`, it is destructured into these. */
    | { kind: 'read'; path: string[]; members?: string[] }
    /** `'title' in styles` */
    | { kind: 'test'; path: string[] }
    /** `export { … as name } from`. Without a name it is `export * from`. */
    | { kind: 're-export'; path: string[]; name: string | null }
    | { kind: 'everything' }
  );

// webpack's names for the kinds of dependency, and Rspack's. A loader's `loadModule` runs nothing.
const readsNothing =
  /^(?:harmony (?:side effect evaluation|accept)|esm import|loader|module\.hot\..*)$/;
const specifier = /^(?:harmony|esm) import specifier$/;
const inOperator = 'evaluated X in harmony import specifier';
const reExport = 'harmony export imported specifier';

/** The script as the parser saw it, which is what the ranges of its dependencies refer to. */
function scriptOf({ originModule }: ModuleGraphConnection): string {
  return originModule?.originalSource()?.source().toString() ?? '';
}

const optionalMember = /\?\.(?:([\w$]+)(?![\w$\\\u0080-\uffff])|\[(["'])([\w-]+)\2\])/y;

/** In `styles?.title`, webpack's path and range both stop before the `?.`. */
export function optionalMemberAfter(
  connection: ModuleGraphConnection,
): { name: string; end: number } | undefined {
  const { range, ids = [] } = connection.dependency as SpecifierDependency;
  // Most reads are `styles.title`, and need no look at the text.
  const namesClass = ids.length > 1 && ids[0] === 'default';
  if (!range || namesClass) return undefined;
  optionalMember.lastIndex = range[1];
  const found = optionalMember.exec(scriptOf(connection));
  return found ? { name: found[1] ?? found[3], end: optionalMember.lastIndex } : undefined;
}

function destructuredMembers(connection: ModuleGraphConnection): string[] | undefined {
  const dependency = connection.dependency as SpecifierDependency;
  const properties = [...(dependency.referencedPropertiesInDestructuring ?? [])];
  if (properties.length === 0) return undefined;
  // webpack 5.80 takes `{ [key]: value }` for a read of the member "key".
  const isOldHost = typeof properties[0] === 'string';
  if (isOldHost && /\]\s*:/.test(scriptOf(connection))) return undefined;
  return properties.map((each) => (typeof each === 'string' ? each : each.id));
}

function useOf(connection: ModuleGraphConnection): ImportUse {
  const dependency = connection.dependency as SpecifierDependency | null;
  const type = dependency?.type ?? '';
  const isExtractedText = connection.module?.type === 'css/mini-extract';
  if (isExtractedText || readsNothing.test(type)) return { connection, kind: 'none' };
  if (!dependency || !Array.isArray(dependency.ids)) return { connection, kind: 'everything' };

  const { ids: path, name } = dependency;
  if (type === inOperator) return { connection, kind: 'test', path };
  if (type === reExport && name !== undefined) return { connection, kind: 're-export', path, name };
  if (!specifier.test(type)) return { connection, kind: 'everything' };

  const optional = optionalMemberAfter(connection);
  if (optional) return { connection, kind: 'read', path: [...path, optional.name] };
  return { connection, kind: 'read', path, members: destructuredMembers(connection) };
}

/** Call it before the host optimizes, which leads imports past the modules that only re-export. */
export function usesOf(graph: ModuleGraph, module: Module): ImportUse[] {
  return Array.from(graph.getIncomingConnections(module), useOf);
}

/** The file that a module was made from, without its query. */
export function fileOfModule(module: Module | null | undefined): string | undefined {
  return module?.nameForCondition() ?? undefined;
}

/** `mini-css-extract-plugin` writes its module from the exports of an inner one that it runs. */
export function isWrittenByOldExtractPlugin(module: Module): boolean {
  const [first] = (module as { loaders?: { loader: string }[] }).loaders ?? [];
  return /[\\/]mini-css-extract-plugin[\\/]/.test(first?.loader ?? '');
}
