import { remember } from '@x/loader-kit/common/remember';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import { isInPackage } from './imports';
import type { Task } from './task';

const lineCount = (text: string): number => text.split('\n').length;

/**
 * Sass drops a mapping that has the same line numbers as the one before it, even if it is for another file.
 * Compressed output is all one line, so a partial's first rule would often be mapped to the partial before.
 * Blank lines in front of the user's files give each a range of line numbers to itself.
 */
export class Padding {
  private readonly lines = new Map<string, number>();
  private next = 1;

  constructor(
    tasks: Task[],
    readonly isNeeded: boolean,
  ) {
    const sheets = new Map(isNeeded ? tasks.flatMap(({ graph }) => [...graph.sheets]) : []);
    for (const [file, { text }] of sheets)
      if (isInPackage(file)) this.next = Math.max(this.next, lineCount(text));
  }

  add(file: string, text: string): string {
    if (!this.isNeeded) return text;
    const count = remember(
      this.lines,
      file,
      () => (this.next += lineCount(text)) - lineCount(text),
    );
    return '\n'.repeat(count) + text;
  }

  linesBefore(file: string): number {
    return this.lines.get(file) ?? 0;
  }

  removeFrom(map: SourceMap): SourceMap {
    if (!this.isNeeded) return map;
    const { decode, encode } =
      require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
    const lines = decode(map.mappings);
    for (const segment of lines.flat())
      if (segment.length !== 1) segment[2] -= this.linesBefore(map.sources[segment[1]]);
    return { ...map, mappings: encode(lines) };
  }
}
