// Compares the files that are neither CSS nor bundled scripts, line by line.
import type { Difference } from './difference';
import type { OtherFile } from './output';
import { pairFiles } from './pairs';

/** Line numbers, from 0, of the second build's files. */
type ChangingLines = Map<OtherFile, Set<number>>;

export const contentDiffers = 'the content differs, first at this line';

const linesOf = ({ text }: OtherFile): string[] => text.split('\n');

function differingLines(one: string[], other: string[]): number[] {
  const longer = one.length > other.length ? one : other;
  return [...longer.keys()].filter((index) => one[index] !== other[index]);
}

export function onlyInOne(
  old: { name: string } | undefined,
  now: { name: string } | undefined,
): Difference {
  const change = old ? 'the file is missing after the switch' : 'the file is new after the switch';
  return { kind: 'file', file: (old ?? now)!.name, change };
}

/** The lines that differ between two builds with the same loaders. */
export function changingLines(files: OtherFile[], repeated: OtherFile[]): ChangingLines {
  const changing: ChangingLines = new Map();
  for (const [file, repeat] of pairFiles(files, repeated, linesOf)) {
    if (!file || !repeat || file.text === repeat.text) continue;
    changing.set(file, new Set(differingLines(linesOf(file), linesOf(repeat))));
  }
  return changing;
}

export function fileDifferences(
  before: OtherFile[],
  after: OtherFile[],
  changing?: ChangingLines,
): Difference[] {
  return pairFiles(before, after, linesOf).flatMap(([old, now]): Difference[] => {
    if (!old || !now) return [onlyInOne(old, now)];
    const [oldLines, newLines] = [linesOf(old), linesOf(now)];
    const line = differingLines(oldLines, newLines).find((each) => !changing?.get(now)?.has(each));
    if (line === undefined) return [];
    const values = { before: oldLines[line], after: newLines[line] };
    return [{ kind: 'file', file: old.name, change: contentDiffers, ...values }];
  });
}
