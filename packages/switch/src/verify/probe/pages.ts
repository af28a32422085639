// Finds the stylesheets that scripts import, and records the code that the loaders generated for
// them. `--verify` later runs that code against a simulated document.
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { ChunkGroup, Compilation, Module, NormalModule } from 'webpack';
import type { Observation, ObservedModule, ObservedStylesheet } from './observation';

const stylesheetLoader = /(?:css|style|sass|less|stylus)-loader/;
const processingLoader = /(?:postcss|sass|less|stylus)-loader/;
const extractingLoader = /mini-css-extract-plugin|extract-plugin|extract-css-chunks/;

/** Only the end of a loader's path counts: the project's own folder may have any name. */
function hasLoader(module: Module, pattern: RegExp): boolean {
  const { loaders = [] } = module as NormalModule;
  return loaders.some(({ loader }) => pattern.test(loader.split('node_modules').at(-1)!));
}

const resourceOf = (module: Module): string => (module as NormalModule).resource ?? '';

export function stylesheetsOf({ modules }: Compilation): ObservedStylesheet[] {
  const stylesheets = [...modules].filter((module) => hasLoader(module, stylesheetLoader));
  return stylesheets.map((module) => ({
    resource: resourceOf(module).replace(/\?.*/, ''),
    isProcessed: hasLoader(module, processingLoader),
  }));
}

/** A stylesheet that a script imports, and not only another stylesheet. */
function isImported(module: Module, { moduleGraph }: Compilation): boolean {
  if (!hasLoader(module, stylesheetLoader)) return false;
  if (!module.type.startsWith('javascript') && module.type !== 'asset/source') return false;
  return [...moduleGraph.getIncomingConnections(module)].some(({ originModule, dependency }) => {
    // An entry point has no importer. Neither has a module that a loader runs during the build.
    if (!originModule) return dependency?.type === 'entry';
    return !hasLoader(originModule, stylesheetLoader);
  });
}

/** `style-loader` makes two modules of a file. The outer one injects the inner one's CSS. */
function isWrapped(module: Module, page: Set<Module>, { moduleGraph }: Compilation): boolean {
  return [...moduleGraph.getIncomingConnections(module)].some(
    ({ originModule }) =>
      originModule &&
      originModule !== module &&
      page.has(originModule) &&
      resourceOf(originModule) === resourceOf(module),
  );
}

/** An entry point, and then the chunks that it loads lazily. */
function withLazyGroups(entry: ChunkGroup): Set<ChunkGroup> {
  const groups = new Set([entry]);
  for (const group of groups) for (const child of group.getChildren()) groups.add(child);
  return groups;
}

function modulesInOrder(group: ChunkGroup, { chunkGraph }: Compilation): Module[] {
  const modules = group.chunks.flatMap((chunk) => chunkGraph.getChunkModules(chunk));
  const placeOf = (module: Module): number => group.getModulePostOrderIndex(module) ?? 0;
  return modules.sort((a, b) => placeOf(a) - placeOf(b));
}

/** The final name of an asset is not known yet, so its content stands for it. */
function urlOf(module: Module): string {
  const resource = resourceOf(module);
  if (resource.startsWith('data:')) return resource;
  const content = module.originalSource()?.buffer() ?? '';
  const digest = createHash('sha256').update(content).digest('hex').slice(0, 8);
  return `${path.basename(resource.replace(/[?#].*/, ''))}~${digest}`;
}

/** `@x/extract-plugin` hands a CSS Module's names to webpack as data, in place of code. */
function declaredNames({ dependencies }: Module): string | undefined {
  const dependency = dependencies.find(({ type }) => type === 'exported class names');
  if (!dependency) return undefined;
  type Names = { values: [string, string][]; named: boolean; asDefault: boolean };
  const { values, named, asDefault } = (dependency as unknown as { names: Names }).names;
  const names = Object.fromEntries(values);
  return JSON.stringify({
    ...(named && names),
    ...(asDefault && { default: names }),
    __esModule: true,
  });
}

function describe(module: Module): Pick<ObservedModule, 'kind' | 'code'> {
  const text = (): string => module.originalSource()?.source().toString() ?? '';
  if (module.type === 'asset/source') return { kind: 'text', code: text() };
  const names = declaredNames(module);
  if (names) return { kind: 'json', code: names };
  if (module.type === 'json') return { kind: 'json', code: text() };
  if (module.type.startsWith('javascript') && module.originalSource()) {
    const isExternal = 'externalType' in module;
    if (!isExternal) return { kind: 'script', code: text() };
  }
  const { request } = module as { request?: unknown };
  const isFile = module.type.startsWith('asset') && resourceOf(module) !== '';
  return { kind: 'asset', code: isFile ? urlOf(module) : String(request ?? '') };
}

/** It must run before webpack concatenates modules, which rewires the module graph. */
export function recordPages(compilation: Compilation, observation: Observation): void {
  const indexes = new Map<Module, number>();

  function record(module: Module): number {
    const known = indexes.get(module);
    if (known !== undefined) return known;
    const requests: Record<string, number> = {};
    const observed = { ...describe(module), resource: resourceOf(module), requests };
    const index = observation.modules.push(observed) - 1;
    indexes.set(module, index);
    for (const dependency of module.dependencies) {
      const { request } = dependency as { request?: string };
      const target = compilation.moduleGraph.getResolvedModule(dependency);
      if (request && target) requests[request] = record(target);
    }
    return index;
  }

  // Not by chunk: webpack leaves a stylesheet out of all chunks once its names are inlined.
  for (const module of compilation.modules) {
    if (isImported(module, compilation)) observation.imported.push(record(module));
  }

  for (const [entryName, entry] of compilation.entrypoints) {
    const groups = [...withLazyGroups(entry)];
    const modules = new Set(groups.flatMap((group) => modulesInOrder(group, compilation)));
    const imported = [...modules].filter((module) => isImported(module, compilation));
    const inScripts = imported.filter(
      (module) => !hasLoader(module, extractingLoader) && !isWrapped(module, modules, compilation),
    );
    if (inScripts.length === 0) continue;
    const name = [compilation.name, entryName].filter(Boolean).join(' ');
    observation.pages.push({ name, stylesheets: inScripts.map(record) });
  }
}
