// Makes the usual list from a sheet and all that it imports, in the order of a browser's cascade.
import type { Conditions, Item, Occurrence, Sheet, SheetImport, SheetLink } from './sheet';

const maxOccurrences = 10000;

/** `find` gives the sheet for a link that is a key. */
export = function list(root: Sheet, find?: (key: string) => Sheet | undefined): Item[] {
  const items: Item[] = [];
  /** For each sheet in the list, whether it came by `composes`. */
  const placed = new Map<string, boolean>();
  /** A file may import one that composes from it, and must not be placed inside itself. */
  const beingPlaced = new Set<string>();
  let applyConditions: SheetImport['apply'];
  let count = 0;

  function sheetOf(link: SheetLink | undefined): Sheet | undefined {
    if (typeof link === 'string') return find!(link);
    const exports = link && link();
    const value = exports && (exports.default || exports);
    // `extract-loader` runs the module itself, and gives a placeholder for each imported file.
    if (typeof value === 'string') return { id: value, key: value, css: value };
    return value && value.sheet;
  }

  // Backwards, because of a repeated import the last one counts.
  // An earlier one matters only if it may set the order of layers.
  function collect(
    sheet: Sheet,
    path: Conditions[],
    open: string[],
    settled: Set<string>,
    found: Occurrence[],
  ): boolean | undefined {
    const name = sheet.key + JSON.stringify(path);
    if (settled.has(name) || open.indexOf(sheet.key) >= 0) return false;
    if (++count > maxOccurrences)
      throw new Error(`Repeated @imports expand past the limit of ${maxOccurrences} sheets.`);
    let { hasLayers } = sheet;
    found.push({ sheet, path });
    for (const part of (sheet.imports || []).slice().reverse()) {
      // A copy, so that each use of an anonymous layer can be told from the others.
      const inner = part.conditions ? path.concat(Object.assign({}, part.conditions)) : path;
      const next = sheetOf(part.file);
      applyConditions = applyConditions || part.apply;
      const layer = part.conditions && part.conditions.layer;
      // Each anonymous layer is a new one, so nothing in it repeats what stands outside it.
      const repeats = layer === '' ? new Set<string>() : settled;
      const before = found.length;
      if (next)
        hasLayers = collect(next, inner, open.concat(sheet.key), repeats, found) || hasLayers;
      // A file that is left out still declares its layer, so an empty item takes its place.
      if (!part.file || (layer && found.length === before))
        found.push({ sheet, part, path: inner });
    }
    if (!hasLayers) settled.add(name);
    return hasLayers;
  }

  // Forwards, because a composed file comes once, before the first file that needs it.
  function place(start: Sheet, path: Conditions[]): void {
    const found: Occurrence[] = [];
    collect(start, path, [], new Set(), found);
    beingPlaced.add(start.key);
    for (const origin of found.reverse()) {
      const { sheet, part } = origin;
      const conditions = origin.path.length > 0 ? JSON.stringify(origin.path) : '';
      // The rule is the first thing in a file, which an imported sheet may no longer be.
      const own = sheet === root ? sheet.css : sheet.css.replace(/^@charset[^;]*;/i, '');
      const text = part ? (part.url ? `@import url(${part.url});` : part.text || '') : own;
      const item = [sheet.id, text, ''] as unknown as Item;
      if (!part) {
        if (placed.get(sheet.key + conditions)) continue;
        placed.set(sheet.key + conditions, false);
        for (const next of (sheet.composes || []).map(sheetOf)) {
          if (!next || beingPlaced.has(next.key) || placed.has(next.key + conditions)) continue;
          place(next, origin.path);
          placed.set(next.key + conditions, true);
        }
        if (sheet.map) item.push(sheet.map);
      }
      items.push(
        Object.defineProperties(item, {
          key: { value: sheet.key },
          conditions: { value: conditions },
          origin: { value: origin },
        }),
      );
    }
    beingPlaced.delete(start.key);
  }

  place(root, []);
  if (applyConditions) applyConditions(items, root);
  return items;
};
