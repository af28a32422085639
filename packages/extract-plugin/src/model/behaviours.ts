// Where the plugin under its own name differs from the one that it replaces.
import type { Loader } from '@x/loader-kit/host/context';
import { readLoaderOptions, type LoaderOptions } from '../options';
import { readVersion1Options } from './version-1';

export interface Behaviour {
  /**
   * The cascade is that of the injected page. That takes other files than one for each chunk:
   * shared sheets are split off, and so are the rules before an external `@import`.
   */
  keepsCascade: boolean;
  /** A file with non-ASCII text starts with `@charset`, even if none of its stylesheets did. */
  declaresCharset: boolean;
  /** `minify` follows `optimization.minimize`. */
  minifies: boolean;
  /** A stylesheet exports what it does when injected: its names, and also a default export. */
  exportsAsInjected: boolean;
  /** Modules, file names and warnings look to a config as those of `mini-css-extract-plugin` do. */
  isStandIn: boolean;
  readLoaderOptions(loader: Loader): LoaderOptions;
}

export const ownBehaviour: Behaviour = {
  keepsCascade: true,
  declaresCharset: true,
  minifies: true,
  exportsAsInjected: true,
  isStandIn: false,
  readLoaderOptions,
};

const version2: Behaviour = {
  keepsCascade: false,
  declaresCharset: false,
  minifies: false,
  exportsAsInjected: false,
  isStandIn: true,
  readLoaderOptions,
};

/** By the major version of `mini-css-extract-plugin`. */
export const peerBehaviours: Record<number, Behaviour | undefined> = {
  1: { ...version2, readLoaderOptions: readVersion1Options },
  2: version2,
};
