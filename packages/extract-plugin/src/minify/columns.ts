// Lightning CSS counts the columns of its output in bytes, and a source map counts characters.

/** Corrects the columns of `mappings`, which describe `code`. */
export function withCharacterColumns(mappings: string, code: string): string {
  if (Buffer.byteLength(code) === code.length) return mappings;
  const { decode, encode } =
    require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const lines = code.split('\n');
  const decoded = decode(mappings);
  for (const [index, segments] of decoded.entries()) {
    const bytes = Buffer.from(lines[index] ?? '');
    let offset = 0;
    let column = 0;
    for (const segment of segments) {
      column += bytes.toString('utf8', offset, segment[0]).length;
      offset = segment[0];
      segment[0] = column;
    }
  }
  return encode(decoded);
}
