import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { createProject, type Project } from '@x/harness/project';
import { expect } from 'vitest';
import { runSwitch } from '../test/command';
import { serveRegistry, splitId, tarballFiles } from '../test/registry';
import { ours, published, publishedLater, type Scenario } from '../test/scenarios';

export interface Installer {
  family: 'npm' | 'pnpm' | 'yarn';
  /** The program and its first arguments. */
  command: string[];
  lockfile: string;
  /** The install that fails unless the lockfile agrees with the manifests. */
  frozenInstall: string[];
  files?: Record<string, string>;
  /** Whether --undo brings back the very version that was locked. */
  restoresVersions?: boolean;
}

export function environment(registry: string, caches: string): NodeJS.ProcessEnv {
  const isOurs = (name: string) => /^(?:CI$|NODE_|npm_|yarn_)/i.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isOurs(name));
  return {
    ...Object.fromEntries(inherited),
    npm_config_registry: registry,
    pnpm_config_registry: registry,
    pnpm_config_cache_dir: path.join(caches, 'pnpm'),
    pnpm_config_store_dir: path.join(caches, 'pnpm-store'),
    pnpm_config_update_notifier: 'false',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
    npm_config_cache: path.join(caches, 'npm'),
    npm_config_cache_dir: path.join(caches, 'pnpm'),
    npm_config_store_dir: path.join(caches, 'pnpm-store'),
    YARN_CACHE_FOLDER: path.join(caches, 'yarn'),
    YARN_GLOBAL_FOLDER: path.join(caches, 'yarn-global'),
    YARN_NPM_REGISTRY_SERVER: registry,
  };
}

function projectFor({ manifests, overrides }: Scenario, { family, files }: Installer): Project {
  const project = createProject(files);
  const isWorkspace = Object.keys(manifests).length > 1;
  const overriding = {
    npm: { overrides },
    pnpm: { pnpm: { overrides } },
    yarn: { resolutions: overrides },
  };
  const inRoot = {
    ...(isWorkspace && family !== 'pnpm' && { workspaces: ['apps/*'] }),
    ...(overrides && overriding[family]),
  };
  if (isWorkspace && family === 'pnpm') {
    project.write({ 'pnpm-workspace.yaml': 'packages:\n  - apps/*\n' });
  }
  for (const [folder, fields] of Object.entries(manifests)) {
    const isRoot = folder === '.';
    const name = isRoot ? 'root' : path.basename(folder);
    const manifest = { name, version: '1.0.0', private: true, ...fields, ...(isRoot && inRoot) };
    project.write({ [`${folder}/package.json`]: `${JSON.stringify(manifest, null, 2)}\n` });
  }
  return project;
}

const followChains = `
  const found = process.argv.slice(1).map((chain) => {
    const [folder, ...names] = chain.split(' ');
    const start = { require: require('module').createRequire(path.resolve(folder, 'index.js')) };
    try {
      return [chain, names.reduce((from, name) => from.require(name), start).id];
    } catch {
      return [chain, 'missing'];
    }
  });
  console.log(JSON.stringify(Object.fromEntries(found)));`;

/** Installs, switches, installs, undoes and installs, and looks at what Node gets each time. */
export async function expectRoundTrip(
  scenario: Scenario,
  installer: Installer,
  fromFolder: boolean,
) {
  const catalog = { ...published, ...(fromFolder && !scenario.startsWithOurs ? {} : ours) };
  const registry = await serveRegistry(catalog);
  const project = projectFor(scenario, installer);
  project.write({ '.yarnrc': `registry "${registry}"\ndisable-self-update-check true\n` });
  if (fromFolder) project.write(tarballFiles(ours, 'vendor'));

  const options = { cwd: project.root, env: environment(registry, createProject().root) };
  async function run(program: string, ...args: string[]): Promise<string> {
    const result = await promisify(execFile)(program, args, options).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}\n${project.read('package.json')}`);
    });
    expect(result.stderr, project.read('package.json')).not.toContain('ERESOLVE');
    return result.stdout;
  }
  const [program, ...first] = installer.command;
  const install = (args = ['install']) => run(program, ...first, ...args);

  async function installed(
    chains = Object.keys(scenario.expected),
  ): Promise<Record<string, string>> {
    const map = fs.existsSync(project.path('.pnp.cjs')) ? ['--require', './.pnp.cjs'] : [];
    return JSON.parse(await run(process.execPath, ...map, '--eval', followChains, ...chains));
  }
  async function expectSwitched(): Promise<void> {
    const found = Object.entries(await installed());
    const named = found.map(([chain, id]) => [chain, id.startsWith('@x/') ? splitId(id).name : id]);
    expect(Object.fromEntries(named), project.read('package.json')).toEqual(scenario.expected);
  }
  const manifests = () =>
    Object.keys(scenario.manifests).map((folder) => project.read(`${folder}/package.json`));

  await install();
  const original = { manifests: manifests(), installed: await installed() };
  const byBareName = Object.entries(scenario.expected)
    .filter(([, id]) => /^@x\/.*-\d+$/.test(id) && !scenario.startsWithOurs)
    .map(([chain]) => chain.replace(/ .* /, ' '));
  const majorsAtTop = async () =>
    Object.values(await installed(byBareName)).map((id) => /@\d+/.exec(id)?.[0]);
  const originalMajors = await majorsAtTop();
  Object.assign(catalog, publishedLater);

  const cwd = project.path(Object.keys(scenario.manifests).at(-1)!);
  const from = fromFolder ? ['--from', project.path('vendor')] : [];
  expect((await runSwitch(cwd, ...from)).output).toContain('Changed');
  expect((await runSwitch(cwd, ...from)).output).toContain('Nothing to change. Now run');
  await install();
  await expectSwitched();
  // A config that names a loader gets the one at the top of node_modules.
  const nowAtTop = await majorsAtTop();
  expect(originalMajors.map((major, index) => major && nowAtTop[index])).toEqual(originalMajors);
  expect((await runSwitch(cwd, ...from)).output).toContain('the switch is complete');

  await install();
  await expectSwitched();

  // A colleague or CI gets the same from the lockfile alone.
  fs.rmSync(project.path('node_modules'), { recursive: true, force: true });
  await install(installer.frozenInstall);
  await expectSwitched();

  if (!installer.restoresVersions) delete catalog['css-loader@6.12.0'];
  await runSwitch(cwd, '--undo');
  expect(manifests()).toEqual(original.manifests);
  await install();
  const leftOver = scenario.startsWithOurs ? /.*@x\/[a-z-]+-\d.*/g : /.*@x\/.*/g;
  expect(project.read(installer.lockfile).match(leftOver)).toBeNull();
  const restored = Object.entries(await installed()).filter(([chain]) => !chain.includes('@x/'));
  expect(original.installed).toMatchObject(Object.fromEntries(restored));
}
