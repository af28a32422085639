const plainWord = /^[\w-]*$/;
const unsafeInScript = /<(?=\/script|!--)|[\u2028\u2029]/gi;

/** A JavaScript string literal that is valid ES5, and stays text inside an inline `<script>`. */
export function stringLiteral(text: string): string {
  if (plainWord.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(unsafeInScript, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const identifierName = /^[A-Za-z_$][\w$]*$/;

/** True for what may follow a dot or `export { x as`, reserved words included. */
export function isIdentifierName(name: string): boolean {
  return identifierName.test(name);
}

/** An object literal from names and expressions, in which `__proto__` is a key like any other. */
export function objectLiteral(entries: Iterable<readonly [name: string, expression: string]>): string {
  const properties: string[] = [];
  let proto: string | undefined;
  for (const [name, expression] of entries) {
    if (name === '__proto__') proto = expression;
    else properties.push(`${stringLiteral(name)}:${expression}`);
  }
  const literal = `{${properties.join(',')}}`;
  if (proto === undefined) return literal;
  return `Object.defineProperty(${literal},"__proto__",{value:${proto},enumerable:true,writable:true,configurable:true})`;
}
