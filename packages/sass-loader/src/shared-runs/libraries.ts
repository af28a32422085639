// Many projects start each entry with `@import "variables-and-mixins"`, which Sass evaluates anew
// for each. A shared run can evaluate such a "library" once, as a module. The entries' own
// `@import`s then lead to a sheet that only forwards that module.
//
// A module differs from an imported file in that it cannot see the importer's names, and hides its
// private ones. So this is done only for entries that cannot tell the difference.
import { remember } from '@x/loader-kit/common/remember';
import type { Effects } from './effects';
import { reachedBy, type Plan } from './plan';
import { bodiesReachedBy } from './reach';
import type { Sheet, Sheets } from './sheets';

/** With these, or with an escape, code can use a name that it does not spell out. */
const computesNames = /get-function|call\(|-exists\(|module-(?:variables|functions)|\\[\da-f]{2}/i;

/** Variables have their `$`. */
function globalNamesOf({ globals, mixins, functions }: Effects): string[] {
  const variables = [...globals].map((name) => `$${name}`);
  return [...variables, ...mixins.map(([name]) => name), ...functions];
}

function mayUse({ code }: Effects, names: string[]): boolean {
  if (names.length === 0) return false;
  const anyName = new RegExp(`(?:${names.join('|').replaceAll('$', '\\$')})(?![\\w-])`);
  return computesNames.test(code) || anyName.test(code);
}

const privateNames = new WeakMap<Effects, string[]>();

function privateNamesOf(effects: Effects): string[] {
  const isPrivate = (name: string): boolean => /^\$?-/.test(name);
  return remember(privateNames, effects, () => globalNamesOf(effects).filter(isPrivate));
}

/** The same text for entries that can have one library in common. Nothing, if the entry cannot. */
export function libraryKeyOf({ task, files }: Plan): string | undefined {
  const { effects: entry, links } = files.get(task.job.entry.file)!;
  const startsWithImports = links.every(({ fromImport, isLeading }) => fromImport && isLeading);
  if (links.length === 0 || !startsWithImports) return undefined;

  const reached = reachedBy(files, links, () => true);
  const library = reached.map(({ effects }) => effects);
  const loadsModules = library.some(({ loads }) => loads.some(({ fromImport }) => !fromImport));
  if (loadsModules || library.some((each) => each.hasClosures || each.isRandom)) return undefined;
  if (bodiesReachedBy(library, library).some((body) => body.addsCss || body.extends))
    return undefined;

  const entryNames = globalNamesOf(entry);
  if (library.some((each) => mayUse(each, entryNames))) return undefined;
  if (mayUse(entry, library.flatMap(privateNamesOf))) return undefined;
  return JSON.stringify(links.map(({ file, isDependency }) => [file, isDependency]));
}

/** Makes a module of what all `entries` import, and leads their `@import`s to it. */
export function addLibrary(sheets: Sheets, file: string, entries: Sheet[]): Sheet {
  const imported = entries[0].targets.map(({ sheet }) => sheet);
  const library = sheets.addLoading(file, '@import', imported);
  const forwarding = sheets.addLoading(file, '@forward', [library]);
  const empty = sheets.addLoading(file, '@forward', []);
  for (const entry of entries) {
    for (const { sheet, link } of entry.targets)
      sheets.redirect(entry, link!, sheet === imported[0] ? forwarding : empty);
  }
  return library;
}
