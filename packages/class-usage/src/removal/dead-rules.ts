// Finds the parts of a stylesheet that can have no effect, because they need an unused name.
import { unescapeCss } from '@x/css-syntax/escapes';
import { skipName, skipTrivia } from '@x/css-syntax/tokens';
import { forEachWord } from './mentions';
import type { Rule } from './rule-tree';
import { isValidEverywhere, judgeSelectors, type Selector } from './selectors';

export interface UnusedNames {
  /** No element has one of these classes. */
  classes: ReadonlySet<string>;
  /** Outside their own stylesheet, nothing can name these keyframes. */
  keyframes: ReadonlySet<string>;
}

export interface Removal {
  start: number;
  end: number;
  /** False for one selector of a list. */
  isRule: boolean;
  /** What takes its place. */
  text?: string;
}

/** They do nothing but hold rules. `@layer` is not among them: even empty, it sets an order. */
const conditions = new Set(['media', 'supports', 'container', 'starting-style']);
const keyframesName = /^(?:-\w+-)?keyframes$/;

/** Deeper rules stay, so that no stylesheet can overflow the stack. */
const maxDepth = 100;

/** What the declarations at a place apply to: nothing known, or a rule that cannot match. */
type Parent = 'none' | 'live' | 'dead';

class DeadRuleFinder {
  readonly removals: Removal[] = [];
  readonly keyframes: Rule[] = [];

  constructor(
    private readonly css: string,
    private readonly unusedClasses: ReadonlySet<string>,
  ) {}

  /** Gives true if the whole rule goes. */
  visit(rule: Rule, parent: Parent, depth: number): boolean {
    if (depth > maxDepth) return false;
    const before = this.removals.length;
    const isDead =
      rule.atName === undefined
        ? this.visitStyleRule(rule, parent, depth)
        : this.visitAtRule(rule, parent, depth);
    if (!isDead) return false;
    this.removals.length = before;
    this.removals.push({ start: rule.start, end: rule.end, isRule: true });
    return true;
  }

  /** Gives true if all of them go. */
  private visitChildren({ children }: Rule, parent: Parent, depth: number): boolean {
    const gone = children.filter((child) => this.visit(child, parent, depth + 1));
    return gone.length === children.length;
  }

  private visitAtRule(rule: Rule, parent: Parent, depth: number): boolean {
    const name = rule.atName!;
    if (conditions.has(name)) {
      const childrenGo = this.visitChildren(rule, parent, depth);
      // Inside a live rule or a scope, the block may have declarations of its own.
      return childrenGo && (parent === 'dead' || (parent === 'none' && rule.children.length > 0));
    }
    if (name === 'layer') this.visitChildren(rule, parent, depth);
    else if (name === 'scope') this.visitChildren(rule, 'live', depth);
    else if (keyframesName.test(name)) this.keyframes.push(rule);
    return false;
  }

  private visitStyleRule(rule: Rule, parent: Parent, depth: number): boolean {
    const known = { unusedClasses: this.unusedClasses, parentIsDead: parent === 'dead' };
    const selectors = judgeSelectors(this.css, rule.start, rule.preludeEnd, known);
    // A nested selector starts with an unwritten `&`, unless it has one elsewhere.
    for (const selector of selectors)
      selector.isDead ||= known.parentIsDead && !selector.namesParent;

    const isDead = selectors.every((selector) => selector.isDead);
    // A nested rule takes its specificity from the whole list, so that has to stay as it is.
    if (!isDead && rule.children.length === 0) this.shortenList(selectors);
    return this.visitChildren(rule, isDead ? 'dead' : 'live', depth) && isDead;
  }

  /** A selector goes with the comma after it, or with the one before it if none stays after it. */
  private shortenList(selectors: Selector[]): void {
    const goes = selectors.map((each) => each.isDead && isValidEverywhere(this.css, each));
    const [firstKept, lastKept] = [goes.indexOf(false), goes.lastIndexOf(false)];
    for (const [index, { start, end }] of selectors.entries()) {
      if (!goes[index]) continue;
      const span = index < lastKept ? { start, end: end + 1 } : { start: start - 1, end };
      this.removals.push({ ...span, isRule: false });
    }
    if (firstKept > 0) this.keepMapping(selectors[0].start, selectors[firstKept].start);
  }

  /**
   * A source map may have only one mapping for a rule, at its first character. So the first
   * character that stays is moved there, which hands the mapping on to it.
   */
  private keepMapping(ruleStart: number, selectorStart: number): void {
    const offset = skipTrivia(this.css, selectorStart);
    const text = String.fromCodePoint(this.css.codePointAt(offset)!);
    this.removals.findLast(({ start }) => start === ruleStart)!.text = text;
    this.removals.findLast(({ end }) => end === selectorStart)!.end = offset + text.length;
  }
}

function nameOfKeyframes(css: string, { start, preludeEnd }: Rule): string {
  const written = css.slice(skipName(css, start + 1), preludeEnd).trim();
  return unescapeCss(written.replace(/^(["'])(.*)\1$/, '$2'));
}

const byPlace = (a: { start: number }, b: { start: number }): number => a.start - b.start;

/** The keyframes that no remaining text names. */
function deadKeyframes(
  css: string,
  { keyframes, removals }: DeadRuleFinder,
  unused: UnusedNames,
): Removal[] {
  const candidates = keyframes.filter((rule) => unused.keyframes.has(nameOfKeyframes(css, rule)));
  if (candidates.length === 0) return [];

  const preludes = candidates.map(({ start, preludeEnd }) => ({ start, end: preludeEnd }));
  const passedOver = [...removals, ...preludes].sort(byPlace);
  const named = new Set<string>();
  let from = 0;
  for (const { start, end } of [...passedOver, { start: css.length, end: css.length }]) {
    forEachWord(css.slice(from, start), (word) => named.add(word));
    from = end;
  }
  // A name in quotes may have characters that no word has, and so could not be found.
  const isUnnamed = (name: string): boolean => /^[\w-]+$/.test(name) && !named.has(name);
  const dead = candidates.filter((rule) => isUnnamed(nameOfKeyframes(css, rule)));
  return dead.map(({ start, end }) => ({ start, end, isRule: true }));
}

/**
 * In the order of the text. `keepsFirst` is for a sheet that may follow an unfinished rule, such as
 * a stray `;`. A browser reads the first rule as the end of that one, and would do so with the next.
 */
export function findDeadRules(
  css: string,
  rules: Rule[],
  unused: UnusedNames,
  keepsFirst = false,
): Removal[] {
  // A browser ignores these after other rules, and would obey them if those rules went.
  const lastHeader = rules.findLastIndex(
    ({ atName }) => atName === 'import' || atName === 'namespace',
  );
  const finder = new DeadRuleFinder(css, unused.classes);
  const first = Math.max(lastHeader + 1, keepsFirst ? 1 : 0);
  for (const rule of rules.slice(first)) finder.visit(rule, 'none', 0);
  const keyframes = deadKeyframes(css, finder, unused);
  return keyframes.length === 0
    ? finder.removals
    : [...finder.removals, ...keyframes].sort(byPlace);
}

export function withoutRemovals(css: string, removals: Removal[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, text = '' } of removals) {
    result += css.slice(copied, start) + text;
    copied = end;
  }
  return result + css.slice(copied);
}
