import { Byte, spaces } from './bytes';

/** What a `write…` function gives in place of an offset, for text that it does not understand. */
export const notUnderstood = -1;

const licenceMark = /^\/\*!|@(?:licen[cs]e|preserve)\b/;

/** A stylesheet, and the part of its shorter spelling that has been written so far. */
export class Draft {
  /** Ends in zeros, so that no loop has to check for the end. */
  readonly input: Uint8Array;
  /** One character for each byte of the input, so that offsets are the same in both. */
  readonly text: string;
  /** No rewrite makes text longer, so the output never has to grow. */
  readonly output: Uint8Array;
  length = 0;
  /** The open parentheses of the selector or value that is being written. */
  depth = 0;
  readonly licences = new Set<string>();

  constructor(css: Buffer) {
    this.input = new Uint8Array(css.length + 2);
    this.input.set(css);
    this.text = css.toString('latin1');
    this.output = new Uint8Array(css.length + 2);
  }

  /** Gives `end`. */
  copy(start: number, end: number): number {
    const { input, output } = this;
    let { length } = this;
    for (let offset = start; offset < end; offset++) output[length++] = input[offset];
    this.length = length;
    return end;
  }

  write(text: string): void {
    for (let index = 0; index < text.length; index++) this.writeByte(text.charCodeAt(index));
  }

  writeByte(byte: number): void {
    this.output[this.length++] = byte;
  }

  skipSpaces(offset: number): number {
    const { input } = this;
    while (spaces[input[offset]] === 1) offset++;
    return offset;
  }

  startsComment(offset: number): boolean {
    return this.input[offset] === Byte.Slash && this.input[offset + 1] === Byte.Asterisk;
  }

  /** Passes over white space and comments, and puts licence comments aside. */
  skipGap(offset: number): number {
    offset = this.skipSpaces(offset);
    while (this.startsComment(offset)) offset = this.skipSpaces(this.skipComment(offset));
    return offset;
  }

  /** A comment alone is not white space: two names with one between them are still two names. */
  hasSpace(gapStart: number, gapEnd: number): boolean {
    return spaces[this.input[gapStart]] === 1 || spaces[this.input[gapEnd - 1]] === 1;
  }

  private skipComment(start: number): number {
    const close = this.text.indexOf('*/', start + 2);
    if (close < 0) return this.text.length;
    const comment = this.text.slice(start, close + 2);
    if (licenceMark.test(comment)) this.licences.add(comment);
    return close + 2;
  }
}
