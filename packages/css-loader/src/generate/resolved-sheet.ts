// Follows a sheet's links and urls. The result is plain data, the same for every consumer.
import type { ExtractedSheet } from '@x/loader-kit/hand-over/extraction';
import { charsetEdits } from './charset';
import { finalText } from './css-text';
import { describe, publishDescription } from '../links/descriptions';
import { linkModule } from '../links/link-module';
import type { Route } from '../routes/loader-chains';
import type { LocalModule } from '../modules/definitions';
import type { Stylesheet } from '../read/stylesheet';
import { bundleImports, type Import } from '../resolve/imports';
import { Assets } from '../resolve/urls';

export interface ResolvedSheet extends Omit<ExtractedSheet, 'key' | 'imports' | 'composes'> {
  imports: Import[];
  composed: Route[];
}

function namespacesOf({ css, found }: Stylesheet): string[] {
  return found.namespaces.map(({ start, end }) =>
    css.slice(start, end).replace(/\s+/g, ' ').trim(),
  );
}

export async function resolveSheet(sheet: Stylesheet, module: LocalModule): Promise<ResolvedSheet> {
  const { settings, found } = sheet;
  const assets = new Assets(sheet);
  // A CSS Module that asks a plain stylesheet for a name must learn that there are none.
  if (!settings.mode) publishDescription(sheet.loader, await describe(sheet, module));
  const linked = settings.mode && (await linkModule(sheet, module, assets));
  const { locals, edits: nameEdits = [], routes: composed = [] } = linked ?? {};
  const names = { locals, composed, namedExport: settings.namedExport };
  if (settings.onlyLocals) return { ...names, imports: [], hasLayers: false, namespaces: [] };

  const { imports, edits: importEdits } = await bundleImports(sheet, nameEdits);
  const edits = [...nameEdits, ...importEdits, ...(await assets.ownEdits()), ...found.rewrites];
  const hasLinks = imports.length + composed.length > 0;
  const importsIntoLayers = imports.some(({ conditions }) => conditions?.layer !== undefined);
  return {
    ...names,
    ...finalText(sheet, charsetEdits(sheet, edits, hasLinks)),
    imports,
    hasLayers: found.hasLayers || importsIntoLayers,
    namespaces: namespacesOf(sheet),
  };
}
