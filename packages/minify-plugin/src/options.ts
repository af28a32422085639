import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';

/** A string matches a file name that starts with it. */
export type FileNames = string | RegExp | (string | RegExp)[];

export interface Options {
  test?: FileNames;
  include?: FileNames;
  exclude?: FileNames;
}

const fileName: Schema[] = [{ type: 'string', minLength: 1 }, { instanceof: 'RegExp' }];
const fileNames: Schema = { anyOf: [...fileName, { type: 'array', items: { anyOf: fileName } }] };

export const schema: SchemaOf<Options> = {
  title: '@x/minify-plugin',
  type: 'object',
  additionalProperties: false,
  properties: { test: fileNames, include: fileNames, exclude: fileNames },
};

function matches(names: FileNames, file: string): boolean {
  // Unlike `test`, `search` keeps no state in a pattern with the `g` flag.
  return [names]
    .flat()
    .some((name) => (typeof name === 'string' ? file.startsWith(name) : file.search(name) >= 0));
}

export function isChosen(
  { test = /\.css(?:\?|$)/i, include, exclude }: Options,
  file: string,
): boolean {
  if (include && !matches(include, file)) return false;
  if (exclude && matches(exclude, file)) return false;
  return matches(test, file);
}
