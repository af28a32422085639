import type { Config, Entry, Registry, UseOptions } from './config';
import insertElement = require('./element.js');

const sharedTags = new WeakMap<Registry, HTMLElement>();

/** Gives a sheet a text node of the tag that all share. */
export = function createSharedEntry(
  registry: Registry,
  config: Config,
  options: UseOptions,
  name: string,
  css: string,
): Entry {
  let tag = sharedTags.get(registry);
  // These rules work only at the top of a sheet, and a namespace must not reach later sheets.
  if (!tag || !tag.parentNode || /@(?:import|namespace)\b/i.test(css))
    insertElement((tag = document.createElement('style')), config, options);
  if (/@namespace\b/i.test(css)) sharedTags.delete(registry);
  else sharedTags.set(registry, tag);
  const node = tag.appendChild(document.createTextNode(css));
  return {
    name,
    users: 0,
    node,
    css,
    remove: () =>
      (node.previousSibling || node.nextSibling ? node : (node.parentNode as Element)).remove(),
  };
};
