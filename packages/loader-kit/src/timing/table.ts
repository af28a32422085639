// What the loaders recorded in one build, and the table that shows it.

export interface StepTime {
  /** Such as `Sass` or `PostCSS: autoprefixer`. */
  step: string;
  milliseconds: number;
  /** The part of `milliseconds` that was spent in worker threads. */
  inThreads: number;
  files: number;
}

export interface SkippedShortcut {
  /** Such as `Worker threads for PostCSS`. */
  shortcut: string;
  /** Why it was not taken, and what to change. */
  reason: string;
  files: number;
  /** The first of the files by name, from webpack's `context`. */
  example: string;
}

export interface TimingReport {
  /** The slowest first. */
  steps: StepTime[];
  skipped: SkippedShortcut[];
}

const mostSteps = 12;
const mostSkipped = 12;

const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`;

function stepRows(steps: StepTime[]): string[][] {
  const rows = steps.slice(0, mostSteps).map(({ step, milliseconds, inThreads, files }) => {
    return [step, seconds(milliseconds), seconds(inThreads), String(files)];
  });
  const rest = steps.slice(mostSteps);
  if (rest.length === 0) return rows;
  const total = (key: 'milliseconds' | 'inThreads'): string =>
    seconds(rest.reduce((sum, step) => sum + step[key], 0));
  return [...rows, [`${rest.length} more`, total('milliseconds'), total('inThreads'), '']];
}

function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

function describeSkipped({ shortcut, reason, files, example }: SkippedShortcut): string {
  const which = files === 1 ? example : `${example} and ${files - 1} more`;
  return `- ${shortcut} (${which}): ${reason}`;
}

export function formatTable({ steps, skipped }: TimingReport): string {
  const lines = aligned([['Step', 'Time', 'In threads', 'Files'], ...stepRows(steps)]);
  if (skipped.length > 0) lines.push('', 'Shortcuts that were not taken:');
  lines.push(...skipped.slice(0, mostSkipped).map(describeSkipped));
  if (skipped.length > mostSkipped) lines.push(`- ${skipped.length - mostSkipped} more`);
  return lines.join('\n');
}
