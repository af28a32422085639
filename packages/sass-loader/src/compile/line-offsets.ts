import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Task } from '../prepare/task';
import { isInPackage } from '../resolve/through-webpack';

/**
 * Sass drops a mapping whose line numbers are those of the mapping before it, even if it is for
 * another file. Compressed output is one line, so a partial's first rule would often be mapped to
 * the partial before. Blank lines in front of each of the user's files give it line numbers that
 * no other file has. They are taken off again in the map and in messages.
 */
export class LineOffsets {
  readonly isNeeded: boolean;
  private readonly offsets = new Map<string, number>();
  /** The files that have been given their offset. Sass may have read the others for itself. */
  private readonly applied = new Set<string>();

  /** `tasks` are the entries of one run. */
  constructor(tasks: Task[], withMap: boolean) {
    const [{ method, settings }] = tasks;
    this.isNeeded = withMap && method === 'stock' && settings.style === 'compressed';
    if (!this.isNeeded) return;

    const lineCounts = new Map<string, number>();
    for (const [file, { text }] of tasks.flatMap(({ graph }) => [...graph.sheets]))
      lineCounts.set(file, Math.max(text.split('\n').length, lineCounts.get(file) ?? 0));

    // Sass may read a package's files for itself, so those keep the first line numbers.
    let next = 1;
    for (const [file, count] of lineCounts) if (isInPackage(file)) next = Math.max(next, count);
    for (const [file, count] of lineCounts) {
      if (isInPackage(file)) continue;
      this.offsets.set(file, next);
      next += count;
    }
  }

  add(file: string, text: string): string {
    this.applied.add(file);
    return '\n'.repeat(this.linesBefore(file)) + text;
  }

  linesBefore(file: string): number {
    return this.applied.has(file) ? (this.offsets.get(file) ?? 0) : 0;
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
