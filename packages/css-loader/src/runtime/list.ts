// Makes the usual list from a sheet and all that it imports, in the order in which a browser would apply them.
import type { ListItem } from '@x/loader-kit/hand-over';
import type { Conditions, LazyList, List, Occurrence, Sheet } from './sheet';

const maxOccurrences = 10000;

function sheetOf(lazy: LazyList): Sheet | undefined {
  const list = lazy();
  return list && (list.default || list).sheet;
}

function signature(path: Conditions[]): string {
  return path.map((step) => JSON.stringify([step.media, step.supports, step.scope, step.layer])).join('');
}

function within(path: Conditions[], step: Conditions): Conditions[] {
  const { layer, supports, scope, media } = step;
  return layer === undefined && supports === undefined && scope === undefined && !media ? path : path.concat({ layer, supports, scope, media });
}

function flatten(root: Sheet): Occurrence[] {
  const result: Occurrence[] = [];
  const placed = new Set<string>();
  const composed = new Set<string>();
  let count = 0;

  // Backwards, because of a repeated import the last one counts. An earlier one matters only if it may set the order of layers.
  function collect(sheet: Sheet, path: Conditions[], open: string[], repeatable: Set<string>, found: Occurrence[]): boolean {
    const name = sheet.key + signature(path);
    if (repeatable.has(name)) return false;
    if (open.indexOf(sheet.key) >= 0) return false;
    if (++count > maxOccurrences) throw new Error(`Repeated @imports expand past the limit of ${maxOccurrences} sheets. Import each file once.`);
    let hasLayers = Boolean(sheet.hasLayers);
    found.push({ sheet, path });
    for (const part of (sheet.imports || []).slice().reverse()) {
      const inner = within(path, part);
      const next = part.list && sheetOf(part.list);
      const before = found.length;
      if (next) hasLayers = collect(next, inner, open.concat(sheet.key), repeatable, found) || hasLayers;
      else if (!part.list) found.push({ sheet, part, path: inner });
      if (part.layer !== undefined) hasLayers = true;
      // Each item gets its own `@layer { }`, so an anonymous layer that has several needs a name.
      if (part.layer === '' && (found.length > before + 1 || (found.length > before && found[before].sheet.composes))) {
        inner[inner.length - 1].layer = `_${root.key.split('!')[0]}-${count}-${path.length}`;
      }
    }
    if (!hasLayers) repeatable.add(name);
    return hasLayers;
  }

  // Forwards, because a composed file comes once, before the first file that needs it.
  function place(start: Sheet, path: Conditions[]): void {
    const found: Occurrence[] = [];
    collect(start, path, [], new Set(), found);
    for (const occurrence of found.reverse()) {
      const { sheet, part } = occurrence;
      const conditions = signature(occurrence.path);
      if (!part) {
        if (composed.has(sheet.key + conditions)) continue;
        placed.add(sheet.key + conditions);
        for (const next of (sheet.composes || []).map(sheetOf)) {
          if (!next || placed.has(next.key + conditions)) continue;
          place(next, occurrence.path);
          composed.add(next.key + conditions);
        }
      }
      result.push(occurrence);
    }
  }

  place(root, []);
  return result;
}

