// The plugin's stages, in the order in which a build reaches them.
import { shrinkByUsage } from '@x/class-usage/shrink';
import { isRspackCompiler } from '@x/loader-kit/host/extraction';
import type { Compilation, Compiler } from 'webpack';
import { arrangeChunks } from '../chunks/arrange';
import { skipEmptyScripts } from '../chunks/empty-scripts';
import { addLoadingRuntime } from '../lazy-links/runtime-modules';
import { minifyFiles, namesMinimizers } from '../minify/minify-files';
import type { Behaviour } from '../model/behaviours';
import { classesFor, sheetFactory } from '../model/classes';
import { isOffered, offerToLoader } from '../model/loader-link';
import { namesTemplate, narrowDefaultExport } from '../model/names-dependency';
import { rewriteSheet } from '../model/rewrite-sheet';
import { pluginName, settingsOf, type Settings } from '../model/settings';
import { moduleType } from '../model/sheet';
import type { PluginOptions } from '../options';
import { warnOfConflicts } from '../order/conflicts';
import { declareCharsets } from '../render/charset';
import { ChunkContents } from '../render/chunk-contents';
import { emitFiles } from '../render/files';
import { hashFiles } from '../render/names';
import { warnOfSecondFiles } from '../render/second-files';
import { applyOnRspack } from './rspack';

/** `minSize` and `maxSize` then count CSS too. */
function countInSplitChunks({ options }: Compiler): void {
  const { splitChunks } = options.optimization;
  if (!splitChunks || !splitChunks.defaultSizeTypes?.includes('...')) return;
  splitChunks.defaultSizeTypes.push(moduleType);
}

/** `html-webpack-plugin` runs this child build's script and drops it. No page can link its CSS. */
function isHtmlTemplate({ name }: Compilation): boolean {
  return name === 'HtmlWebpackCompiler';
}

function extract(compilation: Compilation, settings: Settings): void {
  const classes = classesFor(compilation.compiler.webpack);
  const { SheetDependency, NamesDependency } = classes;
  compilation.dependencyFactories.set(SheetDependency, sheetFactory(compilation, settings));
  compilation.dependencyTemplates.set(SheetDependency, { apply() {} });
  compilation.dependencyTemplates.set(NamesDependency, namesTemplate);

  const contents = new ChunkContents(compilation, settings);
  compilation.hooks.seal.tap(pluginName, () => skipEmptyScripts(compilation, settings));
  compilation.hooks.afterOptimizeChunks.tap(pluginName, () => {
    if (settings.keepsCascade && settings.runtime) arrangeChunks(compilation, settings);
    if (!settings.ignoreOrder) warnOfConflicts(compilation, settings);
  });
  if (!settings.externalImports)
    compilation.hooks.beforeChunkAssets.tap(pluginName, () =>
      warnOfSecondFiles(compilation, contents),
    );
  hashFiles(compilation, contents);
  if (!isHtmlTemplate(compilation)) emitFiles(compilation, settings, contents);
  addLoadingRuntime(compilation, settings, contents);
}

function applyOnWebpack(compiler: Compiler, settings: Settings): void {
  // Also registers the classes, which has to come before the disk cache is read.
  const classes = classesFor(compiler.webpack);
  countInSplitChunks(compiler);
  function serve(compilation: Compilation): void {
    offerToLoader(compilation, { behaviour: settings, classes });
    extract(compilation, settings);
  }
  compiler.hooks.thisCompilation.tap(pluginName, serve);
  // Child compilers inherit this hook. One that has an instance of its own is served by now.
  compiler.hooks.compilation.tap(pluginName, (compilation) => {
    if (!isOffered(compilation)) serve(compilation);
  });
  shrinkByUsage(compiler, { rewriteSheet, narrowDefaultExport }, settings);
}

export function applyPlugin(
  compiler: Compiler,
  options: PluginOptions,
  behaviour: Behaviour,
): void {
  const settings = settingsOf(compiler, options, behaviour);
  if (isRspackCompiler(compiler)) applyOnRspack(compiler, options, settings);
  else applyOnWebpack(compiler, settings);

  const minifying = { lower: options.lower ?? true, isAfterMinimizers: namesMinimizers(compiler) };
  compiler.hooks.thisCompilation.tap(pluginName, (compilation) => {
    const followsMinimize = behaviour.minifies && compilation.options.optimization.minimize;
    if (options.minify ?? followsMinimize) minifyFiles(compilation, minifying);
    declareCharsets(compilation, settings);
  });
}
