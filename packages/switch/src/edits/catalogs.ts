// After a switch nothing refers to a loader's catalog entry, so pnpm may delete the entry
// (`cleanupUnusedCatalogs`). The record keeps the settings' text, from which --undo puts it back.
import { isDeepStrictEqual } from 'node:util';
import { applyEdits, type Change } from '../files/changes';
import { Documents } from '../files/documents';
import { catalogKeys, isCatalogSpec, pnpmSettingsFile } from '../project/catalogs';
import { targetOf } from '../project/overrides';

function withSettings(root: string, text: string): Documents {
  const scratch = new Documents(root);
  scratch.open(pnpmSettingsFile).text = text;
  return scratch;
}

/** For a record without the settings' text, the stand-in tells at least the major version. */
function rangeOfStandIn({ value }: Change): string | undefined {
  const major = /\b(\d+)\.100\./.exec(String(value))?.[1];
  return major && `^${major}.0.0`;
}

/**
 * The text of the settings, with every entry that the `changes` have taken out of use.
 * It gives nothing if no change replaced a `catalog:` spec.
 */
export function settingsWithEntries(
  documents: Documents,
  changes: Change[],
  recordedText = '',
): string | undefined {
  const { text } = documents.open(pnpmSettingsFile);
  const replaced = changes.filter(({ before }) => isCatalogSpec(before));
  if (!text || replaced.length === 0) return undefined;

  const scratch = withSettings(documents.root, text);
  const settings = scratch.open(pnpmSettingsFile);
  const recorded = withSettings(documents.root, recordedText).open(pnpmSettingsFile);
  for (const change of replaced) {
    const name = targetOf(change.keys.at(-1)!);
    const spec = String(change.before);
    if (settings.get(catalogKeys(settings, name, spec)) !== undefined) continue;
    const keys = catalogKeys(recordedText ? recorded : settings, name, spec);
    const value = recordedText ? recorded.get(keys) : rangeOfStandIn(change);
    if (value) applyEdits(scratch, [{ file: pnpmSettingsFile, keys, value: String(value) }]);
  }
  // If only pnpm has touched the file, the old text also brings back its order and comments.
  const isOnlyPruned =
    settings.text !== text && isDeepStrictEqual(settings.read(), recorded.read());
  return isOnlyPruned ? recordedText : settings.text;
}

/** Puts back the entries that the `undone` changes refer to again. */
export function restoreEntries(
  documents: Documents,
  undone: Change[],
  recordedText?: string,
): void {
  const text = settingsWithEntries(documents, undone, recordedText);
  if (text) documents.open(pnpmSettingsFile).text = text;
}
