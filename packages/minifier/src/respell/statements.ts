// The one pass over a stylesheet. Each statement is respelt if it is understood, or else copied.
import { keywordAt, skipName, skipTrivia } from '@x/css-syntax/tokens';
import { atRules, Contents, shortPrelude } from './at-rules';
import { Byte } from './bytes';
import { writeDeclaration } from './declarations';
import { notUnderstood, type Draft } from './draft';
import { findStop, skipBrackets, Stop } from './extent';
import { Role, type Outline, type Rule } from './outline';
import { writeKeyframeSelector, writeSelector } from './selectors';

interface Block {
  outer: Block | undefined;
  contents: Contents;
  /** The rule of the outline that this block is, or is nested in. */
  rule: Rule | undefined;
}

const holdsDeclarations = ({ contents }: Block): boolean => contents >= Contents.Declarations;

class StatementWriter implements Outline {
  readonly rules: Rule[] = [];
  lastImport = 0;
  private block: Block = { outer: undefined, contents: Contents.Rules, rule: undefined };
  /** A semicolon is written only once a statement follows, as the last one is not needed. */
  private owesSemicolon = false;

  constructor(
    private readonly draft: Draft,
    readonly marks: number[] | undefined,
  ) {}

  writeAll(offset: number): void {
    const { draft, marks } = this;
    const { input, output } = draft;
    for (;;) {
      offset = draft.skipGap(offset);
      const byte = input[offset];
      if (byte === Byte.End) break;
      const { block } = this;
      if (byte === Byte.CloseBrace && block.outer) {
        this.closeBlock();
        offset++;
      } else if (byte === Byte.Semicolon && holdsDeclarations(block)) {
        this.owesSemicolon = true;
        offset++;
      } else {
        if (this.owesSemicolon) output[draft.length++] = Byte.Semicolon;
        this.owesSemicolon = false;
        marks?.push(draft.length, offset);
        offset = byte === Byte.At ? this.writeAtRule(offset) : this.writeStatement(offset);
      }
    }
    for (let open: Block | undefined = this.block; open; open = open.outer) fix(open.rule);
  }

  private writeStatement(start: number): number {
    const { draft, block } = this;
    if (holdsDeclarations(block)) {
      const end = writeDeclaration(draft, start, block.contents === Contents.ExactDeclarations);
      if (end !== notUnderstood) return end;
    }
    const outputStart = draft.length;
    const write = block.contents === Contents.Keyframes ? writeKeyframeSelector : writeSelector;
    const brace = this.mayBeCustomProperty(start) ? notUnderstood : write(draft, start);
    if (brace === notUnderstood) return this.copyStatement(start);
    this.openBlock(Role.Style, Contents.Declarations, outputStart);
    return brace + 1;
  }

  /** The value of a custom property may hold a block, so it can look like a rule. */
  private mayBeCustomProperty(start: number): boolean {
    const { input, text } = this.draft;
    if (input[start] !== Byte.Hyphen && input[start] !== Byte.Backslash) return false;
    return keywordAt(text, start, skipName(text, start)).startsWith('--');
  }

  /** Where a statement that is not an at-rule ends (CSS Syntax §5.5.3 and §5.5.5). */
  private stopsFor(start: number): number {
    const { draft, block } = this;
    if (!block.outer) return Stop.OpenBrace;
    if (!holdsDeclarations(block)) return Stop.OpenBrace | Stop.CloseBrace;
    const hasColon = draft.input[draft.skipGap(skipName(draft.text, start))] === Byte.Colon;
    if (hasColon && this.mayBeCustomProperty(start)) return Stop.Semicolon | Stop.CloseBrace;
    return Stop.Semicolon | Stop.OpenBrace | Stop.CloseBrace;
  }

  private copyStatement(start: number): number {
    const { draft, block } = this;
    if (!block.outer) {
      // These are skipped between top-level rules (CSS Syntax §5.5.1).
      if (draft.text.startsWith('<!--', start)) return start + 4;
      if (draft.text.startsWith('-->', start)) return start + 3;
    }
    return this.copyThrough(start, findStop(draft, start, this.stopsFor(start)));
  }

