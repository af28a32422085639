// Reads a stylesheet into a flat list of rules. PostCSS reads it, and not the scanner of the `@x`
// loaders, so that a fault in that scanner cannot hide itself.
import { CssSyntaxError, parse, type AtRule, type Container } from 'postcss';
import { respell } from './spelling';

export interface Declaration {
  property: string;
  value: string;
}

export interface Rule {
  /** With what stands around it: `@media print › .card`. */
  selector: string;
  declarations: Declaration[];
  /** The declarations as one text. */
  body: string;
}

export const keyOf = ({ selector, body }: Rule): string => `${selector} { ${body} }`;

/** Whether two lists are equal once each rule stands only in its last place, the one that wins. */
export function differOnlyInEarlierCopies(before: Rule[], after: Rule[]): boolean {
  const lastCopies = (rules: Rule[]): string => [...new Set(rules.map(keyOf).reverse())].join('\n');
  return after.length < before.length && lastCopies(before) === lastCopies(after);
}

function ruleOf(path: string[], declarations: Declaration[]): Rule {
  const body = declarations.map(({ property, value }) => `${property}: ${value}`).join('; ');
  return { selector: path.join(' › '), declarations, body };
}

function headOf({ name, params }: AtRule): string {
  // `@import "a.css"` is `@import url("a.css")`.
  const prelude = name === 'import' ? params.replace(/^(["']).*?(?<!\\)\1/, 'url($&)') : params;
  return `@${name} ${respell(prelude, 'prelude')}`.trim();
}

function collect(container: Container, path: string[], rules: Rule[]): void {
  let declarations: Declaration[] = [];
  function flush(): void {
    if (declarations.length > 0) rules.push(ruleOf(path, declarations));
    declarations = [];
  }

  for (const node of container.nodes ?? []) {
    if (node.type === 'comment') continue;
    if (node.type === 'decl') {
      // PostCSS moves the `*` and `_` of old browser hacks out of the name.
      const hack = /[*_]$/.exec(node.raws.before ?? '')?.[0] ?? '';
      const value = respell(node.raws.value?.raw ?? node.value, 'value');
      const property = hack + respell(node.prop, 'value');
      declarations.push({ property, value: node.important ? `${value} !important` : value });
      continue;
    }
    flush();
    if (node.type === 'rule') {
      collect(
        node,
        [...path, respell(node.raws.selector?.raw ?? node.selector, 'selector')],
        rules,
      );
    } else if (node.name !== 'charset') {
      const inner = [...path, headOf(node)];
      const count = rules.length;
      collect(node, inner, rules);
      // An empty `@layer` still orders the layers, and an empty `@keyframes` still fires events.
      const countsEmpty = !node.nodes || /layer|keyframes/i.test(node.name);
      if (rules.length === count && countsEmpty) rules.push(ruleOf(inner, []));
    }
  }
  flush();
}

export function readRules(css: string): Rule[] {
  const rules: Rule[] = [];
  try {
    collect(parse(css, { map: false }), [], rules);
    return rules;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    // A browser reads on after a syntax error, so such a sheet is compared piece by piece.
    const pieces = respell(css, 'prelude').split(/(?<=\})/);
    return pieces.map((piece) => ruleOf([respell(piece, 'value')], []));
  }
}
