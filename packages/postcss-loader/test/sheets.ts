import type { Build } from '@x/harness/build';

/** An entry that exports the text of each file under its name. */
export const entryFor = (files: string[]) => ({
  'index.js': `module.exports = {${files.map((file) => `${JSON.stringify(file)}: require(${JSON.stringify(`./${file.replaceAll('#', '\0#')}`)})`)}};`,
});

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
