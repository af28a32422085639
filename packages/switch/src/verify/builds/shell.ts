// Runs commands in the copy, so that nothing in their environment leads back to the project.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { isRepositoryVariable } from '../copy/repository';
import type { Sandbox } from '../copy/sandbox';

export interface Outcome {
  succeeded: boolean;
  /** stdout and stderr together, without colours. */
  output: string;
  milliseconds: number;
}

const isWindows = process.platform === 'win32';

/** Makes one word of any text, for the shell that `spawn` uses. */
export function quote(word: string): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  return isWindows ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** What `npx` and `npm run` set for x-switch itself. */
const launcherVariable =
  /^(?:npm_(?:package_.*|lifecycle_.*|command|config_(?:local_prefix|package|call|workspaces?))|INIT_CWD|PROJECT_CWD)$/i;

function environmentFor(root: string, sandbox: Sandbox): NodeJS.ProcessEnv {
  const escapedRoot = root.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const rootInText = new RegExp(`(?<![\\w./-])${escapedRoot}(?![\\w.-])`, 'g');
  const variables = Object.entries(process.env)
    .filter(([name]) => !launcherVariable.test(name) && !isRepositoryVariable(name))
    .map(([name, value = '']) => [name, value.replace(rootInText, () => sandbox.mirror(root))]);
  return Object.fromEntries(variables);
}

/** A build starts processes of its own, and they must end before the copy can be removed. */
function stopWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (isWindows) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // All of them have ended already.
  }
}

export class Shell {
  readonly environment: NodeJS.ProcessEnv;
  private runCount = 0;

  constructor(
    root: string,
    private readonly sandbox: Sandbox,
    private readonly signal: AbortSignal,
  ) {
    this.environment = environmentFor(root, sandbox);
  }

  async run(line: string, cwd: string, variables: NodeJS.ProcessEnv = {}): Promise<Outcome> {
    this.signal.throwIfAborted();
    const logFile = path.join(this.sandbox.folder, `command-${++this.runCount}.log`);
    const log = fs.openSync(logFile, 'w');
    const start = performance.now();
    const child = spawn(line, {
      cwd,
      env: { ...this.environment, PWD: cwd, ...variables },
      shell: true,
      detached: !isWindows,
      stdio: ['ignore', log, log],
    });
    const stop = (): void => stopWithChildren(child);
    this.signal.addEventListener('abort', stop);
    try {
      const [exitCode] = await once(child, 'exit');
      const milliseconds = performance.now() - start;
      this.signal.throwIfAborted();
      const output = stripVTControlCharacters(fs.readFileSync(logFile, 'utf8'));
      return { succeeded: exitCode === 0, output, milliseconds };
    } finally {
      this.signal.removeEventListener('abort', stop);
      stop();
      fs.closeSync(log);
    }
  }
}