/** An `@import` takes one media list. Where two cannot be joined, the inner import goes in a data url under the outer one. */
function importRule(url: string, path: Conditions[]): string {
  const joined: Conditions = {};
  for (let index = path.length - 1; index >= 0; index--) {
    const { layer, supports, scope, media } = path[index];
    const mediaClash = media && joined.media && (!joined.media.startsWith('(') || /,|\b(?:not|or)\b/i.test(`${media} ${joined.media}`));
    const layerClash = layer !== undefined && joined.layer !== undefined && !(layer && joined.layer);
    if (mediaClash || layerClash || (scope && joined.scope)) {
      const inner = importRule(url.replace(/^("?)\/\//, '$1https://'), [joined]);
      return importRule(`"data:text/css;charset=utf-8,${encodeURIComponent(inner)}"`, path.slice(0, index + 1));
    }
    if (layer !== undefined) joined.layer = joined.layer ? `${layer}.${joined.layer}` : layer;
    if (supports !== undefined) joined.supports = joined.supports ? `(${supports}) and (${joined.supports})` : supports;
    if (media) joined.media = joined.media ? `${media} and ${joined.media}` : media;
    if (scope) joined.scope = scope;
  }
  const layer = joined.layer === undefined ? '' : joined.layer ? ` layer(${joined.layer})` : ' layer';
  const supports = joined.supports === undefined ? '' : ` supports(${joined.supports})`;
  return `@import url(${url})${layer}${supports}${joined.scope ? ` scope(${joined.scope})` : ''}${joined.media ? ` ${joined.media}` : ''};`;
}

const blockOpeners: Record<keyof Conditions, (value: string) => string> = {
  supports: (value) => `@supports (${value}) {`,
  media: (value) => `@media ${value} {`,
  layer: (value) => `@layer${value && ' '}${value} {`,
  scope: (value) => `@scope ${/^(?:\(|to\s*\(|$)/.test(value) ? value : `(${value})`} {`,
};

/** The outermost condition of each kind goes in the item's fields, and the rest around its text. */
function toItem({ sheet, part, path }: Occurrence): ListItem {
  const fields: Conditions = {};
  const openers: string[] = [];
  const namespaces = (!part && sheet.namespaces) || [];
  const isExternal = part !== undefined && part.url !== undefined;
  for (const step of isExternal ? [] : path) {
    for (const kind of Object.keys(blockOpeners) as (keyof Conditions)[]) {
      const value = step[kind];
      if (value === undefined) continue;
      // A `@namespace` has to stand outside every block.
      if (kind === 'scope' || fields[kind] !== undefined || namespaces.length > 0) openers.push(blockOpeners[kind](value));
      else fields[kind] = value;
    }
  }

  let css = !part ? sheet.css : isExternal ? importRule(part.url!, path) : part.text!;
  let map = part ? undefined : sheet.map;
  if (openers.length > 0) {
    css = `${namespaces.join('')}${openers.join('')}\n${css}\n${'}'.repeat(openers.length)}`;
    map = map && Object.assign({}, map, { mappings: `;${map.mappings}` });
  }
  const conditions = signature(path);
  // Other loaders tell items apart by id and fields alone.
  const id = openers.length > 0 || (isExternal && conditions) ? `${sheet.id}?${encodeURIComponent(conditions)}` : sheet.id;
  const item: ListItem = [id, css, fields.media || '', map, fields.supports, fields.layer];
  while (item[item.length - 1] === undefined) item.pop();
  return Object.assign(item, { key: sheet.key, conditions });
}

function textOf([, css, media, map, supports, layer]: ListItem): string {
  const openers = [supports && blockOpeners.supports(supports), media && blockOpeners.media(media), layer !== undefined && blockOpeners.layer(layer)].filter(Boolean);
  const encoded = map && typeof btoa === 'function' && btoa(unescape(encodeURIComponent(JSON.stringify(map))));
  const annotation = encoded ? `\n/*# sourceMappingURL=data:application/json;charset=utf-8;base64,${encoded} */` : '';
  return openers.join('') + css + annotation + '}'.repeat(openers.length);
}

/** As one sheet. Imports and prefixed namespaces work only at its top, so they go there, with the `@layer` statements before them. */
function join(list: List, occurrences: Map<ListItem, Occurrence>): string {
  const layers: string[] = [];
  const imports: string[] = [];
  const namespaces: string[] = [];
  let rules = '';
  for (const item of list) {
    const { sheet, part, path } = occurrences.get(item) || ({} as Partial<Occurrence>);
    if (part && part.url) imports.push(item[1]);
    else if (part && !rules && imports.length === 0 && path!.length === 0) layers.push(item[1]);
    else rules += textOf(item);
    if (sheet && !part && list.length > 1) namespaces.push(...(sheet.namespaces || []).filter((rule) => /^\S+ [\w-]+[ "']/.test(rule)));
  }
  return layers.concat(imports, namespaces, rules).join('');
}

export = function list(sheet: Sheet): List {
  const occurrences = new Map<ListItem, Occurrence>();
  for (const occurrence of flatten(sheet)) {
    const item = toItem(occurrence);
    if (occurrence.sheet !== sheet) item[1] = item[1].replace(/^((?:@.*\{\n)?)@charset[^;]*;/i, '$1');
    occurrences.set(item, occurrence);
  }
  const items: List = Array.from(occurrences.keys());
  items.toString = (): string => join(items, occurrences);
  return Object.defineProperty(items, 'sheet', { value: sheet });
};
