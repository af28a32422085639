// The names, urls and hashes of the files, under both of the plugin's names.
import path from 'node:path';
import { browserTest, computedStyle, newPage } from '@x/harness/browser';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import {
  bothNames,
  buildCleanly,
  cssFiles,
  cssLoader,
  extracting,
  imports,
  lazyEntry,
  load,
  openEntry,
  peerCssLoader,
  production,
  StandIn,
  webpacks,
} from './setup';

const Usual = requireTool('mini-css-extract-plugin');

const site = {
  'index.js': imports('a.css') + lazyEntry(['lazy']),
  'lazy.js': imports('b.css'),
  'a.css': 'a{background:url(i.png)}',
  'b.css': 'p{background:url(i.png)}',
  'i.png': 'image',
};
const plainAssets = { assetModuleFilename: '[name][ext]' };
const urlIn = (css) => /url\((.*?)\)/.exec(css)[1];

test.each([
  [{ plugin: { filename: 'style.[contenthash:8].css' } }],
  [{ plugin: { filename: 'style.[contenthash].css' } }],
  [{ output: { cssFilename: 'c/x.css' } }],
  [{ output: { cssChunkFilename: 'k/[name].css' } }],
  [
    {
      output: { cssFilename: 'c/x.css', cssChunkFilename: 'k/[id].css' },
      plugin: { filename: 'p.css' },
    },
  ],
  [{ output: { filename: 'js/[name].js' } }],
])("the stand-in has the usual plugin's file names with %j", async (config) => {
  const project = createProject(site);
  const namesWith = async (Plugin) => {
    const result = await buildCleanly(project, extracting({ ...production, ...config, Plugin }));
    return cssFiles(result).map((name) => name.replace(/^\d+|(?<=\/)\d+/, 'id'));
  };
  expect(await namesWith(StandIn)).toEqual(await namesWith(Usual));
});

