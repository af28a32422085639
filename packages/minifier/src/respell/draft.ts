import { Byte, spaces } from './bytes';

/** What a `write…` function gives for text that it does not understand. It has written nothing. */
export const notUnderstood = -1;

const licenceMark = /^\/\*!|@(?:licen[cs]e|preserve)\b/;

/** A stylesheet, and the part of its shorter spelling that has been written so far. */
export class Draft {
  /** Ends in zeros, so that no loop has to check for the end. */
  readonly input: Buffer;
  /** One character for each byte of the input, so that offsets are the same in both. */
  readonly text: string;
  /** No rewrite makes text longer, so the output never has to grow. */
  readonly output: Buffer;
  length = 0;
  readonly licences = new Set<string>();

  constructor(css: Buffer) {
    this.input = Buffer.concat([css], css.length + 2);
    this.text = css.toString('latin1');
    this.output = Buffer.allocUnsafe(css.length + 2);
  }

  /** Copies a range of the input to an offset of the output, and gives the offset after it. */
  copyTo(length: number, start: number, end: number): number {
    const { input, output } = this;
    // The call into Node costs more than a short loop.
    if (end - start > 96) return length + input.copy(output, length, start, end);
    while (start < end) output[length++] = input[start++];
    return length;
  }

  writeTo(length: number, text: string): number {
    const { output } = this;
    for (let index = 0; index < text.length; index++) output[length++] = text.charCodeAt(index);
    return length;
  }

  copy(start: number, end: number): void {
    this.length = this.copyTo(this.length, start, end);
  }

  write(text: string): void {
    this.length = this.writeTo(this.length, text);
  }

  writeByte(byte: number): void {
    this.output[this.length++] = byte;
  }

  /** Passes over white space and comments, and puts licence comments aside. */
  skipGap(offset: number): number {
    const { input } = this;
    for (;;) {
      while (spaces[input[offset]] === 1) offset++;
      if (input[offset] !== Byte.Slash || input[offset + 1] !== Byte.Asterisk) return offset;
      offset = this.skipComment(offset);
    }
  }

  /** A comment alone is not white space: `a/**\/b` is neither `a b` nor `ab`. */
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
