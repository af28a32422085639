// Source maps for a text that changes by edits.
import type { Edit } from '@x/css-syntax/edits';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { MappingsWriter } from './mappings';
import type { SourceMap } from './source-maps';

/**
 * Walks forwards through a text, and writes the edited text's mappings on the way.
 * `line` and `column` are the place before the edits, and `editedColumn` the column after them.
 */
class EditCursor {
  readonly mappings = new MappingsWriter();
  line = 0;
  column = 0;
  private editedColumn = 0;
  private mappedColumn = -1;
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
    while (this.nextEdit < this.edits.length && this.edits[this.nextEdit].end <= target) {
      this.passEdit(this.edits[this.nextEdit++]);
    }
    const edit = this.edits[this.nextEdit];
    if (edit && edit.start < target) return false;
    this.advance(target, true);
    const isDeleted = edit?.start === target && edit.text === '';
    return !isDeleted || this.opensScopeWrapper(edit);
  }

  /** Maps the present place in the edited text to where `segment` leads. */
  mapTo(segment: SourceMapSegment): void {
    if (this.editedColumn > this.mappedColumn) this.mappings.add(this.editedColumn, segment);
    this.mappedColumn = this.editedColumn;
  }

  private passEdit({ start, end, text }: Edit): void {
    this.advance(start, true);
    this.advance(end, false);
    let lineStart = 0;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', lineStart)) {
      this.startEditedLine();
      lineStart = at + 1;
    }
    this.editedColumn += text.length - lineStart;
  }

  private startEditedLine(): void {
    this.mappings.nextLine();
    this.editedColumn = 0;
    this.mappedColumn = -1;
  }

  /** Deleted text needs no mapping, except the `:global(` of `:global(.a)`: its rule stays. */
  private opensScopeWrapper(edit: Edit): boolean {
    return /^:(?:global|local)\(?\s*$/i.test(this.text.slice(edit.start, edit.end));
  }

  private advance(target: number, kept: boolean): void {
    while (this.nextNewline >= 0 && this.nextNewline < target) {
      this.offset = this.nextNewline + 1;
      this.nextNewline = this.text.indexOf('\n', this.offset);
      this.line++;
      this.column = 0;
      if (kept) this.startEditedLine();
    }
    this.column += target - this.offset;
    if (kept) this.editedColumn += target - this.offset;
    this.offset = target;
  }
}

/** The map from the edited text to `text`, with a segment for each of the sorted `marks`. */
export function mapFromMarks(
  file: string,
  text: string,
  marks: readonly number[],
  edits: readonly Edit[],
): SourceMap {
  const cursor = new EditCursor(text, edits);
  const segment: SourceMapSegment = [0, 0, 0, 0];
  for (const mark of marks) {
    if (!cursor.moveTo(mark)) continue;
    segment[2] = cursor.line;
    segment[3] = cursor.column;
    cursor.mapTo(segment);
  }
  return {
    version: 3,
    sources: [file],
    sourcesContent: [text],
    names: [],
    mappings: cursor.mappings.toString(),
  };
}

/** `map` describes `text`. The result describes the edited text, with the same sources. */
export function shiftMap(map: SourceMap, text: string, edits: readonly Edit[]): SourceMap {
  if (edits.length === 0) return map;
  const { decode } =
    require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const cursor = new EditCursor(text, edits);
  let lineStart = 0;
  for (const segments of decode(map.mappings)) {
    if (lineStart > text.length) break;
    const newline = text.indexOf('\n', lineStart);
    const lineEnd = newline < 0 ? text.length : newline;
    for (const segment of segments) {
      const offset = lineStart + segment[0];
      if (offset <= lineEnd && cursor.moveTo(offset)) cursor.mapTo(segment);
    }
    lineStart = lineEnd + 1;
  }
  return { ...map, mappings: cursor.mappings.toString() };
}
