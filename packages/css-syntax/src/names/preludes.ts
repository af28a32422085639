// The names in the preludes of at-rules, of the kinds that are local only if an option says so.
import type { NameRole, Span } from '../findings';
import type { ScanState } from '../statements/scan-state';
import { wordSet } from './components';
import { readContainerQuery } from './containers';
import { readCounterStyleName, readPageNames } from './custom-idents';
import { readDashedIdents } from './dashed-idents';

const definingRules = wordSet(`property function mixin position-try font-palette-values
  color-profile custom-media keyframes counter-style page`);

/** Layers and namespaces belong to the whole page. */
const sharedRules = wordSet('layer namespace import');

function dashedRole(atRule: string): NameRole {
  if (definingRules.has(atRule)) return 'definition';
  // A custom media query mostly comes from a global sheet.
  return atRule === 'media' ? 'hint' : 'use';
}

export function readPreludeNames(
  state: ScanState,
  atRule: string,
  prelude: Span,
  local: boolean,
): void {
  const { dashedIdents, container, customIdents } = state.scoped!;
  if (dashedIdents && !sharedRules.has(atRule))
    readDashedIdents(state, prelude, dashedRole(atRule), local);
  if (container && atRule === 'container') readContainerQuery(state, prelude, local);
  if (customIdents && atRule === 'counter-style') readCounterStyleName(state, prelude, local);
  if (customIdents && atRule === 'page') readPageNames(state, prelude, local);
}
