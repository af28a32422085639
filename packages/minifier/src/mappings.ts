import { MappingsWriter } from '@x/loader-kit/common/mappings';

const newline = 0x0a;

/** Walks forward through UTF-8, and counts columns as a source map does: in UTF-16 units. */
class Cursor {
  line = 0;
  column = 0;
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  moveTo(target: number): void {
    const { bytes } = this;
    let { line, column } = this;
    for (let offset = this.offset; offset < target; offset++) {
      const byte = bytes[offset];
      if (byte === newline) {
        line++;
        column = 0;
      } else if (byte < 0x80) column++;
      // The first byte of a character tells its size.
      else if (byte >= 0xc0) column += byte >= 0xf0 ? 2 : 1;
    }
    this.line = line;
    this.column = column;
    this.offset = target;
  }
}

/** `marks` holds pairs: an offset in `output`, and the offset in `input` that it comes from. */
export function mappingsOf(output: Uint8Array, input: Uint8Array, marks: number[]): string {
  const writer = new MappingsWriter();
  const generated = new Cursor(output);
  const original = new Cursor(input);
  let line = 0;
  for (let index = 0; index < marks.length; index += 2) {
    // A statement that was left out has the offset of the next one.
    if (marks[index] === marks[index + 2]) continue;
    generated.moveTo(marks[index]);
    original.moveTo(marks[index + 1]);
    for (; line < generated.line; line++) writer.nextLine();
    writer.add(generated.column, [0, 0, original.line, original.column]);
  }
  return writer.toString();
}
