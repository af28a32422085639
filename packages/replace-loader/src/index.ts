import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { optionsReader } from '@x/loader-kit/common/options';
import {
  normalizeMap,
  wantsSourceMap,
  type IncomingMap,
  type SourceMap,
} from '@x/loader-kit/common/source-maps';
import { startDraft } from './edit/draft';
import { declareUtf8, readText } from './edit/encoding';
import { schema, type Options } from './options';
import { applySearch } from './edit/replace';
import { ignoredOptions, searchesOf } from './search/searches';
import { sourceMapOf } from './source-map/from-draft';
import { applyTransform } from './edit/transform';

export { schema };
export type {
  Options,
  Options as ReplaceLoaderOptions,
  Replacement,
  Replacer,
  Transform,
} from './options';
export const raw = true;

const readOptions = optionsReader<Options>(schema);

function warnOfIgnored(loader: Loader, options: Options): void {
  const names = ignoredOptions(options).map((name) => `"${name}"`);
  if (names.length === 0) return;
  const cause = `${schema.title} ignores ${names.join(', ')} beside "multiple".`;
  const message = `${cause} Give each replacement its own entry in the list.`;
  oncePerCompilation(loader, options, () => loader.emitWarning(new Diagnostic(message)));
}

interface Edited {
  text: string;
  map?: SourceMap;
}

/** The loader's callback, which takes more kinds of map than webpack's types say. */
type Done = (
  error: Error | null,
  content?: Buffer | string,
  map?: IncomingMap,
  meta?: object,
) => void;

/** Gives nothing if the file stays as it is. */
async function edit(
  loader: Loader,
  input: Buffer | string,
  incoming: IncomingMap,
): Promise<Edited | undefined> {
  const options = readOptions(loader);
  const searches = searchesOf(options);
  warnOfIgnored(loader, options);
  const text = readText(loader, input, searches, Boolean(options.transform));
  if (text === undefined) return undefined;

  // A map that comes without `devtool` is there for a later loader, such as resolve-url-loader.
  const mapOption = options.sourceMap ?? (incoming ? true : undefined);
  const wantsMap = wantsSourceMap(loader, mapOption);
  let draft = startDraft(text, normalizeMap(loader, incoming));
  for (const search of searches) draft = await applySearch(loader, draft, search, wantsMap);
  if (options.transform) draft = await applyTransform(loader, draft, options.transform, wantsMap);
  if (draft.text === text) return undefined;

  draft = declareUtf8(draft, text);
  return { text: draft.text, map: wantsMap ? sourceMapOf(draft, loader.resourcePath) : undefined };
}

/** A later step would take an earlier loader's syntax tree in place of the edited text. */
function withoutTrees(meta: object | undefined): object | undefined {
  if (!meta) return meta;
  const { ast: _ast, webpackAST: _webpackAst, ...rest } = meta as Record<string, unknown>;
  return rest;
}

export default function replaceLoader(
  this: Loader,
  input: Buffer | string,
  map?: IncomingMap,
  meta?: object,
): void {
  const done = this.async() as Done;
  const finish = (edited: Edited | undefined): void => {
    if (edited) done(null, edited.text, edited.map, withoutTrees(meta));
    else done(null, input, map, meta);
  };
  edit(this, input, map).then(finish, done);
}
