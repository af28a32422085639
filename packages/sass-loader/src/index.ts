import { deliver, startJob } from '@x/loader-kit/compilers/job';
import { withUserMap } from '@x/loader-kit/compilers/maps';
import { settingsFor } from '@x/loader-kit/compilers/options';
import { rebaseUrls } from '@x/loader-kit/compilers/urls';
import type { Loader } from '@x/loader-kit/host/context';
import { optionsReader } from '@x/loader-kit/common/options';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { compileAlone } from './alone';
import { loadSass } from './compiler';
import { traceImports } from './graph';
import { schema, type Options, type SassOptions } from './options';
import { prependFor } from './prepend';
import { compile } from './queue';
import { completeSettings } from './settings';
import type { Task } from './task';

export { schema };
export type { Options, Options as SassLoaderOptions, SassOptions };
export const raw = true;

const readOptions = optionsReader<Options>(schema, { prependData: 'Use "additionalData".' });

export default function sassLoader(
  this: Loader,
  input: Buffer | string,
  incomingMap?: IncomingMap,
): void {
  deliver(this, async () => {
    const options = readOptions(this);
    const sass = loadSass(this, options.implementation);
    const settings = completeSettings(
      this,
      await settingsFor(this, 'sassOptions', options.sassOptions),
    );
    const job = await startJob(this, input, incomingMap, options, prependFor(settings.syntax));
    const graph = await traceImports(job, settings);
    const task: Task = {
      sass,
      job,
      settings,
      graph,
      emitsWarnings: options.warnRuleAsWarning !== false,
    };
    const compiled = await compile(task);
    const makeMap = async () =>
      (await compileAlone({ ...task, settings: { ...settings, logger: sass.Logger.silent } }, true))
        .map;
    return withUserMap(job, await rebaseUrls(job, compiled, { isPrefixed: false, makeMap }));
  });
}

/** The loader for a project that was written for this major of `sass-loader`. */
export function standInFor(major: number): typeof sassLoader {
  if (!Number.isInteger(major) || major < 12 || major > 17)
    throw new RangeError(`@x/sass-loader stands in for sass-loader 12 to 17, not for ${major}.`);
  const loader: typeof sassLoader = function (this: Loader, ...values) {
    sassLoader.apply(this, values);
  };
  return Object.assign(loader, { raw, schema });
}
