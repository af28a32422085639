import { Findings, type NameKind, type ScanOptions, type Span } from './findings';

/** An open `{`. */
export interface Block {
  /** `unwrapped` is `:global {` or `:local {`, whose braces are removed. */
  kind: 'sheet' | 'rule' | 'at-rule' | 'keyframes' | 'unwrapped' | 'import' | 'export';
  start: number;
  /** Whether a selector in here starts out local. */
  local: boolean;
  /** Whether an animation that is named in here is local. */
  localAnimations: boolean;
  insideRule: boolean;
  /** This rule, or one around it, has a local name in each selector. */
  anchored: boolean;
  /** In `pure` mode, the selector that may hold no declaration. */
  impure?: Span;
  /** The classes that a `composes` in here adds to. */
  owners?: string[];
  /** The file of an `:import`. */
  from?: string;
}

/** What the parts of the scanner share. */
export class ScanState {
  readonly found = new Findings();
  /** Whether classes, ids and keyframes are read. */
  readonly scopes: boolean;
  /** Set by the comment before a statement. */
  ignoreUrls = false;
  skipPureCheck = false;
  checksPurity: boolean;
  /** Whether a browser would still obey an `@import`. */
  importsAllowed = true;
  /** Custom properties, and those of them that an animation reads. */
  readonly customProperties: (Span & { name: string })[] = [];
  readonly animationVariables = new Set<string>();

  constructor(
    readonly css: string,
    readonly options: ScanOptions,
  ) {
    this.scopes = options.mode !== undefined && options.mode !== 'icss';
    this.checksPurity = options.mode === 'pure';
  }

  warn(offset: number, message: string): void {
    this.found.problems.push({ offset, message, fatal: false });
  }

  fail(offset: number, message: string): void {
    this.found.problems.push({ offset, message, fatal: true });
  }

  remove(start: number, end: number): void {
    this.found.rewrites.push({ start, end, text: '' });
  }

  addName(
    start: number,
    end: number,
    value: string,
    kind: NameKind,
    local: boolean,
    explicit = false,
  ): void {
    this.found.names.push({ start, end, value, kind, local, explicit });
  }
}
