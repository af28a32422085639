// Most of a plain stylesheet holds nothing to report. A regular expression skips that at full speed from its first use,
// while the scanner's own loops have to warm up. Whatever it does not match is left to them, so it only needs to be strict.

const plain = String.raw`[^"'()[\]{};/\\]{0,2000}`;
const plainWithoutColon = plain.replace('^', '^:');

/** `outer` text, with functions in it that hold no url. Every repeat is bounded, to keep the backtracking stack small. */
const withFunctions = (outer: string, inner: string): string =>
  String.raw`${outer}(?:(?<![uU][rR][lL]|[sS][eE][tT])\(${inner}\)${outer}){0,50}`;
const inBrackets = withFunctions(plain, withFunctions(plain, plain));

const declaration = String.raw`[\w-]{1,200}:${withFunctions(plainWithoutColon, inBrackets)}`;
const declarations = String.raw`(?:${declaration};\s{0,200}){0,200}`;
const rule = String.raw`[.#\w]${withFunctions(plain, inBrackets)}\{\s{0,200}${declarations}(?:${declaration})?\}`;

const atTop = new RegExp(rule, 'y');
const inBlock = new RegExp(`${rule}|${declarations}`, 'y');

/** The offset after a rule, or a run of declarations, that needs no attention. `offset` itself if there is none. */
export function skipPlainText(css: string, offset: number, isInBlock: boolean): number {
  const pattern = isInBlock ? inBlock : atTop;
  pattern.lastIndex = offset;
  return pattern.test(css) ? pattern.lastIndex : offset;
}
