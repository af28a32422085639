import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { optionsReader } from '@x/loader-kit/common/options';
import {
  normalizeMap,
  wantsSourceMap,
  type IncomingMap,
  type SourceMap,
} from '@x/loader-kit/common/source-maps';
import { startDraft } from './draft';
import { declareUtf8, readText } from './encoding';
import { schema, type Options } from './options';
import { applySearch } from './replace';
import { ignoredOptions, searchesOf } from './searches';
import { sourceMapOf } from './source-map';
import { applyTransform } from './transform';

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
  const message = `${schema.title} ignores ${names.join(', ')} beside "multiple". Give each replacement its own entry in the list.`;
  oncePerCompilation(loader, options, () => loader.emitWarning(new Diagnostic(message)));
}

/** Gives nothing if the file stays as it is. */
async function edit(
  loader: Loader,
  input: Buffer | string,
  incoming: IncomingMap,
): Promise<{ text: string; map?: SourceMap } | undefined> {
  const options = readOptions(loader);
  const searches = searchesOf(options);
  warnOfIgnored(loader, options);
  const text = readText(loader, input, searches, Boolean(options.transform));
  if (text === undefined) return undefined;

  // A map that comes without `devtool` is there for a later loader, such as resolve-url-loader.
  const wantsMap = wantsSourceMap(loader, options.sourceMap ?? (incoming ? true : undefined));
  let draft = startDraft(text, normalizeMap(loader, incoming));
  for (const search of searches) draft = await applySearch(loader, draft, search, wantsMap);
  if (options.transform) draft = await applyTransform(loader, draft, options.transform, wantsMap);
  if (draft.text === text) return undefined;

  draft = declareUtf8(draft, text);
  return { text: draft.text, map: wantsMap ? sourceMapOf(draft, loader.resourcePath) : undefined };
}

/** A later step would take an earlier loader's syntax tree in place of the edited text. */
function withoutTrees(meta: object | undefined): object | undefined {
  return (
    meta &&
    Object.fromEntries(
      Object.entries(meta).filter(([key]) => key !== 'ast' && key !== 'webpackAST'),
    )
  );
}

export default function replaceLoader(
  this: Loader,
  input: Buffer | string,
  map?: IncomingMap,
  meta?: object,
): void {
  const done = this.async() as (
    error: Error | null,
    content?: Buffer | string,
    map?: IncomingMap,
    meta?: object,
  ) => void;
  edit(this, input, map).then(
    (edited) =>
      edited
        ? done(null, edited.text, edited.map, withoutTrees(meta))
        : done(null, input, map, meta),
    done,
  );
}
