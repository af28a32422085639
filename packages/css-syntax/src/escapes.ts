const escapes = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f]|$)|([^]))/gi;

function characterFor(code: number): string {
  return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)
    ? '\ufffd'
    : String.fromCodePoint(code);
}

/** The text that a name, or the inside of a string, stands for. */
export function unescapeCss(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(escapes, (_, hex?: string, _lineEnd?: string, plain?: string) =>
    hex ? characterFor(parseInt(hex, 16)) : (plain ?? ''),
  );
}

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x20 || code === 0x7f ? `\\${code.toString(16)} ` : `\\${character}`;
}

const plainIdentifier = /^(?:[a-z_]|--)[\w-]*$/i;

export function cssIdentifier(name: string): string {
  if (plainIdentifier.test(name)) return name;
  return name
    .replace(/[^\w\u0080-\uffff-]/g, escapeCharacter)
    .replace(/^(-?)(\d)/, '$1\\3$2 ')
    .replace(/^-$/, '\\-');
}

export function cssString(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, escapeCharacter)}"`;
}

/** What goes between the brackets of `url()`: bare where CSS allows it, else in quotes. */
export function cssUrl(url: string): string {
  return /["'()\\]|[^!-~\u0080-\uffff]/.test(url) ? cssString(url) : url;
}
