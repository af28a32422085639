import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { repository, requireTool } from '@x/harness/locations';
import { buildInProcess } from '@x/harness/processes';
import { createProject } from '@x/harness/project';

const appConfig =
  'module.exports = ({ devtool }, argv) => ' +
  `({ ...require('./app/webpack.config.js')({}, argv), devtool });`;

/** A checkout has its own copy of the loaders, so that a path to one of their files differs too. */
function checkOut(folder: string): string {
  const root = createProject().path(folder);
  const copy = (from: string, to: string) =>
    fs.cpSync(from, path.join(root, to), { recursive: true, dereference: true });
  for (const fixture of ['app', 'linked'])
    copy(path.join(repository, 'fixtures', fixture), fixture);
  for (const name of fs.readdirSync(path.join(repository, 'fixtures/node_modules/@x'))) {
    for (const part of ['package.json', 'dist'])
      copy(path.join(repository, 'packages', name, part), `node_modules/@x/${name}/${part}`);
  }
  copy(
    path.join(path.dirname(requireTool.resolve('bootstrap3/package.json')), 'less'),
    'node_modules/bootstrap3/less',
  );
  const plugin = path.dirname(requireTool.resolve('mini-css-extract-plugin/package.json'));
  copy(plugin, 'node_modules/mini-css-extract-plugin');
  copy(path.join(plugin, '../tapable'), 'node_modules/tapable');
  fs.writeFileSync(path.join(root, 'app.config.js'), appConfig);
  return root;
}

const variants = ['development', 'production'].flatMap((mode) =>
  [false, 'source-map'].flatMap((devtool) => [
    { config: 'app.config.js', mode, env: { devtool } },
    { config: 'linked/webpack.config.js', mode, env: { devtool } },
    { config: 'linked/webpack.config.js', mode, env: { devtool, extract: true } },
  ]),
);

async function outputsIn(folder: string): Promise<Record<string, string>[]> {
  const reports = await buildInProcess(
    checkOut(folder),
    variants.map((variant, index) => ({ ...variant, folder: `dist/${index}` })),
  );
  return reports.map(({ folder: dist }) =>
    Object.fromEntries(
      fs.readdirSync(dist).map((file) => [file, fs.readFileSync(path.join(dist, file), 'latin1')]),
    ),
  );
}

test('two checkouts in different folders give the same bytes', async () => {
  const [first, second] = [await outputsIn('shop'), await outputsIn('ci/wörk space/other')];
  for (const [index, variant] of variants.entries()) {
    expect(Object.values(first[index]).join()).toMatch(/padding: ?(7px|6px 14px)/);
    expect.soft(second[index], JSON.stringify(variant)).toEqual(first[index]);
  }
});
