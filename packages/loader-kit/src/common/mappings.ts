import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';

const base64 = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const comma = 0x2c;
const semicolon = 0x3b;

/** A comma, and five fields of up to seven digits. */
const longestSegment = 36;

/**
 * Writes a map's `mappings` as the segments come. A 5 MB file has over a million, and keeping an
 * array for each, as `sourcemap-codec` needs, takes several times the time and memory.
 */
export class MappingsWriter {
  private bytes = Buffer.allocUnsafe(1024);
  private length = 0;
  private isLineEmpty = true;
  /** Each field is written as its difference from the last one. */
  private readonly last = [0, 0, 0, 0, 0];

  nextLine(): void {
    this.makeRoom();
    this.bytes[this.length++] = semicolon;
    this.last[0] = 0;
    this.isLineEmpty = true;
  }

  /** Maps `column` to the place that `segment` leads to. */
  add(column: number, segment: SourceMapSegment): void {
    if (this.isLineEmpty && segment.length === 1) return;
    this.makeRoom();
    if (!this.isLineEmpty) this.bytes[this.length++] = comma;
    this.isLineEmpty = false;
    this.writeField(0, column);
    for (let field = 1; field < segment.length; field++) this.writeField(field, segment[field]);
  }

  toString(): string {
    return this.bytes.toString('latin1', 0, this.length);
  }

  /** Base 64 VLQ: the sign is the lowest bit. A digit has five bits, and one for "more follow". */
  private writeField(field: number, value: number): void {
    const { bytes, last } = this;
    const difference = value - last[field];
    last[field] = value;
    let rest = difference < 0 ? (-difference << 1) | 1 : difference << 1;
    for (; rest > 31; rest >>>= 5) bytes[this.length++] = base64[(rest & 31) | 32];
    bytes[this.length++] = base64[rest];
  }

  private makeRoom(): void {
    if (this.length + longestSegment <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(this.bytes.length * 2);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
