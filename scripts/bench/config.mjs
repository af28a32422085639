// The webpack config of each side. They differ only in their loaders.
import { createRequire } from 'node:module';
import path from 'node:path';
import { packagesFolder, root } from '../workspace.mjs';

/**
 * @typedef {import('./workloads.mjs').Workload} Workload
 * @typedef {import('./workloads.mjs').Side} Side
 * @typedef {import('webpack').Configuration} Configuration
 */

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

function sassOptionsWithObjects() {
  const { NodePackageImporter, Logger } = require('sass-embedded');
  const objects = { importers: [new NodePackageImporter()], logger: Logger.silent };
  return { ...stepOptions.sass, sassOptions: { ...sassOptions, ...objects } };
}

/** @param {Workload} workload */
export function hostOf({ rspack }) {
  return rspack ? require('@rspack/core').rspack : require('webpack');
}

/** @param {string} name @param {Side} side */
function loaderOf(name, side) {
  if (side === 'ours') return require.resolve(path.join(packagesFolder, `${name}-loader`));
  return require.resolve(name === 'replace' ? 'string-replace-loader' : `${name}-loader`);
}

/** @param {Side} side */
function extractPluginOf(side) {
  const ours = path.join(packagesFolder, 'extract-plugin');
  return require(side === 'ours' ? ours : 'mini-css-extract-plugin');
}

/** @param {Workload} workload @param {Side} side */
function chainOf({ step, extract, keepsMap, sassObjects, postcss }, side) {
  const floor = require.resolve('./floor-loader.cjs');
  if (side === 'floor') return [floor];
  const options = sassObjects ? sassOptionsWithObjects() : step && stepOptions[step];
  const steps = step ? [{ loader: loaderOf(step, side), options }] : [];
  if (postcss) steps.unshift({ loader: loaderOf('postcss', side), options: {} });
  if (step === 'replace') return [keepsMap ? require.resolve('./map-loader.cjs') : floor, ...steps];
  const output = extract ? extractPluginOf(side).loader : loaderOf('style', side);
  return [output, loaderOf('css', side), ...steps];
}

/** @param {Workload} workload @param {Side} side @returns {Configuration} */
function stylesOf(workload, side) {
  if (side === 'built-in') {
    // Rspack's own CSS has no default rule.
    const rules = workload.rspack ? [{ test: /\.css$/, type: 'css/auto' }] : [];
    return { experiments: { css: true }, module: { rules } };
  }
  const experiments = { css: false };
  if (side === 'plugin') {
    const { StylesPlugin } = require(path.join(packagesFolder, 'style-rules'));
    // No other side runs Autoprefixer.
    return { experiments, plugins: [new StylesPlugin({ styles: [{ postcss: false }] })] };
  }
  const rules = [{ test: /\.(css|scss|less|styl)$/, use: chainOf(workload, side) }];
  if (workload.babel) rules.push({ test: /src.*\.js$/, use: [require.resolve('babel-loader')] });
  if (side === 'floor') {
    // The floor exports no names, and a warning for each read would be most of its time.
    const javascript = { exportsPresence: /** @type {const} */ (false) };
    return { experiments, module: { rules, parser: { javascript } } };
  }
  const plugins = workload.extract ? [new (extractPluginOf(side))()] : [];
  return { experiments, module: { rules }, plugins };
}

/** @param {Side} side @param {string} folder */
export const cacheFolderOf = (side, folder) => path.join(folder, `cache-${side}`);

/** @param {Workload} workload @param {Side} side @param {string} folder @returns {Configuration} */
export function configFor(workload, side, folder) {
  const cacheDirectory = cacheFolderOf(side, folder);
  return {
    mode: workload.production ? 'production' : 'development',
    devtool: workload.maps ? 'source-map' : false,
    context: folder,
    entry: './index.js',
    output: { path: path.join(folder, `dist-${side}`), publicPath: '/' },
    performance: false,
    ...stylesOf(workload, side),
    ...(workload.cache && { cache: { type: 'filesystem', cacheDirectory } }),
  };
}
