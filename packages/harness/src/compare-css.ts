import postcss, { type Container } from 'postcss';

/**
 * `css-loader` sends a data url through webpack, which encodes and quotes it anew. We leave it as
 * written. Both mean the same bytes.
 */
export function withPlainDataUrls(css: string): string {
  return css.replace(
    /url\((["']?)(data:.*?)\1\)/g,
    (_, _quote, url: string) => `url(${encodeURIComponent(unescape(url))})`,
  );
}

const squeeze = (text: string): string =>
  withPlainDataUrls(text)
    .replace(/\s+/g, ' ')
    .replace(/ ?([,()]) ?/g, '$1')
    .trim();

function linesOf(container: Container): string[] {
  return (container.nodes ?? []).flatMap((node) => {
    if (node.type === 'comment') return `/*${squeeze(node.text)}*/`;
    if (node.type === 'decl')
      return `${node.prop}:${squeeze(node.value)}${node.important ? '!important' : ''}`;
    const head = squeeze(node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`);
    return node.nodes ? [`${head}{`, ...linesOf(node), '}'] : head;
  });
}

/**
 * A sheet's rules, declarations and comments as PostCSS reads them, one a line, so that two sheets
 * compare with white space aside.
 */
export function rulesOf(css: string): string[] {
  return linesOf(postcss.parse(css, { map: false }));
}
