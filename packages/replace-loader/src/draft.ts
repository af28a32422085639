import { indexAt } from '@x/loader-kit/common/positions';
import type { SourceMap } from '@x/loader-kit/common/source-maps';

/** A stretch of edited text. It ends where the next one starts. */
export interface Span {
  start: number;
  /** The offset in the original text that it was copied from or, if it is new, that it stands for. */
  origin: number;
  isCopy: boolean;
}

/** A text on its way through the replacements, and how it relates to the text that it started as. */
export interface Draft {
  text: string;
  spans: Span[];
  original: string;
  /** Where `original` itself came from. */
  originalMap: SourceMap | undefined;
}

export function startDraft(text: string, originalMap: SourceMap | undefined): Draft {
  return { text, spans: [{ start: 0, origin: 0, isCopy: true }], original: text, originalMap };
}

const spanStart = (span: Span): number => span.start;

function originIn({ start, origin, isCopy }: Span, offset: number): number {
  return isCopy ? origin + offset - start : origin;
}

export function originalOffset({ spans }: Draft, offset: number): number {
  return originIn(spans[indexAt(spans, spanStart, offset)], offset);
}

/** Writes the next draft from left to right, out of ranges of the last one and new text. */
export class Rewrite {
  private text = '';
  private readonly spans: Span[] = [];

  constructor(private readonly last: Draft) {}

  copy(from: number, to: number): void {
    if (from === to) return;
    const { spans, text } = this.last;
    for (
      let index = indexAt(spans, spanStart, from);
      index < spans.length && spans[index].start < to;
      index++
    ) {
      const span = spans[index];
      const start = Math.max(from, span.start);
      this.spans.push({
        start: this.text.length + start - from,
        origin: originIn(span, start),
        isCopy: span.isCopy,
      });
    }
    this.text += text.slice(from, to);
  }

  /** `at` is the offset in the last draft that the new text stands for. */
  insert(text: string, at: number): void {
    if (text === '') return;
    this.spans.push({
      start: this.text.length,
      origin: originalOffset(this.last, at),
      isCopy: false,
    });
    this.text += text;
  }

  finish(): Draft {
    return {
      ...this.last,
      text: this.text,
      spans: this.text === '' ? [{ start: 0, origin: 0, isCopy: false }] : this.spans,
    };
  }
}
