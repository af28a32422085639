// Adds to webpack's runtime what a build needs: loading lazy CSS, and replacing it when it changes.
import type { Chunk, Compilation, RuntimeModule } from 'webpack';
import { runtimeNames } from '../model/runtime-names';
import { pluginName, type Settings } from '../model/settings';
import { moduleType } from '../model/sheet';
import { hasSheets } from '../order/group-orders';
import type { ChunkContents } from '../render/chunk-contents';
import { filenameTemplateOf, nameHasFullHash, rehashForPublicPath } from '../render/names';
import { publicPathHasHash } from '../render/url-starts';
import { hotCode, initialRowsCode, lazyCssChunks, loadingCode, type Build } from './runtime-code';

function addModule(
  compilation: Compilation,
  chunk: Chunk,
  name: string,
  generate: () => string,
  traits: Partial<RuntimeModule> = {},
): void {
  const { RuntimeModule } = compilation.compiler.webpack;
  const module = new RuntimeModule(name, RuntimeModule.STAGE_ATTACH);
  compilation.addRuntimeModule(chunk, Object.assign(module, { generate }, traits));
}

/** The names of the files then depend on the hash of the build, through the urls in them. */
function writeAfterFullHash(compilation: Compilation, chunk: Chunk, names: RuntimeModule): void {
  const generate = names.generate.bind(names as never) as () => string | null;
  names.generate = () => {
    rehashForPublicPath(compilation);
    return generate();
  };
  compilation.chunkGraph.addFullHashModuleToChunk(chunk, names);
}

function addLoading(build: Build, chunk: Chunk, requirements: Set<string>): void {
  const { compilation, settings } = build;
  const { RuntimeGlobals, runtime } = compilation.compiler.webpack;
  const loadsEntries = requirements.has(RuntimeGlobals.ensureChunkIncludeEntries);
  const loadable = loadsEntries ? chunk.getAllReferencedChunks() : chunk.getAllAsyncChunks();
  // A script that holds the hash of the build gets a new name with every edit to any file.
  const needsFullHash = [...loadable].some(
    (each) => hasSheets(compilation, each) && nameHasFullHash(each, settings),
  );
  if (needsFullHash) requirements.add(RuntimeGlobals.getFullHash);
  requirements.add(RuntimeGlobals.publicPath);

  const templateFor = (each: Chunk): unknown =>
    hasSheets(compilation, each) && filenameTemplateOf(each, settings);
  const filenames = new runtime.GetChunkFilenameRuntimeModule(
    moduleType,
    'mini-css',
    runtimeNames.filenameOf,
    templateFor as (chunk: Chunk) => string,
    false,
  );
  compilation.addRuntimeModule(chunk, filenames);
  if (publicPathHasHash(compilation)) writeAfterFullHash(compilation, chunk, filenames);
  addModule(compilation, chunk, 'extracted css loading', () => loadingCode(build, chunk));
}

function addInitialRows(build: Build, chunk: Chunk, requirements: Set<string>): void {
  const { compilation, contents } = build;
  const entry = chunk.name ? compilation.entrypoints.get(chunk.name) : undefined;
  if (entry?.getEntrypointChunk() !== chunk) return;
  const chunks = entry.chunks.filter((each) => contents.repeatsOf(each));
  if (chunks.length === 0) return;
  requirements.add(compilation.compiler.webpack.RuntimeGlobals.requireScope);
  addModule(compilation, chunk, 'extracted css of the entry', () => initialRowsCode(build, chunks));
}

export function addLoadingRuntime(
  compilation: Compilation,
  settings: Settings,
  contents: ChunkContents,
): void {
  const build = { compilation, settings, contents };
  const { hooks, compiler } = compilation;
  const { RuntimeGlobals } = compiler.webpack;
  const hasLoading = new WeakSet<Chunk>();
  // A module that runs at build time has a chunk too, which is not part of the build.
  const isShipped = (chunk: Chunk): boolean => compilation.chunks.has(chunk);

  function addLoadingIfNeeded(chunk: Chunk, requirements: Set<string>): void {
    if (!settings.runtime || !isShipped(chunk) || hasLoading.has(chunk)) return;
    if (!requirements.has(RuntimeGlobals.ensureChunkHandlers)) return;
    // With hot replacement, a chunk may get its first CSS after it has been loaded.
    const isHot = requirements.has(RuntimeGlobals.interceptModuleExecution);
    const candidates = [...chunk.getAllReferencedChunks()];
    const hasCss = requirements.has(RuntimeGlobals.ensureChunkIncludeEntries)
      ? candidates.some((each) => hasSheets(compilation, each))
      : lazyCssChunks(compilation, chunk).length > 0;
    if (!isHot && !hasCss) return;
    hasLoading.add(chunk);
    addLoading(build, chunk, requirements);
  }

  const whenRequired = (name: string, add: typeof addLoadingIfNeeded): void =>
    hooks.runtimeRequirementInTree.for(name).tap(pluginName, add);
  whenRequired(RuntimeGlobals.ensureChunkHandlers, addLoadingIfNeeded);
  whenRequired(RuntimeGlobals.ensureChunkIncludeEntries, addLoadingIfNeeded);
  whenRequired(RuntimeGlobals.hmrDownloadManifest, (chunk, requirements) => {
    if (!isShipped(chunk)) return;
    requirements.add(RuntimeGlobals.publicPath);
    const generate = (): string => hotCode(build, chunk);
    addModule(compilation, chunk, 'extracted css hot replacement', generate, { fullHash: true });
  });
  hooks.additionalChunkRuntimeRequirements.tap(pluginName, (chunk, requirements) => {
    if (isShipped(chunk)) addInitialRows(build, chunk, requirements);
  });
}
