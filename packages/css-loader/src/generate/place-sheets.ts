// Runs the list's runtime at build time, so that extracted sheets come in the injected order.
import type { LinkedSheet, PlacedSheet } from '@x/loader-kit/hand-over/linked-sheets';
import { remember } from '@x/loader-kit/common/remember';
import type { LazySheet, Sheet } from '../runtime/sheet';
import applyConditions = require('../runtime/conditions.js');
import list = require('../runtime/list.js');

export function placeSheets<Linked extends LinkedSheet>(root: Linked): PlacedSheet<Linked>[] {
  const converted = new Map<LinkedSheet, Sheet>();
  const originals = new Map<Sheet, LinkedSheet>();

  // Lazy, because imports may form a cycle.
  function lazy(linked: LinkedSheet): LazySheet {
    return () => ({ sheet: remember(converted, linked, () => convert(linked)) });
  }

  function convert(linked: LinkedSheet): Sheet {
    const imports = linked.imports.map(({ text, url, conditions, sheet }) => {
      const hasConditions = Object.values(conditions ?? {}).some((value) => value !== undefined);
      const part = { text, url, file: sheet && lazy(sheet) };
      return hasConditions ? { ...part, conditions, apply: applyConditions } : part;
    });
    const sheet = { ...linked, id: linked.key, imports, composes: linked.composes.map(lazy) };
    originals.set(sheet, linked);
    return sheet;
  }

  return list(lazy(root)()!.sheet!).map((item) => {
    const { sheet, part } = item.origin;
    const importIndex = part ? sheet.imports!.indexOf(part) : -1;
    return { item, sheet: originals.get(sheet) as Linked, importIndex };
  });
}
