import { Findings, type Name, type ScanOptions, type ScopedKinds, type Span } from '../findings';

/** Reports the names in a value of one grammar. */
export type ValueReader = (state: ScanState, value: Span, local: boolean) => void;

/** Text that the custom property `name` may hold. */
export interface PropertyValue {
  name: string;
  value: Span;
  local: boolean;
}

/** A `var()` in a place where `reader` would find names. */
export interface PropertyUse {
  name: string;
  reader: ValueReader;
  /** Where the `var()` starts. Missing unless the names that the reader finds are scoped. */
  offset?: number;
}

/** An open `{`. */
export interface Block {
  /** `unwrapped` is `:global {` or `:local {`, whose braces are removed. */
  kind: 'sheet' | 'rule' | 'at-rule' | 'keyframes' | 'unwrapped' | 'import' | 'export';
  start: number;
  /** Whether a selector in here starts out local. */
  local: boolean;
  /** Whether the names in declarations are local. It follows the end of the nearest selector. */
  localValues: boolean;
  /** The same for animations, but an at-rule resets it, as in `css-loader`. */
  localAnimations: boolean;
  insideRule: boolean;
  /** This rule, or one around it, has a local name in each selector. */
  anchored: boolean;
  /** In `pure` mode, the selector that may hold no declaration. */
  impure: (Span & { inGlobalBlock: boolean }) | undefined;
  /** The classes that a `composes` in here adds to. */
  owners: string[] | undefined;
  /** The name of the at-rule that opens this block. */
  atRule: string | undefined;
  /** The name of the nearest at-rule around here whose contents do not always apply. */
  condition: string | undefined;
  /** The `--name` to which the `@property` or `@function` around here gives a value. */
  defines: string | undefined;
  /** The file of an `:import`. */
  from: string | undefined;
}

export function sheetBlock(local: boolean): Block {
  return {
    kind: 'sheet',
    start: 0,
    local,
    localValues: local,
    localAnimations: local,
    insideRule: false,
    anchored: false,
    impure: undefined,
    owners: undefined,
    atRule: undefined,
    condition: undefined,
    defines: undefined,
    from: undefined,
  };
}

/** Written out in full, so that all blocks have one shape, which V8 reads fastest. */
export function innerBlock(parent: Block, kind: Block['kind'], start: number): Block {
  return {
    kind,
    start,
    local: parent.local,
    localValues: parent.localValues,
    localAnimations: parent.local,
    insideRule: parent.insideRule,
    anchored: parent.anchored,
    impure: parent.impure,
    owners: undefined,
    atRule: undefined,
    condition: parent.condition,
    defines: parent.defines,
    from: undefined,
  };
}

/** What the parts of the scanner share. */
export class ScanState {
  readonly found = new Findings();
  /** Whether classes, ids and keyframes are read. */
  readonly scopes: boolean;
  /** Missing unless a further kind of name is read, so that one test skips them all. */
  readonly scoped: ScopedKinds | undefined;
  /** Set by the comments before a statement. */
  ignoreUrls = false;
  skipPureCheck = false;
  checksPurity: boolean;
  /** A sheet has its imports first, then its namespaces, then its rules. */
  section: 'imports' | 'namespaces' | 'rules' = 'imports';
  /** For `readCustomProperties`, which runs last. */
  readonly propertyValues: PropertyValue[] = [];
  readonly propertyUses: PropertyUse[] = [];
  /** For each pattern, where it next matches. */
  private readonly nextMatches = new Map<RegExp, number>();

  constructor(
    readonly css: string,
    readonly options: ScanOptions,
  ) {
    this.scopes = options.mode !== undefined && options.mode !== 'icss';
    this.checksPurity = options.mode === 'pure';
    const { dashedIdents, container, grid, customIdents } = options.scoped ?? {};
    const scopesMore = this.scopes && (dashedIdents || container || grid || customIdents);
    this.scoped = scopesMore ? { dashedIdents, container, grid, customIdents } : undefined;
  }

  /**
   * Whether a match of `pattern`, which has the `g` flag, starts in a range. The next match is
   * remembered, so the file is searched once in all. Ranges must therefore come in order.
   */
  mentions(pattern: RegExp, start: number, end: number): boolean {
    let next = this.nextMatches.get(pattern) ?? -1;
    if (next < start) {
      pattern.lastIndex = start;
      next = pattern.exec(this.css)?.index ?? this.css.length;
      this.nextMatches.set(pattern, next);
    }
    return next < end;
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
    { kind, role, local }: NameContext,
    explicit = false,
  ): Name {
    const name: Name = { start, end, value, kind, role, local, explicit };
    this.found.names.push(name);
    return name;
  }
}

/** What the place of a name says about it. */
export type NameContext = Pick<Name, 'kind' | 'role' | 'local'>;
