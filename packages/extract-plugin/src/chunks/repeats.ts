// Finds the sheets that may reach one page in two files, for the runtime to switch one off.
// That is left where files cannot be cut further: an entry's, a named one's, or too many.
import { remember } from '@x/loader-kit/common/remember';
import type { Chunk, Compilation } from 'webpack';
import type { CssModule } from '../model/css-module';
import { groupsByApp } from '../order/group-orders';

export interface Repeats {
  /**
   * One number for each row of repeated sheets in the file. Rows with the same number, in any
   * file, hold sheets that always come together.
   */
  rows: number[];
  /** The index of each sheet's row. Missing if the file stays on, or goes off as a whole. */
  switches?: Map<CssModule, number>;
  /** The file is one such row and nothing else. */
  isWhole: boolean;
}

/** Gives the repeated sheets their numbers: the same for those that are in the same chunks. */
function numberRepeated(
  compilation: Compilation,
  sheetsOf: (chunk: Chunk) => CssModule[],
): Map<CssModule, number> {
  const holders = new Map<CssModule, Set<Chunk>>();
  const repeated = new Set<CssModule>();
  for (const app of groupsByApp(compilation)) {
    const firstHolders = new Map<CssModule, Chunk>();
    for (const chunk of new Set(app.flatMap(({ chunks }) => chunks))) {
      for (const sheet of sheetsOf(chunk)) {
        remember(holders, sheet, () => new Set()).add(chunk);
        const first = remember(firstHolders, sheet, () => chunk);
        const isOneLazy = !first.isOnlyInitial() || !chunk.isOnlyInitial();
        if (first !== chunk && isOneLazy) repeated.add(sheet);
      }
    }
  }

  const numbersByChunks = new Map<string, number>();
  const numbers = new Map<CssModule, number>();
  for (const sheet of repeated) {
    const key = [...holders.get(sheet)!].map(({ id }) => id).join('\n');
    const number = remember(numbersByChunks, key, () => numbersByChunks.size);
    numbers.set(sheet, number);
  }
  return numbers;
}

function repeatsIn(chunk: Chunk, sheets: CssModule[], numbers: Map<CssModule, number>): Repeats {
  const first = numbers.get(sheets[0]);
  if (first !== undefined && sheets.every((sheet) => numbers.get(sheet) === first))
    return { rows: [first], isWhole: true };

  const rows: number[] = [];
  const switches = new Map<CssModule, number>();
  for (const sheet of sheets) {
    const number = numbers.get(sheet);
    if (number === undefined) continue;
    if (rows.at(-1) !== number) rows.push(number);
    switches.set(sheet, rows.length - 1);
  }
  // What the HTML links to is in the page before any lazy chunk.
  return { rows, switches: chunk.isOnlyInitial() ? undefined : switches, isWhole: false };
}

export function findRepeats(
  compilation: Compilation,
  sheetsOf: (chunk: Chunk) => CssModule[],
): Map<Chunk, Repeats> {
  const numbers = numberRepeated(compilation, sheetsOf);
  const repeats = new Map<Chunk, Repeats>();
  for (const chunk of numbers.size > 0 ? compilation.chunks : []) {
    const found = repeatsIn(chunk, sheetsOf(chunk), numbers);
    if (found.rows.length > 0) repeats.set(chunk, found);
  }
  return repeats;
}
