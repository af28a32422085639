// Source maps for a text that changes by edits.
import type { Edit } from '@x/css-syntax/edits';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { MappingsWriter } from './mappings';
import type { SourceMap } from './source-maps';

/** Walks a text forwards, keeps the place that an offset has before and after the edits, and writes the edited text's mappings. */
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
    for (let edit; (edit = this.edits[this.nextEdit]) && edit.end <= target; this.nextEdit++) {
      this.advance(edit.start, true);
      this.advance(edit.end, false);
      const lastNewline = edit.text.lastIndexOf('\n');
      if (lastNewline < 0) this.editedColumn += edit.text.length;
      else {
        for (let count = edit.text.split('\n').length; count > 1; count--) this.startEditedLine();
        this.editedColumn = edit.text.length - lastNewline - 1;
      }
    }
    const edit = this.edits[this.nextEdit];
    if (edit && edit.start < target) return false;
    this.advance(target, true);
    return !edit || edit.start > target || edit.text !== '' || this.startsWhatIsKept(edit);
  }

  /** Maps the present place in the edited text to where `segment` leads. */
  mapTo(segment: SourceMapSegment): void {
    if (this.editedColumn > this.mappedColumn) this.mappings.add(this.editedColumn, segment);
    this.mappedColumn = this.editedColumn;
  }

  private startEditedLine(): void {
    this.mappings.nextLine();
    this.editedColumn = 0;
    this.mappedColumn = -1;
  }

  /** `:global(.a)` loses its first characters, yet the rule still starts there. A whole statement that goes leaves nothing to map. */
  private startsWhatIsKept(edit: Edit): boolean {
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
      if (lineStart + segment[0] <= lineEnd && cursor.moveTo(lineStart + segment[0]))
        cursor.mapTo(segment);
    }
    lineStart = lineEnd + 1;
  }
  return { ...map, mappings: cursor.mappings.toString() };
}
