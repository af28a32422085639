import type { NameKind, NameRole, Span } from '../findings';
import type { NameContext, ScanState, ValueReader } from '../statements/scan-state';
import {
  addIdent,
  componentsOf,
  cssWideKeywords,
  isScoped,
  readWrappedName,
  wordSet,
} from './components';
import { maxDepth, substitutionOf } from './substitutions';

/** A value in which each identifier is a name, unless it is a keyword. */
export interface NameList {
  kind: NameKind;
  role: NameRole;
  /** Besides those that every property has. They are separated by white space. */
  keywords?: string;
  /** Only what stands in `[ ]` is a name. */
  onlyInBrackets?: boolean;
  /** The names end at a `/`. */
  endsAtSlash?: boolean;
  /** A function whose arguments go on with the list, such as `repeat`. */
  continuesIn?: string;
  /** For a grammar in which strings hold names too. */
  readString?: (state: ScanState, string: Span, context: NameContext) => void;
}

/** Names that start so are the browser's. */
const browserPrefix = /^-(?:ua|moz|webkit)-/;

export function nameListReader(list: NameList): ValueReader {
  const keywords = new Set([...cssWideKeywords, 'default', ...wordSet(list.keywords ?? '')]);
  const isName = (word: string): boolean => !keywords.has(word) && !browserPrefix.test(word);

  /** `takesNames` is false where identifiers are keywords, and `depth` counts the functions. */
  function read(
    state: ScanState,
    range: Span,
    context: NameContext,
    takesNames: boolean,
    depth: number,
  ): void {
    for (const component of componentsOf(state.css, range)) {
      const { type, keyword, inside } = component;
      if (keyword === '/' && list.endsAtSlash) return;
      if (type === 'string') list.readString?.(state, component, context);
      if (type === 'ident' && takesNames && isName(keyword)) addIdent(state, component, context);
      if (!inside || readWrappedName(state, component, range, context)) continue;

      const opensNames = type === 'brackets' && !takesNames;
      const continuesList = keyword === list.continuesIn && depth < maxDepth;
      if (opensNames || continuesList)
        read(state, inside, context, takesNames || opensNames, depth + 1);

      const substitution = substitutionOf(state, component, depth);
      if (!substitution) continue;
      const { source, outcomes } = substitution;
      if (source) {
        const offset = isScoped(state, list.kind) ? source.offset : undefined;
        const reader = takesNames ? readNames : readValue;
        state.propertyUses.push({ name: source.name, offset, reader });
      }
      // What a custom function does with its arguments is not known.
      const inner: NameContext = keyword.startsWith('--') ? { ...context, role: 'hint' } : context;
      for (const outcome of outcomes) read(state, outcome, inner, takesNames, depth + 1);
    }
  }

  const { kind, role } = list;
  const readNames: ValueReader = (state, value, local) =>
    read(state, value, { kind, role, local }, true, 0);
  const readValue: ValueReader = (state, value, local) =>
    read(state, value, { kind, role, local }, false, 0);
  return list.onlyInBrackets ? readValue : readNames;
}
