// Lays out a chunk's sheets as a file. A browser obeys `@import` only before all rules, so the
// rules that have to come before one are moved to a file of their own, and imported too.
import type { CssModule } from '../modules/css-module';
import { placementOf } from './placement';

/** A sheet that is in the file itself, or sheets that it imports as one more file. */
export type Slot = CssModule | CssModule[];

/** As `mini-css-extract-plugin` has it: imports go first, wherever they stood. */
export function hoistedLayout(sheets: CssModule[]): Slot[] {
  const isImport = ({ css }: CssModule): boolean => css.startsWith('@import url');
  return [...sheets.filter(isImport), ...sheets.filter((sheet) => !isImport(sheet))];
}

export function cascadeLayout(sheets: CssModule[]): Slot[] {
  const placements = sheets.map(placementOf);
  const lastAtTop = placements.findLastIndex((kind) => kind === 'import' || kind === 'top');
  // Imports in a sheet's own text work at the start of any file. A namespace would reach further.
  const startsFile = lastAtTop === 0 && (sheets.length === 1 || !/@namespace/i.test(sheets[0].css));
  if (lastAtTop < 0 || startsFile) return sheets;

  const slots: Slot[] = [];
  let open: CssModule[] | undefined;
  let hasImports = false;
  for (const [index, sheet] of sheets.slice(0, lastAtTop + 1).entries()) {
    const placement = placements[index];
    if (placement === 'import' || placement === 'top') {
      slots.push(placement === 'top' ? [sheet] : sheet);
      open = undefined;
      hasImports = true;
    } else if (open) {
      open.push(sheet);
    } else if (placement === 'blank' || (placement === 'preamble' && !hasImports)) {
      slots.push(sheet);
    } else {
      open = [sheet];
      slots.push(open);
      hasImports = true;
    }
  }
  return [...slots, ...sheets.slice(lastAtTop + 1)];
}
