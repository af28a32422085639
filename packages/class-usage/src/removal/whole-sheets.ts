// The stylesheets that stay whole although their scripts' reads are known, and the report of all
// that stay whole.
import { exportedNamesOf } from '@x/loader-kit/hand-over/exported-names';
import type { Compilation, Module } from 'webpack';
import { fileOfModule, nameOf } from '../host/modules';
import { sharingFeatureOf } from '../host/other-builds';
import type { SheetReads } from '../reads/sheet-reads';
import { extractedSheets } from './unused-names';

/** `'hashed'` leaves alone each stylesheet whose names can reach the page without an import. */
export type RemoveUnused = boolean | 'hashed';

const exposures = {
  guessable: 'its class names can be guessed, as they hold no hash of their own',
  getLocalIdent: 'getLocalIdent makes its class names, so other code may know them',
  getJSON: 'getJSON hands its class names to other code',
};

const unknownImporter = 'a stylesheet that is not a CSS Module imports it too';

/** Through another chain of loaders, a script may get the same names without our knowing. */
export function hasUnknownImporter({ moduleGraph }: Compilation, sheet: Module): boolean {
  for (const { originModule } of moduleGraph.getIncomingConnections(sheet)) {
    if (!originModule || !exportedNamesOf(originModule)) return true;
  }
  return false;
}

function whyWhole({ names }: SheetReads, mode: RemoveUnused): string | undefined {
  if (!names.classes)
    return "its CSS does not come straight from @x/css-loader to this plugin's loader";
  if (mode !== 'hashed' || !names.exposure) return undefined;
  return `${exposures[names.exposure]}. To thin it all the same, set removeUnused: true`;
}

export function keepExposedSheetsWhole(
  compilation: Compilation,
  sheets: SheetReads[],
  mode: RemoveUnused,
): void {
  // Two thinned copies of one sheet do not add up: the later one's rules override the earlier's.
  const feature = sharingFeatureOf(compilation);
  const shared = feature && `other builds may load the same stylesheet, through ${feature}`;
  for (const sheet of sheets)
    sheet.wholeBecause = shared ?? whyWhole(sheet, mode) ?? sheet.wholeBecause;
}

/** One sentence for each extracted CSS Module that stays whole, in the order of their names. */
export function describeWholeSheets(
  compilation: Compilation,
  sheets: SheetReads[],
  doubtful: Set<Module>,
): string[] {
  const extractedFiles = new Set(extractedSheets(compilation).map(fileOfModule));
  const withUnknownImporter = new Set([...doubtful].map(fileOfModule));
  const reasons = new Map<string, string>();
  for (const { module, wholeBecause } of sheets) {
    const file = fileOfModule(module);
    const reason = wholeBecause ?? (withUnknownImporter.has(file) ? unknownImporter : undefined);
    if (reason === undefined || !extractedFiles.has(file)) continue;
    // One file may be several modules, whose order depends on timing.
    const name = nameOf(compilation, module);
    if (!reasons.has(name) || reason > reasons.get(name)!) reasons.set(name, reason);
  }
  return [...reasons].map(([name, reason]) => `${name} stays whole: ${reason}.`).sort();
}
