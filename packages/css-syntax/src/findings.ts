// What a scan reports: positions in the source, from which a loader makes edits.

export interface Span {
  start: number;
  end: number;
}

export type ModulesMode = 'local' | 'global' | 'pure' | 'icss';

export interface ScanOptions {
  /** Reads CSS Modules syntax. `icss` reads only `:import` and `:export`. */
  mode?: ModulesMode;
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
  /** A string directly inside `image-set()`, with no `url()` around it. */
  inImageSet: boolean;
  /** In a custom property or the `initial-value` of one, where a browser may resolve it from another sheet or the page. */
  resolvedOnUse: boolean;
}

export interface ImportRule extends Span {
  url: string;
  /** An empty span for an anonymous layer. */
  layer?: Span;
  supports?: Span;
  scope?: Span;
  media?: Span;
  ignored: boolean;
  /** After other rules, where a browser ignores it. */
  late: boolean;
}

/**
 * `selector` is a class or an id. A `hint` may or may not name keyframes: a fallback, a string, a custom property's value.
 * `transition` is a class in a `::view-transition-*()`, and `transition-class` a name in `view-transition-class`.
 */
export type NameKind =
  | 'selector'
  | 'keyframes'
  | 'animation'
  | 'hint'
  | 'transition'
  | 'transition-class';

export interface Name extends Span {
  value: string;
  kind: NameKind;
  local: boolean;
  /** The source says `local()` or `global()` here. */
  explicit: boolean;
}

export interface Word extends Span {
  value: string;
  /** The word is all that a `url()` holds, and the span is the whole function. */
  isUrl: boolean;
}

/** The file that a name comes from: a path in quotes, or a word (`global`, or a `@value` that holds a path). */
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

  names: Name[] = [];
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
  /** What the end of the file closes in a browser, and must be spelled out before another sheet is joined on. */
  closing = '';
}
