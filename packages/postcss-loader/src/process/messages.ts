// Passes on to webpack what the plugins reported.
import path from 'node:path';
import type { Message, Warning } from 'postcss';
import { diagnostic } from '@x/loader-kit/common/diagnostics';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Loader } from '@x/loader-kit/host/context';
import { stampOf } from '../scripts/inputs';
import { followIfRequired } from '../scripts/load';
import { pluginWarning } from './diagnostics';

function emitAsset(loader: Loader, message: Message): void {
  const { file, content, sourceMap, info, plugin = 'A plugin' } = message;
  const problem = (cause: string): Error =>
    diagnostic(loader, { file: loader.resourcePath }, `${plugin} ${cause}`);
  if (!file || content == null) {
    const cause = 'sent an asset message without "file" or "content", so no file is emitted.';
    loader.emitWarning(problem(cause));
  } else if (!loader.emitFile) {
    const advice = 'Remove thread-loader from this rule.';
    const cause = `emits ${file}, and no file can be emitted behind thread-loader.`;
    loader.emitError(problem(`${cause} ${advice}`));
  } else {
    loader.emitFile(file, content, sourceMap, info);
  }
}

function addDependency(loader: Loader, file: string): void {
  loader.addDependency(file);
  followIfRequired(file);
}

function addBuildDependency(loader: Loader, file: string): void {
  loader.addBuildDependency?.(file);
  // A build dependency only guards the cache on disk. Watch mode must see the edit too.
  if (stampOf(file)) addDependency(loader, file);
}

/** `map` leads from the loader's input back to the user's files. */
export function relayMessages(
  loader: Loader,
  messages: Message[],
  map: SourceMap | undefined,
): void {
  for (const message of messages) {
    const namesNothing = typeof (message.dir ?? message.file) !== 'string';
    if (namesNothing && message.type?.endsWith('dependency')) continue;
    switch (message.type) {
      case 'warning':
        loader.emitWarning(pluginWarning(loader, message as unknown as Warning, map));
        break;
      case 'asset':
        emitAsset(loader, message);
        break;
      case 'dependency':
        addDependency(loader, path.resolve(message.file));
        break;
      case 'missing-dependency':
        loader.addMissingDependency(path.resolve(message.file));
        break;
      case 'dir-dependency':
      case 'context-dependency':
        loader.addContextDependency(path.resolve(message.dir ?? message.file));
        break;
      case 'build-dependency':
        addBuildDependency(loader, path.resolve(message.file));
        break;
    }
  }
}
