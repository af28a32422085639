// Writes a string in place of an imported name. webpack has no public API for that, so this wraps
// the template that writes such names. Where a part that it needs is missing, imports stay imports.
import type { Compilation, Dependency, ModuleGraph, ModuleGraphConnection } from 'webpack';
import { stringLiteral } from '../common/javascript';
import { remember } from '../common/remember';
import type { SpecifierDependency } from './import-uses';

/** For each build, since a watcher reuses the dependencies of the scripts that did not change. */
const codeByBuild = new WeakMap<ModuleGraph, Map<Dependency, string>>();

export function canInlineImports(compilation: Compilation): boolean {
  // `cacheUnaffected` keeps a script's hash while the script and its imports stay the same, and
  // whether a name is inlined also depends on other scripts.
  return Boolean(compilation.dependencyTemplates) && !compilation.moduleMemCaches;
}

/** A module's code is cached under its hash, which therefore has to cover the string. */
function updateHash(
  this: Dependency,
  ...[hash, context]: Parameters<Dependency['updateHash']>
): void {
  Object.getPrototypeOf(this).updateHash.call(this, hash, context);
  const code = codeByBuild.get(context.chunkGraph.moduleGraph)?.get(this);
  if (code !== undefined) hash.update(code);
}

function wrapTemplate(
  { dependencyTemplates }: Compilation,
  sample: Dependency,
): Map<Dependency, string> {
  const codes = new Map<Dependency, string>();
  const kind = sample.constructor as new () => Dependency;
  const original = dependencyTemplates.get(kind)!;
  const wrapped: typeof original = Object.create(original);
  wrapped.apply = (dependency, source, context) => {
    const code = codes.get(dependency);
    if (code === undefined) return original.apply(dependency, source, context);
    const [start, end] = (dependency as SpecifierDependency).range!;
    source.replace(start, end - 1, code);
  };
  dependencyTemplates.set(kind, wrapped);
  return codes;
}

/** Where the read starts in the script. Nothing if the expression cannot be replaced. */
export function inlinableStart({ dependency }: ModuleGraphConnection): number | undefined {
  const { type, range, referencedPropertiesInDestructuring } = dependency as SpecifierDependency;
  const isPlainRead = type === 'harmony import specifier' && !referencedPropertiesInDestructuring;
  return isPlainRead ? range?.[0] : undefined;
}

/** `members` are those that the script reads from the string, such as `length`. */
export function inlineImport(
  compilation: Compilation,
  connection: ModuleGraphConnection,
  text: string,
  members: string[],
): void {
  const dependency = connection.dependency as SpecifierDependency;
  const accesses = members.map((member) => `[${stringLiteral(member)}]`);
  const value = stringLiteral(text) + accesses.join('');
  const code = dependency.shorthand ? `${dependency.name}: ${value}` : value;
  const codes = remember(codeByBuild, compilation.moduleGraph, () =>
    wrapTemplate(compilation, dependency),
  );
  codes.set(dependency, code);
  dependency.updateHash = updateHash;
  // With no active import left, webpack drops the export.
  connection.setActive(false);
}
