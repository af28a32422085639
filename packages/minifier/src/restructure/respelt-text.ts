import type { Rule } from '../respell/outline';

/** Compares rules without making a string for each, which a large file has 200,000 of. */
export class RespeltText {
  private readonly view: DataView;

  constructor(readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  slice(start: number, end: number): string {
    return this.bytes.toString('latin1', start, end);
  }

  /** Whether the text from `start` to `end` also stands at `other`. */
  isRepeatedAt(start: number, end: number, other: number): boolean {
    const { bytes } = this;
    while (start < end && bytes[start] === bytes[other++]) start++;
    return start === end;
  }

  /** It reads four bytes at a time, and fits in the integers that V8 does not allocate. */
  hashOf({ start, end }: Rule): number {
    const { view, bytes } = this;
    // The loop may not reach the two bytes before the `}`.
    let hash = (bytes[end - 3] << 8) | bytes[end - 2];
    for (let offset = start; offset + 4 <= end; offset += 4) {
      hash = Math.imul(hash ^ view.getInt32(offset, true), 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    return hash >> 1;
  }
}
