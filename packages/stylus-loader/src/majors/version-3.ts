// stylus-loader 3 has no `stylusOptions`. Its options are Stylus's own, and some may also come from
// a named config that `webpack.LoaderOptionsPlugin` puts on the loader context.
import type { Schema } from '@x/loader-kit/common/schema';
import type { Loader } from '@x/loader-kit/host/context';
import type { Compiler } from 'webpack';
import type { Options, StylusOptions } from '../options';

interface FlatOptions extends StylusOptions {
  /** The name of a config. */
  config?: string;
  /** More of Stylus's settings. */
  set?: Record<string, unknown>;
  sourceMap?: boolean | object;
}

type NamedConfigs = Record<string, FlatOptions | undefined>;

/** Version 3 checks nothing, and passes the keys that it does not know on to Stylus. */
export const version3Schema: Schema = { title: '@x/stylus-loader-3', type: 'object' };

const keysOfConfigs = ['use', 'import', 'include', 'set', 'define', 'paths'];

function withNamedConfig(options: FlatOptions, loader: Loader): FlatOptions {
  const configs = (loader as Loader & { stylus?: NamedConfigs }).stylus;
  const config = configs?.[options.config ?? 'default'] ?? {};
  const chosen = keysOfConfigs.map((key) => [key, options[key] ?? config[key]]);
  return { ...options, ...Object.fromEntries(chosen) };
}

export function translateVersion3(options: object, loader: Loader): Options {
  const { set, sourceMap, paths, ...rest } = withNamedConfig(options as FlatOptions, loader);
  const stylusOptions: StylusOptions = {
    compress: false,
    // Only a url whose file exists is rewritten.
    resolveURL: rest['resolve url'] ? { nocheck: false } : false,
    ...rest,
    // A query such as `?paths=styles` gives one folder as a string.
    paths: [paths ?? []].flat(),
    ...set,
  };
  return { stylusOptions, sourceMap: sourceMap === undefined ? undefined : Boolean(sourceMap) };
}

/** `new OptionsPlugin({ default: { use: [nib()] } })` gives every Stylus file those named configs. */
export class OptionsPlugin {
  constructor(private readonly configs: Record<string, unknown> = {}) {}

  apply(compiler: Compiler): void {
    const { test = /\.styl$/, include, exclude, ...stylus } = this.configs;
    const options = { test, include, exclude, stylus };
    new compiler.webpack.LoaderOptionsPlugin(options as never).apply(compiler);
  }
}
