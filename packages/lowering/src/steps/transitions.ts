// A browser that has only `-webkit-backdrop-filter` still accepts `transition: backdrop-filter 1s`,
// and animates nothing. No declaration in front can win over that one. So a longer list goes
// behind it, under a condition that is false in every browser that has the standard property.
import type { AtRule, ChildNode, Container, Declaration, Helpers, Rule } from 'postcss';

/** Autoprefixer's value for each `transition` or `transition-property` that it would extend. */
export type LongerLists = Map<Declaration, string>;

const transitionProperty = /^(?:-\w+-)?transition(?:-|$)/i;
const prefixedName = /(?<![\w-])-(?:webkit|moz|ms|o)-([\w-]+)/g;

const isPlain = ({ type }: ChildNode): boolean => type === 'decl' || type === 'comment';

/** From `first` up to the next nested rule. */
function declarationsFrom(first: Declaration): Declaration[] {
  const declarations: Declaration[] = [];
  for (let node: ChildNode | undefined = first; node && isPlain(node); node = node.next())
    if (node.type === 'decl') declarations.push(node);
  return declarations;
}

function conditionFor(lists: string[]): string {
  const tests = Array.from(
    lists.join().matchAll(prefixedName),
    ([prefixed, standard]) => `(${prefixed}:inherit) and (not (${standard}:inherit))`,
  );
  const distinct = [...new Set(tests)];
  return distinct.length === 1 ? distinct[0] : distinct.map((each) => `(${each})`).join(' or ');
}

/** Keyframes and the `:export` of a CSS Module look like style rules, but style no element. */
function stylesElements(holder: Container): boolean {
  const outerName = (holder.parent as AtRule | undefined)?.name ?? '';
  return !/keyframes$/i.test(outerName) && !/^:(?:ex|im)port\b/.test((holder as Rule).selector);
}

/** An earlier run may have added the block. */
function insertOnce(block: AtRule, after: ChildNode): void {
  const next = after.next();
  const withoutLayout = (node: ChildNode): string => node.toString().replace(/[\s;]/g, '');
  if (!next || withoutLayout(next) !== withoutLayout(block)) after.after(block);
}

function copyOfRule(rule: Rule, declarations: Declaration[]): ChildNode[] {
  const copy = rule.clone().removeAll().append(declarations);
  const before = rule.prev();
  const isExempt = before?.type === 'comment' && before.text.startsWith('cssmodules-pure-ignore');
  return isExempt ? [before.clone(), copy] : [copy];
}

export function addPrefixedTransitions(lists: LongerLists, { atRule }: Helpers): void {
  const done = new Set<Declaration>();
  for (const first of lists.keys()) {
    const holder = first.parent as Rule | AtRule;
    if (done.has(first) || !stylesElements(holder)) continue;
    const declarations = declarationsFrom(first);
    if (declarations.some(({ prop }) => prop.toLowerCase() === 'all')) continue;

    // A later `transition-delay` is repeated too, since the shorthand resets it.
    const transitions = declarations.filter(({ prop }) => transitionProperty.test(prop));
    for (const each of transitions) done.add(each);
    const copies = transitions.map((each) => each.clone({ value: lists.get(each) ?? each.value }));
    const params = conditionFor(transitions.flatMap((each) => lists.get(each) ?? []));
    if (!params) continue;
    const block = atRule({ name: 'supports', params, source: first.source });
    // Where the rule has nested rules, the block is nested too, so that those still come later.
    if (holder.type === 'rule' && holder.every(isPlain))
      insertOnce(block.append(copyOfRule(holder, copies)), holder);
    else insertOnce(block.append(copies), declarations.at(-1)!);
  }
}
