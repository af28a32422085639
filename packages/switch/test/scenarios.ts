import { version } from '../package.json';
import type { Catalog } from './registry';

const onWebpack = { peerDependencies: { webpack: '^4.0.0 || ^5.0.0' } };
const loader = { ...onWebpack, dependencies: { 'loader-helper': '^1.0.0' } };
const framework = (dependencies: object, more: object = {}) => ({
  dependencies: { webpack: '^5.0.0', helper: '^1.0.0', ...dependencies },
  ...more,
});
const optionalPeer = (name: string, range: string) => ({
  peerDependencies: { [name]: range },
  peerDependenciesMeta: { [name]: { optional: true } },
});

export const published: Catalog = {
  'helper@1.0.0': {},
  'borrower@1.0.0': { peerDependencies: { 'loader-helper': '^1.0.0' } },
  'loader-helper@1.0.0': {},
  'webpack@4.47.0': {},
  'webpack@5.99.0': {},
  'css-loader@4.3.0': loader,
  'css-loader@5.2.7': loader,
  'css-loader@6.8.1': loader,
  'css-loader@6.11.0': loader,
  'css-loader@7.1.2': loader,
  'sass-loader@12.6.0': loader,
  'sass-loader@16.0.0': loader,
  'string-replace-loader@3.1.0': loader,
  'scripts@4.0.0': framework({ 'css-loader': '4.3.0', webpack: '^4.0.0' }),
  'scripts@5.0.0': framework({ 'css-loader': '^6.5.1', 'sass-loader': '^12.3.0' }),
  'old-builder@1.0.0': framework({ 'css-loader': '^5.0.0', webpack: '^4.0.0' }),
  'mixer@6.0.0': framework({ 'css-loader': '^5.2.6' }),
  '@scope/builder@17.0.0': framework({ 'css-loader': '6.8.1' }),
  '@scope/builder@18.0.0': framework({ 'css-loader': '7.1.2', 'sass-loader': '16.0.0' }),
  '@scope/preset@1.0.0': { dependencies: { '@scope/builder': '^18.0.0' } },
  'tolerant@1.0.0': framework({ 'css-loader': '^5.0.0 || ^6.0.0' }),
  'renamer@1.0.0': framework({ 'css-6': 'npm:css-loader@^6.0.0' }),
  'symphony@5.0.0': framework({ 'css-loader': '^7.1.0' }, optionalPeer('sass-loader', '^16.0.0')),
  'picky@1.0.0': framework({}, optionalPeer('sass-loader', '~16.0.0')),
  'needy@1.0.0': framework({}, { peerDependencies: { 'css-loader': '^7.0.0' } }),
};

/** They appear after the first install. A lockfile must keep them out. */
export const publishedLater: Catalog = { 'helper@1.1.0': {}, 'css-loader@6.12.0': loader };

const standIn = (core: string) => ({ ...onWebpack, dependencies: { [core]: '^0.0.0' } });

export const ours: Catalog = {
  '@x/css-loader@0.0.0': onWebpack,
  '@x/sass-loader@0.0.0': onWebpack,
  // This loader has no stand-in, so x-switch asks for the version that it has itself.
  [`@x/replace-loader@${version}`]: onWebpack,
  '@x/css-loader-5@5.100.0': standIn('@x/css-loader'),
  '@x/css-loader-6@6.100.0': standIn('@x/css-loader'),
  '@x/css-loader-7@7.100.0': standIn('@x/css-loader'),
  '@x/sass-loader-12@12.100.0': standIn('@x/sass-loader'),
  '@x/sass-loader-16@16.100.0': standIn('@x/sass-loader'),
};

export interface Scenario {
  title: string;
  /** Manifests by folder. More than one make a workspace. */
  manifests: Record<string, object>;
  /** The user's overrides, in a form that every manager knows. */
  overrides?: Record<string, string>;
  /** Chains of `require`, from a folder, and the package that each gives after the switch. */
  expected: Record<string, string>;
  /** Yarn installs no peers by itself. */
  needsAutoPeers?: boolean;
  /** Plug'n'Play gives a package no peer that its dependent does not declare. */
  needsHoisting?: boolean;
  /** One of our packages comes from the registry before the switch, and so after --undo. */
  startsWithOurs?: boolean;
}

const needing = (devDependencies: object) => ({ devDependencies });
const webpack = '^5.0.0';

