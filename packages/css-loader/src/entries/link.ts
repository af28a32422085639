// A helper loader that `@x/css-loader` puts first in its request for an imported or composed file.
// With the query `probe`, it reports which loaders webpack chose for that file, and none of them runs.
// With any other query it changes nothing: the query tells the CSS loader why the file is wanted.
import { isBeingProbed } from '@x/loader-kit/hand-over/sheet';
import type { Loader } from '@x/loader-kit/host/context';
import { answerModule } from '../routes/inner-requests';
import { asRuleLoader, readRule } from '../routes/own-rule';

export function pitch(this: Loader): string | undefined {
  if (!isBeingProbed(this)) return undefined;
  const others = this.loaders.filter((_, index) => index !== this.loaderIndex);
  return answerModule(readRule(this, this.resource, others.map(asRuleLoader)));
}

export default function mark(source: string): string {
  return source;
}
