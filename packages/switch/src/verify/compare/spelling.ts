// Gives one spelling to selectors and values that mean the same. Comments, white space, quotes,
// escapes and the encoding of data urls are spelling. Everything else is left as it is.
import { createHash } from 'node:crypto';

const escape = String.raw`\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\r\n|[^])`;
const string = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'`;
const space = String.raw`[ \t\n\r\f]`;

const token = new RegExp(
  [
    String.raw`url\(${space}*(?<url>${string}|(?:\\[^]|[^)"'\\])*?)${space}*\)`,
    `(?<quoted>${string})`,
    String.raw`(?<gap>(?:${space}|/\*[^]*?\*/)+)`,
    String.raw`(?<word>(?:${escape}|[\w\u0080-\uffff-])+)`,
    '[^]',
  ].join('|'),
  'gi',
);

function decodeEscape(text: string): string {
  const codePoint = /^\\[\da-f]/i.test(text) ? parseInt(text.slice(1), 16) : undefined;
  if (codePoint === undefined) return /^\\[\r\n\f]/.test(text) ? '' : text.slice(1);
  return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\ufffd';
}

const escapes = new RegExp(escape, 'gi');
const unescape = (text: string): string => text.replace(escapes, decodeEscape);
const unquote = (text: string): string => unescape(/^["']/.test(text) ? text.slice(1, -1) : text);

/** An escape stays where the character would mean something else without it: `.a\.b`, `.\31 0`. */
function spellWord(word: string): string {
  return word.replace(escapes, (text, offset: number) => {
    const character = decodeEscape(text);
    if (/\d/.test(character))
      return /^-?$/.test(word.slice(0, offset)) ? `\\3${character} ` : character;
    return /[\w\u0080-\uffff-]/.test(character) ? character : `\\${character}`;
  });
}

function decodePercents(text: string): Buffer {
  const bytes = Buffer.from(text).toString('latin1');
  const decoded = bytes.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return Buffer.from(decoded, 'latin1');
}

function spellUrl(url: string): string {
  const match = /^data:([^,;]*)([^,]*),([^#]*)([^]*)$/i.exec(url);
  if (!match) return url;
  const [, type, parameters, data, fragment] = match;
  const decoded = decodePercents(data);
  const bytes = /;base64$/i.test(parameters) ? Buffer.from(decoded.toString(), 'base64') : decoded;
  const digest = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
  return `data:${type.toLowerCase()},[${bytes.length} bytes, ${digest}]${decodePercents(fragment)}`;
}

/** The characters after which, and before which, white space means nothing. */
const tight = {
  selector: { after: ',>+~([=', before: ',>+~)]=' },
  value: { after: ',(/*!{:;', before: ',)/*!}:;' },
  prelude: { after: ',(:/<>={};', before: ',)/<>={};' },
};

export function respell(text: string, part: keyof typeof tight): string {
  const { after, before } = tight[part];
  let result = '';
  let previous = '';
  let hasSpace = false;
  for (const { 0: source, groups } of text.matchAll(token)) {
    const { url, quoted, gap, word } = groups!;
    if (gap !== undefined) {
      // In a selector, `.a/**/.b` is `.a.b`.
      hasSpace = part !== 'selector' || gap.replace(/\/\*[^]*?\*\//g, '') !== '';
      continue;
    }
    let spelt = source;
    if (url !== undefined) spelt = `url(${spellUrl(unquote(url))})`;
    else if (quoted !== undefined) spelt = JSON.stringify(spellUrl(unquote(quoted)));
    else if (word !== undefined) spelt = spellWord(word);

    const isTight = previous === '' || isOneOf(previous, after) || isOneOf(spelt, before);
    result += hasSpace && !isTight ? ` ${spelt}` : spelt;
    previous = spelt;
    hasSpace = false;
  }
  return result;
}

const isOneOf = (text: string, characters: string): boolean =>
  text.length === 1 && characters.includes(text);
