import postcss, { type Container } from 'postcss';

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').replace(/ ?([,()]) ?/g, '$1').trim();

function linesOf(container: Container): string[] {
  return (container.nodes ?? []).flatMap((node) => {
    if (node.type === 'comment') return `/*${squeeze(node.text)}*/`;
    if (node.type === 'decl') return `${node.prop}:${squeeze(node.value)}${node.important ? '!important' : ''}`;
    const head = squeeze(node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`);
    return node.nodes ? [`${head}{`, ...linesOf(node), '}'] : head;
  });
}

/** A sheet's rules, declarations and comments as PostCSS reads them, one a line, so that two sheets compare with white space aside. */
export function rulesOf(css: string): string[] {
  return linesOf(postcss.parse(css, { map: false }));
}
