/** A problem that the user can fix. It is printed without a stack. */
export class UserError extends Error {}

export function syntaxError(file: string, text: string, offset: number, cause: string): UserError {
  const lines = text.slice(0, offset).split('\n');
  const place = `${file}:${lines.length}:${lines.at(-1)!.length + 1}`;
  return new UserError(`${place}: ${cause}. Fix the file, and run x-switch again.`);
}
