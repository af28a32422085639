import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { browserTest } from '@x/harness/browser';
import { checkLinkedPage } from '@x/harness/fixtures';
import { repository } from '@x/harness/locations';
import { buildInProcess, run } from '@x/harness/processes';
import { copyFixture } from '@x/harness/project';
import { configured, install, packages, packed, tools } from './release';

const project = copyFixture('linked');
const loaders = packages.filter((name) => name.endsWith('-loader'));
const config =
  `{ output: { publicPath: '/', assetModuleFilename: '[name][ext]' }, ` +
  'module: { rules: styleRules() }, plugins: [new LoadPlugin()] }';
const imports =
  `import { LoadPlugin } from '@x/load-loader';\n` +
  `import { styleRules } from '@x/style-rules';\n`;

// No compiler is installed: the types must stand without one.
beforeAll(() =>
  install(project, 'npm', {
    ...packed(...packages, 'loaders'),
    ...tools('webpack', '@types/node'),
  }),
);

/**
 * The errors, but for those in webpack's own declarations, which TypeScript 7 rejects.
 * `skipLibCheck` would hide ours too.
 */
async function compile(files: Record<string, string>, module: string): Promise<string[]> {
  const compilerOptions = { strict: true, module, target: 'es2022', types: ['node'] };
  project.write({
    ...files,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: Object.keys(files) }),
  });
  const output = await run(
    project.root,
    path.join(repository, 'node_modules/.bin/tsc'),
    '--pretty',
    'false',
  ).catch(({ message }) => {
    expect(message).toMatch(/^node_modules\/webpack\/.*error TS/m);
    return message as string;
  });
  return output
    .split('\n')
    .filter((line) => line.includes('error TS') && !line.startsWith('node_modules/webpack/'));
}

browserTest('configs in CommonJS, ESM and TypeScript build the page', async () => {
  project.write({
    'plain.cjs':
      `const { LoadPlugin } = require('@x/load-loader'), ` +
      `{ styleRules } = require('@x/style-rules');\nmodule.exports = ${config};`,
    'plain.mjs': `${imports}export default ${config};`,
  });
  const typed =
    `${imports}import type { Configuration } from 'webpack';\n` +
    `const config: Configuration = ${config};\n`;
  expect(
    await compile(
      { 'typed.cts': `${typed}export = config;`, 'typed.mts': `${typed}export default config;` },
      'nodenext',
    ),
  ).toEqual([]);

  const requests = ['plain.cjs', 'plain.mjs', 'typed.cjs', 'typed.mjs'].map((file) => ({
    config: file,
    folder: `dist/${file}`,
  }));
  for (const { folder } of await buildInProcess(project.root, requests))
    await checkLinkedPage(folder);
});

test('require and import give the loader function itself, with its named exports', async () => {
  const script = loaders.map(
    (name, index) => `
    import loader${index}, { schema as schema${index} } from '@x/${name}';
    const isSame${index} = loader${index} === require('@x/${name}');
    console.log(typeof loader${index}, isSame${index}, schema${index}.title);`,
  );
  project.write({
    'exports.mjs':
      `import { createRequire } from 'node:module'; ` +
      `const require = createRequire(import.meta.url);${script.join('')}`,
  });
  expect((await run(project.root, process.execPath, 'exports.mjs')).trim().split('\n')).toEqual(
    loaders.map((name) => `function true @x/${name}`),
  );
});

const options = {
  'css-loader': ['{ modules: { localIdentName: "[local]" } }', '{ importLoaders: [] }'],
  'extract-plugin': ['{ removeUnused: true }', '{ minify: 1 }'],
  'less-loader': ['{ lessOptions: { strictUnits: true } }', '{ sourceMap: 1 }'],
  'load-loader': ['{ lazy: true }', '{ lazy: 1 }'],
  'minify-plugin': ['{ exclude: [/vendor/] }', '{ test: 1 }'],
  'postcss-loader': ['{ postcssOptions: { plugins: ["autoprefixer"] } }', '{ sourceMap: 1 }'],
  'replace-loader': ['{ search: /a/g, replace: (match) => match.toUpperCase() }', '{ search: 1 }'],
  'sass-loader': ['{ sassOptions: { quietDeps: true } }', '{ sourceMap: 1 }'],
  'style-loader': ['{ injectType: "lazyStyleTag" }', '{ injectType: "lazy" }'],
  'style-rules': ['{ styles: [{ type: "sass" }] }', '{ styles: [{ type: "scss" }] }'],
  'stylus-loader': ['{ stylusOptions: { compress: true } }', '{ sourceMap: 1 }'],
};

test.each([
  ['nodenext', '@x/'],
  ['preserve', '@x/'],
  ['nodenext', '@x/loaders/'],
])(
  'with module %s, the types of %s* accept right options and refuse wrong ones',
  async (module, prefix) => {
    const checks = configured.map(
      (name, index) => `
    import type { Options as Options${index} } from '${prefix}${name}';
    export const right${index}: Options${index} = ${options[name][0]};
    // @ts-expect-error
    export const wrong${index}: Options${index} = ${options[name][1]};`,
    );
    const source = `/// <reference types="${prefix}load-loader/client" />
    import type { Configuration } from 'webpack';
    import ExtractPlugin from '${prefix}extract-plugin';
    import { StylesPlugin } from '${prefix}style-rules';
    export const config: Configuration = {
      module: { rules: [{ loader: ExtractPlugin.loader }] },
      plugins: [new ExtractPlugin(), new StylesPlugin({ unknownClasses: 'error' })],
    };
    export { default as pages } from '${prefix}load-loader![./pages/*.js]';${checks.join('')}`;
    expect(await compile({ 'options.cts': source, 'options.mts': source }, module)).toEqual([]);
  },
);
