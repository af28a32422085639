const plainWord = /^[\w-]*$/;
// A map comment in a string would be taken for the script's own by tools that read it.
const unsafeInScript = /<(?=\/script|!--)|[\u2028\u2029]|=(?<=sourceMappingURL=)/gi;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A JavaScript string literal that is valid ES5, and stays text inside an inline `<script>`. */
export function stringLiteral(text: string): string {
  if (plainWord.test(text)) return `"${text}"`;
  // V8 builds JSON in pieces, which a search would have to join. So the text is searched first.
  if (text.search(unsafeInScript) < 0) return JSON.stringify(text);
  return JSON.stringify(text).replace(unsafeInScript, unicodeEscape);
}

/**
 * The same text as a template literal, where that is safe.
 * Line ends and quotes then need no escapes, each of which costs webpack's parser memory.
 */
export function templateLiteral(text: string): string {
  if (text.includes('\r') || text.search(unsafeInScript) >= 0) return stringLiteral(text);
  return `\`${text.replace(/[`\\]|\$(?=\{)/g, '\\$&')}\``;
}

const identifierName = /^[A-Za-z_$][\w$]*$/;

/** True for what may follow a dot or `export { x as`, reserved words included. */
export function isIdentifierName(name: string): boolean {
  return identifierName.test(name);
}

/** A name as it is written in an `import` or `export` list, or as a key. */
export function nameLiteral(name: string): string {
  return isIdentifierName(name) ? name : stringLiteral(name);
}

/** An object literal from names and expressions, in which `__proto__` is a key like any other. */
export function objectLiteral(
  entries: Iterable<readonly [name: string, expression: string]>,
): string {
  const properties: string[] = [];
  let proto: string | undefined;
  for (const [name, expression] of entries) {
    if (name === '__proto__') proto = expression;
    else properties.push(`${stringLiteral(name)}:${expression}`);
  }
  const literal = `{${properties.join(',')}}`;
  if (proto === undefined) return literal;
  const descriptor = `{value:${proto},enumerable:true,writable:true,configurable:true}`;
  return `Object.defineProperty(${literal},"__proto__",${descriptor})`;
}
