// The way of one stylesheet: decode it, find its config, and run PostCSS in a thread or here.
import { normalizeMap, type IncomingMap } from '@x/loader-kit/common/source-maps';
import { decodeLeniently } from '@x/loader-kit/compilers/text';
import type { ClassMapMeta } from '@x/loader-kit/hand-over/class-map';
import type { Loader } from '@x/loader-kit/host/context';
import type { Conventions, Job } from './majors/conventions';
import { createPlan } from './plugins/setup';
import type { OfferedTree } from './process/run-postcss';
import type { Transformed } from './process/transform';
import { executeSource } from './scripts/load';
import { transformWhereBest } from './threads/placement';

export type PostcssLoader = (
  this: Loader,
  input: Buffer | string,
  incoming?: IncomingMap,
  meta?: object,
) => void;

async function processSheet(
  loader: Loader,
  conventions: Conventions,
  input: Buffer | string,
  incoming: IncomingMap,
  tree: OfferedTree | undefined,
): Promise<Transformed> {
  const options = conventions.readOptions(loader);
  const job: Job = { loader, options, conventions, scripts: new Set() };
  const { text, warning } = decodeLeniently(loader, input, loader.resourcePath);
  if (warning) loader.emitWarning(warning);
  const sheet = options.execute
    ? { content: await executeSource(loader, text) }
    : { content: text, map: normalizeMap(loader, incoming), tree };
  return transformWhereBest(job, await createPlan(job), sheet);
}

export function loaderFor(conventions: Conventions): PostcssLoader {
  return function postcssLoader(input, incoming, meta) {
    const done = this.async();
    const { ast, xClassMap } = (meta ?? {}) as ClassMapMeta & { ast?: OfferedTree };
    const finish = ({ css, map, classMap = xClassMap }: Transformed): void => {
      const handOver: ClassMapMeta | undefined = classMap && { xClassMap: classMap };
      done(null, css, map as Parameters<typeof done>[2], handOver as Parameters<typeof done>[3]);
    };
    processSheet(this, conventions, input, incoming, ast).then(finish, done);
  };
}
