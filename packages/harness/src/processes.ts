import { execFile } from 'node:child_process';
import path from 'node:path';
import { expect } from 'vitest';
import type { Host } from './build';
import { repository } from './locations';

/**
 * What pnpm's shims and `npm run` add would let a child find this checkout's packages. Settings
 * such as the registry stay.
 */
function userEnvironment(): NodeJS.ProcessEnv {
  const ofThisRun = /^(?:NODE_PATH|NODE_ENV|INIT_CWD|npm_(?!config_)\w+)$/i;
  const ofThisCheckout = /^npm_config_(?:local_prefix|user_agent|call|package)$/i;
  const isInherited = (name: string): boolean => ofThisRun.test(name) || ofThisCheckout.test(name);
  const kept = Object.entries(process.env).filter(([name]) => !isInherited(name));
  const folders = process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.startsWith(repository + path.sep));
  return { ...Object.fromEntries(kept), PATH: folders.join(path.delimiter) };
}

/**
 * Runs a command as from a user's shell. It gives the standard output, or fails with all that was
 * printed.
 */
export function run(cwd: string, command: string, ...parameters: string[]): Promise<string> {
  return new Promise((done, fail) => {
    execFile(
      command,
      parameters,
      { cwd, env: userEnvironment(), maxBuffer: 2 ** 26 },
      (error, output) => (error ? fail(new Error(`${error.message}\n${output}`)) : done(output)),
    );
  });
}

export interface BuildRequest {
  config?: string;
  host?: Host;
  env?: object;
  mode?: string;
  /** Where the output goes, from the project's folder. */
  folder?: string;
}

export interface BuildReport {
  node: string;
  folder: string;
  problems: string[];
  /** `built` is false for a module that came from the cache. */
  modules: { name: string; built: boolean }[];
}

/**
 * Builds a project with its own config and its own webpack, in a new process, and expects no error
 * or warning.
 */
export async function buildInProcess(
  root: string,
  requests: BuildRequest[] = [{}],
  node = process.execPath,
): Promise<BuildReport[]> {
  const command = path.join(repository, 'packages/harness/src/build-command.mjs');
  const output = await run(root, node, command, JSON.stringify(requests));
  const reports: BuildReport[] = JSON.parse(output);
  expect(reports.flatMap(({ problems }) => problems)).toEqual([]);
  return reports;
}
