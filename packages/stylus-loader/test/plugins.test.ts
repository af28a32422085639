import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { compileCases } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { resultsByName, standIn } from '../../loader-kit/test/compilers/majors';

const defining = (value) => `(options) => (renderer) => renderer.define('$x', ${value})`;
const files = {
  'src/a.styl': '.k\n  top $x\n',
  'plugins/aliased.js': `module.exports = ${defining(1)};`,
  'plugins/late.mjs': `await 0; export default ${defining(2)};`,
  'plugins/async.js': `module.exports = async ${defining(3)};`,
  'plugins/options.js': `module.exports = ${defining('options.size')};`,
  'plugins/empty.js': 'module.exports = () => {};',
  'src/near.js': `module.exports = ${defining(5)};`,
  'src/both.js': `module.exports = ${defining(6)};`,
  'both.js': `module.exports = ${defining(7)};`,
};

test('a plugin that is given by name is found and called as in stylus-loader 9', async () => {
  const project = createProject(files);
  const using = (name) => ['src/a.styl', { stylusOptions: () => ({ use: [name], size: 4 }) }];
  const cases = {
    alias: using('@plugins/aliased'),
    'top-level await': using('@plugins/late.mjs'),
    url: using(pathToFileURL(project.path('plugins/late.mjs')).href),
    async: using('@plugins/async'),
    options: using(project.path('plugins/options.js')),
    'beside the stylesheet': using('./near.js'),
    'beside both': using('./both.js'),
  };
  const config = { resolve: { alias: { '@plugins': project.path('plugins') } } };
  const run = async (loader) => (await resultsByName(project, loader, cases, config)).results;
  const usual = await run(requireTool.resolve('stylus-loader9'));
  expect(Object.values(usual)).toEqual([1, 2, 2, 3, 4, 5, 6].map((top) => `.k{top:${top}}`));
  expect(await run(standIn('stylus-loader', 9))).toEqual(usual);
  expect(await run('@x/stylus-loader')).toEqual({ ...usual, 'beside both': '.k{top:7}' });
});

test('a module that makes no plugin is named', async () => {
  const options = { stylusOptions: { use: ['./plugins/empty.js'] } };
  const cases = [{ file: 'src/a.styl', loader: '@x/stylus-loader', options }];
  const { outcomes } = await compileCases(createProject(files), cases);
  expect(outcomes[0].error).toContain('"./plugins/empty.js", which returned no plugin');
});
