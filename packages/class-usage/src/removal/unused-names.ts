// The local names of a build that nothing outside their own stylesheet uses.
import { remember } from '@x/loader-kit/common/remember';
import type { Compilation } from 'webpack';
import { sheetType, type SheetModule } from '../extraction';
import type { SheetReads } from '../reads/sheet-reads';
import { forEachWord } from './mentions';

/** The sheets that have one text. A file that is imported under two conditions is two modules. */
export type Copies = SheetModule[];

export interface Unused {
  classes: Set<string>;
  keyframes: Set<string>;
}

const nameIn = (word: string): string => (word.startsWith('.') ? word.slice(1) : word);

export function extractedSheets({ modules }: Compilation): SheetModule[] {
  return [...modules].filter((module): module is SheetModule => module.type === sheetType);
}

function unreadNames(sheets: SheetReads[], used: Set<string>): Set<string> {
  const localsOf = ({ names }: SheetReads): string[] => names.locals.map(([, name]) => name);
  const unread = new Set(sheets.flatMap(localsOf).filter((name) => !used.has(name)));
  const whole = sheets.filter(({ wholeBecause }) => wholeBecause !== undefined);
  for (const name of whole.flatMap(localsOf)) unread.delete(name);
  return unread;
}

/** Gives only the sheets that hold an unused name, and none of `doubtful`. */
export function findUnusedNames(
  compilation: Compilation,
  sheets: SheetReads[],
  used: Set<string>,
  doubtful: Set<SheetModule>,
): Map<Copies, Unused> {
  const unused = new Map<Copies, Unused>();
  const unread = unreadNames(sheets, used);
  if (unread.size === 0) return unused;

  const byText = new Map<string, Copies>();
  for (const sheet of extractedSheets(compilation))
    remember(byText, sheet.css, () => []).push(sheet);
  // A second sheet that spells out a generated name knows something that the scripts do not show.
  const onlyHolders = new Map<string, Copies | undefined>();
  for (const [text, copies] of byText) {
    const isDoubtful = copies.some((sheet) => doubtful.has(sheet));
    forEachWord(text, (word) => {
      if (!unread.has(nameIn(word))) return;
      const isOnly = !onlyHolders.has(word) || onlyHolders.get(word) === copies;
      onlyHolders.set(word, isOnly && !isDoubtful ? copies : undefined);
    });
  }

  for (const [word, copies] of onlyHolders) {
    if (!copies) continue;
    const names = remember(unused, copies, (): Unused => ({
      classes: new Set(),
      keyframes: new Set(),
    }));
    names[word.startsWith('.') ? 'classes' : 'keyframes'].add(nameIn(word));
  }
  return unused;
}
