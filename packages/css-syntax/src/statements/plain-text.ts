// Most of a plain stylesheet holds nothing to report. A regular expression skips such text at full
// speed from its first use, while the scanner's own loops have to warm up. What it does not match
// is left to those loops, so it may match too little but never too much.

const plain = String.raw`[^"'()[\]{};/\\]{0,2000}`;
const plainWithoutColon = plain.replace('^', '^:');

// The other functions that name a file need quotes, which plain text does not have.
const notAfterUrl = '(?<![uU][rR][lL])';

/** `outer` text with functions in it. Repeats are bounded, to keep the backtracking stack small. */
const withFunctions = (outer: string, inner: string): string =>
  String.raw`${outer}(?:${notAfterUrl}\(${inner}\)${outer}){0,50}`;
const inBrackets = withFunctions(plain, withFunctions(plain, plain));

const declaration = String.raw`[\w-]{1,200}:${withFunctions(plainWithoutColon, inBrackets)}`;
const declarations = String.raw`(?:${declaration};\s{0,200}){0,200}`;
const selector = String.raw`[.#\w]${withFunctions(plain, inBrackets)}`;
const rule = String.raw`${selector}\{\s{0,200}${declarations}(?:${declaration})?\}`;

const atTop = new RegExp(rule, 'y');
const inBlock = new RegExp(`${rule}|${declarations}`, 'y');

/** The offset after a rule or a run of declarations with nothing to report, or else `offset`. */
export function skipPlainText(css: string, offset: number, isInBlock: boolean): number {
  const pattern = isInBlock ? inBlock : atTop;
  pattern.lastIndex = offset;
  return pattern.test(css) ? pattern.lastIndex : offset;
}