describe.each(bothNames)('%s', (_, Plugin) => {
  const built = (config, files = site, host?) =>
    buildCleanly(files, extracting({ Plugin, ...config }), host);

  test.each(webpacks)('obeys cssFilename and cssChunkFilename, on %s', async (host) => {
    const output = { cssFilename: 'c/[name].css', cssChunkFilename: 'k/[id].css' };
    expect(cssFiles(await built({ output }, site, host))).toEqual(['c/main.css', 'k/lazy_js.css']);
  });

  test.each([cssLoader, peerCssLoader])("obeys an entry's baseUri (%#)", async (reader) => {
    const entry = {
      main: { import: './index.js', baseUri: 'https://base.test/app/' },
      bare: './lazy.js',
    };
    const rules = [{ test: /\.png$/, type: 'asset/resource', generator: { publicPath: '/g/' } }];
    const result = await built({ entry, rules, reader, output: plainAssets });
    const urls = ['main.css', 'lazy_js.css', 'bare.css'].map((name) => urlIn(result.read(name)));
    expect(urls).toEqual(['https://base.test/g/i.png', 'https://base.test/g/i.png', '/g/i.png']);
  });

  test.each([cssLoader, peerCssLoader])(
    'a manifest has each file under its name (%#)',
    async (reader) => {
      const { WebpackManifestPlugin } = requireTool('webpack-manifest-plugin');
      const files = { ...site, 'index.js': imports('main.css'), 'main.css': '@import "a.css";' };
      const output = { assetModuleFilename: '[name].hashed[ext]' };
      const plugins = [new WebpackManifestPlugin()];
      const result = await built({ ...production, reader, output, plugins }, files);
      expect(JSON.parse(result.read('manifest.json'))).toEqual({
        'main.css': '/main.css',
        'main.js': '/main.js',
        'i.png': '/i.hashed.png',
      });
    },
  );

  test.each([cssLoader, peerCssLoader])(
    "an asset rule's relative publicPath leads to the file from a CSS folder (%#)",
    async (reader) => {
      const generators = {
        a: { outputPath: 'img/', publicPath: 'img/' },
        b: { outputPath: 'img', publicPath: './img/' },
        c: { publicPath: '../' },
        d: { outputPath: 'css/near/', publicPath: 'near/' },
        e: { outputPath: 'img/', publicPath: '/img/' },
      };
      const images = Object.keys(generators).map((name) => `${name}.png`);
      const project = createProject({
        'index.js': imports('a.css'),
        'a.css': images.map((name) => `a{background:url(${name})}`).join(''),
        ...Object.fromEntries(images.map((name) => [name, name])),
      });
      const rules = Object.entries(generators).map(([name, generator]) => ({
        test: project.path(`${name}.png`),
        generator,
      }));
      const urlsWith = async (publicPath) => {
        const output = { ...plainAssets, publicPath };
        const plugin = { filename: 'css/[name].css' };
        const result = await built({ reader, rules, output, plugin }, project);
        const urls = [...result.read('css/main.css').matchAll(/url\((.*?)\)/g)];
        return urls.map(([, url]) => path.posix.normalize(url));
      };
      const urls = ['../img/a.png', '../img/b.png', '../c.png', 'near/d.png', '/img/e.png'];
      expect(await urlsWith('auto')).toEqual(urls);
      expect(await urlsWith('/')).toEqual(urls);
    },
  );

  test('a file name that starts with a slash gets right urls', async () => {
    const output = { ...plainAssets, publicPath: 'auto' };
    const result = await built({ output, plugin: { filename: '/css/[name].css' } });
    expect(urlIn(result.read('css/main.css'))).toBe('../i.png');
  });

  test('the name before `!=!` is the issuer of urls, behind css-loader', async () => {
    const files = {
      'index.js': `import './v.css!=!./generate.js!./source.txt';`,
      'generate.js': `module.exports = () => 'a{background:url(i.png)}';`,
      'source.txt': '',
      'i.png': 'image',
    };
    const rules = [{ test: /\.png$/, issuer: /\.css/, type: 'asset/inline' }];
    const result = await built({ reader: peerCssLoader, rules }, files);
    expect(urlIn(result.read('main.css'))).toMatch(/^"?data:image\/png/);
  });

  test("with a function as `filename`, an edit leaves another entry's script alone", async () => {
    const project = createProject({ ...site, 'other.js': 'console.log(1);' });
    const config = {
      ...production,
      entry: { main: './index.js', other: './other.js' },
      output: { filename: '[name].[contenthash].js' },
      plugin: { filename: ({ chunk }) => `${chunk.name}.[contenthash].css` },
    };
    const mainScript = async () =>
      (await built(config, project)).assets.find((name) => /^main.*js$/.test(name));
    const before = await mainScript();
    project.write({ 'other.js': 'console.log(2);' });
    expect(await mainScript()).toBe(before);
  });

  browserTest('a function may still put the hash of the build in a name', async () => {
    const result = await built({ plugin: { chunkFilename: () => '[id].[fullhash].css' } });
    const page = await openEntry(result);
    await load(page, 'lazy');
    expect(await computedStyle(page, 'p', 'background-image')).toContain('.png');
  });

  const hashed = {
    mode: 'production',
    optimization: { minimize: false, realContentHash: false },
    plugin: { filename: '[name].[contenthash].css' },
  };

  test('a function as `publicPath` is a part of the content hash', async () => {
    const project = createProject(site);
    const namesFor = async (path) =>
      cssFiles(await built({ ...hashed, output: { publicPath: () => path } }, project));
    const first = await namesFor('/one/');
    expect(await namesFor('/one/')).toEqual(first);
    expect(new Set([...first, ...(await namesFor('/two/'))]).size).toBe(4);
  });

  test.each(webpacks)('so is the hash of the build in it, on %s', async (host) => {
    const project = createProject(site);
    const config = { ...hashed, output: { publicPath: ({ hash }) => `/${hash}/` } };
    const first = await built(config, project, host);
    project.write({ 'lazy.js': `${site['lazy.js']} console.log(1);` });
    const second = await built(config, project, host);
    expect(new Set([...cssFiles(first), ...cssFiles(second)]).size).toBe(4);
    const [lazyHash] = cssFiles(second).flatMap((name) => /^\d+\.(\w+)/.exec(name)?.[1] ?? []);
    expect(second.read('main.js')).toContain(lazyHash);
  });

  test.each([cssLoader, peerCssLoader])(
    'the disk cache follows publicPath (%#)',
    async (reader) => {
      const project = createProject(site);
      const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
      const urls = [];
      for (const publicPath of ['/one/', '/two/', 'auto']) {
        const result = await built(
          { cache, reader, output: { ...plainAssets, publicPath } },
          project,
        );
        urls.push(urlIn(result.read('main.css')));
      }
      expect(urls).toEqual(['/one/i.png', '/two/i.png', 'i.png']);
    },
  );
});

for (const [source, name, text] of [
  ['a @charset rule', 'b.css', '@charset "UTF-8"; p { --text: "é→" }'],
  ["Sass's byte-order mark", 'b.scss', 'p { --text: "é→" }'],
]) {
  browserTest(`the stand-in keeps what ${source} says, in a page of another encoding`, async () => {
    const files = { 'index.js': imports('a.css', name), 'a.css': 'a { top: 0 }', [name]: text };
    const rules = [{ test: /\.scss$/, use: [StandIn.loader, cssLoader, '@x/sass-loader'] }];
    const result = await buildCleanly(files, extracting({ ...production, Plugin: StandIn, rules }));
    const html = '<link rel="stylesheet" href="/main.css"><p>';
    const page = await newPage();
    await page.route('**/*', (route) =>
      route.request().url().endsWith('.css')
        ? route.fulfill({ headers: { 'content-type': 'text/css' }, body: result.read('main.css') })
        : route.fulfill({ contentType: 'text/html; charset=windows-1252', body: html }),
    );
    await page.goto('http://localhost/');
    expect(await computedStyle(page, 'p', '--text')).toBe('"é→"');
  });
}
