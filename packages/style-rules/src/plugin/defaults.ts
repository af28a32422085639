// What `StylesPlugin` concludes from the rest of the config.
import type { Compiler } from 'webpack';
import type { LoaderOptions } from '../options';

type Config = Compiler['options'];

/** Plugins are applied before the host fills in its defaults, of which `production` is one. */
export function isProduction({ mode = 'production' }: Config): boolean {
  return mode === 'production';
}

export function isServer({ target }: Config): boolean {
  const targets = [target].flat().filter((each) => !/^es\d+$/.test(String(each)));
  return targets.length > 0 && targets.every((each) => /^(?:async-)?node/.test(String(each)));
}

/** Options of `modules`, for the entries that do not set them. */
export function namingFor(config: Config): LoaderOptions {
  return {
    // With seven characters, 100,000 classes are free of collisions in 998 projects of 1,000.
    localIdentName: isProduction(config) ? '[hash:base64:7]' : '[name]__[local]--[hash:base64:5]',
    // A server's config may hash its files in another way, and has to arrive at the same names.
    localIdentHashFunction: 'md4',
    // Libraries and micro-frontends that are built apart may well have the same paths and classes.
    localIdentHashPackage: isProduction(config),
  };
}
