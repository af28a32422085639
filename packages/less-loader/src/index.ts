import { withFinalSemicolon, type Prepend } from '@x/loader-kit/compilers/entry';
import { deliver, startJob } from '@x/loader-kit/compilers/job';
import { withUserMap } from '@x/loader-kit/compilers/maps';
import { settingsFor } from '@x/loader-kit/compilers/options';
import { rebaseUrls } from '@x/loader-kit/compilers/urls';
import type { Loader } from '@x/loader-kit/host/context';
import { loadImplementation } from '@x/loader-kit/common/implementation';
import { optionsReader } from '@x/loader-kit/common/options';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import type { Less } from './less';
import { schema, type LessOptions, type Options } from './options';
import { render } from './render';

export { schema };
export type { LessOptions, Options, Options as LessLoaderOptions };
export const raw = true;

const readOptions = optionsReader<Options>(schema, {
  prependData: 'Use "additionalData".',
  appendData: 'Use "additionalData", as a function.',
});
const prepend: Prepend = (prefix, content) => [
  `${withFinalSemicolon(prefix)}\n`,
  { start: 0, end: content.length },
];

export default function lessLoader(
  this: Loader,
  input: Buffer | string,
  incomingMap?: IncomingMap,
): void {
  deliver(this, async () => {
    const options = readOptions(this);
    const less = loadImplementation(this, '@x/less-loader', options.implementation, [
      'less',
    ]) as Less;
    const settings = await settingsFor(this, 'lessOptions', options.lessOptions);
    const job = await startJob(this, input, incomingMap, options, prepend);
    const request = { less, job, options, settings };
    const compiled = await render(request, job.wantsMap);
    const makeMap = async () => (await render(request, true)).map;
    const rebased =
      settings.relativeUrls === false
        ? compiled
        : await rebaseUrls(job, compiled, { isPrefixed: true, makeMap });
    return withUserMap(job, rebased);
  });
}
