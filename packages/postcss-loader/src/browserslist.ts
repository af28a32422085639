import path from 'node:path';
import type { Plugin } from 'postcss';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import { projectFolder } from './config-search';
import { ancestors } from './folders';
import { stampOf } from './inputs';

const lastStamps = new Map<string, string>();

/** Browserslist reads each config once a process, and every plugin may have its own copy of it. */
function clearBrowserslistCaches(): void {
  for (const [file, module] of Object.entries(require.cache)) {
    if (/[\\/]browserslist[\\/]index\.js$/.test(file)) module?.exports.clearCaches?.();
  }
}

function configsFrom(loader: Loader, folder: string): string[] {
  return oncePerCompilation(loader, `browserslist from ${folder}`, () => {
    const candidates = ['.browserslistrc', 'browserslist', 'package.json'].map((name) =>
      path.join(folder, name),
    );
    const stamps = candidates.map(stampOf);
    const stamp = stamps.join();
    if ((lastStamps.get(folder) ?? stamp) !== stamp) clearBrowserslistCaches();
    lastStamps.set(folder, stamp);
    const [, parent] = ancestors(folder);
    const isLast = !parent || stamps[0] || stamps[1];
    return [
      ...candidates.filter((_, index) => stamps[index]),
      ...(isLast ? [] : configsFrom(loader, parent)),
    ];
  });
}

/** Autoprefixer, postcss-preset-env and cssnano read the target browsers from files that they do not report. */
export function watchBrowserslist(loader: Loader): void {
  const project = projectFolder(loader);
  const files = configsFrom(
    loader,
    path.isAbsolute(loader.context ?? '') ? loader.context : project,
  );
  for (const file of files) loader.addDependency(file);
  const usual = path.join(project, '.browserslistrc');
  if (files.every((file) => file.endsWith('package.json'))) loader.addMissingDependency(usual);
}

/**
 * Autoprefixer has Browserslist search upwards from each file, which starts with four calls to the file system.
 * From the file's folder, the search gives the same answer out of Browserslist's cache.
 */
export function searchingByFolder(plugin: unknown): unknown {
  const { postcssPlugin, prepare } = (plugin ?? {}) as Plugin;
  if (postcssPlugin !== 'autoprefixer' || !prepare) return plugin;
  const faster: Plugin = {
    ...(plugin as Plugin),
    prepare(result) {
      const { from } = result.opts;
      result.opts.from = from && path.dirname(from);
      try {
        return prepare.call(plugin, result);
      } finally {
        result.opts.from = from;
      }
    },
  };
  return faster;
}
