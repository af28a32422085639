// Warns where an external `@import` has made a second file, which other plugins do not expect.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { relativePath } from '@x/loader-kit/common/paths';
import type { Compilation, WebpackError } from 'webpack';
import type { CssModule } from '../model/css-module';
import { placementOf } from '../model/placement';
import { pluginName } from '../model/settings';
import type { ChunkContents } from './chunk-contents';
import { isImportedFile, type Slot } from './layout';

const maxListed = 5;

function importsAfterRules(slots: Slot[]): CssModule[] {
  const first = slots.findIndex((slot) => isImportedFile(slot) && !slot.isShared);
  if (first < 0) return [];
  const sheets = slots.slice(first).filter((slot) => !isImportedFile(slot)) as CssModule[];
  return sheets.filter((sheet) => placementOf(sheet) === 'import');
}

export function warnOfSecondFiles(compilation: Compilation, contents: ChunkContents): void {
  const layouts = [...compilation.chunks].map((chunk) => contents.layoutOf(chunk));
  const imports = [...new Set(layouts.flatMap(importsAfterRules))];
  if (imports.length === 0) return;

  const lines = imports.slice(0, maxListed).map((sheet) => {
    const file = relativePath(compilation.compiler.context, sheet.nameForCondition()!);
    return `  ${file}: ${sheet.css.trim()}`;
  });
  if (imports.length > maxListed) lines.push(`  and ${imports.length - maxListed} more`);
  const message = [
    `${pluginName}: A second file was written for the rules that come before an external @import.`,
    ...lines,
    'That keeps the order of the rules. But plugins for RTL, purging, inlining and manifests may ' +
      'miss the second file, and a Content Security Policy with a nonce blocks it.',
    "Set `externalImports: 'top'` to keep one file and move the @import to its top, or " +
      "`externalImports: 'in-place'` to keep both files without this warning.",
  ];
  compilation.warnings.push(new Diagnostic(message.join('\n')) as WebpackError);
}
