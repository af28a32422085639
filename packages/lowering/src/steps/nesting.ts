// Runs `postcss-nesting`, but not where its flat rules would mean something else.
import type { AcceptedPlugin, ChildNode, Node, Plugin, Root } from 'postcss';
import { markNamesInBlocks } from './global-blocks';

function isInStyleRule({ parent }: Node): boolean {
  return parent !== undefined && (parent.type === 'rule' || isInStyleRule(parent));
}

/**
 * - In `@scope`, a flat `.dark p` needs `.dark` inside the scope, and `p { .dark & {} }` does not.
 *   Every browser that has `@scope` has nesting.
 * - A `&` outside any rule would become `:scope`, which is more specific.
 */
function staysNested(node: ChildNode): boolean {
  if (node.type === 'atrule') return node.name.toLowerCase() === 'scope';
  return (
    node.type === 'rule' &&
    /(?:^|[\s,(>+~])&(?![^[]*\])/.test(node.selector) &&
    !isInStyleRule(node)
  );
}

function nodesThatStay(root: Root): ChildNode[] {
  const nodes: ChildNode[] = [];
  root.walk((node) => {
    if (staysNested(node)) nodes.push(node);
  });
  return nodes;
}

/** The plugin passes over a selector with a `|`, which it takes for a namespace: `[lang|=en]`. */
const dashMatch = /(?<=\[\s*[\w-]+)\s*\|=/g;
const dashMatchMarker = '--x-dash-match=';

function replaceInSelectors(root: Root, search: RegExp | string, text: string): void {
  root.walkRules(/=/, (rule) => {
    rule.selector = rule.selector.replaceAll(search, text);
  });
}

export function flatteningWith(nesting: AcceptedPlugin): Plugin {
  return {
    postcssPlugin: 'flatten-nesting',
    OnceExit(root, { atRule, postcss, result }) {
      // The plugin leaves an unknown at-rule in its place.
      const hidden = nodesThatStay(root).map((node) => [node, atRule({ name: 'x-stays' })]);
      for (const [node, placeholder] of hidden) node.replaceWith(placeholder);
      markNamesInBlocks(root);
      replaceInSelectors(root, dashMatch, dashMatchMarker);
      result.messages.push(...postcss([nesting]).process(root, { from: undefined }).warnings());
      replaceInSelectors(root, dashMatchMarker, '|=');
      for (const [node, placeholder] of hidden) placeholder.replaceWith(node);
    },
  };
}
