// Only the package managers come from the public registry. What they install is served locally.
import { requireTool } from '@x/harness/locations';
import { run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { beforeAll, describe, expect, test } from 'vitest';
import { npm, pnpm, yarnBerry, yarnClassic } from './installers';
import { expectRoundTrip } from './round-trip';
import { scenarios } from '../test/scenarios';
import { application } from './application';
import { expectSameInWorkspace } from './same';

const dependencies = {
  npm10: 'npm:npm@10.8.2',
  npm11: 'npm:npm@11.19.1',
  pnpm9: 'npm:pnpm@9.15.9',
  pnpm10: `npm:${requireTool('./package.json').packageManager}`,
  pnpm12: 'npm:pnpm@12.30.1',
  berry: 'npm:@yarnpkg/cli-dist@4.9.4',
};
const tools = createProject({ 'package.json': JSON.stringify({ dependencies }) });
const script = (file: string) => [process.execPath, tools.path(`node_modules/${file}`)];

beforeAll(async () => {
  await run(tools.root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-bin-links');
});

const installers = {
  'npm 10': npm(...script('npm10/bin/npm-cli.js')),
  'npm 11': npm(...script('npm11/bin/npm-cli.js')),
  'pnpm 9': pnpm(...script('pnpm9/bin/pnpm.cjs')),
  'pnpm 10': pnpm(...script('pnpm10/bin/pnpm.cjs')),
  'Yarn 1': yarnClassic,
  'Yarn 4 with node_modules': yarnBerry('node-modules', ...script('berry/bin/yarn.js')),
  "Yarn 4 with Plug'n'Play": yarnBerry('pnp', ...script('berry/bin/yarn.js')),
};

/** Their siblings treat tarballs in the same way. */
const registryOnly = ['pnpm 9', 'Yarn 4 with node_modules'];

describe.each(Object.keys(installers))('%s', (name) => {
  const installer = installers[name];
  const possible = scenarios
    .filter((each) => !each.needsAutoPeers || installer.family !== 'yarn')
    .filter((each) => !each.needsHoisting || !name.includes("Plug'n'Play"));
  for (const scenario of possible) {
    test(`${scenario.title}, from the registry`, () => expectRoundTrip(scenario, installer, false));
    if (registryOnly.includes(name)) continue;
    test(`${scenario.title}, from a folder`, () => expectRoundTrip(scenario, installer, true));
  }
});

const pnpm12 = pnpm(tools.path('node_modules/pnpm12/pnpm'));

test.for([
  ['npm', npm('npm')],
  ['pnpm 10', installers['pnpm 10']],
  ['pnpm 12', pnpm12],
  ["Yarn 4 with Plug'n'Play", installers["Yarn 4 with Plug'n'Play"]],
] as const)('--verify in a workspace, with %s', ([, installer]) =>
  expectSameInWorkspace(installer, false),
);

test.for([
  [
    'pnpm 10',
    installers['pnpm 10'],
    'cleanupUnusedCatalogs: true\ncatalog:\n  css-loader: 7.1.0 # Pinned\n',
  ],
  [
    'pnpm 12',
    pnpm12,
    'catalog:\n  unused: prune\n  entries:\n    css-loader: 7.1.0 # Pinned\n' +
      'overrides:\n  unused: ignore\n  rules:\n    browser-data: 1.0.0\n',
  ],
] as const)(
  '%s installs after a switch, and gets its catalog back from --undo',
  async ([, installer, settings]) => {
    const devDependencies = { 'css-loader': 'catalog:', scripts: '^5.0.0' };
    const files = {
      'package.json': JSON.stringify({ devDependencies }),
      'pnpm-workspace.yaml': settings,
    };
    const { project, packages, install, xSwitch } = await application(files, installer);
    packages['scripts@5.0.0'] = { dependencies: { 'style-loader': '^4.0.0' } };
    await install();
    await xSwitch();
    await install();
    expect(project.read('pnpm-lock.yaml')).toMatch(/style-loader: '@x\/style-loader-4@/);
    expect(project.read('pnpm-workspace.yaml')).not.toContain('7.1.0');
    await xSwitch();
    await xSwitch('--undo');
    expect(project.read('pnpm-workspace.yaml')).toBe(settings);
    await install();
    expect(project.read('pnpm-lock.yaml')).not.toContain('@x/');
  },
);
