// Writes a string in place of an imported name. webpack has no public API for that, so this wraps
// the template that writes such names. Where a part that it needs is missing, imports stay imports.
import type { Compilation, Dependency, ModuleGraph, ModuleGraphConnection } from 'webpack';
import { stringLiteral } from '@x/loader-kit/common/javascript';
import { remember } from '@x/loader-kit/common/remember';
import { optionalMemberAfter, type SpecifierDependency } from './import-uses';

interface Replacement {
  code: string;
  end: number;
}

/** For each build, since a watcher reuses the dependencies of the scripts that did not change. */
const replacementsByBuild = new WeakMap<ModuleGraph, Map<Dependency, Replacement>>();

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
  const code = replacementsByBuild.get(context.chunkGraph.moduleGraph)?.get(this)?.code;
  if (code !== undefined) hash.update(code);
}

function wrapTemplate(
  { dependencyTemplates }: Compilation,
  sample: Dependency,
): Map<Dependency, Replacement> {
  const replacements = new Map<Dependency, Replacement>();
  const kind = sample.constructor as new () => Dependency;
  const original = dependencyTemplates.get(kind)!;
  const wrapped: typeof original = Object.create(original);
  wrapped.apply = (dependency, source, context) => {
    const replacement = replacements.get(dependency);
    if (!replacement) return original.apply(dependency, source, context);
    const [start] = (dependency as SpecifierDependency).range!;
    source.replace(start, replacement.end - 1, replacement.code);
  };
  dependencyTemplates.set(kind, wrapped);
  return replacements;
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
  const replacements = remember(replacementsByBuild, compilation.moduleGraph, () =>
    wrapTemplate(compilation, dependency),
  );
  const end = optionalMemberAfter(connection)?.end ?? dependency.range![1];
  replacements.set(dependency, { code, end });
  dependency.updateHash = updateHash;
  // With no active import left, webpack drops the export.
  connection.setActive(false);
}
