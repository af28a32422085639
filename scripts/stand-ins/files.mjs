// What the folder `stand-ins/` must hold.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../workspace.mjs';
import { peers } from './table.mjs';

/** @typedef {import('./table.mjs').Peer} Peer */

export const standInsFolder = path.join(root, 'stand-ins');

/**
 * The first version lies above every release of that major, so that any `^` range takes it.
 * A release raises it, and that is kept while it stays in the major.
 * @param {string} folder @param {number} major
 */
function versionOf(folder, major) {
  const manifest = path.join(standInsFolder, folder, 'package.json');
  const released = fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, 'utf8')).version;
  return released && released.startsWith(`${major}.`) ? released : `${major}.100.0`;
}

/**
 * Frameworks find a rule by `/css-loader/` in its loader's path, but under pnpm that path holds the
 * stand-in's own name. So the code lies in an inner folder of the peer's name.
 * @param {Peer} peer
 */
function exportsOf({ name, main = 'cjs.js' }) {
  const dist = `./${name}/dist`;
  return {
    '.': `${dist}/${main}`,
    './package.json': './package.json',
    './dist': `${dist}/index.js`,
    './dist/*.js': `${dist}/*.js`,
    './dist/*': `${dist}/*.js`,
  };
}

/** @param {Peer} peer @param {number} major */
function manifestOf(peer, major) {
  const { name, core, tools, main = 'cjs.js', rspackSince = Infinity } = peer;
  const optional = [...(peer.optional ?? []), ...(major >= rspackSince ? ['webpack'] : [])];
  const meta = optional.map((tool) => [tool, { optional: true }]);
  return {
    name: `@x/${name}-${major}`,
    version: versionOf(`${name}-${major}`, major),
    description: `${core} in the place of ${name} ${major}. The command x-switch installs it.`,
    license: 'MIT',
    type: 'commonjs',
    main: `dist/${main}`,
    types: peer.types && `${name}/dist/${peer.types}`,
    exports: exportsOf(peer),
    files: ['dist', name],
    engines: { node: '>=20' },
    publishConfig: { access: 'public' },
    dependencies: { [core]: 'workspace:^' },
    // Without hoisting, the core sees only the peer dependencies that this package passes on.
    peerDependencies: { ...tools, webpack: '^5.0.0' },
    peerDependenciesMeta: meta.length > 0 ? Object.fromEntries(meta) : undefined,
  };
}

/** @param {Peer} peer @param {number} major @returns {[string, string][]} */
function filesOf(peer, major) {
  const { name, main = 'cjs.js' } = peer;
  const files = {
    'package.json': `${JSON.stringify(manifestOf(peer, major), null, 2)}\n`,
    // For paths into `node_modules`, and for resolvers that do not read `exports`.
    [`dist/${main}`]: `module.exports = require('../${name}/dist/${main}');\n`,
  };
  for (const [file, code] of Object.entries(peer.files(major))) {
    files[`${name}/dist/${file}`] = code;
  }
  return Object.entries(files).map(([file, text]) => [`${name}-${major}/${file}`, text]);
}

/** The text of each file, by its path from `stand-ins/`. */
export function standInFiles() {
  return new Map(peers.flatMap((peer) => peer.majors.flatMap((major) => filesOf(peer, major))));
}
