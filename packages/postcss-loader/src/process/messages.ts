import fs from 'node:fs';
import path from 'node:path';
import type { Message, Warning } from 'postcss';
import type { Loader } from '@x/loader-kit/host/context';
import { diagnostic } from '@x/loader-kit/common/diagnostics';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import { pluginWarning } from './diagnostics';
import { stampOf } from '../scripts/inputs';

function emitAsset(
  loader: Loader,
  { file, content, sourceMap, info, plugin = 'A plugin' }: Message,
): void {
  const refuse = (cause: string): void =>
    loader.emitError(diagnostic(loader, { file: loader.resourcePath }, `${plugin} ${cause}`));
  if (!file || content == null)
    refuse('sent an asset message without "file" or "content". It needs both.');
  else if (!loader.emitFile)
    refuse(
      `emits ${file}, and no file can be emitted behind thread-loader. Remove thread-loader from this rule.`,
    );
  else loader.emitFile(file, content, sourceMap, info);
}

/** Passes on to webpack what the plugins reported. `map` leads from the loader's input back to the user's files. */
export function relayMessages(
  loader: Loader,
  messages: Message[],
  map: SourceMap | undefined,
): void {
  for (const message of messages) {
    const { type, file, dir } = message;
    if (type === 'warning')
      loader.emitWarning(pluginWarning(loader, message as unknown as Warning, map));
    else if (type === 'asset') emitAsset(loader, message);
    else if (type === 'dependency') loader.addDependency(path.resolve(file));
    else if (type === 'missing-dependency') loader.addMissingDependency(path.resolve(file));
    else if (type === 'dir-dependency' || type === 'context-dependency')
      loader.addContextDependency(path.resolve(dir ?? file));
    else if (type === 'build-dependency') {
      loader.addBuildDependency?.(path.resolve(file));
      // A build dependency only guards the cache on disk. Watch mode must see the edit too.
      if (stampOf(file)) loader.addDependency(path.resolve(file));
    }
  }
}

/** A plugin that inlines `@import` reports the files only when it succeeds, yet the mend for a failure is in one of them. */
export function watchImports(
  loader: Loader,
  file: string,
  css: string,
  seen: Set<string> = new Set(),
): void {
  for (const [, request] of css.matchAll(/@import\s*(?:url\(\s*)?["']([^"'\n:]+)["']/gi)) {
    const base = path.resolve(path.dirname(file), request);
    for (const candidate of [base, `${base}.css`].filter((each) => !seen.has(each))) {
      seen.add(candidate);
      if (stampOf(candidate)) {
        loader.addDependency(candidate);
        watchImports(loader, candidate, fs.readFileSync(candidate, 'utf8'), seen);
      } else if (!fs.existsSync(candidate)) loader.addMissingDependency(candidate);
    }
  }
}
