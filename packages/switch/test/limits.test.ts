import fs from 'node:fs';
import path from 'node:path';
import { repository } from '@x/harness/locations';
import { createProject, type Files } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { help } from '../src/options';
import { oldestWebpack, standIns } from '../src/plan/stand-ins';
import { filesOf, framework, installed, lockfiles, manifestOf, xSwitch } from './installed';
import { tarballFiles } from './registry';
import { ours } from './scenarios';

const dependencies = { scripts: '^5.0.0' };
const sassLoader = { 'sass-loader': '^12.0.0' };

describe('it names and leaves', () => {
  test.for<[string, object, object, Files?]>([
    ['webpack 4.47.0; upgrade to 5.80.0', dependencies, { ...framework, 'webpack@4.47.0': {} }],
    ['webpack 5.79.0; upgrade to 5.80.0', dependencies, { ...framework, 'webpack@5.79.0': {} }],
    ['only versions 5 to 7', { 'css-loader': '^8' }, { 'css-loader@8.0.0': {} }],
    [
      'only versions 1 to 2',
      { 'mini-css-extract-plugin': '^0.9' },
      { 'mini-css-extract-plugin@0.9.0': {} },
    ],
    ['node-sass', sassLoader, { 'sass-loader@12.6.0': {}, 'node-sass@9.0.0': {} }],
    [
      'node-sass',
      { ...sassLoader, 'node-sass': '^9' },
      { 'sass-loader@12.6.0': {}, 'node-sass@9.0.0': {}, 'sass@1.77.0': {} },
    ],
    ['you patch it', dependencies, framework, { 'patches/css-loader+6.11.0.patch': '' }],
    ['you patch it', { 'css-loader': 'patch:css-loader@6.11.0#a.patch' }, framework],
    ['you patch it', dependencies, framework, { 'patches/css-loader+6.8.1+001+fix.dev.patch': '' }],
    ['you patch it', dependencies, framework, { 'patches/css-loader#6.11.0.patch': '' }],
    [
      'you patch it',
      dependencies,
      framework,
      { 'patches/fix.diff': '+++ b/node_modules/css-loader/dist/a.js' },
    ],
    [
      'you patch it',
      dependencies,
      { 'scripts@5.0.0': framework['scripts@5.0.0'], 'scripts/node_modules/css-loader@6.11.0': {} },
      { 'patches/scripts++css-loader+6.11.0.patch': '' },
    ],
    [
      'you patch it',
      dependencies,
      framework,
      {
        'package.json': JSON.stringify({
          dependencies,
          scripts: { postinstall: 'patch-package --patch-dir fixes' },
        }),
        'fixes/css-loader+6.11.0.patch': '',
      },
    ],
    [
      'you patch it',
      dependencies,
      framework,
      { 'pnpm-workspace.yaml': 'patchedDependencies:\n  css-loader: a.patch' },
    ],
    ...[
      'file:vendor/css-loader',
      'me/css-loader#fix',
      'git+ssh://git@example.com/css-loader.git',
      'fork.tgz',
    ].map((spec): [string, object, object] => [
      `your own copy (${spec})`,
      { ...dependencies, 'css-loader': spec },
      framework,
    ]),
    [
      'your own copy (github:me/fork)',
      dependencies,
      framework,
      {
        'package.json': JSON.stringify({
          dependencies,
          overrides: { 'css-loader': 'github:me/fork' },
        }),
      },
    ],
    [
      'your own copy (github:me/fork)',
      { 'css-loader': 'catalog:' },
      framework,
      { 'pnpm-workspace.yaml': 'catalog:\n  css-loader: github:me/fork' },
    ],
    [
      'your own copy (github:me/yarn-fork)',
      { 'css-loader': 'catalog:' },
      framework,
      { '.yarnrc.yml': 'catalog:\n  css-loader: github:me/yarn-fork' },
    ],
    [
      'my-fork is installed',
      dependencies,
      { ...framework, 'css-loader@6.11.0': { name: 'my-fork' } },
    ],
    ['not installed', { webpack: '^5', 'less-loader': '^12' }, framework],
    ['app asks for ^7.0.0', { 'css-loader': '^7.0.0' }, framework],
    [
      'inside its own tarball',
      dependencies,
      {
        ...framework,
        'scripts@5.0.0': { ...framework['scripts@5.0.0'], bundleDependencies: ['css-loader'] },
      },
    ],
  ])('%s', async ([reason, dependencies, packages, files]) => {
    const project = installed({ dependencies }, packages, { ...lockfiles.npm, ...files });
    const original = filesOf(project);
    const { exitCode, output } = await xSwitch(project.root);
    expect(exitCode).toBe(0);
    expect(output).toMatch(/^Left as it is/);
    expect(output).toContain(reason);
    expect(filesOf(project)).toEqual(original);
  });

  test('one loader, and replaces the others', async () => {
    const packages = { ...framework, 'sass-loader@12.6.0': {}, 'node-sass@9.0.0': {} };
    const project = installed({ dependencies: { ...sassLoader, 'css-loader': '^6' } }, packages);
    await xSwitch(project.root);
    expect(manifestOf(project).dependencies).toEqual({
      ...sassLoader,
      'css-loader': 'npm:@x/css-loader-6@^6.100.0',
    });
  });
});

