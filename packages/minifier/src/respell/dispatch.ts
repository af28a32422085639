// Each byte that needs a decision has a small function of its own, found in a table.
//
// One large `switch` is as fast once V8 has compiled it. But V8 compiles a function anew whenever
// it first reaches a rare branch, and in a single build that took longer than all the minifying.
import { notUnderstood, type Draft } from './draft';

/** Gives the offset to go on from. */
export type Writer<State> = (state: State, offset: number) => number;

/** For each byte, the writer whose key holds that character. */
export function writerTable<State>(
  writers: Record<string, Writer<State>>,
  otherwise: Writer<State>,
): Writer<State>[] {
  const table = Array.from({ length: 256 }, () => otherwise);
  for (const [characters, writer] of Object.entries(writers)) {
    for (const character of characters) table[character.charCodeAt(0)] = writer;
  }
  return table;
}

/** What a writer gives at the byte that ends a name, a value or a selector. */
export const finished = -2;

export const giveUp = (): number => notUnderstood;

export interface Grammar {
  /** The bytes that are copied without a look. */
  plain: Uint8Array;
  writers: Writer<Draft>[];
}

/** Gives the offset where a writer has finished. Otherwise the caller takes back what was written. */
export function writeTokens(draft: Draft, offset: number, { plain, writers }: Grammar): number {
  const { input, output } = draft;
  draft.depth = 0;
  for (;;) {
    let { length } = draft;
    let byte = input[offset];
    while (plain[byte] === 1) {
      output[length++] = byte;
      byte = input[++offset];
    }
    draft.length = length;
    const next = writers[byte](draft, offset);
    if (next < 0) return next === finished ? offset : notUnderstood;
    offset = next;
  }
}

export function copyByte(draft: Draft, offset: number): number {
  draft.output[draft.length++] = draft.input[offset];
  return offset + 1;
}

export function openParen(draft: Draft, offset: number): number {
  draft.depth++;
  return copyByte(draft, offset);
}

export function closeParen(draft: Draft, offset: number): number {
  return draft.depth-- === 0 ? notUnderstood : copyByte(draft, offset);
}
