import { deliver, startJob } from '@x/loader-kit/compilers/job';
import { withUserMap } from '@x/loader-kit/compilers/maps';
import { settingsFor } from '@x/loader-kit/compilers/options';
import { rebaseUrls } from '@x/loader-kit/compilers/urls';
import type { Loader } from '@x/loader-kit/host/context';
import { loadImplementation } from '@x/loader-kit/common/implementation';
import { optionsReader } from '@x/loader-kit/common/options';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { schema, type Options, type StylusOptions } from './options';
import { prepend } from './prepend';
import { render } from './render';
import { withOwnMap } from './settings';
import type { Stylus } from './stylus';

export { schema };
export type { Options, Options as StylusLoaderOptions, StylusOptions };
export const raw = true;

const readOptions = optionsReader<Options>(schema);

export default function stylusLoader(
  this: Loader,
  input: Buffer | string,
  incomingMap?: IncomingMap,
): void {
  deliver(this, async () => {
    const options = readOptions(this);
    const stylus = loadImplementation(this, '@x/stylus-loader', options.implementation, [
      'stylus',
    ]) as Stylus;
    const settings = await settingsFor(this, 'stylusOptions', options.stylusOptions);
    const job = await startJob(this, input, incomingMap, options, prepend);
    const compiled = await render(stylus, job, settings, job.wantsMap);
    const makeMap = async () => (await render(stylus, job, settings, true)).map;
    const rebased =
      settings.resolveURL === false
        ? compiled
        : await rebaseUrls(job, compiled, { isPrefixed: true, makeMap });
    return withOwnMap(job, settings, withUserMap(job, rebased));
  });
}
