import { asciiTable, Char, isNameCharacter } from '../characters';
import * as messages from './messages';
import type { ScanState } from './scan-state';
import {
  endsWith,
  opensUrl,
  findBareUrlEnd,
  findStringEnd,
  keywordAt,
  skipName,
  skipTrivia,
  textWithoutComments,
} from '../tokens';

const structural = asciiTable(/["'()[\]{};:,/\\]/);

/** `image-set(`, `src(`, `image(` and `filter(` take a path as a string. */
function mayTakePath(css: string, paren: number): boolean {
  return (
    endsWith(css, paren, 'set') ||
    endsWith(css, paren, 'src') ||
    endsWith(css, paren, 'image') ||
    endsWith(css, paren, 'filter')
  );
}

/**
 * Finds where a declaration or a rule's prelude ends. This is the only loop that sees every
 * character, so one instance serves the whole file, and it notes what lets later steps skip work.
 */
export class Statement {
  start = 0;
  /** The offset of the `{`, `;` or `}` that ends it, or the length of the file. */
  end = 0;
  /** The first and the second colon outside brackets, or -1. */
  colon = -1;
  secondColon = -1;
  /** It has a function that may name a file, or one whose name has an escape. */
  mayHaveUrls = false;
  /** The brackets and quotes that are open, as the characters that would close them. */
  private readonly closers: number[] = [];
  private firstOpener = 0;

  constructor(private readonly state: ScanState) {}

  read(start: number, inBlock: boolean): void {
    const { css, options, found } = this.state;
    const { closers } = this;
    // The value of a custom property may hold a `{ }` block.
    const customProperty = inBlock && css.startsWith('--', start);
    this.start = start;
    this.colon = this.secondColon = -1;
    this.mayHaveUrls = false;

    for (let offset = start; offset < css.length; offset++) {
      const code = css.charCodeAt(offset);
      if (code >= 128 || structural[code] === 0) continue;
      switch (code) {
        case Char.Colon:
          if (closers.length > 0) break;
          if (this.colon < 0) this.colon = offset;
          else if (this.secondColon < 0) this.secondColon = offset;
          break;
        case Char.Comma:
          if (options.marks && closers.length === 0) found.marks.push(skipTrivia(css, offset + 1));
          break;
        case Char.OpenBrace:
          if (closers.length === 0 && !(customProperty && this.colon >= 0))
            return this.finish(offset);
          this.open(offset, Char.CloseBrace);
          break;
        case Char.OpenBracket:
          this.open(offset, Char.CloseBracket);
          break;
        case Char.OpenParen:
          offset = this.openFunction(offset, opensUrl(css, offset));
          break;
        case Char.Semicolon:
        case Char.CloseBrace:
        case Char.CloseParen:
        case Char.CloseBracket:
          if (closers.length === 0) {
            if (code === Char.Semicolon || code === Char.CloseBrace) return this.finish(offset);
          } else if (closers[closers.length - 1] === code) closers.pop();
          break;
        case Char.Slash:
          if (css.charCodeAt(offset + 1) === Char.Asterisk) offset = this.skipComment(offset) - 1;
          break;
        case Char.Backslash:
          offset = this.skipEscapedName(offset);
          break;
        default:
          offset = this.skipString(offset, code);
      }
    }
    this.reachEndOfFile();
  }

  skipComment(offset: number): number {
    const { css, found } = this.state;
    const close = css.indexOf('*/', offset + 2);
    if (close >= 0) return close + 2;
    this.state.warn(offset, messages.unclosedComment);
    found.closing += '*/';
    return css.length;
  }

  private finish(offset: number): void {
    this.end = offset;
  }

  private open(offset: number, closer: number): void {
    if (this.closers.length === 0) this.firstOpener = offset;
    this.closers.push(closer);
  }

  // The next three give the last offset that they have read.

  private openFunction(paren: number, isUrl: boolean): number {
    this.mayHaveUrls ||= isUrl || mayTakePath(this.state.css, paren);
    this.open(paren, Char.CloseParen);
    const urlEnd = isUrl ? findBareUrlEnd(this.state.css, paren + 1) : -1;
    return urlEnd < 0 ? paren : urlEnd - 1;
  }

  private skipEscapedName(offset: number): number {
    const { css } = this.state;
    const end = skipName(css, offset);
    if (css.charCodeAt(end) !== Char.OpenParen) return Math.max(offset, end - 1);
    this.mayHaveUrls = true;
    let start = offset;
    while (start > this.start && isNameCharacter(css.charCodeAt(start - 1))) start--;
    return this.openFunction(end, keywordAt(css, start, end) === 'url');
  }

  private skipString(offset: number, quote: number): number {
    const { css } = this.state;
    const end = findStringEnd(css, offset);
    if (end === css.length) this.open(offset, quote);
    else if (css.charCodeAt(end) !== quote) this.state.warn(offset, messages.unclosedString);
    return end;
  }

  private reachEndOfFile(): void {
    const { css, found } = this.state;
    this.end = css.length;
    let backslashes = 0;
    while (css.charCodeAt(css.length - 1 - backslashes) === Char.Backslash) backslashes++;
    // A last backslash would escape the first character that is added.
    if (backslashes % 2 === 1 && !found.closing) found.closing = '\n';
    const { closers } = this;
    if (closers.length === 0) return;
    const closing = closers
      .map((code) => String.fromCharCode(code))
      .reverse()
      .join('');
    closers.length = 0;
    const message = messages.unclosedBracket(css[this.firstOpener], closing.at(-1)!);
    this.state.warn(this.firstOpener, message);
    found.closing += closing;
  }
}

/** What stands before the colon of a declaration. */
export function propertyOf(css: string, { start, colon }: Statement): string {
  const text = css.slice(start, colon);
  return text.includes('/*') ? textWithoutComments(css, start, colon) : text.trim();
}
