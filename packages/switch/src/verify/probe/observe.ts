// Watches a webpack from inside its process. It changes nothing in what webpack builds.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Compilation, Compiler, NormalModule, Stats, StatsError } from 'webpack';
import { isInside } from '../../files/paths';
import type { LoadedFiles, Observation, ProbeSettings } from './observation';
import { recordPages, stylesheetsOf } from './pages';

const name = 'x-switch';

function hashesOf({ assetsInfo }: Compilation): string[] {
  return [...assetsInfo.values()]
    .flatMap((info) => [info.contenthash, info.chunkhash, info.fullhash, info.modulehash])
    .flatMap((hashes) => hashes ?? []);
}

function loadedFilesOf({ chunkGroups, compiler }: Compilation): LoadedFiles[] {
  return chunkGroups.flatMap((group) => {
    const files = group
      .getFiles()
      .map((file) => path.join(compiler.outputPath, file.replace(/[?#].*/, '')))
      .filter((file) => file.endsWith('.css'));
    if (group.isInitial()) return [{ name: `the entry point "${group.name}"`, files }];
    return group.origins.map(({ module, request }) => {
      const importer = (module as NormalModule | null)?.resource;
      return { name: `import("${request}")${importer ? ` in ${importer}` : ''}`, files };
    });
  });
}

function textOf({ moduleName, message }: StatsError): string {
  const file = moduleName?.replace(/ \(.*\)$/, '').replace(/.*!/, '');
  return file ? `${file}\n${message}` : message;
}

function finish(observation: Observation, stats: Stats): void {
  const { cache } = stats.compilation.options;
  const { warnings = [], errors = [] } = stats.toJson({ all: false, warnings: true, errors: true });
  observation.warnings = warnings.map(textOf);
  observation.errors = errors.map(textOf);
  observation.loadedFiles = loadedFilesOf(stats.compilation);
  observation.hashes = [...hashesOf(stats.compilation), stats.hash ?? ''].filter(Boolean);
  if (cache && cache.type === 'filesystem') observation.cacheFolder = cache.cacheLocation;
}

function observeCompiler(compiler: Compiler, { sandbox, folder }: ProbeSettings): void {
  if (!isInside(sandbox, compiler.outputPath)) {
    throw new Error(
      `x-switch --verify stopped this build, because it would write to ${compiler.outputPath}, ` +
        'outside the copy of the project. Make output.path relative to the project.',
    );
  }
  // webpack would skip a file that an earlier build left, and that file must be compared too.
  compiler.options.output.compareBeforeEmit = false;

  const observation: Observation = {
    outputFolder: compiler.outputPath,
    hashes: [],
    warnings: [],
    errors: [],
    stylesheets: [],
    modules: [],
    pages: [],
    loadedFiles: [],
    imported: [],
    probeMilliseconds: 0,
  };

  function untimed(step: () => void): void {
    const start = performance.now();
    step();
    observation.probeMilliseconds += performance.now() - start;
  }

  // Child compilers inherit this hook. Angular compiles a component's styles in one.
  compiler.hooks.compilation.tap(name, (compilation) => {
    if (compilation.name?.startsWith('mini-css-extract-plugin')) return;
    compilation.hooks.afterChunks.tap(name, () =>
      untimed(() => {
        observation.stylesheets = observation.stylesheets.concat(stylesheetsOf(compilation));
        recordPages(compilation, observation);
      }),
    );
  });

  const file = path.join(folder, `${randomUUID()}.json`);
  // It comes first, since a plugin may end the process in this hook.
  compiler.hooks.done.tap({ name, stage: -Infinity }, (stats) => {
    untimed(() => finish(observation, stats));
    fs.writeFileSync(file, JSON.stringify(observation));
  });
}

const observedClasses = new WeakSet<object>();

/** Takes the exports of webpack's `lib/Compiler.js`. Anything else, and webpack 4, is ignored. */
export function observeCompilers(exported: unknown, settings: ProbeSettings): void {
  const prototype = (exported as typeof Compiler | undefined)?.prototype;
  if (!prototype?.createChildCompiler || !prototype.getCache) return;
  if (observedClasses.has(prototype)) return;
  observedClasses.add(prototype);

  const observed = new WeakSet<Compiler>();
  const { compile } = prototype;
  prototype.compile = function (callback) {
    if (!this.isChild() && !observed.has(this)) {
      observed.add(this);
      observeCompiler(this, settings);
    }
    return compile.call(this, callback);
  };
}
