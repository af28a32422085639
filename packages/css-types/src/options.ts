import { parseArgs } from 'node:util';

export interface Options {
  /** Folders, files and globs. */
  inputs: string[];
  config?: string;
  mode?: string;
  env: Record<string, string | true>;
  outDir?: string;
  watch: boolean;
  check: boolean;
  help: boolean;
}

/** The command cannot run as it was called. */
export class UsageError extends Error {}

export const help = `Usage: x-css-types <folders or globs> [options]

Writes a .d.ts file for each CSS, Sass, Less and Stylus module.

  -c, --config <file>     Take loaders, their options and aliases from this webpack config.
      --mode <mode>       The mode for that config.
      --env <name=value>  A value for a config that is a function. It may be repeated.
  -o, --out-dir <folder>  Write under this folder, and not beside each stylesheet.
  -w, --watch             Keep running, and follow edits.
      --check             Write nothing. Exit with 1 if a file is missing or stale.
  -h, --help              Show this text.
`;

const flags = {
  config: { type: 'string', short: 'c' },
  mode: { type: 'string' },
  env: { type: 'string', multiple: true },
  'out-dir': { type: 'string', short: 'o' },
  watch: { type: 'boolean', short: 'w' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function envEntry(text: string): [string, string | true] {
  const equals = text.indexOf('=');
  return equals < 0 ? [text, true] : [text.slice(0, equals), text.slice(equals + 1)];
}

function parse(args: string[]): Options {
  const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });
  const { config, mode, env = [], watch = false, check = false, help = false } = values;
  return {
    inputs: positionals,
    config,
    mode,
    env: Object.fromEntries(env.map(envEntry)),
    outDir: values['out-dir'],
    watch,
    check,
    help,
  };
}

export function readOptions(args: string[]): Options {
  let options: Options;
  try {
    options = parse(args);
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${help}`);
  }
  if (options.help) return options;
  if (options.inputs.length === 0)
    throw new UsageError('Name the folders or globs to look in, as in: x-css-types src');
  if (options.watch && options.check)
    throw new UsageError('--check runs once and writes nothing. Leave out --watch.');
  if (!options.config && (options.mode || Object.keys(options.env).length > 0))
    throw new UsageError('--mode and --env are for a webpack config. Name one with --config.');
  return options;
}
