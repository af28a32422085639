// The major versions of `postcss-loader`, as running them shows.
import { ownConventions, type Conventions } from './conventions';
import { readPeerOptions, translatePeerConfig } from './translate';

export { peerSchema } from './translate';

const olderRc = ['', '.json', '.yaml', '.yml', '.js', '.cjs'];
const newerRc = ['', '.json', '.yaml', '.yml', '.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];
const nested = (extension: string): string => `.config/postcssrc${extension}`;

const version8: Conventions = {
  major: 8,
  readOptions: readPeerOptions,
  configNames: [
    ...ownConventions.configNames.filter((name) => !name.startsWith('.config/')),
    ...newerRc.map(nested),
  ],
  prefersProjectConfig: false,
  allowsFolderWithoutConfig: true,
  readsDefaultExport: true,
  followsImports: true,
  runsConfigFor: 'compilation',
  translateConfig: translatePeerConfig,
  resolvesFromLoader: true,
  alwaysProcesses: true,
};

const version7: Conventions = {
  ...version8,
  major: 7,
  readsDefaultExport: false,
  followsImports: false,
  runsConfigFor: 'file',
};

const version6: Conventions = {
  ...version7,
  major: 6,
  configNames: [
    'package.json',
    ...olderRc.map((extension) => `.postcssrc${extension}`),
    ...olderRc.map(nested),
    'postcss.config.js',
    'postcss.config.cjs',
  ],
};

export const majors: Record<number, Conventions> = {
  // Version 5 behaves as 6, except that it refuses a name as `implementation`.
  5: version6,
  6: version6,
  7: version7,
  8: version8,
};
