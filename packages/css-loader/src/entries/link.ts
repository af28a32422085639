// An inner loader, inline and first in a chain. As a probe it reports the rest of the chain,
// which then does not run. Otherwise it only marks the request.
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
