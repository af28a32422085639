import { version } from '../package.json';
import type { Report } from './commands/report';
import { switchProject } from './commands/switch';
import { undoSwitch } from './commands/undo';
import { UserError } from './files/user-error';
import { help, readOptions } from './options';

async function run(args: string[], cwd: string): Promise<Report> {
  const options = readOptions(args);
  if (options.help) return [help];
  if (options.version) return [version];
  return options.undo ? undoSwitch(cwd, options) : switchProject(cwd, options);
}

const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;

/** Runs the command `x-switch`, and gives its exit code. */
export async function main(args: string[], cwd: string = process.cwd()): Promise<number> {
  try {
    const report = await run(args, cwd);
    console.log(report.filter(Boolean).join('\n\n'));
    return 0;
  } catch (error) {
    if (!(error instanceof UserError || isSystemError(error))) throw error;
    console.error(`x-switch: ${error.message}`);
    return 1;
  }
}
