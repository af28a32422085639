// Finds the rules that have no effect on any page.
import { remember } from '@x/loader-kit/common/remember';
import { Role, type Outline, type Rule } from '../respell/outline';

/** All the blocks that have the same conditions and the same layer. */
interface Context {
  inner: Map<string, Context>;
  /** The last rule so far with each text. */
  rules: Map<string, Rule>;
}

const newContext = (): Context => ({ inner: new Map(), rules: new Map() });

export function needlessRules(css: string, { rules, lastImport }: Outline): Set<Rule> {
  const needless = new Set<Rule>();
  const top = newContext();
  const contexts = new Map<Rule, Context>();
  for (const rule of rules) {
    const { role, parent, start, bodyStart, end } = rule;
    const context = parent ? contexts.get(parent) : top;
    // A rule makes a later `@import` or `@namespace` invalid (CSS Cascade §2), even an empty one.
    if (!context || role === Role.Fixed || start < lastImport) continue;
    if (role === Role.Condition || role === Role.Layer) {
      contexts.set(rule, remember(context.inner, css.slice(start, bodyStart), newContext));
    } else if (role === Role.Style && end === bodyStart + 1) {
      needless.add(rule);
    } else {
      // Between equals, the later one wins (CSS Cascade §6.1). It wins wherever the earlier one did.
      const text = css.slice(start, end);
      const earlier = context.rules.get(text);
      if (earlier) needless.add(earlier);
      context.rules.set(text, rule);
    }
  }

  // A condition with nothing in it has no effect. Inner ones come later, and are decided first.
  const filled = new Set<Rule>();
  for (let index = rules.length - 1; index >= 0; index--) {
    const rule = rules[index];
    const isEmpty = rule.role === Role.Condition && contexts.has(rule) && !filled.has(rule);
    if (isEmpty) needless.add(rule);
    if (rule.parent && !needless.has(rule)) filled.add(rule.parent);
  }
  return needless;
}
