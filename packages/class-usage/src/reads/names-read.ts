// Which names of each CSS Module the scripts of a build read.
import { exportedNamesOf, type ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Compilation, Module, ModuleGraphConnection } from 'webpack';
import { lastLoaderOf, nameOf } from '../host/modules';
import { SheetReader, type Parsing, type SheetReads } from './sheet-reads';

/** Runs once all modules are built and the host has reported on them, and before it optimizes. */
export function whenBuilt(compilation: Compilation, run: () => void): void {
  let isDone = false;
  compilation.hooks.seal.tap('@x/names-read', () => {
    // A plugin may have webpack seal a build again.
    if (!isDone) run();
    isDone = true;
  });
}

function describeEscape(compilation: Compilation, { originModule }: ModuleGraphConnection): string {
  if (!originModule) return 'its names are handed to code outside this build';
  const script = nameOf(compilation, originModule);
  return `${script} uses its names in a way that cannot be followed, such as styles[key] or f(styles)`;
}

function whyWhole(compilation: Compilation, sheet: SheetReads): string | undefined {
  if (!sheet.names.isFinal)
    return `${lastLoaderOf(sheet.module) ?? 'another loader'} runs after @x/css-loader, and may change its exports`;
  // The order of the uses depends on timing, and the text of the stats must not.
  return sheet.escapes.map((each) => describeEscape(compilation, each)).sort()[0];
}

/** Call it from `whenBuilt`. */
export function namesRead(
  compilation: Compilation,
  parsing: Parsing,
  namesOf: (module: Module) => ExportedNames | undefined = exportedNamesOf,
): SheetReads[] {
  const reader = new SheetReader(compilation.moduleGraph, parsing);
  const sheets: SheetReads[] = [];
  for (const module of compilation.modules) {
    const names = namesOf(module);
    if (!names) continue;
    const sheet = reader.read(module, names);
    sheet.wholeBecause = whyWhole(compilation, sheet);
    sheets.push(sheet);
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
  for (const { names, texts, reads, wholeBecause } of sheets) {
    const read = wholeBecause === undefined ? reads.map(({ name }) => name) : [...texts.keys()];
    for (const name of read) addNames(used, texts.get(name));
    for (const text of names.borrowed) addNames(used, text);
    // In a CommonJS stylesheet, `require(…).default` may be a class.
    addNames(used, texts.get('default'));
    // The text of a value with a url is not known, and may hold any of the file's names.
    const readsUnknownText = read.some((name) => texts.get(name) === null);
    if (readsUnknownText) for (const [, generated] of names.locals) used.add(generated);
  }
  return used;
}
