// One toolchain alone: npm run test:toolchains -- -t angular
// To keep the apps and skip their first builds next time, set X_TOOLCHAINS_FOLDER to a folder.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { App } from './app';
import { observeBuild, observeDevServer, type Observation } from './observe';
import { differences } from './page';
import { toolchains, type Toolchain } from './toolchains';

interface Baseline {
  sourceHash: string;
  installed: ReturnType<App['installed']>;
  /** What the app needs without its loaders, as `name@version`. */
  keeps: string[];
  /** Conflicts of peer dependencies that the framework has by itself. */
  conflicts: string[];
  built: Observation;
  served?: Observation;
}

const replaced = /^(?:(?:css|style|sass|less|stylus|postcss)-loader@|mini-css-extract-plugin@)/;

const conflictsIn = (npmOutput: string): string[] => npmOutput.match(/While resolving: .+/g) ?? [];

async function neededBesideLoaders(app: App): Promise<string[]> {
  const stdout = await app.run('npm', ['query', '*', '--silent']);
  const nodes = new Map<string, any>(JSON.parse(stdout).map((node) => [node.location, node]));
  const idOf = (folder: string) => `${nodes.get(folder).name}@${nodes.get(folder).version}`;
  const needed = new Set(['']);
  for (const folder of needed) {
    const dependencies = nodes.get(folder).to.filter((each) => nodes.has(each));
    for (const each of dependencies) if (!replaced.test(idOf(each))) needed.add(each);
  }
  return [...needed].slice(1).map(idOf);
}

/** The app on its own loaders. A kept folder has this from an earlier run. */
async function baselineOf(app: App, toolchain: Toolchain): Promise<Baseline> {
  const file = `${app.root}.baseline.json`;
  const sourceHash = app.sourceHash();
  const kept = fs.existsSync(file) && JSON.parse(fs.readFileSync(file, 'utf8'));
  if (kept?.sourceHash === sourceHash && fs.existsSync(app.root)) {
    // webpack knows a package by its version, and ours keep theirs while their code changes.
    for (const cache of ['node_modules/.cache', '.angular', '.cache']) {
      fs.rmSync(app.path(cache), { recursive: true, force: true });
    }
    return kept;
  }

  if (fs.existsSync(app.path('.x-switch.json'))) fs.rmSync(app.root, { recursive: true });
  fs.cpSync(app.source, app.root, { recursive: true });
  const conflicts = conflictsIn(await app.run('npm', ['install']));
  // npm's first install can leave an extraneous package, which any later install removes.
  await app.run('npm', ['install']);
  const installed = app.installed();
  const keeps = await neededBesideLoaders(app);
  const { snapshot, warnings, loadedFiles } = await observeBuild(app, toolchain);
  expect(loadedFiles).not.toContain('node_modules/@x/');
  const served = toolchain.devServer && (await observeDevServer(app, toolchain));

  const baseline = {
    sourceHash,
    installed,
    keeps,
    conflicts,
    built: { snapshot, warnings },
    served,
  };
  fs.writeFileSync(file, JSON.stringify(baseline));
  return baseline;
}

function expectInstalled(app: App, { standIns }: Toolchain, baseline: Baseline): void {
  const installed = app.installed();
  const names = Object.values(installed).map(({ name }) => name);
  const ours = names.filter((name) => /^@x\/.*-\d+$/.test(name));
  expect([...new Set(ours)].sort()).toEqual(standIns.map((name) => `@x/${name}`).sort());

  const idsOf = (packages: Baseline['installed']) =>
    Object.values(packages).map(({ name, version }) => `${name}@${version}`);
  const ids = idsOf(installed);
  expect(ids.filter((id) => replaced.test(id))).toEqual([]);

  // A config that names a loader needs it at the top of node_modules, if it was there before.
  const loaderFolders = Object.entries(baseline.installed)
    .filter(([, { name, version }]) => replaced.test(`${name}@${version}`))
    .map(([folder]) => folder);
  expect(loaderFolders.filter((folder) => !installed[folder])).toEqual([]);

  // What only the old loaders needed may go. All else keeps its version, in some folder.
  const lost = idsOf(baseline.installed).filter((id) => !ids.includes(id));
  expect(lost.filter((id) => baseline.keeps.includes(id))).toEqual([]);
}

function expectSame(before: Observation, after: Observation & { output: string }): void {
  expect.soft(differences(before.snapshot, after.snapshot).slice(0, 20)).toEqual([]);
  const newWarnings = after.warnings.filter((warning) => !before.warnings.includes(warning));
  expect.soft(newWarnings, after.output).toEqual([]);
}

async function expectClearError(app: App, typo: NonNullable<Toolchain['typo']>): Promise<void> {
  app.edit(typo.file, typo.text);
  const { exitCode, output } = await app.attempt('npm', ['run', 'build']);
  expect(exitCode).not.toBe(0);
  for (const part of typo.message) expect(output).toMatch(part);
  expect(output).not.toContain('[object Object]');
}

/** `--verify` builds the app twice in a copy, and must find no difference. */
async function expectVerified(app: App): Promise<void> {
  const filesOfSwitch = () => [app.read('package.json'), app.read('package-lock.json')];
  const before = filesOfSwitch();
  const { exitCode, output } = await app.attemptSwitch(
    '--verify',
    '--from',
    process.env.X_TEST_TARBALLS!,
  );
  expect.soft(exitCode, output).toBe(0);
  expect(filesOfSwitch()).toEqual(before);
}

test.for(toolchains)('$name keeps its page after x-switch', async (toolchain) => {
  const app = new App(toolchain.name);
  const baseline = await baselineOf(app, toolchain);

  await expectVerified(app);

  await app.switch('--from', process.env.X_TEST_TARBALLS!);
  const installOutput = await app.run('npm', ['install']);
  expect(installOutput).not.toMatch(/EBADENGINE.*@x/);
  expect(baseline.conflicts).toEqual(expect.arrayContaining(conflictsIn(installOutput)));
  expectInstalled(app, toolchain, baseline);
  expect(await app.switch()).toContain('the switch is complete');

  const built = await observeBuild(app, toolchain);
  // The stand-in for extraction holds a copy of its core.
  const folderOf = (name) => (name === 'extract-plugin' ? `/${name}/dist/` : `/@x/${name}/`);
  const notLoaded = toolchain.runs.filter((name) => !built.loadedFiles.includes(folderOf(name)));
  expect(notLoaded).toEqual([]);
  expectSame(baseline.built, built);

  if (baseline.served) expectSame(baseline.served, await observeDevServer(app, toolchain));
  if (toolchain.typo) await expectClearError(app, toolchain.typo);
});
