import { help, readOptions, UsageError } from './options';
import { loadConfigs } from './compile/webpack-config';
import { Inputs } from './find/inputs';
import { Updater } from './write/update';
import { watch } from './write/watch';

async function run(args: string[]): Promise<number> {
  const options = readOptions(args);
  if (options.help) {
    process.stdout.write(help);
    return 0;
  }
  const inputs = new Inputs(options.inputs);
  const configs = await loadConfigs(options);
  const updater = new Updater(options, inputs, configs);
  const startTime = Date.now();
  const succeeded = await updater.update();
  if (options.watch) await watch(updater, inputs, startTime);
  return succeeded ? 0 : 1;
}

/**
 * Runs `x-css-types` with these arguments, and gives its exit code: 1 if a stylesheet has an error
 * or `--check` fails, and 2 if the command could not run. With `--watch` it never ends.
 */
export async function main(args: string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`x-css-types: ${error.message}`);
    return 2;
  }
}
