// Less usual builds, in which the runtime is not simply the entry's.
import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { requireTool } from '@x/harness/locations';
import { expect, test } from 'vitest';
import {
  buildCleanly,
  cssFiles,
  ExtractPlugin,
  extracting,
  green,
  imports,
  lazyEntry,
  load,
  openEntry,
  production,
} from './setup';

const routes = {
  'index.js': lazyEntry(['one', 'two']),
  'one.js': imports('shared.css', 'one.css'),
  'two.js': imports('shared.css', 'two.css'),
  'shared.css': 'p { color: red }',
  'one.css': 'p { color: green }',
  'two.css': 'p { top: 1px }',
};

async function expectBothRoutes(page) {
  await load(page, 'one', 'two');
  expect(await computedStyle(page, 'p', 'color')).toBe(green);
  expect(await computedStyle(page, 'p', 'top')).toBe('1px');
}

const filenames = {
  'the hash of the build': '[id].[fullhash:6].css',
  'a query': 'css/[id].css?v=[chunkhash:6]',
  'a function': ({ chunk }) => `css/${chunk.id}.[contenthash].css`,
};
for (const [name, chunkFilename] of Object.entries(filenames)) {
  browserTest(`lazy files load when their name has ${name}`, async () => {
    const result = await buildCleanly(
      routes,
      extracting({ ...production, plugin: { chunkFilename } }),
    );
    await expectBothRoutes(await openEntry(result));
  });
}

browserTest('a federated container loads the CSS of what it exposes', async () => {
  const { ModuleFederationPlugin } = requireTool('webpack').container;
  const exposes = { one: './one.js', two: './two.js' };
  const plugins = [new ModuleFederationPlugin({ name: 'remote', exposes })];
  const result = await buildCleanly(routes, extracting({ entry: {}, plugins }));
  const html = `<script src="/remote.js"></script><p></p>
    <script>window.load = (name) => remote.get(name).then((run) => run());</script>`;
  await expectBothRoutes(await openBuild(result, { html }));
});

browserTest('a worker gets class names from a lazy chunk, and loads no CSS', async () => {
  const files = {
    'index.js': `const worker = new Worker(new URL('./worker.js', import.meta.url));
      window.answer = new Promise((done) => (worker.onmessage = ({ data }) => done(data)));`,
    'worker.js': `import('./a.module.css').then(({ a }) => postMessage(a));`,
    'a.module.css': '.a { top: 0 }',
  };
  const page = await openEntry(await buildCleanly(files, extracting()));
  expect(await page.evaluate(() => window.answer)).toBe('a-module_a');
});

test("splitChunks counts CSS towards a chunk's size", async () => {
  const files = { ...routes, 'shared.css': `p { content: "${'x'.repeat(30_000)}" }` };
  const config = extracting({ ...production, plugin: { runtime: false } });
  expect(cssFiles(await buildCleanly(files, config))).toHaveLength(3);
});

test.each([
  ['with an instance of its own', true, 'child-inner.css'],
  ['without one', false, 'inner.css'],
])('a child compiler %s writes its CSS once', async (_, hasOwn, filename) => {
  function addChild({ hooks, webpack, context }) {
    hooks.make.tapAsync('test', (compilation, done) => {
      const plugins = [new webpack.EntryPlugin(context, './two.js', 'inner')];
      if (hasOwn) plugins.push(new ExtractPlugin({ filename: 'child-[name].css' }));
      compilation.createChildCompiler('child', {}, plugins).runAsChild((error) => done(error));
    });
  }
  const result = await buildCleanly(routes, extracting({ entry: './one.js', plugins: [addChild] }));
  expect(cssFiles(result)).toEqual([filename, 'main.css']);
  expect(result.read(filename)).toBe('p { color: red }\np { top: 1px }\n');
});
