// Lays out a chunk's sheets as a file. A browser obeys `@import` only before all rules, so the
// rules that have to come before one are moved to a file of their own, and imported too.
import type { CssModule } from '../model/css-module';
import { goesToTop, placementOf, type Placement } from '../model/placement';
import type { Settings } from '../model/settings';

/** One more file, which the chunk's file imports. */
export interface ImportedFile {
  sheets: CssModule[];
  /** Other chunks import it too. */
  isShared?: boolean;
}

export type Slot = CssModule | ImportedFile;

export const isImportedFile = (slot: Slot): slot is ImportedFile => 'sheets' in slot;

const placementOfSlot = (slot: Slot): Placement =>
  isImportedFile(slot) ? 'import' : placementOf(slot);

/** As `mini-css-extract-plugin` has it: imports go first, wherever they stood. */
function usualLayout(sheets: CssModule[]): Slot[] {
  const isImport = ({ css }: CssModule): boolean => css.startsWith('@import url');
  return [...sheets.filter(isImport), ...sheets.filter((sheet) => !isImport(sheet))];
}

function withSharedFiles(sheets: CssModule[], sharedFiles: Map<CssModule, CssModule[]>): Slot[] {
  const slots: Slot[] = [];
  for (let index = 0; index < sheets.length;) {
    const shared = sharedFiles.get(sheets[index]);
    slots.push(shared ? { sheets: shared, isShared: true } : sheets[index]);
    index += shared?.length ?? 1;
  }
  return slots;
}

/** How many slots at the start of a file may have an `@import` after them. */
function headLength(slots: Slot[]): number {
  let hasImports = false;
  for (const [index, slot] of slots.entries()) {
    const placement = placementOfSlot(slot);
    if (placement === 'import') hasImports = true;
    else if (placement !== 'blank' && (placement !== 'preamble' || hasImports)) return index;
  }
  return slots.length;
}

function withImportsAtTop(slots: Slot[], settings: Settings): Slot[] {
  const rises = (slot: Slot): boolean => !isImportedFile(slot) && goesToTop(slot, settings);
  const head = slots.slice(0, headLength(slots));
  const rest = slots.slice(head.length);
  return [...head, ...rest.filter(rises), ...rest.filter((slot) => !rises(slot))];
}

function withRulesImported(slots: Slot[]): Slot[] {
  const placements = slots.map(placementOfSlot);
  const end = placements.findLastIndex((kind) => kind === 'import' || kind === 'top') + 1;
  const start = headLength(slots);
  if (start >= end) return slots;
  // Imports in a sheet's own text work at the start of any file. A namespace would reach further.
  const hasNamespace = (): boolean => /@namespace/i.test((slots[0] as CssModule).css);
  if (end === 1 && (slots.length === 1 || !hasNamespace())) return slots;

  const middle: Slot[] = [];
  let open: CssModule[] | undefined;
  for (let index = start; index < end; index++) {
    const sheet = slots[index] as CssModule;
    if (placements[index] === 'import' || placements[index] === 'top') {
      middle.push(placements[index] === 'top' ? { sheets: [sheet] } : slots[index]);
      open = undefined;
    } else if (open) {
      open.push(sheet);
    } else if (placements[index] === 'blank') {
      middle.push(sheet);
    } else {
      open = [sheet];
      middle.push({ sheets: open });
    }
  }
  return [...slots.slice(0, start), ...middle, ...slots.slice(end)];
}

export function layOut(
  sheets: CssModule[],
  settings: Settings,
  sharedFiles = new Map<CssModule, CssModule[]>(),
): Slot[] {
  if (settings.isStandIn && settings.externalImports !== 'in-place') return usualLayout(sheets);
  return withRulesImported(withImportsAtTop(withSharedFiles(sheets, sharedFiles), settings));
}
