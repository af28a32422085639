// In a CSS Module, `:global { .a { .dark & {} } }` has only global names. Flattened, it would be
// `.dark :is(:global .a)`, where `.dark` is local. So each name in such a block gets its own `:global()`.
import type { AtRule, Node, Root, Rule } from 'postcss';

const endingSwitch = /:(global|local)\s*$/i;

const attribute = String.raw`\[(?:"[^"]*"|'[^']*'|[^\]"'])*\]`;
/** Without brackets, it holds for the rest of the selector. */
const ownSwitch = String.raw`:(?:global|local)(?![\w-])(?:\((?:[^()]|\([^()]*\))*\)|[^]*)`;
const classOrId = String.raw`[.#](?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\.)+`;
const selectorPart = new RegExp(String.raw`${attribute}|${ownSwitch}|\\.|(${classOrId})`, 'gi');

/** `global` or `local`, if a rule around the node says so. */
function modeAround({ parent }: Node): string | undefined {
  if (!parent || /keyframes$/i.test((parent as AtRule).name ?? '')) return undefined;
  return endingSwitch.exec((parent as Rule).selector ?? '')?.[1] ?? modeAround(parent);
}

function withNamesMarked(selector: string, mode: string): string {
  return selector.replace(selectorPart, (part, name) => (name ? `:${mode}(${name})` : part));
}

/** A `:global` or `:local` without brackets, which is itself outside all brackets, and the rest. */
const leadingSwitch = /^((?:[^([]|\([^()]*\)|\[[^\]]*\])*?):(global|local)\s+(\S[^]*)$/i;

/** In `.card { :global .dark & {} }`, the `:global` would reach `.card` once `&` is replaced. */
function withoutLeadingSwitches(selector: string): string {
  const [, before, mode, rest] = leadingSwitch.exec(selector) ?? [];
  if (!mode) return selector;
  const space = /\S$/.test(before) ? ' ' : '';
  return before + space + withNamesMarked(withoutLeadingSwitches(rest), mode);
}

export function markNamesInBlocks(root: Root): void {
  root.walkRules((rule) => {
    if (/:(?:global|local)\s/i.test(rule.selector))
      rule.selectors = rule.selectors.map(withoutLeadingSwitches);
    const mode = modeAround(rule);
    if (mode) rule.selectors = rule.selectors.map((selector) => withNamesMarked(selector, mode));
  });
}
