// The files of one stand-in's package.
import fs from 'node:fs';
import { standInVersion } from './version.mjs';

/** @typedef {import('./table.mjs').Peer} Peer */

/** @param {string} core */
function coreManifestOf(core) {
  const file = new URL(`../../${core.replace('@x/', '')}/package.json`, import.meta.url);
  return JSON.parse(fs.readFileSync(file, 'utf8'));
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
    // For `use: 'css-loader?modules'`, webpack looks up `./?modules` here.
    './?*': `${dist}/${main}?*`,
    './package.json': './package.json',
    './dist': `${dist}/index.js`,
    './dist/*.js': `${dist}/*.js`,
    './dist/*': `${dist}/*.js`,
  };
}

/** @param {Peer} peer */
function coreDependenciesOf({ core, leavesOut }) {
  const { version, dependencies } = coreManifestOf(core);
  if (!leavesOut) return { [core]: `^${version}` };
  return Object.fromEntries(Object.entries(dependencies).filter(([name]) => !leavesOut.test(name)));
}

/** @param {Peer} peer @param {number} major */
function manifestOf(peer, major) {
  const { name, core, tools, main = 'cjs.js', rspackSince = Infinity } = peer;
  const optional = [...(peer.optional ?? []), ...(major >= rspackSince ? ['webpack'] : [])];
  const meta = optional.map((tool) => [tool, { optional: true }]);
  const { version, repository } = coreManifestOf(core);
  return {
    name: `@x/${name}-${major}`,
    version: standInVersion(major, version),
    description: `${core} in the place of ${name} ${major}. The command x-switch installs it.`,
    keywords: ['webpack', 'css', name, 'drop-in'],
    license: 'MIT',
    // npm needs this field to publish with provenance.
    repository,
    type: 'commonjs',
    main: `dist/${main}`,
    types: peer.types && `${name}/dist/${peer.types}`,
    exports: exportsOf(peer),
    files: ['dist', name, ...(peer.leavesOut ? [core.replace('@x/', '')] : [])],
    engines: { node: '>=20' },
    publishConfig: { access: 'public' },
    dependencies: { ...coreDependenciesOf(peer), ...peer.dependencies },
    // Without hoisting, the core sees only the peer dependencies that this package passes on.
    peerDependencies: { ...tools, webpack: '^5.0.0' },
    peerDependenciesMeta: meta.length > 0 ? Object.fromEntries(meta) : undefined,
  };
}

/** @param {Peer} peer @param {number} major */
function readmeOf({ name, core }, major) {
  /** @param {string} other */
  const link = (other) => `[\`${other}\`](https://www.npmjs.com/package/${other})`;
  return `# @x/${name}-${major}

Takes the place of \`${name}\` ${major} in a webpack project, with the same options and defaults.
${link(core)} does the work, and your webpack config stays as it is.

${link('@x/switch')} installs this package for you, also where a framework depends on \`${name}\`:

\`\`\`sh
npx @x/switch
\`\`\`

To install it by hand, give it the name that your config already uses:

\`\`\`sh
npm install --save-dev ${name}@npm:@x/${name}-${major}
\`\`\`
`;
}

/**
 * The text of each file, by its path in the package.
 * @param {Peer} peer @param {number} major
 */
export function filesOf(peer, major) {
  const { name, main = 'cjs.js' } = peer;
  /** @type {Record<string, string>} */
  const files = {
    'package.json': `${JSON.stringify(manifestOf(peer, major), null, 2)}\n`,
    'README.md': readmeOf(peer, major),
    LICENSE: fs.readFileSync(new URL('../../../LICENSE', import.meta.url), 'utf8'),
    // For paths into `node_modules`, and for resolvers that do not read `exports`.
    [`dist/${main}`]: `module.exports = require('../${name}/dist/${main}');\n`,
  };
  for (const [file, code] of Object.entries(peer.files(major))) {
    files[`${name}/dist/${file}`] = code;
  }
  return files;
}
