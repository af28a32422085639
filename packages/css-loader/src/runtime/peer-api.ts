// `css-loader/dist/runtime/api.js`, with which other loaders and libraries make lists of their own.
import type { ListItem } from '@x/loader-kit/hand-over/sheet';

type Conditions = [media?: string, supports?: string, layer?: string];

function inLayer(css: string, layer: string): string {
  return `@layer${layer && ' '}${layer} {${css}}`;
}

function withConditions(css: string, [media, supports, layer]: Conditions): string {
  const layered = layer === undefined ? css : inLayer(css, layer);
  const queried = media ? `@media ${media} {${layered}}` : layered;
  return supports ? `@supports (${supports}) {${queried}}` : queried;
}

/** An item has one field for each kind of condition, so a displaced one goes into its text. */
function importedUnder(item: ListItem, [media, supports, layer]: Conditions): ListItem {
  const copy = item.slice() as ListItem;
  if (layer !== undefined) {
    if (item[5] !== undefined) copy[1] = inLayer(copy[1], item[5]);
    copy[5] = layer;
  }
  if (media) {
    copy[1] = withConditions(copy[1], [item[2]]);
    copy[2] = media;
  }
  if (supports) {
    copy[1] = withConditions(copy[1], ['', item[4]]);
    copy[4] = supports;
  }
  return copy;
}

export = function createList(textOf: (item: ListItem) => string): ListItem[] {
  const list: ListItem[] = [];

  function toString(): string {
    return list.map((item) => withConditions(textOf(item), [item[2], item[4], item[5]])).join('');
  }

  function addImport(
    imported: string | ListItem[],
    media?: string,
    skipKnown?: boolean,
    supports?: string,
    layer?: string,
  ): void {
    const items = typeof imported === 'string' ? [[null, imported, undefined]] : imported;
    const knownIds = new Set(skipKnown ? list.map((item) => item[0]) : []);
    for (const item of items as ListItem[]) {
      if (item[0] !== null && knownIds.has(item[0])) continue;
      list.push(importedUnder(item, [media, supports, layer]));
    }
  }

  return Object.assign(list, { toString, i: addImport });
};
