import type { Lookup } from '@x/loader-kit/compilers/resolver';
import type { Schema } from '@x/loader-kit/common/schema';
import type { Loader } from '@x/loader-kit/host/context';
import { schema, type Options } from '../options';
import { OptionsPlugin, translateVersion3, version3Schema } from './version-3';

/** All that differs between this loader and the majors of stylus-loader that it stands in for. */
export interface Behaviour {
  schema: Schema;
  /** Turns options that fit `schema` into today's. */
  translate?(options: Options, loader: Loader): Options;
  /** What the package exports beside the loader. */
  moreExports?: object;
  lookup: Lookup;
  /**
   * When the plugins of `use` run, which decides whose `define`, `import` and `include` wins.
   * `first` is before those options, and from the last plugin to the first.
   */
  pluginsRun: 'first' | 'last';
  /**
   * Who looks first for a plugin that is given by name: Node from the project's folder, or webpack
   * from the stylesheet's. The other looks second.
   */
  findsPluginsFirstWith: 'node' | 'webpack';
  /** The folders of `paths` and `include` are searched before those that plugins add. */
  prefersOwnPaths: boolean;
  /** Keys of `stylusOptions` that have no effect. */
  ignoredSettings: string[];
}

export const ownBehaviour: Behaviour = {
  schema,
  lookup: {},
  pluginsRun: 'last',
  findsPluginsFirstWith: 'node',
  prefersOwnPaths: false,
  ignoredSettings: [],
};

const version8: Behaviour = {
  ...ownBehaviour,
  lookup: { mainFields: ['styl', 'style', 'stylus'], tildeMayBeRelative: true },
  prefersOwnPaths: true,
};

const version9: Behaviour = { ...version8, findsPluginsFirstWith: 'webpack' };

const version7: Behaviour = { ...version8, pluginsRun: 'first', prefersOwnPaths: false };

const version6: Behaviour = {
  ...version7,
  lookup: { ...version7.lookup, hostConditions: false },
  ignoredSettings: ['dest'],
};

const version4: Behaviour = {
  ...version6,
  lookup: { ...version6.lookup, preferRelative: false, tildeMayBeRelative: false },
};

const version3: Behaviour = {
  ...version4,
  schema: version3Schema,
  translate: translateVersion3,
  moreExports: { OptionsPlugin },
  pluginsRun: 'last',
  ignoredSettings: [],
};

export const majors: Record<number, Behaviour> = {
  3: version3,
  4: version4,
  5: version6,
  6: version6,
  7: version7,
  8: version8,
  9: version9,
};
