// The blocks that are open at a place in the stylesheet, and the outline that they make.
import { Contents } from './at-rules';
import { Byte, byteTable } from './bytes';
import type { Draft } from './draft';
import { newRule, Role, type Outline, type Rule } from './outline';

const punctuation = byteTable(/[;}/]/);

export interface Block {
  outer: Block | undefined;
  contents: Contents;
  /** The rule of the outline that this block is, or is nested in. */
  rule: Rule;
}

export class Blocks implements Outline {
  readonly sheet = newRule(Role.Fixed, undefined, 0, 0);
  readonly rules: Rule[] = [];
  lastImport = 0;
  /** By the name and prelude of an at-rule as they are written. */
  readonly shortPreludes = new Map<string, string>();
  current: Block = { outer: undefined, contents: Contents.Rules, rule: this.sheet };
  /** The output's length after the last `{` or semicolon, where a further semicolon is needless. */
  private separatorEnd = -1;

  constructor(
    readonly draft: Draft,
    readonly marks: number[] | undefined,
  ) {}

  get isAtTop(): boolean {
    return !this.current.outer;
  }

  get holdsDeclarations(): boolean {
    return this.current.contents >= Contents.Declarations;
  }

  /** `start` is where the rule starts in the output. */
  open(role: Role, contents: Contents, start: number): void {
    const { draft, current: outer } = this;
    draft.writeByte(Byte.OpenBrace);
    this.separatorEnd = draft.length;
    const isOutlined = outer.contents === Contents.Rules;
    const rule = isOutlined ? newRule(role, outer.rule, start, draft.length) : outer.rule;
    rule.hasNestedRules = !isOutlined;
    if (isOutlined) this.rules.push(rule);
    this.current = { outer, contents, rule };
  }

  writeSemicolon(): void {
    if (this.draft.length !== this.separatorEnd) this.draft.writeByte(Byte.Semicolon);
    this.separatorEnd = this.draft.length;
  }

  close(): void {
    const { draft, current } = this;
    // The last semicolon separates nothing.
    if (draft.length === this.separatorEnd && draft.output[draft.length - 1] === Byte.Semicolon)
      draft.length--;
    draft.writeByte(Byte.CloseBrace);
    this.separatorEnd = -1;
    // A nested rule sets the end of its parent too early, and then the parent sets it right.
    current.rule.end = draft.length;
    this.current = current.outer!;
  }

  /** The rule around this place is then neither dropped nor joined, and nor are those in it. */
  fixRule(): void {
    this.current.rule.role = Role.Fixed;
  }

  /** Notes for the source map that a statement starts, unless it is only punctuation. */
  mark(offset: number): void {
    if (this.marks && punctuation[this.draft.input[offset]] === 0)
      this.marks.push(this.draft.length, offset);
  }
}
