// Leaves out the images and fonts that only removed rules used.
import { exportedNamesOf } from '@x/loader-kit/hand-over/exported-names';
import type { Compilation, Module } from 'webpack';
import { sheetType } from '../extraction';
import { extractedSheets } from './unused-names';

/** A module that only a loader has run hands its files on to that loader's module. */
const buildTimeDependency = /^(?:loader import|extracted url\(\))$/;

/** Whether the addresses of the module's files stand in extracted CSS and nowhere else. */
function emitsOnlyForCss(compilation: Compilation, module: Module, parts: Set<unknown>): boolean {
  const { moduleGraph } = compilation;
  const exportsAddress = exportedNamesOf(module)?.exports.some(([, text]) => text === null);
  if (exportsAddress) return false;
  const imported = [...moduleGraph.getOutgoingConnections(module)];
  if (imported.some((connection) => connection.module?.type === sheetType)) return true;
  const isPart = parts.has(module.nameForCondition());
  return [...moduleGraph.getIncomingConnections(module)].every(({ dependency }) => {
    const type = dependency?.type ?? '';
    // A stylesheet that another one links to is built through the loader API's `loadModule`.
    return buildTimeDependency.test(type) || (isPart && type === 'loader');
  });
}

/** The files that loaders have emitted for extracted CSS alone. Call it from `whenBuilt`. */
export function assetsOfSheets(compilation: Compilation): Set<string> {
  const sheetFiles = new Set(extractedSheets(compilation).map((sheet) => sheet.nameForCondition()));
  const [forCss, forOthers] = [new Set<string>(), new Set<string>()];
  for (const module of compilation.modules) {
    const names = Object.keys(module.buildInfo?.assets ?? {});
    if (names.length === 0) continue;
    const owners = emitsOnlyForCss(compilation, module, sheetFiles) ? forCss : forOthers;
    for (const name of names) owners.add(name);
  }
  for (const name of forOthers) forCss.delete(name);
  return forCss;
}

const plainPart = /[\w.-]+/g;

/** The longest part of the file's own name that no url spells in another way. */
function plainPartOf(asset: string): string {
  const baseName = asset.replace(/[?#].*/, '').replace(/.*\//, '');
  const parts = baseName.match(plainPart) ?? [''];
  return parts.reduce((longest, part) => (part.length > longest.length ? part : longest));
}

/** Each word of the texts once, which is far less to search than the texts. */
function wordsOf(texts: string[]): string {
  return [...new Set(texts.flatMap((text) => text.match(plainPart) ?? []))].join(' ');
}

export function dropDeadAssets(
  compilation: Compilation,
  candidates: Set<string>,
  removedRules: string[],
): void {
  if (candidates.size === 0 || removedRules.length === 0) return;
  const removed = wordsOf(removedRules);
  const remaining = wordsOf(extractedSheets(compilation).map(({ css }) => css));
  const dead = new Set(
    [...candidates].filter((name) => {
      const part = plainPartOf(name);
      return removed.includes(part) && !remaining.includes(part);
    }),
  );
  // The files of loaders are emitted between these two hooks. Whoever else wants one of them,
  // such as a script or a child build, has emitted it before or does so after.
  compilation.hooks.beforeModuleAssets.tap('@x/class-usage', () => {
    for (const name of dead) if (compilation.getAsset(name)) dead.delete(name);
  });
  compilation.hooks.beforeChunkAssets.tap('@x/class-usage', () => {
    for (const name of dead) compilation.deleteAsset(name);
  });
}
