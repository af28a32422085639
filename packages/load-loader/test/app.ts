import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { createRequire } from 'node:module';
import { expect } from 'vitest';

export const { LoadPlugin } = requireBuilt('@x/load-loader');

export const hosts = ['webpack', 'webpack-oldest', '@rspack/core'];

/** CommonJS modules, each of which exports its own path. */
export function modules(...paths) {
  return Object.fromEntries(
    paths.map((path) => [path, `module.exports = ${JSON.stringify(path)};`]),
  );
}

/** An entry whose exports are what `require` gives for each request. */
export function requiring(requests) {
  const requires = requests.map((request) => `require(${JSON.stringify(request)})`);
  return `module.exports = [${requires.join(',\n')}];`;
}

/** Builds for Node with the plugin, so that a test can load lazy chunks. */
export function buildApp(project, config = {}, host = 'webpack') {
  return build(project, { target: 'node', plugins: [new LoadPlugin()], ...config }, host);
}

export function run(result) {
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result.execute({
    require: createRequire(`${result.folder}/main.js`),
    __dirname: result.folder,
    __filename: `${result.folder}/main.js`,
  });
}