export const scenarios: Scenario[] = [
  {
    title: 'a framework',
    manifests: { '.': needing({ scripts: '^5.0.0' }) },
    expected: {
      '. scripts css-loader': '@x/css-loader-6',
      '. scripts css-loader @x/css-loader': '@x/css-loader',
      '. scripts sass-loader': '@x/sass-loader-12',
      '. scripts helper': 'helper@1.0.0',
    },
  },
  {
    title: 'direct, aliased and peer dependencies',
    manifests: {
      '.': needing({
        webpack,
        symphony: '^5.0.0',
        picky: '^1.0.0',
        renamer: '^1.0.0',
        'css-loader': '^7.0.0',
        'css-5': 'npm:css-loader@^5.0.0',
        'sass-loader': '^16.0.0',
        'string-replace-loader': '^3.0.0',
      }),
    },
    expected: {
      '. css-loader': '@x/css-loader-7',
      '. css-5': '@x/css-loader-5',
      '. string-replace-loader': '@x/replace-loader',
      '. symphony css-loader': '@x/css-loader-7',
      '. symphony sass-loader': '@x/sass-loader-16',
      '. picky sass-loader': '@x/sass-loader-16',
      '. renamer css-6': '@x/css-loader-6',
      '. symphony helper': 'helper@1.0.0',
    },
  },
  {
    title: 'three majors, one of them direct, and a range over two',
    manifests: {
      '.': needing({
        webpack,
        scripts: '^5.0.0',
        mixer: '^6.0.0',
        tolerant: '^1.0.0',
        '@scope/preset': '^1.0.0',
        'css-loader': '^6.0.0',
      }),
    },
    expected: {
      '. css-loader': '@x/css-loader-6',
      '. scripts css-loader': '@x/css-loader-6',
      '. scripts sass-loader': '@x/sass-loader-12',
      '. mixer css-loader': '@x/css-loader-5',
      '. tolerant css-loader': '@x/css-loader-6',
      '. @scope/preset @scope/builder css-loader': '@x/css-loader-7',
      '. @scope/preset @scope/builder sass-loader': '@x/sass-loader-16',
      '. mixer helper': 'helper@1.0.0',
    },
  },
  {
    title: 'workspaces',
    manifests: {
      '.': {},
      'apps/shop': needing({ scripts: '^5.0.0' }),
      'apps/admin': needing({ '@scope/preset': '^1.0.0' }),
      'apps/site': needing({ webpack, 'css-loader': '^5.0.0', 'sass-loader': '^16.0.0' }),
    },
    expected: {
      'apps/shop scripts css-loader': '@x/css-loader-6',
      'apps/shop scripts sass-loader': '@x/sass-loader-12',
      'apps/shop scripts helper': 'helper@1.0.0',
      'apps/admin @scope/preset @scope/builder css-loader': '@x/css-loader-7',
      'apps/site css-loader': '@x/css-loader-5',
      'apps/site css-loader @x/css-loader': '@x/css-loader',
      'apps/site sass-loader': '@x/sass-loader-16',
    },
  },
  {
    title: 'workspaces on webpack 4 and 5',
    manifests: {
      '.': {},
      'apps/new': needing({ scripts: '^5.0.0', mixer: '^6.0.0' }),
      'apps/old': needing({ scripts: '^4.0.0' }),
    },
    expected: {
      'apps/new scripts css-loader': '@x/css-loader-6',
      'apps/new mixer css-loader': '@x/css-loader-5',
      'apps/old scripts css-loader': 'css-loader@4.3.0',
    },
  },
  {
    title: 'workspaces with two versions of a framework, one of which pins its loaders',
    manifests: {
      '.': needing({ '@scope/builder': '^17.0.0' }),
      'apps/next': needing({ '@scope/builder': '^18.0.0' }),
    },
    expected: {
      '. @scope/builder css-loader': '@x/css-loader-6',
      'apps/next @scope/builder css-loader': '@x/css-loader-7',
      'apps/next @scope/builder sass-loader': '@x/sass-loader-16',
      'apps/next @scope/builder helper': 'helper@1.0.0',
    },
  },
  {
    title: "the user's own overrides",
    manifests: { '.': needing({ scripts: '^5.0.0', mixer: '^6.0.0' }) },
    overrides: { 'css-loader': '6.8.1', 'loader-helper': '1.0.0' },
    expected: {
      '. scripts css-loader': '@x/css-loader-6',
      '. mixer css-loader': '@x/css-loader-6',
      '. scripts sass-loader': '@x/sass-loader-12',
    },
  },
  {
    title: 'a peer that only the usual loader brings along',
    manifests: { '.': needing({ webpack, borrower: '^1.0.0', 'css-loader': '^7.0.0' }) },
    expected: {
      '. css-loader': '@x/css-loader-7',
      '. borrower loader-helper': 'loader-helper@1.0.0',
    },
    needsHoisting: true,
  },
  {
    title: 'an override with our loader itself',
    manifests: { '.': needing({ scripts: '^5.0.0' }) },
    overrides: { 'css-loader': 'npm:@x/css-loader@^0.0.0' },
    expected: { '. scripts css-loader': '@x/css-loader-6' },
    startsWithOurs: true,
  },
  {
    title: 'an override with our loader itself, under frameworks for two majors',
    manifests: { '.': needing({ scripts: '^5.0.0', mixer: '^6.0.0' }) },
    overrides: { 'css-loader': 'npm:@x/css-loader@^0.0.0' },
    expected: {
      '. scripts css-loader': '@x/css-loader-6',
      '. mixer css-loader': '@x/css-loader-5',
    },
    startsWithOurs: true,
  },
  {
    title: 'a peer that the manager installed',
    needsAutoPeers: true,
    manifests: { '.': needing({ webpack, needy: '^1.0.0' }) },
    expected: { '. needy css-loader': '@x/css-loader-7' },
  },
];
