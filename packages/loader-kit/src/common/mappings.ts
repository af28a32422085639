import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';

const base64 = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const comma = 0x2c;
const semicolon = 0x3b;

/**
 * Writes a map's `mappings` as the segments come. A 5 MB file has over a million,
 * and keeping an array for each, as `sourcemap-codec` needs, takes several times the time and memory.
 */
export class MappingsWriter {
  private bytes = Buffer.allocUnsafe(1024);
  private length = 0;
  private isLineEmpty = true;
  /** Each field is written as its difference from the last one. */
  private readonly last = [0, 0, 0, 0, 0];

  nextLine(): void {
    this.writeByte(semicolon);
    this.last[0] = 0;
    this.isLineEmpty = true;
  }

  /** Maps `column` to the place that `segment` leads to. */
  add(column: number, segment: SourceMapSegment): void {
    if (this.isLineEmpty && segment.length === 1) return;
    if (!this.isLineEmpty) this.writeByte(comma);
    this.isLineEmpty = false;
    this.writeField(0, column);
    for (let field = 1; field < segment.length; field++) this.writeField(field, segment[field]);
  }

  toString(): string {
    return this.bytes.toString('latin1', 0, this.length);
  }

  /** Base 64 VLQ: the sign in the lowest bit, then five bits a digit, with a sixth that says whether more follow. */
  private writeField(field: number, value: number): void {
    const difference = value - this.last[field];
    this.last[field] = value;
    let rest = difference < 0 ? (-difference << 1) | 1 : difference << 1;
    for (; rest > 31; rest >>>= 5) this.writeByte(base64[(rest & 31) | 32]);
    this.writeByte(base64[rest]);
  }

  private writeByte(byte: number): void {
    if (this.length === this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], this.length * 2);
    this.bytes[this.length++] = byte;
  }
}
