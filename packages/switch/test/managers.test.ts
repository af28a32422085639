import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { targetOf } from '../src/project/overrides';
import {
  filesOf,
  framework,
  installed,
  link,
  lockfiles,
  manifestOf,
  nodeModules,
  printed,
  xSwitch,
} from './installed';
import { tarballFiles } from './registry';
import { ours } from './scenarios';

const five = 'npm:@x/css-loader-5@^5.100.0';
const six = 'npm:@x/css-loader-6@^6.100.0';
const seven = 'npm:@x/css-loader-7@^7.100.0';
const dependencies = { scripts: '^5.0.0' };

describe.for([
  ['npm', { overrides: { 'css-loader@6': six } }, 'npm install'],
  ['pnpm', { pnpm: { overrides: { 'css-loader@6': six } } }, 'pnpm install'],
  ['yarn', { resolutions: { '**/scripts/css-loader': six } }, 'yarn install'],
  ['berry', { resolutions: { 'css-loader@^6.5.1': six } }, 'yarn install'],
] as const)('%s', ([manager, overrides, install]) => {
  const create = () => installed({ dependencies }, framework, lockfiles[manager]);

  test("overrides a framework's loader, and says what to run", async () => {
    const project = create();
    const { exitCode, output } = await xSwitch(project.root);
    expect(exitCode).toBe(0);
    expect(manifestOf(project)).toEqual({ name: 'app', dependencies, ...overrides });
    expect(output).toMatch(/^css-loader 6\.11\.0 +scripts +@x\/css-loader-6$/m);
    expect(output).toContain(`Now run:\n\n  ${install}\n`);
    expect(output.split('\n').at(-1)).toBe('  npx @x/switch --verify');
  });

  test('a dry run and a second run write nothing, and --undo gives every file back', async () => {
    const project = create();
    const original = filesOf(project);
    expect((await xSwitch(project.root, '--dry-run')).output).toContain(six);
    expect(filesOf(project)).toEqual(original);

    await xSwitch(project.root);
    const switched = filesOf(project);
    expect((await xSwitch(project.root)).output).toContain('Nothing to change. Now run');
    project.write(nodeModules({ 'css-loader@6.100.0': { name: '@x/css-loader-6' } }));
    expect((await xSwitch(project.root)).output).toContain('the switch is complete');
    await xSwitch(project.root, '--undo', '--dry-run');
    expect(filesOf(project)).toEqual(switched);

    await xSwitch(project.root, '--undo');
    expect(filesOf(project)).toEqual(original);
  });

  test('follows the framework to its next major', async () => {
    const project = create();
    await xSwitch(project.root);
    project.write(
      nodeModules({
        'scripts@6.0.0': { dependencies: { 'css-loader': '^7.0.0' } },
        'css-loader@6.100.0': { name: '@x/css-loader-6' },
      }),
    );
    await xSwitch(project.root);
    expect(project.read('package.json')).toContain(seven);
    expect(project.read('package.json')).not.toContain(six);
  });
});

test('beside a dependent on webpack 4, an override names the other dependent', async () => {
  const packages = {
    ...framework,
    'old@1.0.0': { dependencies: { 'css-loader': '^6.0.0', webpack: '^4.0.0' } },
    'old/node_modules/webpack@4.47.0': {},
  };
  const manifest = { dependencies: { ...dependencies, old: '^1.0.0' } };
  const project = installed(manifest, packages, lockfiles.pnpm);
  await xSwitch(project.root);
  expect(manifestOf(project).pnpm.overrides).toEqual({ 'scripts@5.0.0>css-loader': six });
});

test("a package's peer range stays, and the stand-in goes beside it", async () => {
  const project = installed({ peerDependencies: { 'css-loader': '^6.0.0' } });
  await xSwitch(project.root);
  expect(manifestOf(project).peerDependencies).toEqual({ 'css-loader': '^6.0.0' });
  expect(manifestOf(project).devDependencies).toEqual({ 'css-loader': six });
});

