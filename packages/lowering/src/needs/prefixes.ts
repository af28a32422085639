// A pattern that matches wherever Autoprefixer may add something for the targets. It may match
// too often, but never too seldom. `scripts/prefix-table.mjs` writes the table.
import table from './prefix-table.json';
import { versionNumber } from './versions';

/** Autoprefixer's names for what is spelt otherwise in CSS. */
const spellings: Record<string, string | undefined> = {
  'display-flex': 'flex',
  'display-grid': 'grid',
  'filter-function': 'filter',
};

/** The common values that Autoprefixer leaves alone. */
const plainValues: Record<string, string | undefined> = {
  'text-decoration': 'none|underline|overline|line-through|inherit|initial|unset',
  'background-clip': '(?:padding|border|content)-box',
};

/** The prefixed form of these is the same declaration under another name. */
const simpleProperty =
  /^(?:user-select|backdrop-filter|appearance|text-size-adjust|text-decoration|hyphens|print-color-adjust|box-decoration-break)$/;
const functionName = /gradient$|^(?:calc|element|filter-function|image-set|cross-fade)$/;

function prefixOf(browser: string, version: number): string {
  if (/^(?:firefox|and_ff|kaios)$/.test(browser)) return 'moz';
  if (browser.startsWith('ie') || (browser === 'edge' && version < versionNumber('79')))
    return 'ms';
  return browser.startsWith('op') && version < versionNumber('15') ? 'o' : 'webkit';
}

/** The prefixes that the targets need, given the last version of each browser that needs one. */
function neededPrefixes(until: string, oldest: Map<string, number>): string[] {
  const prefixes = until.split(', ').flatMap((entry) => {
    const [browser, last] = entry.split(' ');
    const version = oldest.get(browser);
    if (version === undefined || (last && version > versionNumber(last))) return [];
    // Edge changed its engine, and with it its prefix.
    return browser === 'edge'
      ? [prefixOf(browser, version), 'webkit']
      : [prefixOf(browser, version)];
  });
  return [...new Set(prefixes)];
}

function signOf(name: string, properties: string | undefined, prefixes: string[]): string {
  if (name.startsWith(':')) return name;
  if (name === '@resolution') return 'resolution';
  const spelling = spellings[name] ?? name;
  // The look back comes after the word, so that it runs only where the word is.
  const word = String.raw`${spelling}(?![\w-])(?<![\w.#-]${spelling})`;
  if (functionName.test(name)) return String.raw`${word}\(`;
  if (properties) return String.raw`${word}(?<=(?:${properties.replaceAll(' ', '|')})\s*:[^;{}]*)`;

  const plain = plainValues[name];
  const isNotPlain = plain ? String.raw`(?!\s*:\s*(?:${plain})\s*[;}!])` : '';
  if (!simpleProperty.test(name)) return word + isNotPlain;
  // As in `-webkit-user-select: none; user-select: none`, which published stylesheets are full of.
  const standsBefore = (prefix: string): string =>
    String.raw`(?<=-${prefix}-${name}:[^;{}]*;\s*(?:-\w+-${name}:[^;{}]*;\s*)*${name})`;
  return `${word}${isNotPlain}(?!${prefixes.map(standsBefore).join('')})`;
}

export function prefixPattern(oldest: Map<string, number>): RegExp | undefined {
  const signs = table.flatMap((row) => {
    const prefixes = neededPrefixes(row.until, oldest);
    if (prefixes.length === 0) return [];
    return row.names.split(' ').map((name) => signOf(name, row.in, prefixes));
  });
  return signs.length > 0 ? new RegExp(signs.join('|'), 'i') : undefined;
}
