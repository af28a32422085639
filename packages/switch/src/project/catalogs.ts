// With `"css-loader": "catalog:"`, pnpm takes the range from a catalog in `pnpm-workspace.yaml`.
import type { Document } from '../files/documents';
import { isObject } from '../files/format';

export const pnpmSettingsFile = 'pnpm-workspace.yaml';

export const isCatalogSpec = (spec: unknown): spec is string =>
  typeof spec === 'string' && spec.startsWith('catalog:');

/** Since pnpm 12, a map may stand under `key`, with settings such as `unused: warn` beside it. */
export function isGrouped(map: unknown, key: string): boolean {
  if (!isObject(map)) return false;
  const isSetting = /^(?:warn|ignore|prune)$/.test(String(map.unused));
  const isMode = /^(?:manual|strict|prefer)$/.test(String(map.mode));
  return isObject(map[key]) || isSetting || isMode;
}

/** Where the settings have the entry that a `catalog:` spec refers to, or would have it. */
export function catalogKeys(settings: Document, name: string, spec: string): string[] {
  const catalog = spec.slice('catalog:'.length).trim() || 'default';
  const isNamed = catalog !== 'default' || settings.get(['catalogs', catalog]) !== undefined;
  if (isNamed) return ['catalogs', catalog, name];
  return isGrouped(settings.get(['catalog']), 'entries')
    ? ['catalog', 'entries', name]
    : ['catalog', name];
}

/** Any other spec is given back as it is. */
export function throughCatalog(settings: Document, name: string, spec: string): string {
  if (!isCatalogSpec(spec)) return spec;
  return String(settings.get(catalogKeys(settings, name, spec)) ?? spec);
}
