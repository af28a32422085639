// Most of a plain stylesheet holds nothing to report. A regular expression skips that at full speed from its first use,
// while the scanner's own loops have to warm up. Whatever it does not match is left to them, so it only needs to be strict.

const plain = String.raw`[^"'()[\]{};/\\]`;

/** Plain characters, and up to three levels of functions that hold no url. Every repeat is bounded, to keep the backtracking stack small. */
const withFunctions = (inner: string): string => String.raw`${plain}{0,2000}(?:(?<![uU][rR][lL]|[sS][eE][tT])\(${inner}\)${plain}{0,2000}){0,50}`;
const value = withFunctions(withFunctions(withFunctions(`${plain}{0,2000}`)));

const declaration = String.raw`[\w-]{1,200}:${value}`;
const declarations = String.raw`(?:${declaration};\s{0,200}){0,200}`;
const rule = String.raw`[.#\w]${value}\{\s{0,200}${declarations}(?:${declaration})?\}`;

const atTop = new RegExp(rule, 'y');
const inBlock = new RegExp(`${rule}|${declarations}`, 'y');

/** The offset after a rule, or a run of declarations, that needs no attention. `offset` itself if there is none. */
export function skipPlainText(css: string, offset: number, isInBlock: boolean): number {
  const pattern = isInBlock ? inBlock : atTop;
  pattern.lastIndex = offset;
  return pattern.test(css) ? pattern.lastIndex : offset;
}
