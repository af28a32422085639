// An `@import` that brings only `@font-face` rules means the same at any place in a file.

/** Adobe Fonts is not among them, since it also sends a class for each font. */
const fontStylesheets = [
  'fonts.googleapis.com/css',
  'fonts.googleapis.com/css2',
  'fonts.bunny.net/css',
  'fonts.bunny.net/css2',
  'api.fontshare.com/v2/css',
];

const importedUrl = /@import\s*(?:url\(\s*)?["']?(?:https?:)?\/\/([^?"')\s]*)/i;
/** Icon fonts and Google's text effects come with classes. A layer takes its rank from its place. */
const bringsMore = /Material(?:\+|%20|\\? )(?:Icons|Symbols)|[?&]effect=|[\s)"']layer\b/i;

export function sendsOnlyFonts(importRule: string): boolean {
  const [, address] = importedUrl.exec(importRule) ?? [];
  return fontStylesheets.includes(address) && !bringsMore.test(importRule);
}
