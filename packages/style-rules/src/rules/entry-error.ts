/** `name` is where the user wrote the mistake: `styles[1].css`, or `.css` at the top level. */
export function entryError(name: string, message: string): Error {
  return new Error(`@x/style-rules: ${name.replace(/^\./, '')}: ${message}`);
}
