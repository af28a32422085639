// Where the rules stand in the respelt text, for the step that drops and joins them.

export const enum Role {
  Style,
  /** Such as `@font-face` and `@keyframes`. */
  Definition,
  /** Such as `@media`. It does nothing but hold rules. */
  Condition,
  /** A `@layer` block with a name. Even an empty one gives the layer its place in the order. */
  Layer,
  /** It stays where it is, with all that it holds. */
  Fixed,
}

/** A rule at the top level, or in conditions and layers. Nested rules are part of their parent. */
export interface Rule {
  role: Role;
  /** Only the sheet itself has none. */
  parent: Rule | undefined;
  start: number;
  /** Just after the `{`. */
  bodyStart: number;
  end: number;
  hasNestedRules: boolean;
  // The rest is for that step to fill in.
  /** The context of the rules in it, unless it is fixed or in a fixed rule. */
  context: Context | undefined;
  isNeedless: boolean;
  lastChild: Rule | undefined;
}

/** All the blocks that have the same conditions and the same layer. */
export interface Context {
  inner: Map<string, Context>;
  /** The last rule so far with each hash of its text. */
  rules: Map<number, Rule>;
}

export function newRule(
  role: Role,
  parent: Rule | undefined,
  start: number,
  bodyStart: number,
): Rule {
  return {
    role,
    parent,
    start,
    bodyStart,
    end: 0,
    hasNestedRules: false,
    context: undefined,
    isNeedless: false,
    lastChild: undefined,
  };
}

export interface Outline {
  /** The parent of the top-level rules. */
  sheet: Rule;
  /** In the order in which they start. */
  rules: Rule[];
  /** Where the last `@import` or `@namespace` stands. */
  lastImport: number;
  /** For each statement, its offset in the output and then its offset in the input. */
  marks: number[] | undefined;
}
