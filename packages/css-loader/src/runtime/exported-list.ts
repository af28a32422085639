// The list as other modules and loaders get it.
import type { Item, Occurrence, Sheet } from './sheet';
import blocks = require('./blocks.js');
import list = require('./list.js');

// In parts, or tools that read this file would take the text for its own map comment.
const mapCommentStart = ['\n/*#', 'sourceMappingURL=data:application/json;'].join(' ');

function textOf([, css, media, map, supports, layer]: Item): string {
  const openers = [
    supports && blocks.supports(supports),
    media && blocks.media(media),
    layer !== undefined && blocks.layer(layer),
  ].filter(Boolean);
  const encoded =
    map && typeof btoa === 'function' && btoa(unescape(encodeURIComponent(JSON.stringify(map))));
  const annotation = encoded ? `${mapCommentStart}charset=utf-8;base64,${encoded} */` : '';
  return openers.join('') + css + annotation + '}'.repeat(openers.length);
}

/**
 * As one sheet. Imports and prefixed namespaces work only at its top,
 * so they go there, with the `@layer` statements before them.
 */
function join(items: Item[]): string {
  const layers: string[] = [];
  const imports: string[] = [];
  const namespaces: string[] = [];
  let rules = '';
  for (const item of items) {
    const { sheet, part, path } = item.origin || ({} as Partial<Occurrence>);
    if (part && part.url) imports.push(item[1]);
    else if (part && !rules && imports.length === 0 && path!.length === 0) layers.push(item[1]);
    else rules += textOf(item);
    if (sheet && !part && items.length > 1)
      namespaces.push(...(sheet.namespaces || []).filter((rule) => /^\S+ [\w-]+[ "']/.test(rule)));
  }
  return layers.concat(imports, namespaces, rules).join('');
}

/** `sheet` lets a file that imports this one place it anew. */
export = function exportedList(sheet: Sheet): Item[] {
  const items = list(sheet);
  items.toString = (): string => join(items);
  return Object.defineProperty(items, 'sheet', { value: sheet });
};
