// Drops needless rules and joins neighbours. Both only cut text out, so nothing changes its order.
import { Byte } from '../respell/bytes';
import { Role, type Outline, type Rule } from '../respell/outline';
import { markNeedlessRules } from './needless-rules';
import { RespeltText } from './respelt-text';

/** The start and the end of each range to cut out, in order. */
export type Cuts = number[];

function addCut(cuts: Cuts, start: number, end: number): void {
  // A join takes in the cuts between its two rules.
  while (cuts.length > 0 && cuts[cuts.length - 2] >= start) cuts.length -= 2;
  if (cuts.length === 0 || cuts[cuts.length - 1] <= start) cuts.push(start, end);
}

/** Whether all the text from `start` to `end` is cut out. */
function isCutOut(cuts: Cuts, start: number, end: number): boolean {
  for (let last = cuts.length - 1; end > start && last > 0 && cuts[last] === end; last -= 2)
    end = cuts[last - 1];
  return end <= start;
}

/**
 * Two neighbours with one selector or one condition are in the cascade what one rule with both
 * bodies is: the order of appearance (CSS Cascade §6.1) does not count rules.
 */
function canJoin(css: RespeltText, earlier: Rule, later: Rule): boolean {
  const { role, bodyStart, end } = later;
  if (earlier.role !== role || role === Role.Definition || role === Role.Fixed) return false;
  if (role !== Role.Style) return true;
  // Browsers without nesting lose the declaration after a nested rule.
  if (earlier.hasNestedRules || later.hasNestedRules) return false;
  // `revert-rule` does count rules, and Chromium gives `all` a meaning of its own within one rule.
  // An escape could spell either.
  const bodies = css.slice(earlier.bodyStart, earlier.end) + css.slice(bodyStart, end);
  return !/revert-rule|(?:^|[;}])all:|\\/i.test(bodies);
}

function joinIfSafe(css: RespeltText, cuts: Cuts, earlier: Rule, later: Rule): void {
  if (!canJoin(css, earlier, later) || !isCutOut(cuts, earlier.end, later.start)) return;
  // The `}` becomes the semicolon between two declarations. Rules need none.
  const isStyle = later.role === Role.Style;
  if (isStyle) css.bytes[earlier.end - 1] = Byte.Semicolon;
  addCut(cuts, isStyle ? earlier.end : earlier.end - 1, later.bodyStart);
  later.lastChild = earlier.lastChild;
}

function addCuts(css: RespeltText, cuts: Cuts, rules: Rule[]): void {
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    const parent = rule.parent!;
    if (rule.isNeedless) {
      addCut(cuts, rule.start, rule.end);
      continue;
    }
    const earlier = parent.lastChild;
    parent.lastChild = rule;
    if (parent.context && earlier && css.isRepeatedAt(rule.start, rule.bodyStart, earlier.start))
      joinIfSafe(css, cuts, earlier, rule);
  }
}

/** Also writes the semicolon between joined declarations into `output`. */
export function planCuts(output: Buffer, outline: Outline): Cuts {
  const css = new RespeltText(output);
  const cuts: Cuts = [];
  markNeedlessRules(css, outline);
  addCuts(css, cuts, outline.rules);
  return cuts;
}

/** Closes up the text in place, and gives the part of it that is left. */
export function applyCuts(output: Buffer, cuts: Cuts): Buffer {
  let length = cuts[0] ?? output.length;
  for (let index = 1; index < cuts.length; index += 2) {
    const end = cuts[index + 1] ?? output.length;
    output.copyWithin(length, cuts[index], end);
    length += end - cuts[index];
  }
  return output.subarray(0, length);
}

/** The marks outside the cuts, with the output offsets that they have once the cuts are made. */
export function marksAfterCuts(marks: number[], cuts: Cuts): number[] {
  const kept: number[] = [];
  let removed = 0;
  let next = 0;
  for (let index = 0; index < marks.length; index += 2) {
    const offset = marks[index];
    for (; next < cuts.length && cuts[next + 1] <= offset; next += 2)
      removed += cuts[next + 1] - cuts[next];
    if (next === cuts.length || offset < cuts[next]) kept.push(offset - removed, marks[index + 1]);
  }
  return kept;
}
