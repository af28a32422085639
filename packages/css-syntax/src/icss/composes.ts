import type { LinkedName } from '../findings';
import * as messages from '../statements/messages';
import type { Block, ScanState } from '../statements/scan-state';
import type { Statement } from '../statements/statement';
import { isSign, linkTokens, splitAtCommas, takeOrigin } from './link-tokens';

/** `composes: a b from "./file.css", global(c)` */
export function readComposes(
  state: ScanState,
  { start, colon, end }: Statement,
  { owners, condition }: Block,
): void {
  if (!owners) return state.fail(start, messages.composesMisplaced);
  if (condition) state.warn(start, messages.composesUnderCondition(condition));

  const names: LinkedName[] = [];
  for (const tokens of splitAtCommas(linkTokens(state.css, colon + 1, end))) {
    const from = takeOrigin(tokens);
    for (let index = 0; index < tokens.length; index++) {
      const { kind, text, offset } = tokens[index];
      if (kind !== 'name') return state.fail(offset, messages.malformedComposes);
      const takesArgument = isSign(tokens[index + 1], '(') && isSign(tokens[index + 3], ')');
      if (text === 'global' && takesArgument) {
        names.push({ name: tokens[index + 2].text, from: { text, quoted: false }, offset });
        index += 3;
      } else names.push({ name: text, from, offset });
    }
  }
  state.found.compositions.push({ owners, names });
}
