// Gives each imported stylesheet the conditions of the `@import`s that lead to it.
// After `@import './a.css' print`, the rules of `a.css` and of its own imports apply only in print.
import type { Conditions, Item, Sheet } from './sheet';
import blocks = require('./blocks.js');

/**
 * An `@import` takes one media list. Where two cannot be joined,
 * the inner import goes in a data url under the outer one.
 */
function importRule(url: string, path: Conditions[]): string {
  const joined: Conditions = {};
  for (let index = path.length - 1; index >= 0; index--) {
    const { layer, supports, scope, media } = path[index];
    const mediaClash =
      media &&
      joined.media &&
      (!joined.media.startsWith('(') || /,|\b(?:not|or)\b/i.test(`${media} ${joined.media}`));
    const layerClash =
      layer !== undefined && joined.layer !== undefined && !(layer && joined.layer);
    if (mediaClash || layerClash || (scope && joined.scope)) {
      const inner = importRule(url.replace(/^("?)\/\//, '$1https://'), [joined]);
      return importRule(
        `"data:text/css;charset=utf-8,${encodeURIComponent(inner)}"`,
        path.slice(0, index + 1),
      );
    }
    if (layer !== undefined) joined.layer = joined.layer ? `${layer}.${joined.layer}` : layer;
    if (supports !== undefined)
      joined.supports = joined.supports ? `(${supports}) and (${joined.supports})` : supports;
    if (media) joined.media = joined.media ? `${media} and ${joined.media}` : media;
    if (scope) joined.scope = scope;
  }
  const layer =
    joined.layer === undefined ? '' : joined.layer ? ` layer(${joined.layer})` : ' layer';
  const supports = joined.supports === undefined ? '' : ` supports(${joined.supports})`;
  const scope = joined.scope ? ` scope(${joined.scope})` : '';
  const media = joined.media ? ` ${joined.media}` : '';
  return `@import url(${url})${layer}${supports}${scope}${media};`;
}

/** Each item gets its own `@layer { }`, so an anonymous layer that holds several needs a name. */
function nameSharedLayers(items: Item[], root: Sheet): void {
  const seen = new Set<Conditions>();
  for (const { origin } of items) {
    for (const step of origin.path) {
      if (step.layer === '' && seen.has(step))
        step.layer = `_${root.key.split('!')[0]}-${seen.size}-${origin.path.indexOf(step)}`;
      seen.add(step);
    }
  }
}

/**
 * The outermost condition of each kind goes in the item's fields, and the rest around its text.
 * Gives whether the text changed.
 */
function wrap(item: Item): boolean {
  const { sheet, part, path } = item.origin;
  const namespaces = (!part && sheet.namespaces) || [];
  const fields: Conditions = {};
  const openers: string[] = [];
  for (const step of path) {
    for (const kind of Object.keys(blocks) as (keyof Conditions)[]) {
      const value = step[kind];
      if (value === undefined) continue;
      // A `@namespace` has to stand outside every block.
      if (kind === 'scope' || fields[kind] !== undefined || namespaces.length > 0)
        openers.push(blocks[kind](value));
      else fields[kind] = value;
    }
  }
  item[2] = fields.media || '';
  if (fields.supports !== undefined) item[4] = fields.supports;
  if (fields.layer !== undefined) item[5] = fields.layer;
  if (openers.length === 0) return false;
  item[1] = `${namespaces.join('')}${openers.join('')}\n${item[1]}\n${'}'.repeat(openers.length)}`;
  if (item[3]) item[3] = Object.assign({}, item[3], { mappings: `;${item[3].mappings}` });
  return true;
}

export = function applyConditions(items: Item[], root: Sheet): void {
  nameSharedLayers(items, root);
  for (const item of items) {
    const { part, path } = item.origin;
    const url = part && part.url;
    if (path.length === 0) continue;
    if (url) item[1] = importRule(url, path);
    if (!url && !wrap(item)) continue;
    // Other loaders tell items apart by id and fields alone, so a changed text needs another id.
    const variant = `${item[0]}?${encodeURIComponent(item.conditions!)}`;
    item[0] = root.needsModuleIds ? root.id : variant;
  }
};
