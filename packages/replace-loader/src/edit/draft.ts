import { indexAt } from '@x/loader-kit/common/positions';
import type { SourceMap } from '@x/loader-kit/common/source-maps';

/** A stretch of edited text. It ends where the next one starts. */
export interface Span {
  start: number;
  /** The offset in the original text that it was copied from or, if new, that it stands for. */
  origin: number;
  isCopy: boolean;
}

/** A text on its way through the replacements, and how it relates to the original. */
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
  const span = spans[indexAt(spans, spanStart, offset)];
  return originIn(span, offset);
}

/** Writes the next draft from left to right, out of ranges of the last one and new text. */
export class Rewrite {
  private text = '';
  private readonly spans: Span[] = [];

  constructor(private readonly last: Draft) {}

  copy(from: number, to: number): void {
    if (from === to) return;
    const { spans, text } = this.last;
    const shift = this.text.length - from;
    const first = indexAt(spans, spanStart, from);
    for (let index = first; index < spans.length && spans[index].start < to; index++) {
      const span = spans[index];
      const start = Math.max(from, span.start);
      const origin = originIn(span, start);
      this.spans.push({ start: start + shift, origin, isCopy: span.isCopy });
    }
    this.text += text.slice(from, to);
  }

  /** `at` is the offset in the last draft that the new text stands for. */
  insert(text: string, at: number): void {
    if (text === '') return;
    const origin = originalOffset(this.last, at);
    this.spans.push({ start: this.text.length, origin, isCopy: false });
    this.text += text;
  }

  finish(): Draft {
    // Even an empty text has a span, so that every offset lies in one.
    const spans = this.text === '' ? [{ start: 0, origin: 0, isCopy: false }] : this.spans;
    return { ...this.last, text: this.text, spans };
  }
}
