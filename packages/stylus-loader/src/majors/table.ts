import type { Lookup } from '@x/loader-kit/compilers/resolver';

/** All that differs between this loader and the majors of stylus-loader that it stands in for. */
export interface Behaviour {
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

export const majors: Record<number, Behaviour> = {
  6: version6,
  7: version7,
  8: version8,
  9: version9,
};
