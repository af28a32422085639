// One piece of extracted CSS, as the loader leaves it for the plugin.
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { ExportedNames } from '@x/loader-kit/hand-over/exported-names';

/** That of `mini-css-extract-plugin`, since configs and plugins name it. */
export const moduleType = 'css/mini-extract';

/** Plain data, which the disk cache stores with the stylesheet's module. */
export interface Sheet {
  /** The same by whichever route the sheet comes, so that a page holds it once. */
  id: string;
  /** The stylesheet's path, with its query. A stand-in has the file's loaders in front of it. */
  request: string;
  /** The module's `context`, if that is not the stylesheet's folder. */
  context?: string;
  css: string;
  media?: string;
  supports?: string;
  /** Empty for an anonymous layer. */
  layer?: string;
  /** The stylesheet had a `@charset` rule. */
  hasCharset?: boolean;
  /** As JSON, which takes less memory and is what webpack wants. */
  map?: string;
  /** The names of a CSS Module that may be in the build only through another stylesheet. */
  names?: ExportedNames;
}

export type ListEntry = [
  id: unknown,
  css: string,
  media?: string,
  map?: SourceMap,
  supports?: string,
  layer?: string,
  ...rest: unknown[],
];

/** Gives each entry of one stylesheet's list its `Sheet`. A repeated one gets an id of its own. */
export function sheetMaker(): (name: string, request: string, entry: ListEntry) => Sheet {
  const counts = new Map<string, number>();
  return (name, request, [, css, media, map, supports, layer]) => {
    const conditions = [media, supports, typeof layer === 'string' ? `@${layer}` : ''];
    const base = `${name}|${conditions.join('|')}`;
    const count = counts.get(base) ?? 0;
    counts.set(base, count + 1);
    return {
      id: `${base}|${count}`,
      request,
      css,
      media,
      supports,
      layer: layer ?? undefined,
      map: map ? JSON.stringify(map) : undefined,
    };
  };
}

/** What other plugins give to the classes of `getCssModule()` and `getCssDependency()`. */
export interface SheetParts {
  identifier: string;
  identifierIndex?: number;
  context?: string | null;
  content: Buffer | string;
  media?: string;
  supports?: string;
  layer?: string | null;
  sourceMap?: Buffer | string;
}

export function sheetFromParts(parts: SheetParts): Sheet {
  const { identifier, identifierIndex = 0, media, supports, layer } = parts;
  return {
    id: [identifier, identifierIndex, layer, supports, media].join('|'),
    request: identifier,
    context: parts.context ?? undefined,
    css: parts.content.toString(),
    media,
    supports,
    layer: layer ?? undefined,
    map: parts.sourceMap?.toString(),
  };
}
