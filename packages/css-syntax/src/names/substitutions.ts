// Functions that a browser replaces with other text before it reads a value, per CSS Values 5.
// Their arguments have the grammar of the property around them.
import type { Span } from '../findings';
import * as messages from '../statements/messages';
import type { ScanState } from '../statements/scan-state';
import { skipName, skipTrivia } from '../tokens';
import { splitAt, type Component } from './components';

export interface Substitution {
  /** The texts in the function, one of which may take its place. */
  outcomes: Span[];
  /** The outcomes only stand in for text from elsewhere, or are a custom function's arguments. */
  isFallback: boolean;
  /** The custom property or custom function that gives that text. */
  source?: { name: string; offset: number };
}

/** The readers of values call themselves for each level, and must not overflow the stack. */
export const maxDepth = 64;

function nameAt(css: string, offset: number): string {
  const start = skipTrivia(css, offset);
  return css.slice(start, skipName(css, start));
}

/** All that follows the first `separator`, as a list of one range or none. */
function afterFirst(css: string, range: Span, separator: string): Span[] {
  const [, second] = splitAt(css, range, separator);
  return second ? [{ start: second.start, end: range.end }] : [];
}

function describe(
  css: string,
  { start, keyword }: Component,
  inside: Span,
): Substitution | undefined {
  switch (keyword) {
    case 'var':
    case 'inherit': {
      const source = { name: nameAt(css, inside.start), offset: start };
      return { outcomes: afterFirst(css, inside, ','), isFallback: true, source };
    }
    case 'env':
    case 'attr':
      return { outcomes: afterFirst(css, inside, ','), isFallback: true };
    case 'if': {
      const branches = splitAt(css, inside, ';');
      const outcomes = branches.flatMap((branch) => afterFirst(css, branch, ':'));
      return { outcomes, isFallback: false };
    }
    case 'first-valid':
    case 'cycle':
    case 'toggle':
      return { outcomes: splitAt(css, inside, ','), isFallback: false };
    case 'random-item':
      return { outcomes: splitAt(css, inside, ',').slice(1), isFallback: false };
    default: {
      if (!keyword.startsWith('--')) return undefined;
      const source = { name: nameAt(css, start), offset: start };
      return { outcomes: splitAt(css, inside, ','), isFallback: true, source };
    }
  }
}

/** Nothing, unless `component` is such a function. `depth` counts those around it. */
export function substitutionOf(
  state: ScanState,
  component: Component,
  depth: number,
): Substitution | undefined {
  if (component.type !== 'function') return undefined;
  const substitution = describe(state.css, component, component.inside!);
  if (!substitution || depth < maxDepth) return substitution;
  state.warn(component.start, messages.functionsTooDeep(maxDepth));
  return undefined;
}
