import fs from 'node:fs';
import path from 'node:path';
import { findPackage } from '@x/loader-kit/common/implementation';
import type { Configuration } from 'webpack';
import { UsageError, type Options } from '../options';

/** One configuration of the user's file, and the webpack that their project has. */
export interface Config {
  webpack: typeof import('webpack');
  options: Configuration;
  /** Its `context`. */
  root: string;
}

async function evaluate(file: string, { env, mode }: Options): Promise<Configuration[]> {
  const { createJiti } = require('jiti') as typeof import('jiti');
  const exported = await createJiti(file).import(file, { default: true });
  const call = (item: unknown): unknown =>
    typeof item === 'function' ? item(env, { mode, env }) : item;
  const items = await Promise.all([await exported].flat().map(call));
  return items.flat() as Configuration[];
}

/** A file may export a configuration, a promise or function of one, or a list of those. */
export async function loadConfigs(options: Options): Promise<Config[]> {
  if (options.config === undefined) return [];
  const file = path.resolve(options.config);
  if (!fs.existsSync(file))
    throw new UsageError(`There is no config file "${options.config}". Correct the path.`);
  const webpackPath = findPackage(path.dirname(file), 'webpack');
  if (!webpackPath)
    throw new UsageError('--config needs webpack. Install it: npm install --save-dev webpack');

  const configurations = await evaluate(file, options).catch((error: Error) => {
    throw new UsageError(`${options.config} could not be loaded: ${error.message}`);
  });
  return configurations.map((configuration) => {
    if (typeof configuration !== 'object' || configuration === null)
      throw new UsageError(`${options.config} must export a webpack configuration.`);
    const mode = (options.mode as Configuration['mode']) ?? configuration.mode;
    return {
      webpack: require(webpackPath),
      options: { ...configuration, mode },
      root: configuration.context ?? process.cwd(),
    };
  });
}
