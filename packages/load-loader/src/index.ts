import { optionsReader } from '@x/loader-kit/common/options';
import { mergeMaps, normalizeMap, wantsSourceMap } from '@x/loader-kit/common/source-maps';
import type { IncomingMap, SourceMap } from '@x/loader-kit/common/source-maps';
import { moduleTypeOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { generate } from './generate/code';
import { sourceMapOf } from './generate/source-map';
import { schema, type Options, type PluginContext } from './options';
import { readBracketResource } from './plugin/bracket-request';
import { readEntries } from './read/entries';
import { bracketList, manifestList } from './read/list';
import { modulesByKey } from './resolve/keys';
import { findModules } from './resolve/modules';
import { recordList } from './types/list-record';

export { schema };
export { LoadPlugin } from './plugin/load-plugin';
export type { Options, Options as LoadLoaderOptions, PluginOptions } from './options';
export const raw = true;

const readOptions = optionsReader<Options>(schema);

async function load(
  loader: Loader & PluginContext,
  input: Buffer | string,
  incoming: IncomingMap,
): Promise<[code: string, map?: SourceMap]> {
  const request = readBracketResource(loader.resource);
  const ownOptions = readOptions(request ? { query: request.query ?? '' } : loader);
  const options = { ...loader.xLoadOptions, ...ownOptions };
  const isRequired = request?.commonJs || moduleTypeOf(loader) === 'javascript/dynamic';
  const esModule = options.esModule ?? !isRequired;

  const list = request ? bracketList(loader, request) : manifestList(loader, input);
  const entries = readEntries(loader, list);
  const found = await findModules(loader, list, entries, options, esModule);
  const modules = modulesByKey(loader, list, found, options.key);
  recordList(loader, list, modules, options, esModule);

  const lines = generate(modules, options, esModule);
  const code = lines.map((line) => `${line.code}\n`).join('');
  if (!wantsSourceMap(loader, options.sourceMap)) return [code];
  const earlierMap = normalizeMap(loader, incoming);
  return [code, mergeMaps(sourceMapOf(list, lines), earlierMap)];
}

export default function loadLoader(this: Loader, input: Buffer | string, map?: IncomingMap): void {
  const done = this.async() as (error: Error | null, code?: string, map?: SourceMap) => void;
  load(this, input, map).then((result) => done(null, ...result), done);
}
