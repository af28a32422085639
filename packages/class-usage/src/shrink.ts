// What knowing the scripts' reads is good for: names become strings, and unused rules go.
import { canInlineImports } from './host/inlined-imports';
import { namesInUse, namesRead, whenBuilt } from './reads/names-read';
import type { Compilation, Compiler } from 'webpack';
import type { Extraction } from './extraction';
import { noteAssignments } from './reads/assignments';
import { inlineNames } from './inline/inline-names';
import { extendContentHash, removeDeadRules, unusedNamesIn } from './removal/remove-rules';
import { findUnusedNames, keepNames, type Unused } from './removal/unused-names';

const name = '@x/extract-plugin';

/**
 * An HTML template may take a class from a stylesheet, in a child build. That ends later than the
 * scripts' modules do, and a watcher repeats it only when it has changed. So each child's last
 * reads are kept, by its name.
 */
function followChildBuilds(compiler: Compiler): Map<string | undefined, Set<string>> {
  const usedByChild = new Map<string | undefined, Set<string>>();
  compiler.hooks.compilation.tap(name, (child) => {
    if (child.compiler === compiler) return;
    whenBuilt(child, () => usedByChild.set(child.name, namesInUse(namesRead(child))));
  });
  return usedByChild;
}

function tapRemoval(
  compilation: Compilation,
  unused: Unused,
  usedByChild: Map<unknown, Set<string>>,
  extraction: Extraction,
): void {
  const { hooks, compiler } = compilation;
  hooks.beforeHash.tap(name, () => {
    for (const used of usedByChild.values()) keepNames(unused, used);
  });
  hooks.chunkHash.tap(name, (chunk, hash) => {
    hash.update(unusedNamesIn(compilation, chunk, unused));
  });
  // After the tap that makes the hash of the CSS.
  hooks.contentHash.tap({ name, stage: 1 }, (chunk) =>
    extendContentHash(compilation, chunk, unused),
  );
  const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE;
  hooks.processAssets.tap({ name, stage }, () => {
    const summary = removeDeadRules(compilation, unused, extraction);
    if (summary) compilation.getLogger(name).info(summary);
  });
}

export function shrinkByUsage(
  compiler: Compiler,
  extraction: Extraction,
  { removeUnused }: { removeUnused?: boolean | 'hashed' },
): void {
  const usedByChild = removeUnused ? followChildBuilds(compiler) : undefined;
  compiler.hooks.thisCompilation.tap(name, (compilation, { normalModuleFactory }) => {
    // Without `usedExports`, as in development, webpack would keep the map of names all the same.
    const inlines = Boolean(compilation.options.optimization.usedExports);
    if (inlines) noteAssignments(name, normalModuleFactory);
    if (!inlines && !removeUnused) return;

    whenBuilt(compilation, () => {
      const sheets = namesRead(compilation);
      if (usedByChild)
        tapRemoval(compilation, findUnusedNames(compilation, sheets), usedByChild, extraction);
      if (!inlines || !canInlineImports(compilation)) return;
      for (const sheet of sheets) inlineNames(compilation, sheet, extraction);
    });
  });
}
