// Only the package managers come from the public registry. What they install is served locally.
import { requireTool } from '@x/harness/locations';
import { run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { beforeAll, describe, test } from 'vitest';
import { npm, pnpm, yarnBerry, yarnClassic } from '../test/real-installs/installers';
import { expectRoundTrip } from '../test/real-installs/round-trip';
import { scenarios } from '../test/real-installs/scenarios';

const dependencies = {
  npm10: 'npm:npm@10.8.2',
  npm11: 'npm:npm@11.19.1',
  pnpm9: 'npm:pnpm@9.15.9',
  pnpm10: `npm:${requireTool('./package.json').packageManager}`,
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
  const possible = scenarios.filter((each) => !each.needsAutoPeers || installer.family !== 'yarn');
  for (const scenario of possible) {
    test(`${scenario.title}, from the registry`, () => expectRoundTrip(scenario, installer, false));
    if (registryOnly.includes(name)) continue;
    test(`${scenario.title}, from a folder`, () => expectRoundTrip(scenario, installer, true));
  }
});
