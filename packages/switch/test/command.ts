import { execFile } from 'node:child_process';
import path from 'node:path';
import { repository } from '@x/harness/locations';

const command = path.join(repository, 'packages/switch/bin/x-switch.js');

/** Runs the built command in a process of its own. */
export function runSwitch(cwd: string, ...args: string[]) {
  const env = { ...process.env, CI: '' };
  return new Promise<{ exitCode: unknown; output: string }>((done) => {
    execFile(process.execPath, [command, ...args], { cwd, env }, (error, stdout, stderr) =>
      done({ exitCode: error?.code ?? 0, output: stdout + stderr }),
    );
  });
}
