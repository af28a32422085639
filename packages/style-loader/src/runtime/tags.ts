// Keeps a list's sheets in the page. A sheet that several lists have is there once,
// until the last of them lets go.
import type { ListItem } from '@x/loader-kit/hand-over/sheet';
import type { Config, Entry, Registry, Tags, UseOptions } from './config';
import insertElement = require('./element.js');

interface Branch {
  registry: Registry;
  next: Map<unknown, Branch>;
}

const destinations = new WeakMap<object, Branch>();
let created = 0;

// In parts, or tools that read this file would take the text for its own map comment.
const mapCommentStart = ['\n/*#', 'sourceMappingURL=data:application/json;base64,'].join(' ');

function newBranch(): Branch {
  return { registry: new Map(), next: new Map() };
}

/** Two rules share a tag only if they would make the same one, in the same place. */
function registryFor(config: Config, destination: object): Registry {
  let branch = destinations.get(destination) || newBranch();
  destinations.set(destination, branch);
  for (const setting of [config.insert, config.transform, JSON.stringify(config.attributes)]) {
    if (!branch.next.has(setting)) branch.next.set(setting, newBranch());
    branch = branch.next.get(setting)!;
  }
  return branch.registry;
}

function textOf([, css, media, map, supports, layer]: ListItem, withMap: boolean): string {
  const openers = [
    supports && `@supports (${supports}) {`,
    media && `@media ${media} {`,
    typeof layer === 'string' && `@layer ${layer} {`,
  ].filter(Boolean);
  const newline = openers.length > 0 ? '\n' : '';
  const text = openers.join('') + newline + css + newline + '}'.repeat(openers.length);
  if (!map || !withMap) return text;
  const mappings = (newline && ';') + map.mappings;
  const json = JSON.stringify(Object.assign({}, map, { mappings }));
  return `${text}${mapCommentStart}${btoa(unescape(encodeURIComponent(json)))} */`;
}

export = function tags(
  config: Config,
  options: UseOptions = {},
  destination: object = destinations,
): Tags {
  const { singleton, transform } = config;
  const registry = registryFor(config, destination);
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

  function hold(item: ListItem, taken: Set<string>): Entry {
    const key = String(item.key || item[0]);
    let name = [config.base, key, item.conditions, item[2], item[4], item[5]].join();
    while (taken.has(name)) name += '+';
    taken.add(name);
    const css = textOf(item, !singleton);
    const entry = registry.get(name) || createEntry(name, key, css);
    registry.set(name, entry);
    entry.rank = entry.rank || ++created;
    entry.users++;
    if (entry.css === css) return entry;
    if (transform && !singleton) transform(css, entry.node as HTMLElement, options);
    else entry.node.textContent = css;
    entry.css = css;
    return entry;
  }

  function release(entry: Entry): void {
    if (--entry.users > 0) return;
    entry.remove();
    registry.delete(entry.name);
  }

  return function show(list) {
    if (typeof document === 'undefined') return entries;
    const earlier = entries;
    const taken = new Set<string>();
    entries = list.map((item) => hold(item, taken));
    earlier.forEach(release);
    return entries;
  };
};
