// Source maps for a text that changes by edits.
import type { Edit } from '@x/css-syntax/edits';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from './source-maps';

type Codec = typeof import('@jridgewell/sourcemap-codec');

/** Walks a text forwards, and keeps the line and column that an offset has before and after the edits. */
class EditCursor {
  line = 0;
  column = 0;
  editedLine = 0;
  editedColumn = 0;
  private offset = 0;
  private nextEdit = 0;
  private nextNewline: number;

  constructor(
    private readonly text: string,
    private readonly edits: readonly Edit[],
  ) {
    this.nextNewline = text.indexOf('\n');
  }

  /** False if an edit removes the character at `target`. Targets never go backwards. */
  moveTo(target: number): boolean {
    for (let edit; (edit = this.edits[this.nextEdit]) && edit.end <= target; this.nextEdit++) {
      this.advance(edit.start, true);
      this.advance(edit.end, false);
      const lastNewline = edit.text.lastIndexOf('\n');
      if (lastNewline < 0) this.editedColumn += edit.text.length;
      else {
        this.editedLine += edit.text.split('\n').length - 1;
        this.editedColumn = edit.text.length - lastNewline - 1;
      }
    }
    const edit = this.edits[this.nextEdit];
    if (edit && edit.start < target) return false;
    this.advance(target, true);
    return !edit || edit.start > target || edit.text !== '' || this.startsWhatIsKept(edit);
  }

  /** `:global(.a)` loses its first characters, yet the rule still starts there. A whole statement that goes leaves nothing to map. */
  private startsWhatIsKept(edit: Edit): boolean {
    return this.text[edit.start] === ':' && !this.text.slice(edit.start, edit.end).includes('{');
  }

  private advance(target: number, kept: boolean): void {
    while (this.nextNewline >= 0 && this.nextNewline < target) {
      this.offset = this.nextNewline + 1;
      this.nextNewline = this.text.indexOf('\n', this.offset);
      this.line++;
      this.column = 0;
      if (kept) {
        this.editedLine++;
        this.editedColumn = 0;
      }
    }
    this.column += target - this.offset;
    if (kept) this.editedColumn += target - this.offset;
    this.offset = target;
  }
}

function addSegment(lines: SourceMapSegment[][], line: number, segment: SourceMapSegment): void {
  while (lines.length <= line) lines.push([]);
  const segments = lines[line];
  if (segments.at(-1)?.[0] === segment[0]) segments.pop();
  segments.push(segment);
}

/** The map from the edited text to `text`, with a segment for each of the sorted `marks`. */
export function mapFromMarks(file: string, text: string, marks: readonly number[], edits: readonly Edit[]): SourceMap {
  const { encode } = require('@jridgewell/sourcemap-codec') as Codec;
  const cursor = new EditCursor(text, edits);
  const lines: SourceMapSegment[][] = [];
  for (const mark of marks) {
    if (cursor.moveTo(mark)) addSegment(lines, cursor.editedLine, [cursor.editedColumn, 0, cursor.line, cursor.column]);
  }
  return { version: 3, sources: [file], sourcesContent: [text], names: [], mappings: encode(lines) };
}

/** `map` describes `text`. The result describes the edited text, with the same sources. */
export function shiftMap(map: SourceMap, text: string, edits: readonly Edit[]): SourceMap {
  if (edits.length === 0) return map;
  const { decode, encode } = require('@jridgewell/sourcemap-codec') as Codec;
  const cursor = new EditCursor(text, edits);
  const lines: SourceMapSegment[][] = [];
  let lineStart = 0;
  for (const segments of decode(map.mappings)) {
    if (lineStart > text.length) break;
    const newline = text.indexOf('\n', lineStart);
    const lineEnd = newline < 0 ? text.length : newline;
    for (const segment of segments) {
      if (lineStart + segment[0] > lineEnd || !cursor.moveTo(lineStart + segment[0])) continue;
      segment[0] = cursor.editedColumn;
      addSegment(lines, cursor.editedLine, segment);
    }
    lineStart = lineEnd + 1;
  }
  return { ...map, mappings: encode(lines) };
}
