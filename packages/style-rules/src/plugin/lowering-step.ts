import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Compiler } from 'webpack';
import { targetsOf } from '../lowering/browsers';
import type { Step } from '../rules/loader-chain';
import type { StylesPluginOptions } from './options';

function browsersOf(folder: string): string[] {
  try {
    return targetsOf(folder).browsers;
  } catch {
    // The loader reports a wrong Browserslist, where a watcher can recover from it.
    return [];
  }
}

/** The loader that adds prefixes and fallbacks, unless `lower` is off. */
export function loweringSteps(
  { context }: Compiler,
  { lower = true }: StylesPluginOptions,
): Step[] {
  if (!lower) return [];
  const options = lower === true ? {} : { ...lower };
  // The browsers also change with the environment and with `caniuse-lite`. As part of each
  // module's identity, they keep the disk cache from giving CSS that was made for others.
  const inputs = JSON.stringify([browsersOf(context), options]);
  const ident = `lower-${createHash('sha1').update(inputs).digest('hex').slice(0, 8)}`;
  return [{ loader: path.join(__dirname, 'lower.js'), options, ident }];
}
