// Autoprefixer edits a few things in place. The plugins here run around it, and undo those edits.
import type { AcceptedPlugin, AtRule, Declaration } from 'postcss';
import { addPrefixedTransitions, type LongerLists } from './transitions';

const prefix = /-(?:webkit|moz|ms|o)-/i;

/** It appends to a `transition`, and leaves a copy of the written one in front. */
function restoreValue(declaration: Declaration, written: string, lists: LongerLists): void {
  if (declaration.value === written) return;
  if (/^transition(?:-property)?$/.test(declaration.prop))
    lists.set(declaration, declaration.value);
  declaration.value = written;
  const copy = declaration.prev();
  if (copy?.type === 'decl' && copy.prop === declaration.prop && copy.value === written)
    copy.remove();
}

/** A condition may gain `or (-webkit-…)`. One where the author chose the prefixes stays. */
function restoreCondition(rule: AtRule, written: string): void {
  if (prefix.test(written) || !prefix.test(rule.params)) rule.params = written;
}

export function onlyAdding(autoprefixer: AcceptedPlugin): AcceptedPlugin[] {
  const values = new Map<Declaration, string>();
  const conditions = new Map<AtRule, string>();
  return [
    {
      postcssPlugin: 'note-as-written',
      OnceExit(root) {
        root.walkDecls((declaration) => void values.set(declaration, declaration.value));
        root.walkAtRules('supports', (rule) => void conditions.set(rule, rule.params));
      },
    },
    autoprefixer,
    {
      postcssPlugin: 'restore-as-written',
      OnceExit(_root, postcss) {
        const lists: LongerLists = new Map();
        values.forEach((written, declaration) => restoreValue(declaration, written, lists));
        conditions.forEach((written, rule) => restoreCondition(rule, written));
        addPrefixedTransitions(lists, postcss);
      },
    },
  ];
}
