import { parseArgs } from 'node:util';
import { UserError } from './files/user-error';

export interface Options {
  dryRun: boolean;
  undo: boolean;
  /** A folder of our tarballs. */
  from?: string;
  help: boolean;
  version: boolean;
}

export const help = `Usage: x-switch [options]

Replaces each installed copy of the usual style loaders with the @x package for its
major version. Run it in an installed project, and then install again.

  --dry-run        Print what would change, and write nothing
  --undo           Take back what x-switch changed
  --from <folder>  Take the packages from a folder of tarballs, not from the registry
  -h, --help       Print this text
  -v, --version    Print the version`;

function parseFlags(args: string[]) {
  try {
    return parseArgs({
      args,
      options: {
        'dry-run': { type: 'boolean', default: false },
        undo: { type: 'boolean', default: false },
        from: { type: 'string' },
        help: { type: 'boolean', short: 'h', default: false },
        version: { type: 'boolean', short: 'v', default: false },
      },
    }).values;
  } catch (error) {
    throw new UserError(`${(error as Error).message}\n\n${help}`);
  }
}

export function readOptions(args: string[]): Options {
  const { 'dry-run': dryRun, ...others } = parseFlags(args);
  return { dryRun, ...others };
}
