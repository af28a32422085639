// Runs the real release against a registry on this machine, and then uses what it published.
import { buildInProcess, run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { standIns } from '../../packages/stand-ins/src/write.mjs';
import { startRegistry } from './loopback-registry';
import { install, packages, pnpm, scratch, tools } from './release';

const clone = createProject();
const manifestOf = (folder: string) => JSON.parse(clone.read(`${folder}/package.json`));
let registry: Awaited<ReturnType<typeof startRegistry>>;
let output: string;

beforeAll(async () => {
  registry = await startRegistry();
  await run(clone.root, 'git', 'clone', scratch('checkout'), '.');
  await run(clone.root, 'git', 'config', 'user.name', 'test');
  await run(clone.root, 'git', 'config', 'user.email', 'test@example.com');
  await pnpm(clone.root, 'install', '--frozen-lockfile', '--ignore-scripts');
  clone.write({ '.npmrc': registry.npmrc });
  // Nothing may be published unless it goes to this machine.
  expect((await run(clone.root, 'npm', 'config', 'get', '@x:registry')).trim()).toBe(registry.url);
  output = await run(clone.root, 'npm', 'run', 'release');
});

afterAll(() => registry?.stop());

test('the release publishes every package but the private ones, and tags the commit', async () => {
  const { version } = manifestOf('.');
  const [major, minor, patch] = version.split('.').map(Number);
  // A stand-in stays in the major of the package that it replaces.
  const standInPatch = major * 10_000 + minor * 100 + patch;
  const own = [...packages, 'loaders'].map((name) => `@x/${name}@${version}`);
  const others = standIns.map(
    (each) => `@x/${each.peer.name}-${each.major}@${each.major}.100.${standInPatch}`,
  );
  expect(output.match(/(?<=^Published ).+/gm).sort()).toEqual([...own, ...others].sort());
  expect((await run(clone.root, 'git', 'tag')).trim().split('\n').sort()).toEqual(own.sort());
});

test('npx @x/switch --verify works on a project that exists', async () => {
  const project = createProject({
    '.npmrc': registry.npmrc,
    'package.json': '{ "private": true, "scripts": { "build": "webpack --mode production" } }',
    'webpack.config.js': `const Extract = require('mini-css-extract-plugin');
      module.exports = {
        module: { rules: [{ test: /\\.css$/, use: [Extract.loader, 'css-loader'] }] },
        plugins: [new Extract()],
      };`,
    'src/index.js': "import { title } from './a.module.css'; document.body.className = title;",
    'src/a.module.css': '.title { top: 1px }',
  });
  const usual = tools('webpack', 'css-loader', 'mini-css-extract-plugin');
  await install(project, 'npm', { ...usual, 'webpack-cli': '^6.0.1' });
  const report = await run(project.root, 'npx', '--yes', '@x/switch', '--verify');
  expect(report).toMatch(/the same/i);
});

test('npm install --save-dev @x/style-rules starts a new project', async () => {
  const project = createProject({
    '.npmrc': registry.npmrc,
    'webpack.config.js': `const { StylesPlugin } = require('@x/style-rules');
      module.exports = { mode: 'production', entry: './index.js', plugins: [new StylesPlugin()] };`,
    'index.js': "import './a.css';",
    'a.css': 'p {\n  user-select: none;\n}\n',
  });
  await install(project, 'npm', tools('webpack'));
  await run(project.root, 'npm', 'install', '--save-dev', '@x/style-rules', '--no-audit');
  await buildInProcess(project.root, [{ folder: 'dist' }]);
  expect(project.read('dist/main.css')).toBe('p{-webkit-user-select:none;user-select:none}');
});

test('a changeset for one package gives all packages the same next version', async () => {
  const [major, minor] = manifestOf('.').version.split('.').map(Number);
  clone.write({ '.changeset/test.md': `---\n'@x/css-loader': minor\n---\n\nScan faster.\n` });
  await run(clone.root, 'npx', 'changeset', 'version');

  const folders = ['.', ...packages.map((name) => `packages/${name}`)];
  const versions = new Set(folders.map((folder) => manifestOf(folder).version));
  expect([...versions]).toEqual([`${major}.${minor + 1}.0`]);
  expect(clone.read('packages/css-loader/CHANGELOG.md')).toContain('Scan faster.');
  await pnpm(clone.root, 'install', '--frozen-lockfile', '--ignore-scripts');
});
