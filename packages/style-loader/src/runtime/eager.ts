// Keeps a list's sheets in the page. A sheet that several lists have is there once, until the last of them lets go.
import type { ListItem } from '@x/loader-kit/hand-over';
import type { Config, Styles, UseOptions } from './config';
import insertElement = require('./element.js');

interface Entry {
  name: string;
  users: number;
  /** A `<style>`, or a text node of a shared one. */
  node: ChildNode;
  css?: string;
}

/** The sheets of one destination. `shared` is the tag that singleton sheets are added to. */
type Registry = Map<string, Entry> & { shared?: HTMLElement };

const registries = new WeakMap<object, Map<unknown, Registry>>();

function registryFor(destination: object, { insert }: Config): Registry {
  const byInsert = registries.get(destination) || new Map<unknown, Registry>();
  const registry = byInsert.get(insert) || new Map();
  registries.set(destination, byInsert.set(insert, registry));
  return registry;
}

function textOf([, css, media, map, supports, layer]: ListItem, withMap: boolean): string {
  // `css-loader` gives an external import its conditions as fields, but a browser obeys it only outside every block.
  if (/^@import url\(.*\);$/.test(css)) {
    return `${css.slice(0, -1)}${layer ? ` layer(${layer})` : layer === '' ? ' layer' : ''}${supports ? ` supports(${supports})` : ''}${media ? ` ${media}` : ''};`;
  }
  const openers = [supports && `@supports (${supports}) {`, media && `@media ${media} {`, typeof layer === 'string' && `@layer ${layer} {`].filter(Boolean);
  const text = openers.length > 0 ? `${openers.join('')}\n${css}\n${'}'.repeat(openers.length)}` : css;
  if (!map || !withMap) return text;
  const json = JSON.stringify(openers.length > 0 ? Object.assign({}, map, { mappings: `;${map.mappings}` }) : map);
  return `${text}\n/*# sourceMappingURL=data:application/json;base64,${btoa(unescape(encodeURIComponent(json)))} */`;
}

function createNode(registry: Registry, config: Config, options: UseOptions, key: string, css: string): ChildNode {
  const { singleton, label } = config;
  let element = singleton && registry.shared;
  // These rules work only at the top of a sheet, and a namespace must not reach the sheets after it.
  if (!element || !element.isConnected || /@(?:import|namespace)\b/i.test(css)) {
    element = document.createElement('style');
    if (label && !singleton && key.includes('!')) element.setAttribute('data-source', key.replace(/^.*!(?:\.\/)?|\?.*/g, ''));
    insertElement(element, config, options);
  }
  if (!singleton) return element;
  registry.shared = /@namespace\b/i.test(css) ? undefined : element;
  return element.appendChild(document.createTextNode(''));
}

function release(registry: Registry, entry: Entry): void {
  if (--entry.users > 0) return;
  const { node } = entry;
  (node.nodeType === 3 && node.parentNode!.childNodes.length === 1 ? (node.parentNode as Element) : node).remove();
  registry.delete(entry.name);
}

/** After a hot update, a new or moved import goes before the sheets that follow it in the list. */
function restoreOrder(entries: Entry[]): void {
  for (let index = entries.length - 2; index >= 0; index--) {
    const { node } = entries[index];
    const next = entries[index + 1].node;
    if (node.parentNode === next.parentNode && node.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_PRECEDING) next.before(node);
  }
}

export = function inject(config: Config, first: ListItem[], options: UseOptions = {}, destination: object = registries): Styles {
  const registry = registryFor(destination, config);
  let entries: Entry[] = [];

  function update(list: ListItem[] = []): void {
    if (typeof document === 'undefined') return;
    if (!Array.isArray(list)) throw new TypeError('@x/style-loader needs a list of stylesheets. Put a CSS loader after it, with exportType "array".');
    const earlier = entries;
    const repeats = new Map<string, number>();
    entries = list.map((item) => {
      const key = String(item.key || item[0]);
      const sheet = [config.base, key, item.conditions, item[2], item[4], item[5]].join('\n');
      repeats.set(sheet, (repeats.get(sheet) || 0) + 1);
      const name = sheet + repeats.get(sheet);
      const css = textOf(item, !config.singleton);
      const entry = registry.get(name) || { name, users: 0, node: createNode(registry, config, options, key, css) };
      registry.set(name, entry);
      entry.users++;
      if (entry.css !== css) {
        if (config.transform && entry.node.nodeType === 1) config.transform(css, entry.node as HTMLElement, options);
        else entry.node.textContent = css;
        entry.css = css;
      }
      return entry;
    });
    for (const entry of earlier) release(registry, entry);
    if (earlier.length > 0) restoreOrder(entries);
  }

  update(first);
  return { update };
};
