import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { expect } from 'vitest';

export const ExtractPlugin = requireBuilt('@x/extract-plugin');
export const webpacks = ['webpack', 'webpack-oldest'];

/** A production config that extracts and removes. All that is not named here goes to webpack. */
export function removing({
  removeUnused = true,
  modules = {},
  filename = '[name].css',
  loader = {},
  inFront = [],
  rules = [],
  plugins = [],
  ...rest
}: any = {}) {
  const options = { modules: { auto: true, localIdentName: '[name]_[local]', ...modules } };
  const use = [
    ...inFront,
    { loader: ExtractPlugin.loader, options: loader },
    { loader: '@x/css-loader', options },
  ];
  return {
    mode: 'production',
    module: { rules: [{ test: /\.css$/, use }, ...rules] },
    plugins: [new ExtractPlugin({ removeUnused, minify: false, filename }), ...plugins],
    optimization: { minimize: false },
    ...rest,
  };
}

export async function built(files, options?, host?) {
  const result = await build(files.root ? files : createProject(files), removing(options), host);
  expect(result.errors).toEqual([]);
  return result;
}

export const cssFiles = (result) => result.assets.filter((name) => name.endsWith('.css'));

export const cssOf = (result) =>
  cssFiles(result)
    .map((name) => result.read(name))
    .join('');

/** The classes of one file that the shipped CSS still has. */
export function keptOf(result, file) {
  const found = cssOf(result).matchAll(new RegExp(`\\.${file}-module_([\\w-]+)`, 'g'));
  return [...new Set(Array.from(found, ([, name]) => name))].sort().join(' ');
}
