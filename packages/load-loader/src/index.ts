import type { Loader } from '@x/loader-kit/host/context';
import { optionsReader } from '@x/loader-kit/common/options';
import {
  mergeMaps,
  normalizeMap,
  wantsSourceMap,
  type IncomingMap,
  type SourceMap,
} from '@x/loader-kit/common/source-maps';
import { readBracketResource } from './bracket-request';
import { readEntries } from './entries';
import { generate } from './generate';
import { modulesByKey } from './keys';
import { bracketList, manifestList } from './list';
import { findModules } from './modules';
import { schema, type Options } from './options';
import type { PluginContext } from './plugin';
import { sourceMapOf } from './source-map';

export { schema };
export { LoadPlugin } from './plugin';
export type { Options, Options as LoadLoaderOptions } from './options';
export const raw = true;

const readOptions = optionsReader<Options>(schema);

async function load(
  loader: Loader & PluginContext,
  input: Buffer | string,
  incoming: IncomingMap,
): Promise<[code: string, map?: SourceMap]> {
  const request = readBracketResource(loader.resource);
  const options = {
    ...loader.xLoadOptions,
    ...readOptions(request ? { query: request.query ?? '' } : loader),
  };
  const esModule =
    options.esModule ?? !(request?.commonJs || loader._module?.type === 'javascript/dynamic');

  const list = request ? bracketList(loader, request) : manifestList(loader, input);
  const modules = await findModules(loader, list, readEntries(loader, list), options, esModule);
  const lines = generate(modulesByKey(loader, list, modules, options.key), options, esModule);

  const code = lines.map((line) => `${line.code}\n`).join('');
  return wantsSourceMap(loader, options.sourceMap)
    ? [code, mergeMaps(sourceMapOf(list, lines), normalizeMap(loader, incoming))]
    : [code];
}

export default function loadLoader(this: Loader, input: Buffer | string, map?: IncomingMap): void {
  const done = this.async() as (error: Error | null, code?: string, map?: SourceMap) => void;
  load(this, input, map).then((result) => done(null, ...result), done);
}
