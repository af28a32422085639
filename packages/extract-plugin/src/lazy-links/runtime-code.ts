// The text of each module that the plugin adds to webpack's runtime.
import type { Chunk, Compilation } from 'webpack';
import { runtimeNames } from '../model/runtime-names';
import type { Settings } from '../model/settings';
import { hasSheets } from '../order/group-orders';
import type { ChunkContents } from '../render/chunk-contents';
import { filenameOf } from '../render/names';
import { acceptUpdates, swapFiles } from '../runtime/hot';
import { chunkHandler } from '../runtime/load';
import { switchOffRepeats } from '../runtime/repeats';
import { hintCode, insertCode } from './link-code';

export interface Build {
  compilation: Compilation;
  settings: Settings;
  contents: ChunkContents;
}

const emptyPage = '{ asked: {}, askedCount: 0, loads: {}, tags: {}, order: [], initialRows: {} }';
const pageCode = `var page = ${runtimeNames.page} = ${runtimeNames.page} || ${emptyPage};`;

/** An object literal with a value for each chunk, in an order that is the same in each build. */
function tableOf(chunks: Chunk[], valueOf: (chunk: Chunk) => unknown): string {
  const sorted = chunks.toSorted((one, other) => (`${one.id}` < `${other.id}` ? -1 : 1));
  return JSON.stringify(Object.fromEntries(sorted.map((chunk) => [chunk.id, valueOf(chunk)])));
}

/** The chunks with CSS that the runtime in `chunk` may have to load. */
export function lazyCssChunks(compilation: Compilation, chunk: Chunk): Chunk[] {
  const { chunkGraph, compiler } = compilation;
  const { ensureChunkIncludeEntries } = compiler.webpack.RuntimeGlobals;
  const chunks = new Set(chunk.getAllAsyncChunks());
  if (chunkGraph.getTreeRuntimeRequirements(chunk).has(ensureChunkIncludeEntries)) {
    for (const needed of chunkGraph.getChunkEntryDependentChunksIterable(chunk)) chunks.add(needed);
  }
  return [...chunks].filter((each) => hasSheets(compilation, each));
}

function repeatsCode({ contents }: Build, chunks: Chunk[]): string {
  const repeating = chunks.filter((chunk) => contents.repeatsOf(chunk));
  if (repeating.length === 0) return 'page.onLoad = undefined;';
  const rows = tableOf(repeating, (chunk) => {
    const repeats = contents.repeatsOf(chunk)!;
    return repeats.isWhole ? repeats.rows[0] : repeats.rows;
  });
  return `page.onLoad = function () { (${switchOffRepeats})(page, ${rows}); };`;
}

export function loadingCode(build: Build, chunk: Chunk): string {
  const { compilation, settings } = build;
  const { RuntimeGlobals } = compilation.compiler.webpack;
  const { handlerKey } = runtimeNames;
  const chunks = lazyCssChunks(compilation, chunk);
  const attributes = JSON.stringify(settings.attributes ?? {});
  const insert = insertCode(compilation, settings);
  const handler = `(${chunkHandler})(page, hasCss, hrefOf, ${attributes}, ${insert})`;
  const lines = [
    pageCode,
    `var hasCss = ${tableOf(chunks, () => 1)}, hinted = {};`,
    'function hrefOf(chunkId) {',
    `var filename = ${runtimeNames.filenameOf}(chunkId);`,
    `return [filename, ${RuntimeGlobals.publicPath} + filename];`,
    '}',
    `${RuntimeGlobals.ensureChunkHandlers}.${handlerKey} = ${handler};`,
    repeatsCode(build, chunks),
  ];

  const requirements = compilation.chunkGraph.getTreeRuntimeRequirements(chunk);
  const hints = [
    [RuntimeGlobals.prefetchChunkHandlers, 'prefetch'],
    [RuntimeGlobals.preloadChunkHandlers, 'preload'],
  ] as const;
  for (const [handlers, rel] of hints) {
    if (!requirements.has(handlers)) continue;
    lines.push(`${handlers}.${handlerKey} = ${hintCode(compilation, chunk, rel)};`);
  }
  return lines.join('\n');
}

/** For an entry's chunk: tells the runtime which repeated sheets the HTML has linked to. */
export function initialRowsCode({ contents }: Build, chunks: Chunk[]): string {
  const assignments = chunks.map((chunk) => {
    const rows = JSON.stringify(contents.repeatsOf(chunk)!.rows);
    return `page.initialRows[${JSON.stringify(chunk.id)}] = ${rows};`;
  });
  return [pageCode, ...assignments].join('\n');
}

export function hotCode({ compilation, settings, contents }: Build, chunk: Chunk): string {
  const chunks = [...chunk.getAllReferencedChunks()].filter((each) => hasSheets(compilation, each));
  const entries = [...chunk.groupsIterable].filter((group) => group.isInitial());
  // webpack first asks for this code only to hash it, when there are no hashes to put in a name.
  const isHashed = chunk.contentHash.javascript !== undefined;
  const nameOf = (each: Chunk): string | undefined =>
    isHashed ? filenameOf(compilation, each, settings).path : compilation.hash;
  const files = tableOf(chunks, (each) => [
    nameOf(each),
    // A file that was switched off as a whole is loaded anew when it is no longer repeated.
    contents.fingerprintOf(each).slice(0, 12) + (contents.repeatsOf(each) ? 'r' : ''),
    entries.every((entry) => each.isInGroup(entry)),
  ]);
  return [
    pageCode,
    `${runtimeNames.acceptUpdates} = ${acceptUpdates};`,
    `(${swapFiles})(page, ${files}, function () { return __webpack_require__.p; });`,
  ].join('\n');
}
