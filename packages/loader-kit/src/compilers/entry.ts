import path from 'node:path';
import { rootOf, type Loader } from '../host/context';
import { decodeStylesheet } from '../common/decode';
import { diagnostic, Diagnostic } from '../common/diagnostics';
import { lineStartsOf, positionAt, type Position } from '../common/positions';
import type { AdditionalData } from './options';
import { surroundingsOf } from './surroundings';
import { decodeLeniently } from './text';

/** Added text, or a span of the user's file. */
export type Piece = string | { start: number; end: number };

/** Puts `additionalData` into a file, in the way that the language allows. */
export type Prepend = (prefix: string, content: string) => Piece[];

/** The loader's file: `content` as the user wrote it, and `text` as the compiler gets it. */
export class Entry {
  readonly text: string;
  private starts?: { text: number[]; content: number[] };

  constructor(
    readonly file: string,
    readonly content: string,
    private readonly pieces: Piece[] = [{ start: 0, end: content.length }],
  ) {
    this.text = pieces
      .map((piece) => (typeof piece === 'string' ? piece : content.slice(piece.start, piece.end)))
      .join('');
  }

  /** The same file, with each piece of added text changed. */
  withAdded(change: (added: string) => string): Entry {
    const pieces = this.pieces.map((piece) => (typeof piece === 'string' ? change(piece) : piece));
    return new Entry(this.file, this.content, pieces);
  }

  /** Where a position of `text` lies in `content`. Nothing, if it is in added text. */
  locate(line: number, column: number): Position | undefined {
    if (this.text === this.content) return [line, column];
    const { text, content } = (this.starts ??= {
      text: lineStartsOf(this.text),
      content: lineStartsOf(this.content),
    });
    const lineEnd = (text[line + 1] ?? this.text.length + 1) - 1;
    let offset = Math.min((text[line] ?? lineEnd) + column, lineEnd);
    for (const piece of this.pieces) {
      const isAdded = typeof piece === 'string';
      const length = isAdded ? piece.length : piece.end - piece.start;
      if (offset < length || piece === this.pieces.at(-1))
        return isAdded ? undefined : positionAt(content, piece.start + offset);
      offset -= length;
    }
    return undefined;
  }
}

/** A last statement without its semicolon would swallow the file's first. */
export function withFinalSemicolon(prefix: string): string {
  const looksClosed = /[;{}]\s*$|^\s*$/.test(prefix);
  const endsInCommentOrInterpolation = /\/\/.*\s*$|[#@]\{[^{}]*\}\s*$/.test(prefix);
  return looksClosed && !endsInCommentOrInterpolation ? prefix : `${prefix}\n;`;
}

/** How a loader's language is written. */
export interface Language {
  /** Such as `less`. */
  extension: string;
  prepend: Prepend;
}

/**
 * The loader's file. A `data:` URI has none, so it gets a name in the folder that webpack resolves
 * its requests from: that of the importing module or, in an older webpack, the project's.
 */
export function entryFileOf(loader: Loader, extension: string): string {
  const { resourcePath, context } = loader;
  if (!/^data:/i.test(resourcePath)) return resourcePath;
  const folder = context && path.isAbsolute(context) ? context : rootOf(loader);
  return path.join(folder, `stdin.${extension}`);
}

export async function readEntry(
  loader: Loader,
  input: Buffer | string,
  data: AdditionalData | undefined,
  { extension, prepend }: Language,
): Promise<Entry> {
  const file = entryFileOf(loader, extension);
  const { text: content, warning } = decodeLeniently(loader, input, file);
  if (warning) surroundingsOf(loader).warn(warning, warning.message);
  if (!data) return new Entry(file, content);
  if (typeof data === 'string')
    return new Entry(file, content, prepend(decodeStylesheet(loader, data), content));

  const result: unknown = await data(content, loader);
  if (result === undefined || result === null) {
    const message =
      `The "additionalData" function returned ${result}, so this stylesheet is empty. ` +
      "Make the function return the stylesheet's text.";
    loader.emitWarning?.(diagnostic(loader, { file }, message));
    return new Entry(file, '');
  }
  if (typeof result !== 'string' && !Buffer.isBuffer(result)) {
    throw new Diagnostic(
      `The "additionalData" function must return the stylesheet's text, ` +
        `but returned ${JSON.stringify(result)}.`,
    );
  }
  return entryWithin(decodeStylesheet(loader, result), file, content, prepend);
}

/** Finds the user's `content` in the `text` that an `additionalData` function made of it. */
function entryWithin(text: string, file: string, content: string, prepend: Prepend): Entry {
  const start = text.lastIndexOf(content);
  // Once the function has changed the file itself, its result is the only source there is to show.
  if (start < 0 || !content) return new Entry(file, text);
  const before = text.slice(0, start);
  const after = text.slice(start + content.length);
  const isPlainPrefix = !after && /\n$|[;}]\s*$/.test(before);
  if (isPlainPrefix) return new Entry(file, content, prepend(before.replace(/\n$/, ''), content));
  const pieces = [before, { start: 0, end: content.length }, after];
  return new Entry(file, content, pieces.filter(Boolean));
}
