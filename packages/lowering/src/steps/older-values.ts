// The same value in older syntax.
import type { ComponentValue } from '@csstools/css-parser-algorithms';
import { loadLibrary } from '../libraries';

type Tokenizer = typeof import('@csstools/css-tokenizer');
type Parser = typeof import('@csstools/css-parser-algorithms');
type ColorParser = typeof import('@csstools/css-color-parser');

function replaceParts(
  value: string,
  folder: string,
  replace: (part: ComponentValue, parser: Parser) => ComponentValue | undefined,
): string {
  const { tokenize } = loadLibrary<Tokenizer>('@csstools/css-tokenizer', folder);
  const parser = loadLibrary<Parser>('@csstools/css-parser-algorithms', folder);
  const parts = parser.parseListOfComponentValues(tokenize({ css: value }));
  return parser.stringify(parser.replaceComponentValues([parts], (part) => replace(part, parser)));
}

/** Writes the colours that match `sign` as the nearest `rgb()` or `rgba()`. */
export function withRgbColors(value: string, sign: RegExp, folder: string): string {
  // In Internet Explorer's filters, the alpha of a hex colour comes first.
  if (!sign.test(value) || /progid:/i.test(value)) return value;
  const { color, serializeRGB, SyntaxFlag } = loadLibrary<ColorParser>(
    '@csstools/css-color-parser',
    folder,
  );
  return replaceParts(value, folder, (part) => {
    const parsed = sign.test(part.toString()) && color(part);
    if (!parsed || parsed.syntaxFlags.has(SyntaxFlag.Experimental)) return undefined;
    return serializeRGB(parsed);
  });
}

/** `clamp(a, b, c)` is defined as `max(a, min(b, c))`. */
export function withoutClamp(value: string, folder: string): string {
  if (!/\bclamp\(/i.test(value)) return value;
  const { tokenize } = loadLibrary<Tokenizer>('@csstools/css-tokenizer', folder);
  return replaceParts(value, folder, (part, parser) => {
    if (!parser.isFunctionNode(part) || part.getName().toLowerCase() !== 'clamp') return undefined;
    const tokens = part.value.flatMap((each) => each.tokens());
    const lists = parser.parseCommaSeparatedListOfComponentValues(tokens);
    if (lists.length !== 3) return undefined;
    const [least, wanted, most] = lists.map((list) => withoutClamp(list.join('').trim(), folder));
    return parser.parseComponentValue(tokenize({ css: `max(${least}, min(${wanted}, ${most}))` }));
  });
}
