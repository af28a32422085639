// The order in which a reload would run the modules, read from the records of hot replacement.
import type { Hot } from './config';

interface ModuleRecord {
  hot?: Hot;
  exports: unknown;
  parents?: string[];
  children?: string[];
}

const modules = require.cache as unknown as Record<string, ModuleRecord | undefined>;

/** What a module required as it ran. Its `children` also gains later imports, and is reordered. */
const firstChildren = new WeakMap<ModuleRecord, string[]>();

/** The entries, and then each module that was imported after its importer had run. */
const starts = new Set<string>();

/** An id may be a number. */
const has = (ids: string[], id: string): boolean => ids.map(String).indexOf(id) >= 0;

function idOf(hot: Hot): string {
  for (const id in modules) if (modules[id] && modules[id].hot === hot) return id;
  return '';
}

export = {
  exportsOf: (hot: Hot): unknown => modules[idOf(hot)]!.exports,

  /** Call it when no module is running. */
  record(): void {
    for (const id of Object.keys(modules)) {
      const record = modules[id];
      if (!record || !record.children) continue;
      const children = record.children.map(String);
      if (record.parents!.length === 0) starts.add(id);
      const first = firstChildren.get(record);
      if (!first) firstChildren.set(record, children);
      else if (first.length !== children.length)
        for (const child of children) if (first.indexOf(child) < 0) starts.add(child);
    }
  },

  /**
   * When one update runs a module and one of its importers anew, webpack forgets the module's other
   * importers, and would not pass changes on to them. They still list it as a child.
   */
  restoreImporters(hot: Hot): void {
    const own = idOf(hot);
    const { parents = [] } = modules[own] || {};
    for (const id of Object.keys(modules)) {
      const { children = [] } = modules[id] || {};
      const isForgotten = has(children, own) && !has(parents, id);
      if (isForgotten) parents.push(id);
    }
  },

  /** `enter` is called before a module's imports, and what it returns after them. */
  walk(enter: (hot: Hot | undefined) => (() => void) | undefined): void {
    const seen = new Set<string>();
    function visit(id: string): void {
      const record = modules[id];
      if (!record || seen.has(id)) return;
      seen.add(id);
      const leave = enter(record.hot);
      (firstChildren.get(record) || []).forEach(visit);
      if (leave) leave();
    }
    starts.forEach(visit);
  },
};
