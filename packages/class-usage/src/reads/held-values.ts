// A stylesheet's exports on their way through other modules, and what a use of them arrives at.
import type { ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Module } from 'webpack';
import { isEsModule } from '../host/import-uses';
import type { ValueUse } from '../scripts/value-uses';

export interface SheetExports {
  names: ExportedNames;
  /** The text of each export. */
  texts: Map<string, string | null>;
}

/** A value of the stylesheet, as some module exports it. */
export interface Held {
  /** From that module's exports to the value. */
  via: string[];
  /** From the stylesheet's exports to the value. */
  path: string[];
  /** It came through `export *`, which leaves out the default and adds other modules' names. */
  isStarred?: boolean;
}

/** A module that exports its own namespace would make `via` grow without end. */
const maxNesting = 6;

/** What `keys` lead to. Gives nothing if that has no part of the stylesheet. */
export function advance(held: Held, keys: string[]): Held | undefined {
  const { via, path, isStarred } = held;
  if (via.some((key, index) => index < keys.length && key !== keys[index])) return undefined;
  const rest = via.length === 0 ? keys : keys.slice(via.length);
  if (isStarred && path.length === 0 && rest[0] === 'default') return undefined;
  return { via: via.slice(keys.length), path: path.concat(rest), isStarred };
}

export function exportedAs(as: string[] | '*', held: Held, exporter: Module): Held[] {
  if (as === '*') {
    if (held.via.length === 0) return [{ ...held, isStarred: true }];
    return held.via[0] === 'default' ? [] : [held];
  }
  const exported = { ...held, via: [...as, ...held.via] };
  if (isEsModule(exporter)) return [exported];
  // The default import of a CommonJS module may be all of its exports.
  return [exported, { ...exported, via: ['default', ...exported.via] }];
}

/** Gives nothing if the path stops at an object that holds all the names. */
export function nameAt(path: string[], { names, texts }: SheetExports): string | undefined {
  const fromDefault = path[0] === 'default';
  if (fromDefault && !names.asDefault) return undefined;
  const name = path[fromDefault ? 1 : 0];
  // A method such as `valueOf` or `hasOwnProperty` gets the whole object as `this`.
  return texts.has(name) || !(name in Object.prototype) ? name : undefined;
}

/** Whether the use may get at any name of the stylesheet. */
export function escapesBy(use: ValueUse, held: Held, sheet: SheetExports): boolean {
  // A method gets the object that holds it.
  const reached = advance(held, use.kind === 'call' ? use.path.slice(0, -1) : use.path);
  if (!reached) return false;
  if (use.kind === 'export' && reached.via.length + reached.path.length > maxNesting) return true;
  if (use.kind === 'call' && reached.via.length > 0) return true;
  if (nameAt(reached.path, sheet) !== undefined) return false;
  const isObjectOfNames = reached.path.length <= (reached.path[0] === 'default' ? 1 : 0);
  return use.kind === 'read' || use.kind === 'call' || !isObjectOfNames;
}
