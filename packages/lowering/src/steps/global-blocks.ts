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

export function markNamesInBlocks(root: Root): void {
  root.walkRules((rule) => {
    const mode = modeAround(rule);
    if (!mode) return;
    rule.selectors = rule.selectors.map((selector) =>
      selector.replace(selectorPart, (part, name) => (name ? `:${mode}(${name})` : part)),
    );
  });
}
