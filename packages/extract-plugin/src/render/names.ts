// The name of each chunk's CSS file, and the hashes in it.
import type { AssetInfo, Chunk, Compilation } from 'webpack';
import { isAddedChunk } from '../chunks/move';
import { pluginName, type Settings } from '../model/settings';
import { moduleType } from '../model/sheet';
import { hasUrlMark } from '../model/url-marks';
import type { Filename } from '../options';
import { hasSheets } from '../order/group-orders';
import type { ChunkContents } from './chunk-contents';
import { publicPathHasHash, urlStartsFor } from './url-starts';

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

/** Is asked before anything is hashed, so a function gets placeholders for the hashes. */
export function nameHasFullHash(chunk: Chunk, settings: Settings): boolean {
  const template = filenameTemplateOf(chunk, settings);
  const fullHash = /\[(?:full)?hash\b/;
  if (typeof template === 'string') return fullHash.test(template);
  const value = '0'.repeat(20);
  const hashed: Chunk = Object.create(chunk, {
    hash: { value },
    renderedHash: { value },
    contentHash: { value: new Proxy({}, { get: () => value }) },
  });
  const data = { chunk: hashed, contentHashType: moduleType, hash: '[fullhash]' };
  return fullHash.test(template(data, {}));
}

export function outputHash({ compiler, outputOptions }: Compilation, text: string): string {
  const { hashFunction, hashSalt, hashDigest, hashDigestLength } = outputOptions;
  const hash = compiler.webpack.util.createHash(hashFunction!);
  hash.update(`${hashSalt ?? ''}${text}`);
  return String(hash.digest(hashDigest)).slice(0, hashDigestLength);
}

const rehashed = new WeakMap<Compilation, string>();

/** A public path may hold the hash of the build, which is made after the hashes of the files. */
export function rehashForPublicPath(compilation: Compilation): void {
  if (!compilation.hash || rehashed.get(compilation) === compilation.hash) return;
  rehashed.set(compilation, compilation.hash);
  if (!publicPathHasHash(compilation)) return;
  for (const chunk of compilation.chunks) {
    if (hasSheets(compilation, chunk)) compilation.hooks.contentHash.call(chunk);
  }
}

export function hashFiles(compilation: Compilation, contents: ChunkContents): void {
  function inputsOf(chunk: Chunk): string {
    const hasMarks = contents.sheetsOf(chunk).some(({ css }) => hasUrlMark(css));
    const urlStarts = hasMarks ? JSON.stringify(urlStartsFor(compilation, chunk)) : '';
    return contents.fingerprintOf(chunk) + urlStarts;
  }
  const { hooks } = compilation;
  hooks.chunkHash.tap(pluginName, (chunk, hash) => {
    if (hasSheets(compilation, chunk)) hash.update(inputsOf(chunk));
  });
  hooks.contentHash.tap(pluginName, (chunk) => {
    if (!hasSheets(compilation, chunk)) return;
    chunk.contentHash[moduleType] = outputHash(compilation, inputsOf(chunk));
  });
  hooks.afterHash.tap(pluginName, () => rehashForPublicPath(compilation));
}