describe("the user's npm overrides", () => {
  test.for([
    [{ 'css-loader': '6.11.0' }, { 'css-loader': six }],
    [{ 'css-loader': { '.': '6.11.0', a: '1' } }, { 'css-loader': { '.': six, a: '1' } }],
    [
      { scripts: { 'css-loader': '^6.9.0' } },
      { scripts: { 'css-loader': six }, 'css-loader@6': six },
    ],
    [{ 'css-loader@4': '4.3.0' }, { 'css-loader@4': '4.3.0', 'css-loader@6': six }],
  ])('%j', async ([overrides, expected]) => {
    const project = installed({ dependencies, overrides });
    await xSwitch(project.root);
    expect(manifestOf(project).overrides).toEqual(expected);
    await xSwitch(project.root, '--undo');
    expect(manifestOf(project).overrides).toEqual(overrides);
  });

  test('a reference follows the dependency', async () => {
    const overrides = { 'css-loader': '$css-loader' };
    const project = installed({ dependencies: { ...dependencies, 'css-loader': '^6' }, overrides });
    await xSwitch(project.root);
    expect(manifestOf(project)).toMatchObject({ dependencies: { 'css-loader': six } });
    expect(manifestOf(project).overrides).toEqual(overrides);
  });

  test('a pinned framework keeps its pin beside a nested override', async () => {
    const packages = {
      ...framework,
      'scripts@5.0.0': { dependencies: { 'css-loader': '^5.0.0 || ^6.0.0' } },
      'mixer@6.0.0': { dependencies: { 'css-loader': '^5.2.6' } },
      'mixer/node_modules/css-loader@5.2.7': {},
    };
    const manifest = {
      dependencies: { ...dependencies, mixer: '6.0.0' },
      overrides: { mixer: '6.0.0' },
    };
    const project = installed(manifest, packages);
    const original = filesOf(project);
    await xSwitch(project.root);
    expect(manifestOf(project).overrides).toEqual({
      mixer: { '.': '6.0.0', 'css-loader@5': five },
      'css-loader@6': six,
    });
    expect((await xSwitch(project.root)).output).toContain('Nothing to change');
    await xSwitch(project.root, '--undo');
    expect(filesOf(project)).toEqual(original);
  });
});

