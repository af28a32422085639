// What the benchmark measures, and the figure that each row has to reach.
import { designSystemWorkloads } from './design-systems.mjs';
import { postcssWorkloads } from './postcss.mjs';

/**
 * `peers` are the usual loaders. `plugin` is `StylesPlugin`, where `ours` is a hand-written rule.
 * @typedef {'ours' | 'plugin' | 'peers' | 'built-in' | 'floor' | 'compiler'} Side
 * @typedef {object} Workload
 * @property {string} title
 * @property {string} project the key of its files in `projects`
 * @property {Side[]} sides those that run in every round
 * @property {Side[]} [forScale] those that are far from ours, and run in three rounds
 * @property {'sass' | 'less' | 'stylus' | 'postcss' | 'replace'} [step] the loader that runs first
 * @property {boolean} [sassObjects] Sass gets a `NodePackageImporter` and `Logger.silent`
 * @property {boolean} [postcss] PostCSS runs after `step`
 * @property {boolean} [babel] the scripts go through Babel
 * @property {boolean} [maps]
 * @property {boolean} [keepsMap] the loader after the replacing one passes its map on
 * @property {boolean} [extract]
 * @property {boolean} [production]
 * @property {boolean} [rspack]
 * @property {'cold' | 'warm'} [cache] the state of the filesystem cache, if there is one
 * @property {string} [edit] a file, if the rebuild after an edit to it is what counts
 * @property {Partial<Record<Side, number>>} [target] how many times as fast as a side we must be
 * @property {number} [busyTarget] how many times as long the peers must keep the main thread busy
 * @property {number} [memoryTarget] the most memory that we may take, as a share of the peers'
 * @property {number} [sizeTarget] the most that `plugin` may ship, as a share of the built-in's
 * @property {boolean} [optional] too slow to run unless it is named
 */

/** @type {Pick<Workload, 'sides' | 'forScale'>} */
const againstBuiltIn = { sides: ['ours', 'built-in'], forScale: ['peers', 'floor'] };
/** @type {Pick<Workload, 'sides' | 'forScale'>} */
const rebuildSides = { sides: ['ours', 'built-in'], forScale: ['peers'] };
/** @type {Pick<Workload, 'sides' | 'forScale'>} */
const againstPeers = { sides: ['ours', 'peers'], forScale: ['floor'] };
/** @type {Pick<Workload, 'sides' | 'forScale'>} */
const compilerSides = { sides: ['ours', 'peers'], forScale: ['floor', 'compiler'] };

const editedComponent = 'src/route0/c0.module.css';

/** @type {Record<string, Workload>} */
export const workloads = {
  modules: {
    title: '1,000 CSS Modules',
    project: 'modules',
    ...againstBuiltIn,
    target: { peers: 2.5, 'built-in': 1.15 },
  },
  'modules-maps': {
    title: '1,000 CSS Modules, source maps',
    project: 'modules',
    ...againstBuiltIn,
    maps: true,
    target: { 'built-in': 1.15 },
  },
  'cache-cold': {
    title: '1,000 CSS Modules, empty disk cache',
    project: 'modules',
    ...rebuildSides,
    cache: 'cold',
    target: { 'built-in': 1.1 },
  },
  cache: {
    title: '1,000 CSS Modules, warm disk cache',
    project: 'modules',
    sides: ['ours', 'peers'],
    cache: 'warm',
    target: { peers: 1 },
  },
  rspack: {
    title: '1,000 CSS Modules, on Rspack',
    project: 'modules',
    sides: ['ours', 'peers'],
    forScale: ['built-in', 'floor'],
    rspack: true,
    target: { peers: 3.5 },
  },
  app: { title: 'App', project: 'app', ...againstBuiltIn, target: { 'built-in': 1.1 } },
  'app-extract': {
    title: 'App, extracted',
    project: 'app',
    ...rebuildSides,
    extract: true,
    target: { 'built-in': 1 },
  },
  'app-rebuild': {
    title: 'App, rebuild after one edit',
    project: 'app',
    ...rebuildSides,
    edit: editedComponent,
    target: { 'built-in': 1 },
  },
  'app-extract-rebuild': {
    title: 'App, extracted, rebuild after one edit',
    project: 'app',
    ...rebuildSides,
    extract: true,
    edit: editedComponent,
    target: { 'built-in': 1 },
  },
  'app-production': {
    title: 'App, production',
    project: 'app',
    sides: ['ours', 'peers', 'built-in'],
    forScale: ['plugin', 'floor'],
    extract: true,
    production: true,
    target: { peers: 1.6, 'built-in': 1 },
    sizeTarget: 0.75,
  },
  large: {
    title: 'Five large stylesheets',
    project: 'large',
    ...againstBuiltIn,
    target: { 'built-in': 1 },
  },
  'large-maps': {
    title: 'Five large stylesheets, source maps',
    project: 'large',
    ...againstBuiltIn,
    maps: true,
  },
  autoprefixer: {
    title: '1,000 CSS Modules, Autoprefixer',
    project: 'autoprefixer',
    ...againstPeers,
    step: 'postcss',
    target: { peers: 2.8 },
  },
  sass: {
    title: 'Sass, 100 entries',
    project: 'sass',
    ...compilerSides,
    step: 'sass',
    target: { peers: 1.8 },
  },
  'sass-use': {
    title: "Sass, @use of four of Bulma's files",
    project: 'sass-use',
    sides: ['ours', 'peers'],
    step: 'sass',
    target: { peers: 1.8 },
  },
  'sass-configured': {
    title: 'Sass, @use of a configured Bulma',
    project: 'sass-configured',
    sides: ['ours', 'peers'],
    step: 'sass',
    target: { peers: 1.8 },
  },
  ...designSystemWorkloads,
  ...postcssWorkloads,
  less: {
    title: 'Less, 100 entries',
    project: 'less',
    ...compilerSides,
    step: 'less',
    target: { peers: 1.8 },
  },
  stylus: {
    title: 'Stylus, 100 entries',
    project: 'stylus',
    ...compilerSides,
    step: 'stylus',
    target: { peers: 4 },
  },
  'replace-5mb': {
    title: 'Replacing in 5 MB, source maps',
    project: 'sheet-5mb',
    ...againstPeers,
    step: 'replace',
    maps: true,
    target: { peers: 1 },
  },
  'replace-kept': {
    title: 'Replacing in 5 MB, with our map written',
    project: 'sheet-5mb',
    sides: ['ours', 'peers'],
    step: 'replace',
    maps: true,
    keepsMap: true,
    target: { peers: 1 },
  },
  'replace-20mb': {
    title: 'Replacing in 20 MB, source maps',
    project: 'sheet-20mb',
    ...againstPeers,
    step: 'replace',
    maps: true,
    optional: true,
  },
  'modules-10k': {
    title: '10,000 CSS Modules',
    project: 'modules-10k',
    sides: ['ours', 'built-in'],
    optional: true,
  },
  'app-10k': {
    title: 'App of 10,000 components, production',
    project: 'app-10k',
    sides: ['ours'],
    extract: true,
    production: true,
    optional: true,
  },
  'sheet-2mb': {
    title: 'One 2 MB stylesheet',
    project: 'sheet-2mb',
    ...againstBuiltIn,
    optional: true,
  },
  'sheet-20mb': {
    title: 'One 20 MB stylesheet',
    project: 'sheet-20mb',
    ...againstBuiltIn,
    optional: true,
  },
};
