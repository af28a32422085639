// The local names of a build that nothing outside their own stylesheet uses.
import { remember } from '@x/loader-kit/common/remember';
import { exportedNamesOf } from '@x/loader-kit/hand-over/exported-names';
import { namesInUse, type SheetReads } from '../reads/names-read';
import type { Compilation, Module } from 'webpack';
import { sheetType, type SheetModule } from '../extraction';
import type { UnusedNames } from './dead-rules';
import { forEachWord } from './mentions';

export interface Unused extends UnusedNames {
  classes: Set<string>;
  keyframes: Set<string>;
  /** The unused names that each extracted sheet holds, for the hash of its chunk. */
  bySheet: Map<Module, string[]>;
}

const nameIn = (word: string): string => (word.startsWith('.') ? word.slice(1) : word);

/** The extracted sheets by their text. One imported under two conditions is two modules. */
function sheetsByText({ modules }: Compilation): Map<string, Module[]> {
  const sheets = new Map<string, Module[]>();
  for (const module of modules) {
    if (module.type !== sheetType) continue;
    remember(sheets, (module as SheetModule).css, () => []).push(module);
  }
  return sheets;
}

/** Through another chain of loaders, a script may get the same names without our knowing. */
function hasUnknownImporter({ moduleGraph }: Compilation, sheet: Module): boolean {
  for (const { originModule } of moduleGraph.getIncomingConnections(sheet)) {
    if (!originModule || !exportedNamesOf(originModule)) return true;
  }
  return false;
}

export function findUnusedNames(compilation: Compilation, sheets: SheetReads[]): Unused {
  const used = namesInUse(sheets);
  const locals = sheets.flatMap(({ names }) => names.locals.map(([, generated]) => generated));
  const unread = new Set(locals.filter((name) => !used.has(name)));

  // A second sheet that spells out a generated name knows something that the scripts do not show.
  const holders = new Map<string, Set<Module[]>>();
  const doubtful = new Set<Module[]>();
  for (const [text, copies] of sheetsByText(compilation)) {
    if (copies.some((sheet) => hasUnknownImporter(compilation, sheet))) doubtful.add(copies);
    forEachWord(text, (word) => {
      if (unread.has(nameIn(word))) remember(holders, word, () => new Set()).add(copies);
    });
  }

  const classes = new Set<string>();
  const keyframes = new Set<string>();
  const bySheet = new Map<Module, string[]>();
  for (const [word, [copies, other]] of holders) {
    if (other || doubtful.has(copies)) continue;
    if (word.startsWith('.')) classes.add(nameIn(word));
    else keyframes.add(word);
    for (const module of copies) remember(bySheet, module, () => []).push(word);
  }
  return { classes, keyframes, bySheet };
}

export function keepNames({ classes, keyframes, bySheet }: Unused, used: Set<string>): void {
  if (used.size === 0) return;
  for (const name of used) {
    classes.delete(name);
    keyframes.delete(name);
  }
  for (const [sheet, words] of bySheet) {
    const stillUnused = words.filter((word) => !used.has(nameIn(word)));
    bySheet.set(sheet, stillUnused);
  }
}
