// Keeps a list's sheets in the page. A sheet that several lists have is there once, until the last of them lets go.
import type { ListItem } from '@x/loader-kit/hand-over/sheet';
import type { Config, Entry, Registry, Styles, UseOptions } from './config';
import insertElement = require('./element.js');

/** By destination, and then by the `insert` option. */
const registries = new WeakMap<object, Map<unknown, Registry>>();

// In parts, or tools that read this file would take the text for its own map comment.
const mapCommentStart = ['\n/*#', 'sourceMappingURL=data:application/json;'].join(' ');

function textOf([, css, media, map, supports, layer]: ListItem, withMap: boolean): string {
  const openers = [
    supports && `@supports (${supports}) {`,
    media && `@media ${media} {`,
    typeof layer === 'string' && `@layer ${layer} {`,
  ].filter(Boolean);
  const newline = openers.length > 0 ? '\n' : '';
  const text = openers.join('') + newline + css + newline + '}'.repeat(openers.length);
  if (!map || !withMap) return text;
  const json = JSON.stringify(
    Object.assign({}, map, { mappings: (newline && ';') + map.mappings }),
  );
  return `${text}${mapCommentStart}base64,${btoa(unescape(encodeURIComponent(json)))} */`;
}

export = function inject(
  config: Config,
  first: ListItem[],
  options: UseOptions = {},
  destination: object = registries,
): Styles {
  const { singleton, transform } = config;
  const byInsert = registries.get(destination) || new Map<unknown, Registry>();
  const registry: Registry = byInsert.get(config.insert) || new Map();
  registries.set(destination, byInsert.set(config.insert, registry));
  let entries: Entry[] = [];

  function createEntry(name: string, key: string, css: string): Entry {
    if (singleton) return singleton(registry, config, options, name, css);
    const node = document.createElement('style');
    if (config.label && key.includes('!'))
      node.setAttribute('data-source', key.replace(/^.*!(?:\.\/)?|\?.*/g, ''));
    // Filled before it is in the page, so that the browser makes one sheet for it and not two.
    if (!transform) node.textContent = css;
    insertElement(node, config, options);
    return { name, users: 0, node, css: transform ? undefined : css, remove: () => node.remove() };
  }

  function update(list: ListItem[] = [], arrange?: (entries: Entry[]) => void): void {
    if (typeof document === 'undefined') return;
    const earlier = entries;
    const names = new Set<string>();
    entries = list.map((item) => {
      const key = String(item.key || item[0]);
      let name = [config.base, key, item.conditions, item[2], item[4], item[5]].join();
      while (names.has(name)) name += '+';
      names.add(name);
      const css = textOf(item, !singleton);
      const entry = registry.get(name) || createEntry(name, key, css);
      registry.set(name, entry);
      entry.users++;
      if (entry.css !== css) {
        if (transform && !singleton) transform(css, entry.node as HTMLElement, options);
        else entry.node.textContent = css;
        entry.css = css;
      }
      return entry;
    });
    for (const entry of earlier) {
      if (--entry.users > 0) continue;
      entry.remove();
      registry.delete(entry.name);
    }
    if (arrange) arrange(entries);
  }

  update(first);
  return { update };
};
