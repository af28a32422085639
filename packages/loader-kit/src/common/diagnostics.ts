import type { Loader } from '../host/context';
import { rootOf } from '../host/context';
import { relativePath } from './paths';
import { lineBreak } from './positions';

/** A place in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
  /** The file's text, for the frame. */
  source?: string;
}

/** An error in the user's input. webpack prints its message and no stack trace. */
export class Diagnostic extends Error {
  readonly hideStack = true;

  static {
    // webpack's filesystem cache stores a module only if it knows the classes of its warnings, which it tells by this.
    this.prototype.constructor = Error;
  }

  constructor(message: string) {
    super(message);
    // An empty stack is what makes webpack and Rspack print the message alone.
    this.stack = '';
  }
}

export function placeAt(file: string, source: string, offset: number): Required<Place> {
  const lines = source.slice(0, offset).split(lineBreak);
  return { file, source, line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** `src/a.css:3:7` */
export function describePlace(loader: Loader, { file, line, column }: Place): string {
  return [relativePath(rootOf(loader), file), line, line && column].filter(Boolean).join(':');
}

const frameWidth = 100;

export function codeFrame(source: string, line: number, column = 1): string {
  const first = Math.max(1, line - 2);
  const shown = source.split(lineBreak, line + 1).slice(first - 1);
  // A minified sheet is one long line, so the frame is a window around the column.
  const left = column > frameWidth ? column - frameWidth / 2 : 0;
  const gutter = String(line + 1).length;
  const rows = shown.map((whole, index) => {
    const text = whole.slice(left, left + frameWidth);
    const row = `${String(first + index).padStart(gutter)} | ${text}`.trimEnd();
    if (first + index !== line) return `  ${row}`;
    return `> ${row}\n  ${' '.repeat(gutter)} | ${text.slice(0, column - 1 - left).replace(/[^\t]/g, ' ')}^`;
  });
  return rows.join('\n');
}

/** `message` gives the cause and what to do. `notes` follow the frame, one a line. */
export function diagnostic(
  loader: Loader,
  place: Place,
  message: string,
  notes: string[] = [],
): Diagnostic {
  const frame =
    place.source !== undefined && place.line
      ? codeFrame(place.source, place.line, place.column)
      : '';
  return new Diagnostic(
    [`${describePlace(loader, place)}: ${message}`, frame, notes.join('\n')]
      .filter(Boolean)
      .join('\n\n'),
  );
}
