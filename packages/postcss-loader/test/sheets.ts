import type { Build } from '@x/harness/build';

/** An entry that exports the text of each file under its name. */
export function entryFor(files: string[]) {
  const properties = files.map((file) => {
    const request = `./${file.replaceAll('#', '\0#')}`;
    return `${JSON.stringify(file)}: require(${JSON.stringify(request)})`;
  });
  return { 'index.js': `module.exports = {${properties}};` };
}

export const asText = (
  options: object = {},
  before: unknown[] = [],
  loader = '@x/postcss-loader',
) => ({
  module: {
    rules: [
      { test: /\.css$/, type: 'asset/source', use: [...before, { loader, options }] as never },
    ],
  },
});

export const sheetsOf = (build: Build) => build.execute<Record<string, string>>();
