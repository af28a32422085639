// Runs the project's build once in the copy, with the probe in its webpack.
import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '../../files/paths';
import { Baseline, type Written } from '../copy/baseline';
import type { Sandbox } from '../copy/sandbox';
import type { Observation, ProbeSettings } from '../probe/observation';
import type { Outcome, Shell } from './shell';
import type { Survey } from './survey';

export interface Build extends Outcome {
  /** The project's root, in the copy. */
  root: string;
  written: Written;
  baseline: Baseline;
  /** One for each webpack compiler. There are none if the build ran another bundler. */
  observations: Observation[];
  /** The loaders' table of where the time went. */
  timings: string;
  survey: Survey;
}

export interface BuildSetup {
  command: string;
  /** Both are in the copy. */
  root: string;
  cwd: string;
  shell: Shell;
  sandbox: Sandbox;
}

/** Gives the file that starts the probe. It holds its settings, as tools may drop variables. */
function writeProbe({ folder: sandbox }: Sandbox): { file: string; settings: ProbeSettings } {
  const file = path.join(sandbox, 'probe.cjs');
  const settings = { sandbox, folder: path.join(sandbox, 'observations') };
  const probe = JSON.stringify(path.join(__dirname, 'probe.js'));
  fs.writeFileSync(
    file,
    `module.exports = require(${probe}).start(${JSON.stringify(settings)});\n`,
  );
  return { file, settings };
}

/** Many build scripts overwrite `NODE_OPTIONS`, so the copy's webpack loads the probe itself too. */
function plantProbe(probe: string, webpackFolder: string): void {
  const file = path.join(webpackFolder, 'lib/Compiler.js');
  if (!fs.existsSync(file)) return;
  const code = fs.readFileSync(file, 'utf8');
  const line = `\n;require(${JSON.stringify(probe)})(module.exports);\n`;
  if (code.endsWith(line)) return;
  // The file may be a hard link into a store that other projects share.
  fs.rmSync(file);
  fs.writeFileSync(file, code + line);
}

function emptyFolder(folder: string): string {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  return folder;
}

function variablesFor({ root, cwd, shell, sandbox }: BuildSetup, probe: string): NodeJS.ProcessEnv {
  const { environment } = shell;
  const pathName = Object.keys(environment).find((name) => /^path$/i.test(name)) ?? 'PATH';
  const programs = [cwd, root].map((folder) => path.join(folder, 'node_modules/.bin'));
  // Some tools keep a cache there.
  const temporary = emptyFolder(path.join(sandbox.folder, 'tmp'));
  return {
    [pathName]: [...programs, environment[pathName]].join(path.delimiter),
    NODE_OPTIONS: `${environment.NODE_OPTIONS ?? ''} --require ${JSON.stringify(probe)}`,
    TMPDIR: temporary,
    TEMP: temporary,
    TMP: temporary,
    // A task runner would replay the first build in place of the second.
    TURBO_FORCE: 'true',
    NX_SKIP_NX_CACHE: 'true',
    NX_DAEMON: 'false',
  };
}

function readObservations(folder: string): Observation[] {
  const texts = fs
    .readdirSync(folder)
    .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
  const observations: Observation[] = texts.map((text) => JSON.parse(text));
  const keyOf = ({ outputFolder, pages }: Observation): string =>
    [outputFolder, ...pages.map(({ name }) => name)].join();
  return observations.sort((a, b) => keyOf(a).localeCompare(keyOf(b), 'en'));
}

/** The loaders write one line of JSON for each compiler. */
function readTimings(file: string): string {
  if (!fs.existsSync(file)) return '';
  const lines = fs.readFileSync(file, 'utf8').split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line).table).join('\n\n');
}

/** The copy is left as it was before the build. `name` is a folder for this build's records. */
export async function runBuild(setup: BuildSetup, survey: Survey, name: string): Promise<Build> {
  const { command, root, cwd, shell, sandbox } = setup;
  const records = emptyFolder(path.join(sandbox.folder, name));
  const probe = writeProbe(sandbox);
  emptyFolder(probe.settings.folder);
  const ownWebpacks = survey.webpackFolders.filter((folder) => isInside(sandbox.tree, folder));
  for (const folder of ownWebpacks) plantProbe(probe.file, folder);

  const baseline = new Baseline(sandbox.tree, root, path.join(records, 'baseline'));
  const timingsFile = path.join(records, 'timings.jsonl');
  const variables = { ...variablesFor(setup, probe.file), X_LOADERS_TIMING: timingsFile };
  const outcome = await shell.run(command, cwd, variables);

  const observations = readObservations(probe.settings.folder);
  const written = baseline.takeBack();
  keepOutput(written, root, sandbox, records);
  const probeTime = observations.reduce((sum, each) => sum + each.probeMilliseconds, 0);
  const timings = readTimings(timingsFile);
  const milliseconds = outcome.milliseconds - probeTime;
  return { ...outcome, milliseconds, root, written, baseline, observations, timings, survey };
}

/** For a user who looks at both outputs after `--keep`. */
function keepOutput(written: Written, root: string, sandbox: Sandbox, records: string): void {
  for (const [name, content] of written) {
    if (!content) continue;
    const file = path.resolve(root, name);
    const place = isInside(root, file) ? name : path.relative(sandbox.tree, file);
    const kept = path.join(records, 'output', place);
    fs.mkdirSync(path.dirname(kept), { recursive: true });
    fs.writeFileSync(kept, content);
  }
}