describe('it fails and writes nothing', () => {
  const { '@x/css-loader@0.0.0': _, ...withoutCore } = ours;
  const from = ['--from', 'vendor'];

  test.for<[string, Files, string[]?]>([
    ['package.json:3:1: This is not valid JSON', { 'package.json': '{\n  "a": 1,\n}' }],
    ['package.json:1:1: This is not valid JSON', { 'package.json': '' }],
    ['package.json must hold an object', { 'package.json': '[]' }],
    [
      '"overrides" must be an object',
      { 'package.json': JSON.stringify({ dependencies, overrides: [] }) },
    ],
    ['a/package.json:1:2:', { 'package.json': '{ "workspaces": ["a"] }', 'a/package.json': '{' }],
    ['pnpm-workspace.yaml:2:1: This is not valid YAML', { 'pnpm-workspace.yaml': 'a: 1\na: 2' }],
    ['package-lock.json:1:1: This is not valid JSON', { 'package-lock.json': '<<<<<<< HEAD' }],
    ['Install the project again', { 'node_modules/scripts/package.json': '{' }],
    ['This project uses bun', { 'bun.lock': '' }],
    ['.x-switch.json is not as x-switch wrote it', { '.x-switch.json': '{}' }, ['--undo']],
    ["Unknown option '--dry'", {}, ['--dry']],
    ['vendor is not a folder', {}, from],
    ['has no tarball of @x/css-loader.', tarballFiles(withoutCore, 'vendor'), from],
    ['is not the tarball of a package', { 'vendor/x-css-loader-6-6.100.0.tgz': 'text' }, from],
  ])('%s', async ([message, files, args = []]) => {
    const project = installed({ dependencies }, framework, { ...lockfiles.npm, ...files });
    const original = filesOf(project);
    const { exitCode, output } = await xSwitch(project.root, ...args);
    expect(output.replaceAll(path.sep, '/')).toContain(message);
    expect(exitCode).toBe(1);
    expect(filesOf(project)).toEqual(original);
  });

  test('with nothing installed, whatever a folder above has', async () => {
    const project = createProject({ 'package.json': '{ "dependencies": { "css-loader": "^7" } }' });
    const { exitCode, output } = await xSwitch(project.root);
    expect(output).toMatch(/Nothing is installed in .*Run `npm install`/);
    expect(exitCode).toBe(1);
    expect(Object.keys(filesOf(project))).toEqual(['package.json']);
  });
});

describe('what it knows of the other packages is true', () => {
  const read = (file: string) => fs.readFileSync(path.join(repository, file), 'utf8');

  test('the stand-ins', () => {
    const folders = fs.readdirSync(path.join(repository, 'packages/stand-ins/generated'), {
      withFileTypes: true,
    });
    const real = folders
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => JSON.parse(read(`packages/stand-ins/generated/${name}/package.json`)))
      .concat(JSON.parse(read('packages/replace-loader/package.json')));
    const byMinor = ({ name, version }) => `${name}@${version.replace(/\.\d+$/, '')}`;
    expect(standIns.map(byMinor).sort()).toEqual(real.map(byMinor).sort());
  });

  test('the oldest webpack', () => {
    const { peerDependencies } = JSON.parse(read('packages/css-loader/package.json'));
    expect(peerDependencies.webpack).toBe(`^${oldestWebpack}`);
  });

  test('the README has the flags of --help', () => {
    const inReadme = read('packages/switch/README.md').match(/(?<=^\| `)--[\w-]+/gm);
    expect(inReadme).toEqual(help.match(/(?<=^  (?:-\w, )?)--[\w-]+/gm));
  });
});
