import type { ClassMapMeta } from '@x/loader-kit/hand-over/class-map';
import type { Loader } from '@x/loader-kit/host/context';
import { decodeStylesheet } from '@x/loader-kit/common/decode';
import { normalizeMap, type IncomingMap } from '@x/loader-kit/common/source-maps';
import { Inputs } from './inputs';
import { relayMessages, watchImports } from './messages';
import { readOptions } from './options';
import { runPostcss, type OfferedTree, type Outcome } from './run';
import { executeSource } from './scripts';
import { withSetup } from './setup-cache';

export { schema } from './options';
export type {
  ConfigApi,
  ModulesOptions,
  Options,
  Options as PostcssLoaderOptions,
  PostcssConfig,
  PostcssOptions,
} from './options';

export const raw = true;

async function execute(loader: Loader, source: string): Promise<unknown> {
  const used = new Inputs();
  return executeSource(loader, source, used).finally(() => used.register(loader));
}

async function transform(
  loader: Loader,
  input: Buffer | string,
  incoming: IncomingMap,
  tree: OfferedTree | undefined,
): Promise<Outcome> {
  const options = readOptions(loader);
  const text = decodeStylesheet(loader, input);
  const map = normalizeMap(loader, incoming);
  const sheet = options.execute
    ? { content: await execute(loader, text) }
    : { content: text, map, tree };
  const outcome = await withSetup(loader, options, (setup) =>
    runPostcss(loader, options, setup, sheet),
  );
  relayMessages(loader, outcome.messages, sheet.map);
  if (!outcome.failure) return outcome;
  watchImports(loader, loader.resourcePath, text);
  throw outcome.failure;
}

export default function postcssLoader(
  this: Loader,
  input: Buffer | string,
  incoming?: IncomingMap,
  meta?: object,
): void {
  const done = this.async();
  const { ast, xClassMap } = (meta ?? {}) as ClassMapMeta & { ast?: OfferedTree };
  transform(this, input, incoming, ast).then(({ css, map, classMap = xClassMap }) => {
    const handOver: ClassMapMeta | undefined = classMap && { xClassMap: classMap };
    done(null, css, map as Parameters<typeof done>[2], handOver as Parameters<typeof done>[3]);
  }, done);
}
