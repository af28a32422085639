// Finds the rules that have no effect on any page.
import { remember } from '@x/loader-kit/common/remember';
import { Role, type Context, type Outline, type Rule } from '../respell/outline';
import type { RespeltText } from './respelt-text';

const newContext = (): Context => ({ inner: new Map(), rules: new Map() });

function enterGroup(css: RespeltText, group: Rule, { inner }: Context): void {
  group.context = remember(inner, css.slice(group.start, group.bodyStart), newContext);
}

function isCopy(css: RespeltText, earlier: Rule, { start, end }: Rule): boolean {
  return earlier.end - earlier.start === end - start && css.isRepeatedAt(start, end, earlier.start);
}

/** Between equals, the later one wins (CSS Cascade §6.1). It wins wherever the earlier one did. */
function markEarlierCopy(css: RespeltText, rule: Rule, { rules }: Context): void {
  const hash = css.hashOf(rule);
  const earlier = rules.get(hash);
  rules.set(hash, rule);
  if (earlier && isCopy(css, earlier, rule)) earlier.isNeedless = true;
}

function markEmptyOrEarlierCopy(css: RespeltText, rule: Rule, context: Context): void {
  rule.isNeedless = rule.end === rule.bodyStart + 1;
  markEarlierCopy(css, rule, context);
}

/** A condition has no effect until a rule in it turns out to have one. */
function enterCondition(css: RespeltText, condition: Rule, context: Context): void {
  condition.isNeedless = true;
  enterGroup(css, condition, context);
}

const visitors: Record<Role, (css: RespeltText, rule: Rule, context: Context) => void> = {
  [Role.Style]: markEmptyOrEarlierCopy,
  [Role.Definition]: markEarlierCopy,
  [Role.Condition]: enterCondition,
  [Role.Layer]: enterGroup,
  [Role.Fixed]: () => {},
};

function visitAll(css: RespeltText, { rules, lastImport }: Outline): void {
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    const { context } = rule.parent!;
    // A rule makes a later `@import` or `@namespace` invalid (CSS Cascade §2), even an empty one.
    if (context && rule.start >= lastImport) visitors[rule.role](css, rule, context);
  }
}

/** From the end, so that it reaches from the innermost rule to the outermost. */
function keepFilledConditions(rules: Rule[]): void {
  for (let index = rules.length - 1; index >= 0; index--)
    if (!rules[index].isNeedless) rules[index].parent!.isNeedless = false;
}

export function markNeedlessRules(css: RespeltText, outline: Outline): void {
  outline.sheet.context = newContext();
  visitAll(css, outline);
  keepFilledConditions(outline.rules);
}
