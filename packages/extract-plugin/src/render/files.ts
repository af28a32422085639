// Names each chunk's CSS file, and has webpack write it.
import path from 'node:path';
import type { AssetInfo, Chunk, Compilation, RenderManifestEntry } from 'webpack';
import { isAddedChunk } from '../chunks/move';
import type { CssModule } from '../modules/css-module';
import { moduleType } from '../modules/sheet';
import type { Filename } from '../options';
import { hasSheets } from '../order/group-orders';
import { pluginName, type Settings } from '../plugin/settings';
import type { ChunkContents } from './chunk-contents';
import { cascadeLayout, hoistedLayout } from './layout';
import { hasPublicPathMark, renderText, type Content, type TextContext } from './text';

export function filenameTemplateOf(chunk: Chunk, settings: Settings): Filename {
  const template = chunk.canBeInitial() ? settings.filename : settings.chunkFilename;
  if (typeof template === 'string' || !isAddedChunk(chunk)) return template;
  // The user's function may count on each chunk having a name. As in `[name]`, the id serves.
  return (pathData, assetInfo) => {
    const named: Chunk = Object.create(chunk, { name: { value: String(chunk.id) } });
    return template({ ...pathData, chunk: named }, assetInfo);
  };
}

export function filenameOf(
  compilation: Compilation,
  chunk: Chunk,
  settings: Settings,
): { path: string; info: AssetInfo } {
  const data = { chunk, contentHashType: moduleType, hash: compilation.hash };
  return compilation.getPathWithInfo(filenameTemplateOf(chunk, settings), data);
}

function outputHash({ compiler, outputOptions }: Compilation, text: string): string {
  const { hashFunction, hashSalt, hashDigest, hashDigestLength } = outputOptions;
  const hash = compiler.webpack.util.createHash(hashFunction!);
  hash.update(`${hashSalt ?? ''}${text}`);
  return String(hash.digest(hashDigest)).slice(0, hashDigestLength);
}

function publicPathsFor(compilation: Compilation, filename: string): TextContext['publicPaths'] {
  const { path: outputFolder = '/', publicPath = '' } = compilation.outputOptions;
  const folder = path.dirname(path.resolve(outputFolder, filename.replace(/[?#].*/, '')));
  const toOutput = path.relative(folder, outputFolder).replaceAll('\\', '/');
  return {
    auto: toOutput && `${toOutput}/`,
    output: compilation.getAssetPath(publicPath, { hash: compilation.hash }),
  };
}

function entriesFor(
  compilation: Compilation,
  chunk: Chunk,
  settings: Settings,
  contents: ChunkContents,
): RenderManifestEntry[] {
  const sheets = contents.sheetsOf(chunk);
  const { path: filename, info } = filenameOf(compilation, chunk, settings);
  const publicPaths = publicPathsFor(compilation, filename);
  const context = { compilation, publicPaths, switches: contents.repeatsOf(chunk)?.switches };
  const paths = sheets.some(hasPublicPathMark) ? JSON.stringify(publicPaths) : '';
  // Other plugins may add to the content hash what they will do to the file.
  const hash = chunk.contentHash[moduleType] + contents.fingerprintOf(chunk) + paths;
  const entries: RenderManifestEntry[] = [];

  /** The file lies beside the chunk's, so that relative urls hold, and is named by its content. */
  function importAsFile(imported: CssModule[], index: number): string {
    const contenthash = outputHash(compilation, `${hash} ${index}`);
    const name = `${contenthash}.css`;
    entries.push({
      render: () => renderText(imported, context),
      filename: filename.replace(/[^/?#]*(?:[?#].*)?$/, name),
      info: { immutable: true, contenthash, extractedCss: true },
      auxiliary: true,
      identifier: `${pluginName} ${chunk.id} ${index}`,
      hash,
    });
    return `@import url(${name});`;
  }

  const slots = settings.keepsCascade ? cascadeLayout(sheets) : hoistedLayout(sheets);
  const text: Content[] = slots.map((slot, index) =>
    Array.isArray(slot) ? importAsFile(slot, index) : slot,
  );
  entries.push({
    render: () => renderText(text, context),
    filename,
    info: { ...info, extractedCss: true },
    identifier: `${pluginName} ${chunk.id}`,
    hash,
  });
  return entries;
}

export function emitFiles(
  compilation: Compilation,
  settings: Settings,
  contents: ChunkContents,
): void {
  const { hooks, compiler } = compilation;
  hooks.chunkHash.tap(pluginName, (chunk, hash) => {
    if (hasSheets(compilation, chunk)) hash.update(contents.fingerprintOf(chunk));
  });
  hooks.contentHash.tap(pluginName, (chunk) => {
    if (!hasSheets(compilation, chunk)) return;
    chunk.contentHash[moduleType] = outputHash(compilation, contents.fingerprintOf(chunk));
  });
  hooks.renderManifest.tap(pluginName, (manifest, { chunk }) => {
    const isHotUpdate = chunk instanceof compiler.webpack.HotUpdateChunk;
    if (isHotUpdate || !hasSheets(compilation, chunk)) return manifest;
    manifest.push(...entriesFor(compilation, chunk, settings, contents));
    return manifest;
  });
}
