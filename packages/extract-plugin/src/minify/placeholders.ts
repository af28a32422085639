// Hides from Lightning CSS the parts that it would get wrong. Each is replaced by a name that it
// does not know, and so passes through in order, and is put back afterwards.
import { remember } from '@x/loader-kit/common/remember';
import type { Compiler, sources } from 'webpack';
import type { HiddenPart } from './hidden-parts';

export type Sources = Compiler['webpack']['sources'];

const prefix = 'x-hidden-from-minifier-';
const placeholders = new RegExp(`${prefix}(\\d+)(?::0)?`, 'g');

export interface Hidden {
  source: sources.Source;
  /** Puts the hidden parts back into the minified CSS. */
  reveal(minified: sources.Source): sources.Source;
}

export function hide(source: sources.Source, parts: HiddenPart[], classes: Sources): Hidden {
  if (parts.length === 0) return { source, reveal: (minified) => minified };
  const texts: string[] = [];
  const add = (text: string): number => texts.push(text) - 1;
  const numbers = new Map<string, number>();
  const withPlaceholders = new classes.ReplaceSource(source);
  for (const { start, end, text, isDeclaration } of parts) {
    // Equal declarations get one number, so that equal rules can still be joined.
    const number = isDeclaration ? remember(numbers, text, () => add(text)) : add(text);
    const name = prefix + number;
    withPlaceholders.replace(start, end - 1, isDeclaration ? `${name}:0` : ` ${name}`);
  }

  function reveal(minified: sources.Source): sources.Source {
    const revealed = new classes.ReplaceSource(minified);
    for (const found of minified.source().toString().matchAll(placeholders)) {
      const [placeholder, number] = found;
      revealed.replace(found.index, found.index + placeholder.length - 1, texts[Number(number)]);
    }
    return new classes.CachedSource(revealed);
  }
  return { source: withPlaceholders, reveal };
}
