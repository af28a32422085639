// What a scan reports: positions in the source, from which a loader makes edits.

export interface Span {
  start: number;
  end: number;
}

export type ModulesMode = 'local' | 'global' | 'pure' | 'icss';

/** The kinds of name that are read besides classes, ids and keyframes. */
export interface ScopedKinds {
  /** Custom properties and all other `--names`. */
  dashedIdents?: boolean;
  /** The names of query containers. */
  container?: boolean;
  /** The names of grid areas and lines. */
  grid?: boolean;
  /** Counters, counter styles, view transitions, and the other names that an author makes up. */
  customIdents?: boolean;
}

export interface ScanOptions {
  /** Reads CSS Modules syntax. `icss` reads only `:import` and `:export`. */
  mode?: ModulesMode;
  scoped?: ScopedKinds;
  /** Reports the offsets that a source map needs. */
  marks?: boolean;
  /** Reports where these names stand as whole tokens in selectors, values and preludes. */
  words?: { has(name: string): boolean };
}

/** The span is the string with its quotes, or the bare text inside `url()`. */
export interface UrlReference extends Span {
  value: string;
  /** By a `webpackIgnore` comment. */
  ignored: boolean;
  /** No bare url may take its place: it is not in `url()`, or modifiers follow it. */
  needsQuotes: boolean;
  /**
   * If no such file exists, that is no error. Either a browser may resolve the url from another
   * sheet or from the page, as in a custom property, or `css-loader` does not read it, as in `image()`.
   */
  mayBeMissing: boolean;
}

export interface ImportRule extends Span {
  url: string;
  /** What follows the string in `url()`, such as `cross-origin(anonymous)`. */
  modifiers?: string;
  /** It is written with `src()` or with modifiers. If no such file exists, that is no error. */
  mayBeMissing: boolean;
  /** An empty span for an anonymous layer. */
  layer?: Span;
  supports?: Span;
  scope?: Span;
  media?: Span;
  ignored: boolean;
  /** After other rules, where a browser ignores it. */
  late: boolean;
}

/** Names of different kinds have nothing to do with each other. `selector` is a class or an id. */
export type NameKind =
  | 'selector'
  | 'keyframes'
  | 'transition-class'
  | 'transition-name'
  | 'dashed'
  | 'container'
  | 'grid'
  | 'counter'
  | 'counter-style'
  | 'page'
  | 'named-content'
  | 'font-feature';

/**
 * A `hint` is a use that counts only if the file defines the name, because it may be something
 * else, or come from a global sheet. An example is the fallback in `animation: var(--a, spin)`.
 */
export type NameRole = 'definition' | 'use' | 'hint';

export interface Name extends Span {
  value: string;
  kind: NameKind;
  role: NameRole;
  local: boolean;
  /** The source says `local()`, `global()` or `from global` here. */
  explicit: boolean;
  /** The path after the keyword, where a dashed name comes from another file. */
  from?: string;
  /** It is in a custom property that is also read as plain text, and so cannot be renamed. */
  pinned?: boolean;
}

export interface Word extends Span {
  value: string;
  /** The word is all that a `url()` holds, and the span is the whole function. */
  isUrl: boolean;
}

/** Where a name comes from: a path in quotes, `global`, or a `@value` that holds a path. */
export interface Origin {
  text: string;
  quoted: boolean;
}

export interface LinkedName {
  name: string;
  from?: Origin;
  offset: number;
}

export interface Composition {
  owners: string[];
  names: LinkedName[];
}

/** From `@value … from` or `:import`. */
export interface ImportedValue extends LinkedName {
  alias: string;
  from: Origin;
  /** A `@value` is passed on as an export of this file, and an `:import` is not. */
  exported: boolean;
}

/** From `@value` or `:export`. */
export interface DefinedValue {
  name: string;
  text: string;
  offset: number;
}

export interface Problem {
  offset: number;
  message: string;
  fatal: boolean;
}

export class Findings {
  urls: UrlReference[] = [];
  imports: ImportRule[] = [];
  charsets: Span[] = [];
  /** `@layer` statements that stand before the first `@import`. */
  leadingLayers: Span[] = [];
  namespaces: Span[] = [];
  /** `sourceMappingURL` comments. */
  annotations: Span[] = [];
  hasLayers = false;
  /** The end of the `@charset`, `@import` and `@namespace` rules that a browser obeys. */
  headerEnd = 0;
  /** Each `}` that closes nothing. */
  strayBraces: number[] = [];

  names: Name[] = [];
  /** Selector lists with a comma in `:global()` or `:local()`. See `splitSwitchLists`. */
  switchLists: Span[] = [];
  /** With `dashedIdents`, the `--names` of grid lines and areas. */
  dashedGridNames = new Set<string>();
  /** Classes that are global only because they are nested under a `:global`. */
  classesInGlobalBlocks = new Set<string>();
  words: Word[] = [];
  compositions: Composition[] = [];
  values: DefinedValue[] = [];
  importedValues: ImportedValue[] = [];
  exportedValues: DefinedValue[] = [];
  /** CSS Modules syntax that a browser must not see, and what takes its place. */
  rewrites: (Span & { text: string })[] = [];

  /** Where rules, selectors and declarations start, in order. */
  marks: number[] = [];
  problems: Problem[] = [];
  /** Closes what is open at the end of the file, so that another sheet can be joined on. */
  closing = '';
}
