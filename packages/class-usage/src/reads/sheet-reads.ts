// Which names of one CSS Module the scripts read. This follows the module's exports forward, from
// script to script, until each use has arrived at a name or cannot be followed.
import { remember } from '@x/loader-kit/common/remember';
import { exportedNamesOf, type ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Module, ModuleGraph, ModuleGraphConnection } from 'webpack';
import { usesOf, type ImportUse } from '../host/import-uses';
import { followInScript } from '../host/importing-node';
import type { ValueUse } from '../scripts/value-uses';
import {
  advance,
  escapesBy,
  exportedAs,
  nameAt,
  type Held,
  type SheetExports,
} from './held-values';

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

export interface SheetReads extends SheetExports {
  module: Module;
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

/** Nearly every use is `styles.title`, straight from the stylesheet, and needs no following. */
function plainRead(
  { connection, uses, destructured }: ImportUse,
  sheet: SheetReads,
): NameRead | undefined {
  if (uses.length !== 1 || uses[0].kind !== 'read') return undefined;
  const { path, kind } = uses[0];
  const name = nameAt(path, sheet);
  if (name === undefined) return undefined;
  const fromDefault = path[0] === 'default';
  return { name, fromDefault, path, kind, connection, isSpeltOut: true, destructured };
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

    const pending: [Module, Held][] = [];
    const seen = new Map<Module, Set<string>>();
    const passOn = (exporter: Module, held: Held): void => {
      const keys = remember(seen, exporter, () => new Set());
      const key = JSON.stringify([held.via, held.path, Boolean(held.isStarred)]);
      if (!keys.has(key)) pending.push([exporter, held]);
      keys.add(key);
    };
    for (const use of usesOf(this.graph, module)) {
      const read = this.parsing === 'always' ? undefined : plainRead(use, sheet);
      if (read) sheet.reads.push(read);
      else this.record(sheet, use, { via: [], path: [] }, passOn);
    }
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

/**
 * A stylesheet that composes from another requires all of it, which looks like a read of every
 * name. What it really takes is in its own exports, or in its `borrowed`.
 */
function isLinkFromStylesheet({ originModule }: ModuleGraphConnection): boolean {
  return Boolean(originModule && exportedNamesOf(originModule)?.isFinal);
}
