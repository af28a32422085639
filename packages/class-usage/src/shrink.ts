// What knowing the scripts' reads is good for: names become strings, and unused rules go.
import type { Compiler } from 'webpack';
import type { Extraction } from './extraction';
import { canInlineImports } from './host/inlined-imports';
import { isDll } from './host/other-builds';
import { inlineNames } from './inline/inline-names';
import { noteAssignments } from './inline/assignments';
import { followChildBuilds, keepLoaderInputsWhole } from './reads/build-time-reads';
import { namesRead, whenBuilt } from './reads/names-read';
import { removeUnused } from './removal/remove-unused';
import type { RemoveUnused } from './removal/whole-sheets';

const name = '@x/extract-plugin';

export function shrinkByUsage(
  compiler: Compiler,
  extraction: Extraction,
  { removeUnused: mode }: { removeUnused?: RemoveUnused },
): void {
  const removal = mode && { mode, extraction, childReads: followChildBuilds(compiler) };
  compiler.hooks.thisCompilation.tap(name, (compilation, { normalModuleFactory }) => {
    // Without `usedExports`, as in development, webpack would keep the map of names all the same.
    const inlines = Boolean(compilation.options.optimization.usedExports);
    if (inlines) noteAssignments(name, normalModuleFactory);
    if (!inlines && !removal) return;

    whenBuilt(compilation, () => {
      // Only removal gains enough from the further reads to pay for parsing scripts again.
      const sheets = namesRead(compilation, removal ? 'as needed' : 'never');
      if (inlines && canInlineImports(compilation) && !isDll(compilation))
        for (const sheet of sheets) inlineNames(compilation, sheet, extraction);
      if (!removal) return;
      keepLoaderInputsWhole(compilation, sheets);
      removeUnused(compilation, sheets, removal);
    });
  });
}
