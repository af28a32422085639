// Which names of each CSS Module the scripts of a build read.
import type { Compilation, Module } from 'webpack';
import { exportedNamesOf, type ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import { ExportsRead, type ExportRead } from './exports-read';

export interface NameRead extends ExportRead {
  /** The export, or the key of the default export. The stylesheet may lack it. */
  name: string;
  /** It is read from the default export. */
  fromDefault: boolean;
}

export interface SheetReads {
  module: Module;
  names: ExportedNames;
  /** The text of each export. */
  texts: Map<string, string | null>;
  reads: NameRead[];
  /** A script uses the names in a way that cannot be followed, so each may be read. */
  escapes: boolean;
}

/** Nothing if the path stops at an object that holds all the names. */
function nameIn(read: ExportRead, { names, texts }: SheetReads): NameRead | undefined {
  const fromDefault = read.path[0] === 'default';
  if (fromDefault && !names.asDefault) return undefined;
  const name = read.path[fromDefault ? 1 : 0];
  // A method such as `valueOf` or `hasOwnProperty` gets the whole object as `this`.
  const isInherited = name in Object.prototype && !texts.has(name);
  return name === undefined || isInherited ? undefined : { ...read, name, fromDefault };
}

function readsOfSheet(module: Module, names: ExportedNames, exportsRead: ExportsRead): SheetReads {
  const texts = new Map(names.exports);
  const sheet: SheetReads = { module, names, texts, reads: [], escapes: !names.isFinal };
  if (sheet.escapes) return sheet;
  for (const read of exportsRead.of(module)) {
    const named = nameIn(read, sheet);
    if (named) sheet.reads.push(named);
    else if (!isLinkFromStylesheet(read)) sheet.escapes = true;
  }
  return sheet;
}

/**
 * A stylesheet that composes from another requires all of it, which looks like a read of every
 * name. What it really takes is in its own exports, or in its `borrowed`.
 */
function isLinkFromStylesheet({ connection: { originModule } }: ExportRead): boolean {
  return Boolean(originModule && exportedNamesOf(originModule)?.isFinal);
}

/** Runs once all modules are built and the host has reported on them, and before it optimizes. */
export function whenBuilt(compilation: Compilation, run: () => void): void {
  let isDone = false;
  compilation.hooks.seal.tap('@x/names-read', () => {
    // A plugin may have webpack seal a build again.
    if (!isDone) run();
    isDone = true;
  });
}

/** Call it from `whenBuilt`. */
export function namesRead({ modules, moduleGraph }: Compilation): SheetReads[] {
  const exportsRead = new ExportsRead(moduleGraph);
  const sheets: SheetReads[] = [];
  for (const module of modules) {
    const names = exportedNamesOf(module);
    if (names) sheets.push(readsOfSheet(module, names, exportsRead));
  }
  return sheets;
}

function addNames(names: Set<string>, text: string | null | undefined): void {
  if (!text) return;
  if (/^[\w-]+$/.test(text)) return void names.add(text);
  for (const name of text.split(/\s+/)) names.add(name);
  // A value may hold a name inside a selector or a shorthand: `.title > a`, `fade,slide`.
  for (const name of text.split(/[\s.#,>+~:()"']+/)) names.add(name);
}

/** The generated names that a script can get hold of, or that another stylesheet has taken. */
export function namesInUse(sheets: SheetReads[]): Set<string> {
  const used = new Set<string>();
  for (const { names, texts, reads, escapes } of sheets) {
    const read = escapes ? [...texts.keys()] : reads.map(({ name }) => name);
    for (const name of read) addNames(used, texts.get(name));
    for (const text of names.borrowed) addNames(used, text);
    // The text of a value with a url is not known, and may hold any of the file's names.
    const readsUnknownText = read.some((name) => texts.get(name) === null);
    if (readsUnknownText) for (const [, generated] of names.locals) used.add(generated);
  }
  return used;
}
