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
    // webpack's filesystem cache refuses a module that has a warning of a class it does not know.
    // It tells the class by `constructor`.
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
  const name = relativePath(rootOf(loader), file);
  if (!line) return name;
  return column ? `${name}:${line}:${column}` : `${name}:${line}`;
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
    const indent = text.slice(0, column - 1 - left).replace(/[^\t]/g, ' ');
    return `> ${row}\n  ${' '.repeat(gutter)} | ${indent}^`;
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
  const { source, line, column } = place;
  const heading = `${describePlace(loader, place)}: ${message}`;
  const frame = source !== undefined && line ? codeFrame(source, line, column) : '';
  const paragraphs = [heading, frame, notes.join('\n')];
  return new Diagnostic(paragraphs.filter(Boolean).join('\n\n'));
}
