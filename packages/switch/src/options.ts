import { parseArgs } from 'node:util';
import { UserError } from './files/user-error';

export interface Options {
  verify: boolean;
  /** The words of the build command that follows `--verify`. */
  command: string[];
  json: boolean;
  keep: boolean;
  dryRun: boolean;
  undo: boolean;
  /** A folder of our tarballs. */
  from?: string;
  help: boolean;
  version: boolean;
}

export const help = `Usage: x-switch [options]
       x-switch --verify [command] [options]

Replaces css-loader, style-loader, sass-loader and the other usual style loaders with
the @x loaders. Run x-switch in an installed project, and then install again.

  --verify [command]  Build a copy of the project before and after a switch, and
                      compare the two. The default command is the "build" script.
  --json              With --verify: print the whole result as JSON
  --keep              With --verify: keep the copy and both outputs
  --dry-run           Print what would change, and write nothing
  --undo              Take back what x-switch changed
  --from <folder>     Take the @x packages from a folder of tarballs, not the registry
  -h, --help          Print this text
  -v, --version       Print the version`;

/**
 * Splits `--verify npm run build --keep` into the command and our own flags. After the command's
 * first word only the flags that go with `--verify` are ours, and after `--` none is.
 */
function splitCommand(args: string[]): { flags: string[]; command: string[] } {
  if (!args.includes('--verify')) return { flags: args, command: [] };
  const flags: string[] = [];
  const command: string[] = [];
  const rest = [...args];
  while (rest.length > 0) {
    const word = rest.shift()!;
    const hasStarted = command.length > 0;
    const isFlag = hasStarted
      ? /^--(?:verify|json|keep|from=.*)$/.test(word)
      : word.startsWith('-');
    if (word === '--') command.push(...(hasStarted ? [word] : []), ...rest.splice(0));
    else if (word === '--from') flags.push(word, ...rest.splice(0, 1));
    else (isFlag ? flags : command).push(word);
  }
  return { flags, command };
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({
      args,
      options: {
        verify: { type: 'boolean', default: false },
        json: { type: 'boolean', default: false },
        keep: { type: 'boolean', default: false },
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
  const { flags, command } = splitCommand(args);
  const { 'dry-run': dryRun, ...others } = parseFlags(flags);
  if (others.verify && (others.undo || dryRun)) {
    throw new UserError(
      '--verify changes nothing in the project, so it takes no --undo or --dry-run.',
    );
  }
  if (!others.verify && (others.json || others.keep)) {
    throw new UserError('--json and --keep work only together with --verify.');
  }
  return { dryRun, command, ...others };
}
