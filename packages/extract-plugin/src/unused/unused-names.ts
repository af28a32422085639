// The local names of a build that nothing outside their own stylesheet uses.
import { remember } from '@x/loader-kit/common/remember';
import { namesInUse, type SheetReads } from '@x/loader-kit/reads/names-read';
import type { Module } from 'webpack';
import type { UnusedNames } from './dead-rules';
import { forEachWord } from './mentions';

export interface Unused extends UnusedNames {
  /** The unused names that each extracted sheet holds, for the hash of its chunk. */
  bySheet: Map<Module, string[]>;
}

/** The extracted sheets, by their text: one that is imported under two conditions is two modules. */
function sheetsByText(modules: Iterable<Module>): Map<string, Module[]> {
  const sheets = new Map<string, Module[]>();
  for (const module of modules) {
    const { type, content } = module as Module & { content?: Buffer | string };
    if (type !== 'css/mini-extract' || content === undefined) continue;
    remember(sheets, content.toString(), () => []).push(module);
  }
  return sheets;
}

export function findUnusedNames(sheets: SheetReads[], modules: Iterable<Module>): Unused {
  const used = namesInUse(sheets);
  const locals = sheets.flatMap(({ names }) => names.locals.map(([, generated]) => generated));
  const unread = new Set(locals.filter((name) => !used.has(name)));

  // A second sheet that spells out a generated name knows something that the scripts do not show.
  const holders = new Map<string, Set<Module[]>>();
  for (const [text, copies] of sheetsByText(modules)) {
    forEachWord(text, (word) => {
      const name = word.startsWith('.') ? word.slice(1) : word;
      if (unread.has(name)) remember(holders, word, () => new Set()).add(copies);
    });
  }

  const classes = new Set<string>();
  const keyframes = new Set<string>();
  const bySheet = new Map<Module, string[]>();
  for (const [word, [copies, other]] of holders) {
    if (other) continue;
    if (word.startsWith('.')) classes.add(word.slice(1));
    else keyframes.add(word);
    for (const module of copies) remember(bySheet, module, () => []).push(word);
  }
  return { classes, keyframes, bySheet };
}
