import { spawn, type ChildProcess } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { repository } from '@x/harness/locations';
import { expect, onTestFinished } from 'vitest';

const here = path.join(repository, 'test/toolchains');
const xSwitch = path.join(repository, 'packages/switch/bin/x-switch.js');

const quiet = {
  BROWSER: 'none',
  // Without this list, Gatsby downloads the newest one.
  GATSBY_ADAPTERS_MANIFEST: 'module.exports = [];',
  GATSBY_FEEDBACK_DISABLED: '1',
  GATSBY_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NO_COLOR: '1',
  NO_UPDATE_NOTIFIER: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_ignore_scripts: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** What vitest and `npm run` add would change a build's mode, or show it our node_modules. */
function userEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(?:CI|NODE_\w*(?:PATH|ENV)|VITEST\w*|npm_(?!config_)\w+|npm_config_local_prefix)$/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  const folders = process.env.PATH!.split(path.delimiter);
  const outside = folders.filter((folder) => !folder.startsWith(repository + path.sep));
  return { ...Object.fromEntries(kept), PATH: outside.join(path.delimiter), ...quiet };
}

export interface Running {
  process: ChildProcess;
  /** Both streams so far. */
  output(): string;
}

/** A working copy of one of `apps/`. */
export class App {
  readonly source: string;
  readonly root: string;

  constructor(name: string) {
    this.source = path.join(here, 'apps', name);
    this.root = path.join(process.env.X_TEST_PROJECTS!, name);
  }

  path(file: string): string {
    return path.join(this.root, file);
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  /** Gives a function that puts the old text back, which the end of the test also does. */
  edit(file: string, text: string): () => void {
    const original = this.read(file);
    const restore = () => fs.writeFileSync(this.path(file), original);
    onTestFinished(restore);
    fs.writeFileSync(this.path(file), text);
    return restore;
  }

  sourceHash(): string {
    const hash = createHash('sha256');
    for (const name of fs.readdirSync(this.source, { recursive: true, encoding: 'utf8' }).sort()) {
      const file = path.join(this.source, name);
      if (fs.statSync(file).isFile()) hash.update(name).update(fs.readFileSync(file));
    }
    return hash.digest('hex');
  }

  start(command: string, args: string[], env: object = {}): Running {
    const child = spawn(command, args, { cwd: this.root, env: { ...userEnvironment(), ...env } });
    onTestFinished(() => void child.kill());
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    child.stderr.on('data', (chunk) => (output += chunk));
    return { process: child, output: () => stripVTControlCharacters(output) };
  }

  async attempt(command: string, args: string[], env?: object) {
    const running = this.start(command, args, env);
    const [exitCode] = await once(running.process, 'close');
    return { exitCode, output: running.output() };
  }

  async run(command: string, args: string[], env?: object): Promise<string> {
    const { exitCode, output } = await this.attempt(command, args, env);
    expect(exitCode, `${command} ${args.join(' ')} printed:\n${output}`).toBe(0);
    return output;
  }

  switch(...args: string[]): Promise<string> {
    return this.run(process.execPath, [xSwitch, ...args]);
  }

  attemptSwitch(...args: string[]) {
    return this.attempt(process.execPath, [xSwitch, ...args]);
  }

  /** Builds as a user does, with the framework's caches as the last build left them. */
  async build(): Promise<{ output: string; loadedFiles: string }> {
    const log = `${this.root}.loaded.txt`;
    fs.writeFileSync(log, '');
    const output = await this.run('npm', ['run', 'build'], {
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(here, 'record-loaded.cjs'))}`,
      X_LOADED_FILES: log,
    });
    return { output, loadedFiles: fs.readFileSync(log, 'utf8').replaceAll(path.sep, '/') };
  }

  /** The real names of all that is installed, by folder. */
  installed(): Record<string, { name: string; version: string }> {
    const { packages } = JSON.parse(this.read('package-lock.json'));
    const manifests = Object.keys(packages)
      .filter((folder) => folder && fs.existsSync(this.path(folder)))
      .map((folder) => {
        const { name, version } = JSON.parse(this.read(`${folder}/package.json`));
        return [folder, { name, version }];
      });
    return Object.fromEntries(manifests);
  }
}
