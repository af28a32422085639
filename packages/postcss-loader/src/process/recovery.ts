// Plugins report the files that they read only when they succeed. Yet the mend for a failure is
// often in one of those files, and watch mode has to see it.
import fs from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import type { Message } from 'postcss';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { watchNamedFiles } from '../scripts/failure';
import { stampOf } from '../scripts/inputs';

const localImport = /@import\s*(?:url\(\s*)?["']([^"'\n:]+)["']/gi;

/** By stylesheet: the files that its plugins reported at its last success. */
const lastReported = new Map<string, string[]>();

export function recordSuccess(loader: Loader, messages: Message[]): void {
  const dependencies = messages.filter(({ type, file }) => type === 'dependency' && file);
  const files = dependencies.map(({ file }) => path.resolve(file));
  if (files.length > 0) lastReported.set(loader.resource, files);
  else lastReported.delete(loader.resource);
}

/** The files that a plugin which inlines `@import` would read. */
function watchImports(loader: Loader, file: string, css: string, seen: Set<string>): void {
  for (const [, request] of css.matchAll(localImport)) {
    const base = path.resolve(path.dirname(file), request);
    for (const candidate of [base, `${base}.css`]) {
      if (seen.has(candidate)) continue;
      seen.add(candidate);
      if (stampOf(candidate)) {
        loader.addDependency(candidate);
        watchImports(loader, candidate, fs.readFileSync(candidate, 'utf8'), seen);
      } else if (!fs.existsSync(candidate)) {
        loader.addMissingDependency(candidate);
      }
    }
  }
}

export function watchForMend(loader: Loader, css: string): void {
  for (const file of lastReported.get(loader.resource) ?? []) {
    if (stampOf(file)) loader.addDependency(file);
    else loader.addMissingDependency(file);
  }
  watchImports(loader, loader.resourcePath, css, new Set());
}

/** It starts only where a word does. Trying each place of a long data url would take minutes. */
const scriptName = /(?<![^\s'"`(),])[^\s'"`(),]+\.[cm]?[jt]s\b/g;
const tailwindConfigs = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map(
  (end) => `tailwind.config.${end}`,
);

/**
 * A plugin may fail over a config of its own, and not say which file that is. So the scripts are
 * watched that the stylesheet, the PostCSS config and the options name, and Tailwind's default.
 */
export function watchPluginConfigs(
  loader: Loader,
  error: unknown,
  configFile: string | undefined,
  css: string,
): void {
  const config = configFile && stampOf(configFile) ? fs.readFileSync(configFile, 'utf8') : '';
  const texts = [css, config, inspect(loader.query, { depth: 6 })];
  const names = [...tailwindConfigs, ...texts.flatMap((text) => text.match(scriptName) ?? [])];
  const folders = [loader.context, path.dirname(configFile ?? '.'), rootOf(loader), '.'];
  const files = names.flatMap((name) => folders.map((folder) => path.resolve(folder ?? '', name)));
  watchNamedFiles(loader, error, files.filter(stampOf));
}
