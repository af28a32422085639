// Which names of one CSS Module the scripts read. This follows the module's exports forward, from
// script to script, until each use has arrived at a name or cannot be followed.
import { remember } from '@x/loader-kit/common/remember';
import { exportedNamesOf, type ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Module, ModuleGraph, ModuleGraphConnection } from 'webpack';
import { isEsModule, usesOf, type ImportUse } from '../host/import-uses';
import { followInScript } from '../host/importing-node';
import type { ValueUse } from '../scripts/value-uses';

export interface NameRead {
  /** The export, or the key of the default export. The stylesheet may lack it. */
  name: string;
  /** It is read from the default export. */
  fromDefault: boolean;
  /** From the stylesheet's exports to the value that is read: `['default', 'title', 'length']`. */
  path: string[];
  kind: ValueUse['kind'];
  /** Leads from the script that reads. */
  connection: ModuleGraphConnection;
  /** The script spells out the name at the connection's place, and expects this file to have it. */
  isSpeltOut: boolean;
  /** The name stands in a pattern: `const { title } = styles`. */
  destructured?: boolean;
}

export interface SheetReads {
  module: Module;
  names: ExportedNames;
  /** The text of each export. */
  texts: Map<string, string | null>;
  reads: NameRead[];
  /** The uses that cannot be followed. If there is one, each name may be read. */
  escapes: ModuleGraphConnection[];
  /** Why each name counts as read, as the end of a sentence. Missing if `reads` has them all. */
  wholeBecause?: string;
  /** A script adds members to the object of names, under keys that are not known. */
  isExtended: boolean;
}

/**
 * When a script is parsed to see what it does with an import: never, where the host's parser has
 * not arrived at a name, or always.
 */
export type Parsing = 'never' | 'as needed' | 'always';

/** A value of the stylesheet, as some module exports it. */
interface Held {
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
function advance(held: Held, keys: string[]): Held | undefined {
  const { via, path, isStarred } = held;
  if (via.some((key, index) => index < keys.length && key !== keys[index])) return undefined;
  const rest = via.length === 0 ? keys : keys.slice(via.length);
  if (isStarred && path.length === 0 && rest[0] === 'default') return undefined;
  return { via: via.slice(keys.length), path: path.concat(rest), isStarred };
}

/** A module's uses by the export that they name, since a barrel file may have thousands. */
type UsesByExport = Map<string | undefined, ImportUse[]>;

function indexByExport(all: ImportUse[]): UsesByExport {
  const index: UsesByExport = new Map();
  for (const use of all) {
    const names = new Set(use.uses.map(({ path }) => path[0]));
    for (const name of names) remember(index, name, () => []).push(use);
  }
  return index;
}

export class SheetReader {
  private readonly indexes = new Map<Module, UsesByExport>();
  private readonly followed = new Map<ModuleGraphConnection, ValueUse[] | undefined>();

  constructor(
    private readonly graph: ModuleGraph,
    private readonly parsing: Parsing,
  ) {}

  read(module: Module, names: ExportedNames): SheetReads {
    const texts = new Map(names.exports);
    const sheet: SheetReads = { module, names, texts, reads: [], escapes: [], isExtended: false };
    if (!names.isFinal) return sheet;

    const pending: [Module, Held][] = [[module, { via: [], path: [] }]];
    const seen = new Map<Module, Set<string>>();
    const passOn = (exporter: Module, held: Held): void => {
      const keys = remember(seen, exporter, () => new Set());
      const key = JSON.stringify([held.via, held.path, Boolean(held.isStarred)]);
      if (!keys.has(key)) pending.push([exporter, held]);
      keys.add(key);
    };
    for (const [exporter, held] of pending) {
      for (const use of this.usesOfHeld(exporter, held)) this.record(sheet, use, held, passOn);
    }
    return sheet;
  }

  private usesOfHeld(exporter: Module, { via }: Held): ImportUse[] {
    if (via.length === 0) return usesOf(this.graph, exporter);
    const index = remember(this.indexes, exporter, () =>
      indexByExport(usesOf(this.graph, exporter)),
    );
    return [...(index.get(via[0]) ?? []), ...(index.get(undefined) ?? [])];
  }

  private record(
    sheet: SheetReads,
    { connection, uses: shown, destructured }: ImportUse,
    held: Held,
    passOn: (exporter: Module, held: Held) => void,
  ): void {
    const isEnough = (use: ValueUse): boolean => !escapesBy(use, held, sheet);
    const needsParsing =
      this.parsing === 'always' || (this.parsing === 'as needed' && !shown.every(isEnough));
    const isLink = isLinkFromStylesheet(connection);
    const followed =
      needsParsing && !isLink
        ? remember(this.followed, connection, () => followInScript(connection))
        : undefined;

    for (const use of followed ?? shown) {
      const reached = advance(held, use.path);
      if (escapesBy(use, held, sheet)) {
        if (!isLink) sheet.escapes.push(connection);
      } else if (reached && use.kind === 'export') {
        for (const each of exportedAs(use.as, reached, connection.originModule!))
          passOn(connection.originModule!, each);
      } else if (reached) {
        const name = nameAt(reached.path, sheet);
        sheet.isExtended ||= use.kind === 'extend' && name === undefined;
        if (name === undefined) continue;
        const { path, via, isStarred } = reached;
        const isSpeltOut = !followed && !isStarred && via.length === 0;
        const fromDefault = path[0] === 'default';
        const { kind } = use;
        sheet.reads.push({ name, fromDefault, path, kind, connection, isSpeltOut, destructured });
      }
    }
  }
}

function exportedAs(as: string[] | '*', held: Held, exporter: Module): Held[] {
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
function nameAt(path: string[], { names, texts }: SheetReads): string | undefined {
  const fromDefault = path[0] === 'default';
  if (fromDefault && !names.asDefault) return undefined;
  const name = path[fromDefault ? 1 : 0];
  // A method such as `valueOf` or `hasOwnProperty` gets the whole object as `this`.
  return name in Object.prototype && !texts.has(name) ? undefined : name;
}

/** Whether the use may get at any name of the stylesheet. */
function escapesBy(use: ValueUse, held: Held, sheet: SheetReads): boolean {
  // A method gets the object that holds it.
  const reached = advance(held, use.kind === 'call' ? use.path.slice(0, -1) : use.path);
  if (!reached) return false;
  if (use.kind === 'export' && reached.via.length + reached.path.length > maxNesting) return true;
  if (use.kind === 'call' && reached.via.length > 0) return true;
  if (nameAt(reached.path, sheet) !== undefined) return false;
  const isObjectOfNames = reached.path.length <= (reached.path[0] === 'default' ? 1 : 0);
  return use.kind === 'read' || use.kind === 'call' || !isObjectOfNames;
}

/**
 * A stylesheet that composes from another requires all of it, which looks like a read of every
 * name. What it really takes is in its own exports, or in its `borrowed`.
 */
function isLinkFromStylesheet({ originModule }: ModuleGraphConnection): boolean {
  return Boolean(originModule && exportedNamesOf(originModule)?.isFinal);
}
