import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { deserialize } from 'node:v8';
import { expect, onTestFinished, test } from 'vitest';
import { build } from '@x/harness/build';
import { repository } from '@x/harness/locations';
import { createProject } from '@x/harness/project';

/** Copies built packages to a folder from which the repository's `node_modules` cannot be seen. */
function install(folders: Record<string, string>, others: string[]) {
  const root = fs.mkdtempSync(path.join(process.env.X_TEST_PROJECTS!, '../../x-layout-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  fs.mkdirSync(path.join(root, 'node_modules'));
  for (const [name, folder] of Object.entries(folders)) {
    for (const part of ['dist', 'package.json'])
      fs.cpSync(path.join(repository, 'packages', name, part), path.join(root, folder, part), {
        recursive: true,
      });
  }
  for (const name of others)
    fs.symlinkSync(
      path.join(repository, 'node_modules', name),
      path.join(root, 'node_modules', name),
      'junction',
    );
  // In a process of its own, since pnpm starts the tests with a NODE_PATH that has every package.
  const rulesFor = (options: object) => {
    const rules = `require('./${folders['style-rules']}').styleRules(${JSON.stringify(options)})`;
    const script = `process.stdout.write(require('v8').serialize(${rules}))`;
    return deserialize(
      execFileSync(process.execPath, ['-e', script], {
        cwd: root,
        env: { ...process.env, NODE_PATH: '' },
      }),
    );
  };
  return { root, rulesFor };
}

const core = ['style-rules', 'style-loader', 'css-loader', 'postcss-loader'];
const under = (folder: string, names: string[]) =>
  Object.fromEntries(names.map((name) => [name, `${folder}/${name}`]));

test.each([
  ['side by side', under('node_modules/@x', [...core, 'less-loader'])],
  ['inside the root package', under('node_modules/@x/loaders/packages', [...core, 'less-loader'])],
  [
    "with one under the peer's name",
    { ...under('node_modules/@x', core), 'less-loader': 'node_modules/less-loader' },
  ],
  [
    'in a store, with one in the project',
    { ...under('store/node_modules/@x', core), 'less-loader': 'node_modules/@x/less-loader' },
  ],
])('the loaders are found %s', (_, folders) => {
  const { root, rulesFor } = install(folders, ['autoprefixer']);
  const loaders = rulesFor({ styles: { less: {} } })[0].oneOf[0].use.map(({ loader }) => loader);
  expect(loaders).toEqual(
    ['style', 'css', 'postcss', 'less'].map((name) =>
      path.join(root, folders[`${name}-loader`], 'dist/index.js'),
    ),
  );
});

test('a missing package matters only to a file that needs it', async () => {
  const { rulesFor } = install(under('node_modules/@x', core), [
    'autoprefixer',
    'postcss',
    'less-loader',
  ]);
  const errorsFor = async (file: string, options = {}) => {
    const project = createProject({ 'index.js': `import './${file}';`, [file]: 'a { top: 0 }' });
    return (await build(project, { module: { rules: rulesFor(options) } })).errors;
  };
  expect(await errorsFor('a.css')).toEqual([]);
  expect(await errorsFor('a.scss')).toEqual([
    expect.stringMatching(/a\.scss: .* npm install --save-dev @x\/sass-loader sass$/),
  ]);
  expect(await errorsFor('a.less')).toEqual([
    expect.stringContaining('npm install --save-dev @x/less-loader less'),
  ]);
  expect(await errorsFor('a.styl')).toEqual([
    expect.stringContaining('npm install --save-dev @x/stylus-loader stylus'),
  ]);
  expect(await errorsFor('a.css', { extract: true })).toEqual([
    expect.stringContaining('npm install --save-dev mini-css-extract-plugin'),
  ]);
});
