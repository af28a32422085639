// Finds the rules that have no effect on any page.
import { remember } from '@x/loader-kit/common/remember';
import { Role, type Context, type Outline, type Rule } from '../respell/outline';

const newContext = (): Context => ({ inner: new Map(), rules: new Map() });

function enterGroup(css: string, group: Rule, { inner }: Context): void {
  group.context = remember(inner, css.slice(group.start, group.bodyStart), newContext);
}

/** Between equals, the later one wins (CSS Cascade §6.1). It wins wherever the earlier one did. */
function markEarlierCopy(css: string, rule: Rule, { rules }: Context): void {
  const text = css.slice(rule.start, rule.end);
  const earlier = rules.get(text);
  if (earlier) earlier.isNeedless = true;
  rules.set(text, rule);
}

function markEmptyOrEarlierCopy(css: string, rule: Rule, context: Context): void {
  rule.isNeedless = rule.end === rule.bodyStart + 1;
  markEarlierCopy(css, rule, context);
}

/** A condition has no effect until a rule in it turns out to have one. */
function enterCondition(css: string, condition: Rule, context: Context): void {
  condition.isNeedless = true;
  enterGroup(css, condition, context);
}

const visitors: Record<Role, (css: string, rule: Rule, context: Context) => void> = {
  [Role.Style]: markEmptyOrEarlierCopy,
  [Role.Definition]: markEarlierCopy,
  [Role.Condition]: enterCondition,
  [Role.Layer]: enterGroup,
  [Role.Fixed]: () => {},
};

export function markNeedlessRules(css: string, { sheet, rules, lastImport }: Outline): void {
  sheet.context = newContext();
  rules.forEach((rule) => {
    const { context } = rule.parent!;
    // A rule makes a later `@import` or `@namespace` invalid (CSS Cascade §2), even an empty one.
    if (context && rule.start >= lastImport) visitors[rule.role](css, rule, context);
  });
  // From the end, so that the news travels from the innermost rule outwards.
  rules.toReversed().forEach(({ parent, isNeedless }) => {
    if (!isNeedless) parent!.isNeedless = false;
  });
}
