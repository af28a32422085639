// What knowing the scripts' reads is good for: names become strings, and unused rules go.
import { canInlineImports } from '@x/loader-kit/host/inlined-imports';
import { namesRead, type SheetReads } from '@x/loader-kit/reads/names-read';
import type { Compilation, Compiler } from 'webpack';
import { noteAssignments } from './assignments';
import { inlineNames } from './inline-names';
import { extendContentHash, removeDeadRules, unusedNamesIn } from './remove-rules';
import { findUnusedNames, type Unused } from './unused-names';

const name = '@x/extract-plugin';

/** The reads of a child build count too: an HTML template may take a class from a stylesheet. */
function readsOfChildren({ children }: Compilation): SheetReads[] {
  return children.flatMap((child) => [...namesRead(child), ...readsOfChildren(child)]);
}

function tapRemoval(compilation: Compilation, unused: Unused): void {
  const { hooks, compiler } = compilation;
  hooks.chunkHash.tap(name, (chunk, hash) => {
    hash.update(unusedNamesIn(compilation, chunk, unused));
  });
  // After the tap that makes the hash of the CSS.
  hooks.contentHash.tap({ name, stage: 1 }, (chunk) =>
    extendContentHash(compilation, chunk, unused),
  );
  const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE;
  hooks.processAssets.tap({ name, stage }, () => {
    const summary = removeDeadRules(compilation, unused);
    if (summary) compilation.getLogger(name).info(summary);
  });
}

export function applyUnused(
  compiler: Compiler,
  { removeUnused }: { removeUnused?: boolean },
): void {
  compiler.hooks.thisCompilation.tap(name, (compilation, { normalModuleFactory }) => {
    // Without `usedExports`, as in development, webpack would keep the map of names all the same.
    const inlines = Boolean(compilation.options.optimization.usedExports);
    if (inlines) noteAssignments(name, normalModuleFactory);
    if (!inlines && !removeUnused) return;

    let isDone = false;
    compilation.hooks.seal.tap(name, () => {
      // A plugin may have webpack seal a build again.
      if (isDone) return;
      isDone = true;
      const sheets = namesRead(compilation);
      if (removeUnused) {
        const everySheet = [...sheets, ...readsOfChildren(compilation)];
        tapRemoval(compilation, findUnusedNames(everySheet, compilation.modules));
      }
      if (!inlines || !canInlineImports(compilation)) return;
      for (const sheet of sheets) inlineNames(compilation, sheet);
    });
  });
}
