import { version } from '../package.json';
import type { Report } from './commands/report';
import { switchProject } from './commands/switch';
import { undoSwitch } from './commands/undo';
import { UserError } from './files/user-error';
import { help, readOptions, type Options } from './options';

async function run(options: Options, cwd: string): Promise<Report> {
  if (options.help) return [help];
  if (options.version) return [version];
  return options.undo ? undoSwitch(cwd, options) : switchProject(cwd, options);
}

const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;

/** Runs the command `x-switch`, and gives its exit code. */
export async function main(args: string[], cwd: string = process.cwd()): Promise<number> {
  try {
    const options = readOptions(args);
    if (options.verify && !options.help) {
      const { verifySwitch } = await import('./commands/verify');
      return await verifySwitch(cwd, options);
    }
    const report = await run(options, cwd);
    console.log(report.filter(Boolean).join('\n\n'));
    return 0;
  } catch (error) {
    if (!(error instanceof UserError || isSystemError(error))) throw error;
    console.error(`x-switch: ${error.message}`);
    return 1;
  }
}
