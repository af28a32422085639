// An inner loader. Inline and first in a chain, it either reports the rest of the chain, or only marks the request.
import type { Loader } from '@x/loader-kit/host/context';
import { exportsOfLoader, isBeingProbed, isOurCssLoader } from '@x/loader-kit/hand-over/sheet';
import { answerModule, type ProbeAnswer } from '../links/inner-requests';
import type { OptionsReader } from '../pipeline/run';
import { settingsFor } from '../read/settings';

const cssLoaderPath = /[\\/]css-loader[\\/](?!dist[\\/]link\.js)/;

export function pitch(this: Loader): string | undefined {
  if (!isBeingProbed(this)) return undefined;
  const loaders = this.loaders.filter((_, index) => index !== this.loaderIndex);
  const cssIndex = loaders.findIndex(
    (entry) => isOurCssLoader(entry) || cssLoaderPath.test(entry.path),
  );
  const answer: ProbeAnswer = { chain: loaders.map(({ request }) => request), cssIndex };
  if (isOurCssLoader(loaders[cssIndex])) {
    const { options, query } = loaders[cssIndex];
    const readOptions = exportsOfLoader(loaders[cssIndex])!.readOptions as OptionsReader;
    const { mode, exportType, onlyLocals } = settingsFor(
      this,
      readOptions({ query: typeof options === 'object' && options ? options : query }),
    );
    answer.own = {
      isModule: mode !== undefined,
      exportsList: exportType === 'array' && !onlyLocals,
    };
  }
  return answerModule(answer);
}

export default function mark(source: string): string {
  return source;
}