  /** Copies up to `stop`, and the block that starts there. */
  private copyThrough(start: number, stop: number): number {
    const { draft, block } = this;
    let end = draft.input[stop] === Byte.OpenBrace ? skipBrackets(draft, stop) : stop;
    // The block may be the start of a value, as in `color: { var(--a) } b`.
    if (holdsDeclarations(block)) end = skipTrivia(draft.text, end);
    draft.copy(start, end);
    // Browsers differ in where they take up again after it, and it may hold a `@layer`.
    fix(block.rule);
    return end;
  }

  private writeAtRule(start: number): number {
    const { draft, block } = this;
    const { input, text } = draft;
    const nameEnd = skipName(text, start + 1);
    const name = text.slice(start + 1, nameEnd);
    // Without an identifier, the `@` is only the first token of a selector.
    if (!/^(?:--|-?[^\d-])/.test(name)) return this.copyStatement(start);

    const stops = Stop.Semicolon | Stop.OpenBrace | (block.outer ? Stop.CloseBrace : 0);
    const stop = findStop(draft, nameEnd, stops);
    const keyword = keywordAt(text, start + 1, nameEnd);
    const outputStart = draft.length;
    if (keyword === 'import' || keyword === 'namespace') this.lastImport = outputStart;
    const known = atRules.get(name);

    if (input[stop] === Byte.Semicolon) {
      // Only the very first bytes of a file name its encoding (CSS Syntax §3.2). A later
      // `@charset` is invalid, and must not become the first by losing what stands before it.
      if (keyword === 'charset' && start > 0 && !block.outer) return stop + 1;
      draft.copy(start, nameEnd);
      const prelude = text.slice(nameEnd, stop);
      draft.write(`${known ? shortPrelude(prelude, known) : prelude};`);
      fix(block.rule);
      return stop + 1;
    }
    if (!known || input[stop] !== Byte.OpenBrace) return this.copyThrough(start, stop);

    const prelude = shortPrelude(text.slice(nameEnd, stop), known);
    draft.copy(start, nameEnd);
    draft.write(prelude);
    // Each block without a name is a layer of its own (CSS Cascade §6.4.2.1).
    const isAnonymous = known.role === Role.Layer && !/^ [\w.-]+$/.test(prelude);
    const role = isAnonymous ? Role.Fixed : known.role;
    this.openBlock(role, known.contents ?? block.contents, outputStart);
    return stop + 1;
  }

  private openBlock(role: Role, contents: Contents, start: number): void {
    const { draft, block: outer } = this;
    draft.writeByte(Byte.OpenBrace);
    let { rule } = outer;
    if (this.isOutlined(outer)) {
      rule = { role, parent: rule, start, bodyStart: draft.length, end: 0, hasNestedRules: false };
      this.rules.push(rule);
    } else {
      rule!.hasNestedRules = true;
      if (role === Role.Layer || role === Role.Fixed) fix(rule);
    }
    this.block = { outer, contents, rule };
  }

  private closeBlock(): void {
    const { draft, block } = this;
    draft.writeByte(Byte.CloseBrace);
    this.owesSemicolon = false;
    this.block = block.outer!;
    if (this.isOutlined(this.block)) block.rule!.end = draft.length;
  }

  /** Whether the rules in a block get entries of their own in the outline. */
  private isOutlined({ contents }: Block): boolean {
    return contents === Contents.Rules;
  }
}

function fix(rule: Rule | undefined): void {
  if (rule) rule.role = Role.Fixed;
}

/** Respells the input from `start` on. */
export function writeStatements(draft: Draft, start: number, wantsMarks: boolean): Outline {
  const writer = new StatementWriter(draft, wantsMarks ? [] : undefined);
  writer.writeAll(start);
  return writer;
}
