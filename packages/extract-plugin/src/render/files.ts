// Has webpack write each chunk's CSS file.
import type { AssetInfo, Chunk, Compilation, Module, RenderManifestEntry } from 'webpack';
import type { CssModule } from '../model/css-module';
import { pluginName, type Settings } from '../model/settings';
import { moduleType } from '../model/sheet';
import { hasUrlMark } from '../model/url-marks';
import { hasSheets } from '../order/group-orders';
import type { ChunkContents } from './chunk-contents';
import { isImportedFile, type ImportedFile } from './layout';
import { filenameOf, outputHash } from './names';
import { renderText, switchQuery } from './text';
import { urlStartsFor } from './url-starts';

function infoFor(sheets: CssModule[]): AssetInfo {
  const hadCharset = sheets.some(({ sheet }) => sheet.hasCharset);
  return { extractedCss: true, ...(hadCharset && { hadCharset }) };
}

function entriesFor(
  compilation: Compilation,
  chunk: Chunk,
  settings: Settings,
  contents: ChunkContents,
): RenderManifestEntry[] {
  const { path: filename, info } = filenameOf(compilation, chunk, settings);
  const urlStarts = urlStartsFor(compilation, chunk, filename);
  const switches = contents.repeatsOf(chunk)?.switches;
  const urlsIn = (sheets: CssModule[]): string =>
    sheets.some(({ css }) => hasUrlMark(css)) ? JSON.stringify(urlStarts) : '';
  const all = contents.sheetsOf(chunk);
  // Other plugins may add to the content hash what they will do to the file.
  const chunkHash = chunk.contentHash[moduleType] + contents.fingerprintOf(chunk) + urlsIn(all);
  const entries: RenderManifestEntry[] = [];

  /** The file lies beside the chunk's, so that relative urls hold, and is named by its content. */
  function importRuleFor({ sheets, isShared }: ImportedFile, index: number): string {
    const hash = isShared ? contents.hashSlots(sheets) + urlsIn(sheets) : `${chunkHash} ${index}`;
    const contenthash = outputHash(compilation, hash);
    const name = `${contenthash}.css`;
    const context = { compilation, urlStarts, switches: isShared ? undefined : switches };
    entries.push({
      render: () => renderText(sheets, context),
      filename: filename.replace(/[^/?#]*(?:[?#].*)?$/, name),
      info: { immutable: true, contenthash, ...infoFor(sheets) },
      auxiliary: true,
      identifier: `${pluginName} ${isShared ? name : `${chunk.id} ${index}`}`,
      hash,
    });
    // A shared file is the same for all chunks, so its switch is on the rule that imports it.
    const number = isShared ? switches?.get(sheets[0]) : undefined;
    return `@import url(${name})${number === undefined ? '' : ` ${switchQuery(number)}`};`;
  }

  const slots = contents.layoutOf(chunk);
  const text = slots.map((slot, at) => (isImportedFile(slot) ? importRuleFor(slot, at) : slot));
  entries.push({
    render: () => renderText(text, { compilation, urlStarts, switches }),
    filename,
    info: { ...info, ...infoFor(all) },
    identifier: `${pluginName} ${chunk.id}`,
    hash: chunkHash,
  });
  return entries;
}

/** A stylesheet's script module holds its images and fonts, but may itself be in no chunk. */
function listWithChunks(
  { chunkGraph, moduleGraph }: Compilation,
  module: Module,
  file: string,
): void {
  for (const { module: target } of moduleGraph.getOutgoingConnections(module)) {
    if (target?.type !== moduleType) continue;
    for (const chunk of chunkGraph.getModuleChunksIterable(target)) chunk.auxiliaryFiles.add(file);
  }
}

export function emitFiles(
  compilation: Compilation,
  settings: Settings,
  contents: ChunkContents,
): void {
  const { hooks, compiler } = compilation;
  hooks.renderManifest.tap(pluginName, (manifest, { chunk }) => {
    const isHotUpdate = chunk instanceof compiler.webpack.HotUpdateChunk;
    if (isHotUpdate || !hasSheets(compilation, chunk)) return manifest;
    manifest.push(...entriesFor(compilation, chunk, settings, contents));
    return manifest;
  });
  if (settings.isStandIn) return;
  hooks.moduleAsset.tap(pluginName, (module, file) => listWithChunks(compilation, module, file));
}
