// The webpack config of each side. They differ only in their loaders.
import { createRequire } from 'node:module';
import path from 'node:path';
import { packagesFolder, root } from '../workspace.mjs';

const require = createRequire(import.meta.url);

/** Its files import each other by paths from here. */
export const stylusKit = path.join(root, 'node_modules/bootstrap-styl');

export const sassOptions = {
  quietDeps: true,
  silenceDeprecations: ['import', 'global-builtin', 'color-functions', 'if-function'],
};

/** The peers' fastest settings, which our loaders get as well. */
const stepOptions = {
  sass: { api: 'modern-compiler', implementation: 'sass-embedded', sassOptions },
  less: {},
  stylus: { stylusOptions: () => ({ paths: [stylusKit] }) },
  postcss: {},
  replace: { search: /--bs-/g, replace: '--brand-' },
};

/** @param {import('./workloads.mjs').Workload} workload @param {import('./workloads.mjs').Side} side */
function chainOf({ step, kind }, side) {
  /** @param {string} name */
  const loader = (name) =>
    require.resolve(
      side === 'ours'
        ? path.join(packagesFolder, `${name}-loader`)
        : `${name.replace('replace', 'string-replace')}-loader`,
    );
  const floor = require.resolve('./floor-loader.cjs');
  if (side === 'floor') return [floor];
  const steps = step ? [{ loader: loader(step), options: stepOptions[step] }] : [];
  if (step === 'replace') return [floor, ...steps];
  return [
    kind === 'extract' ? require('mini-css-extract-plugin').loader : loader('style'),
    loader('css'),
    ...steps,
  ];
}

/**
 * @param {import('./workloads.mjs').Workload} workload @param {import('./workloads.mjs').Side} side @param {string} folder
 * @returns {import('webpack').Configuration}
 */
export function configFor(workload, side, folder) {
  const { kind, maps } = workload;
  return {
    mode: kind === 'extract' ? 'production' : 'development',
    devtool: maps ? 'source-map' : false,
    context: folder,
    entry: './index.js',
    output: { path: path.join(folder, `dist-${side}`), publicPath: '/' },
    performance: false,
    experiments: { css: side === 'built-in' },
    module: {
      rules:
        side === 'built-in'
          ? []
          : [{ test: /\.(css|scss|less|styl)$/, use: chainOf(workload, side) }],
    },
    plugins: kind === 'extract' ? [new (require('mini-css-extract-plugin'))()] : [],
    ...(kind === 'cache' && {
      cache: { type: 'filesystem', cacheDirectory: path.join(folder, `cache-${side}`) },
    }),
  };
}
