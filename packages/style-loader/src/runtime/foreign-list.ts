import type { ListItem } from '@x/loader-kit/hand-over/sheet';

/**
 * `css-loader` gives an external import its conditions as fields,
 * but a browser obeys it only outside every block.
 */
function withConditionsInText(item: ListItem): ListItem {
  const [id, css, media, , supports, layer] = item;
  if (!(media || supports || typeof layer === 'string') || !/^@import url\(.*\);$/.test(css))
    return item;
  const conditions = [
    layer ? `layer(${layer})` : layer === '' && 'layer',
    supports && `supports(${supports})`,
    media,
  ];
  return [id, `${css.slice(0, -1)} ${conditions.filter(Boolean).join(' ')};`];
}

/** The list of a loader that is not fused with this one. */
export = function foreignList(content: unknown): ListItem[] {
  if (Array.isArray(content)) return content.map(withConditionsInText);
  // With `exportOnlyLocals` there are names and no CSS.
  if (typeof content !== 'string') return [];
  throw new TypeError(
    '@x/style-loader needs a list of stylesheets, and got a string. ' +
      'Put a CSS loader after it, with exportType "array".',
  );
};