describe('a pnpm workspace', () => {
  function workspace(settings: string, root: object = {}) {
    const store = 'node_modules/.pnpm';
    const project = createProject({
      'package.json': printed({ name: 'root', ...root }),
      'pnpm-workspace.yaml': settings,
      'apps/a/package.json': printed({ name: 'a', dependencies }),
      'apps/b/package.json': printed({ name: 'b', devDependencies: { 'css-loader': 'catalog:' } }),
      'apps/b/src/index.js': '',
      ...nodeModules({
        '.pnpm/scripts/node_modules/scripts@5.0.0': framework['scripts@5.0.0'],
        '.pnpm/six/node_modules/css-loader@6.11.0': {},
        '.pnpm/seven/node_modules/css-loader@7.1.2': {},
      }),
    });
    link(project, 'apps/a/node_modules/scripts', `${store}/scripts/node_modules/scripts`);
    link(
      project,
      `${store}/scripts/node_modules/css-loader`,
      `${store}/six/node_modules/css-loader`,
    );
    link(project, 'apps/b/node_modules/css-loader', `${store}/seven/node_modules/css-loader`);
    return project;
  }
  const members = 'packages:\n  - apps/*\n';

  test('is switched as a whole from inside a member', async () => {
    const project = workspace(members);
    const { output } = await xSwitch(project.path('apps/b/src'));
    expect(manifestOf(project).pnpm.overrides).toEqual({ 'css-loader@6': six });
    expect(manifestOf(project, 'apps/b').devDependencies).toEqual({ 'css-loader': seven });
    expect(output).toContain('cd ../../.. && pnpm install');
  });

  test('takes tarballs by paths from each manifest, also on a later run', async () => {
    const project = workspace(members);
    project.write(tarballFiles(ours, 'vendor'));
    const { output } = await xSwitch(project.path('apps/b'), '--from', '../../vendor');
    expect(output).toMatch(/run x-switch again with --verify\.$/);
    expect((await xSwitch(project.root)).output).toContain('Nothing to change');
    expect(manifestOf(project).pnpm.overrides).toEqual({
      'css-loader@6': 'file:vendor/x-css-loader-6-6.100.0.tgz',
      '@x/css-loader': 'file:vendor/x-css-loader-0.0.0.tgz',
    });
    expect(manifestOf(project, 'apps/b').devDependencies).toEqual({
      'css-loader': 'file:../../vendor/x-css-loader-7-7.100.0.tgz',
    });
  });

  test.for([
    `# Ours\n${members}\noverrides:\n    a: 1.0.0 # Why\n\n# Last\ncatalog: {}\n`,
    `${members}overrides:\n  a: "1.0.0"`,
    `${members}overrides:\n  a: 1.0.0\n`.replaceAll('\n', '\r\n'),
    `${members}overrides: { a: 1.0.0 }\n`,
    `${members}overrides: {}\n`,
    `${members}overrides:\nhoist: false\n`,
    `${members}overrides:\n  css-loader@6: 6.11.0 # Pinned\n`,
    `${members}overrides:\n  "css-loader@6": "6.11.0"\n`,
  ])('keeps its overrides in its settings: %j', async (settings) => {
    const project = workspace(settings);
    const original = filesOf(project);
    await xSwitch(project.root);
    const text = project.read('pnpm-workspace.yaml');
    const before = parse(settings);
    const overrides = { ...before.overrides, 'css-loader@6': six };
    expect(parse(text)).toEqual({ ...before, overrides });
    expect(text.match(/#.*/g)).toEqual(settings.match(/#.*/g));
    expect(manifestOf(project).pnpm).toBeUndefined();
    await xSwitch(project.root, '--undo');
    expect(filesOf(project)).toEqual(original);
  });
});

test('pnpm 11 reads no overrides from package.json, so it gets a settings file', async () => {
  const project = installed({ dependencies, packageManager: 'pnpm@11.0.0' }, framework, {});
  const original = filesOf(project);
  await xSwitch(project.root);
  expect(project.read('pnpm-workspace.yaml')).toBe(`overrides:\n  'css-loader@6': '${six}'\n`);
  await xSwitch(project.root, '--undo');
  expect(filesOf(project)).toEqual(original);
});

test.for([
  'overrides:\n  unused: warn\n  rules:\n    a: 1.0.0\n',
  'overrides:\n  rules:\n',
  'overrides:\n    unused: warn\n',
  'overrides: { rules: { css-loader@6: 6.11.0 } }\n',
])('with the grouped overrides of pnpm 12, ours go under `rules`: %j', async (settings) => {
  const files = { 'pnpm-workspace.yaml': settings };
  const project = installed({ dependencies, packageManager: 'pnpm@12.0.0' }, framework, files);
  await xSwitch(project.root);
  const before = parse(settings).overrides;
  expect(parse(project.read('pnpm-workspace.yaml')).overrides).toEqual({
    ...before,
    rules: { ...before.rules, 'css-loader@6': six },
  });
  await xSwitch(project.root, '--undo');
  expect(project.read('pnpm-workspace.yaml')).toBe(settings);
});

test.for([
  ['catalog:', 'catalog:\n  css-loader: 6.11.0 # Pinned\n  a: 1.0.0\n', 'catalog:\n  a: 1.0.0\n'],
  ['catalog:old', 'hoist: true\ncatalogs:\n  old:\n    css-loader: 6.11.0\n', 'hoist: true\n'],
  [
    'catalog:',
    'catalog:\n  unused: prune\n  entries:\n    css-loader: 6.11.0\n',
    'catalog:\n  unused: prune\n',
  ],
])('--undo restores an entry of "%s" that pnpm has pruned', async ([spec, settings, pruned]) => {
  for (const editedSince of ['', 'strictPeerDependencies: true\n']) {
    const files = { ...lockfiles.pnpm, 'pnpm-workspace.yaml': settings };
    const project = installed({ dependencies: { 'css-loader': spec } }, framework, files);
    await xSwitch(project.root);
    project.write({ 'pnpm-workspace.yaml': editedSince + pruned });
    expect((await xSwitch(project.root)).output).toContain('Nothing to change');
    await xSwitch(project.root, '--undo');
    const restored = project.read('pnpm-workspace.yaml');
    expect(parse(restored)).toEqual(parse(editedSince + settings));
    if (!editedSince) expect(restored).toBe(settings);
  }
});

test('an alias of our loader itself gets the major that the framework asks for', async () => {
  const core = 'npm:@x/css-loader';
  const project = installed(
    { dependencies: { ...dependencies, 'css-loader': core }, overrides: { 'css-loader': core } },
    { ...framework, 'css-loader@6.11.0': { name: '@x/css-loader', version: '0.0.0' } },
  );
  const original = filesOf(project);
  await xSwitch(project.root);
  expect(manifestOf(project).dependencies['css-loader']).toBe(six);
  expect(manifestOf(project).overrides).toEqual({ 'css-loader': six });
  await xSwitch(project.root, '--undo');
  expect(filesOf(project)).toEqual(original);
});

test('it mentions @x/minify-plugin only where cssnano is installed', async () => {
  const packages = { ...framework, 'cssnano@7.0.0': {} };
  const withCssnano = installed({ dependencies: { ...dependencies, cssnano: '^7' } }, packages);
  expect((await xSwitch(withCssnano.root)).output).toContain('@x/minify-plugin');
  expect((await xSwitch(installed({ dependencies }).root)).output).not.toContain('minify');
});

test("pnpm's overrides join the user's resolutions", async () => {
  const project = installed({ dependencies, resolutions: { a: '1' } }, framework, lockfiles.pnpm);
  await xSwitch(project.root);
  expect(manifestOf(project).resolutions).toEqual({ a: '1', 'css-loader@6': six });
  expect(manifestOf(project).pnpm).toBeUndefined();
});

test('npm with no lockfile needs a devDependency, and a fresh install after --undo', async () => {
  const project = installed({ dependencies }, framework, {});
  await xSwitch(project.root);
  expect(manifestOf(project).devDependencies).toEqual({ 'css-loader': six });
  expect((await xSwitch(project.root, '--undo')).output).toContain('remove node_modules first');
});

test('with two lockfiles, the manager is the one that made the install', async () => {
  const both = { ...lockfiles.npm, ...lockfiles.yarn };
  const byNpm = installed({ dependencies }, framework, {
    ...both,
    'node_modules/.package-lock.json': '{}',
  });
  const byYarn = installed({ dependencies }, framework, {
    ...both,
    'node_modules/.yarn-integrity': '{}',
  });
  expect((await xSwitch(byNpm.root)).output).toContain('npm install');
  expect((await xSwitch(byYarn.root)).output).toContain('yarn install');
});

test.for([
  ['css-loader', 'css-loader'],
  ['css-loader@>=6 <7', 'css-loader'],
  ['css-loader@npm:^6.5.1', 'css-loader'],
  ['@vue/cli-service@>5.0.0>css-loader@6', 'css-loader'],
  ['**/@vue/cli-service/css-loader', 'css-loader'],
  ['@vue/cli-service@npm:5.0.8/css-loader', 'css-loader'],
  ['css-loader/@x/css-loader', '@x/css-loader'],
  ['css-loader>postcss', 'postcss'],
])('the selector %s changes %s', ([selector, name]) => {
  expect(targetOf(selector)).toBe(name);
});
