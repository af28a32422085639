import path from 'node:path';
import { openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { repository, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { expect } from 'vitest';

const packageFolder = (name) => path.join(repository, 'packages', name);

export const ExtractPlugin = requireTool(packageFolder('extract-plugin'));
export const StandIn = ExtractPlugin.standInFor(2);
export const bothNames = [
  ['the plugin', ExtractPlugin],
  ['the stand-in', StandIn],
];
export const cssLoader = requireTool.resolve(packageFolder('css-loader'));
export const peerCssLoader = requireTool.resolve('css-loader');
export const webpacks = ['webpack', 'webpack-oldest'];

const readableNames = { modules: { auto: true, localIdentName: '[name]_[local]' } };

/** A config that extracts. All that is not named here goes to webpack. */
export function extracting({
  Plugin = ExtractPlugin,
  plugin = {},
  loader = {},
  css = {},
  reader = cssLoader,
  rules = [],
  plugins = [],
  ...config
} = {}) {
  const use = [
    { loader: Plugin.loader, options: loader },
    { loader: reader, options: { ...readableNames, ...css } },
  ];
  return {
    ...config,
    module: { rules: [{ test: /\.css$/, use }, ...rules] },
    plugins: [new Plugin(plugin), ...plugins],
    output: { pathinfo: false, ...config.output },
  };
}

export function injecting(config = {}) {
  const styleLoader = requireTool.resolve(packageFolder('style-loader'));
  const use = [styleLoader, { loader: cssLoader, options: readableNames }];
  return { ...config, module: { rules: [{ test: /\.css$/, use }] } };
}

/** Production without the JavaScript minifier, which would be most of a test's time. */
export const production = { mode: 'production', optimization: { minimize: false } };

export async function buildCleanly(files, config, host?) {
  const result = await build(files.root ? files : createProject(files), config, host);
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}

export const cssFiles = (result) => result.assets.filter((name) => /\.css(\?|$)/.test(name));

/** Opens a page that links to an entry's files, as `html-webpack-plugin` would write it. */
export function openEntry(result, { entry = 'main', body = '<p></p>', ...options } = {}) {
  const files = result.stats.compilation.entrypoints.get(entry).getFiles();
  const tags = files.map((file) =>
    file.endsWith('.css')
      ? `<link rel="stylesheet" href="/${file}">`
      : `<script defer src="/${file}"></script>`,
  );
  const html = `<!doctype html><meta charset="utf-8">${tags.join('')}<body>${body}`;
  return openBuild(result, { html, ...options });
}

/** An entry whose `load(name)` imports the script of that name. */
export function lazyEntry(names) {
  const routes = names.map((name) => `${name}: () => import('./${name}.js')`);
  return `const routes = { ${routes.join(', ')} }; window.load = (name) => routes[name]();`;
}

export async function load(page, ...names) {
  for (const name of names) await page.evaluate((each) => window.load(each).then(() => {}), name);
}

export const imports = (...files) => files.map((file) => `import './${file}';`).join('\n');
export const green = 'rgb(0, 128, 0)';
export const red = 'rgb(255, 0, 0)';
