// The way of one stylesheet: decode it, set up its plugins, run PostCSS, tell webpack the outcome.
import { decodeStylesheet } from '@x/loader-kit/common/decode';
import { normalizeMap, type IncomingMap } from '@x/loader-kit/common/source-maps';
import type { ClassMapMeta } from '@x/loader-kit/hand-over/class-map';
import type { Loader } from '@x/loader-kit/host/context';
import type { Conventions } from '../majors/conventions';
import { createSetup } from '../plugins/setup';
import { executeSource } from '../scripts/load';
import { relayMessages } from './messages';
import { recordSuccess, watchForMend } from './recovery';
import { evictEditedFiles } from './required-files';
import { runPostcss, type OfferedTree, type Outcome } from './run-postcss';

export type PostcssLoader = (
  this: Loader,
  input: Buffer | string,
  incoming?: IncomingMap,
  meta?: object,
) => void;

async function transform(
  loader: Loader,
  conventions: Conventions,
  input: Buffer | string,
  incoming: IncomingMap,
  tree: OfferedTree | undefined,
): Promise<Outcome> {
  const options = conventions.readOptions(loader);
  const job = { loader, options, conventions };
  const text = decodeStylesheet(loader, input);
  evictEditedFiles(loader);
  const sheet = options.execute
    ? { content: await executeSource(loader, text) }
    : { content: text, map: normalizeMap(loader, incoming), tree };
  try {
    const setup = await createSetup(job);
    const outcome = await runPostcss(job, setup, sheet);
    relayMessages(loader, outcome.messages, sheet.map);
    if (outcome.failure) throw outcome.failure;
    recordSuccess(loader, outcome.messages);
    return outcome;
  } catch (error) {
    watchForMend(loader, text);
    throw error;
  }
}

export function loaderFor(conventions: Conventions): PostcssLoader {
  return function postcssLoader(input, incoming, meta) {
    const done = this.async();
    const { ast, xClassMap } = (meta ?? {}) as ClassMapMeta & { ast?: OfferedTree };
    const finish = ({ css, map, classMap = xClassMap }: Outcome): void => {
      const handOver: ClassMapMeta | undefined = classMap && { xClassMap: classMap };
      done(null, css, map as Parameters<typeof done>[2], handOver as Parameters<typeof done>[3]);
    };
    transform(this, conventions, input, incoming, ast).then(finish, done);
  };
}
