import path from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { compareWithPeer } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';

const stylus = requireTool('stylus');
const doubling = (renderer) =>
  renderer.define('double', (unit) => new stylus.nodes.Unit(unit.val * 2, unit.type));

// The peer loses track of imports if anything in its process has filled Stylus's own cache.
beforeEach(() => {
  stylus.Parser.cache = undefined;
});

test('every option and way of importing gives the peer’s CSS', async () => {
  const project = createProject({
    'rule.styl': '.k\n  top 0.5px\n  .inner\n    left $x\n',
    'double.styl': '.k\n  top double(2px)\n',
    'double.js':
      `module.exports = () => (renderer) => ` +
      `renderer.define('double', (unit) => unit.val * 2);`,
    'hash.styl': '.k\n  top $map.a\n  left $list\n',
    'urls.styl': '@import "ui/urls"\n.own\n  a url(./own.png)\n',
    'ui/urls.styl':
      '.u\n  a url(./dot.svg?a#b)\n  b url("/root.png")\n  c url(#id)\n' +
      '  d url("data:image/gif;base64,AA==")\n  e url(gone.png)\n  f url(far.png)\n',
    'ui/dot.svg': '<svg width="3" height="4"/>',
    'lib/far.png': '',
    'css.styl':
      '.k\n  top 0\n@import "ui/plain.css"\n' +
      '@import "https://example.test/a.css"\n@charset "utf-8"\n',
    'css-url.styl': '@import "css"\n@import url(x.css)\n',
    'ui/plain.css': '.plain { background: url(dot.svg) }\n',
    'ways.styl': [
      '"ui/card"',
      '"ui/card.styl"',
      '"ui/folder"',
      '"ui/named"',
      '"ui/set/*"',
      '"@ui/card"',
      '"@ui/set/*"',
      '"pkg"',
      '"~pkg/set/*"',
      '"pkg/set/p"',
    ]
      .map((request) => `@import ${request}\n`)
      .join(''),
    'require.styl':
      '@require "ui/card"\n@require "ui/card"\n@require "@ui/set/*"\n' +
      '@require "ui/set/a"\n@require "ui/plain.css"\n@require "ui/plain.css"\n',
    'nested.styl':
      '.outer\n  @import "ui/card"\nload(name)\n  @import "ui/" + name\n' +
      '.called\n  load("card")\nif false\n  @import "ui/set/a"\n',
    'ui/card.styl': '.card\n  top 0\n',
    'ui/folder/index.styl': '.folder\n  top 0\n',
    'ui/named/named.styl': '.named\n  top 0\n',
    'ui/set/b.styl': '.b\n  top 0\n',
    'ui/set/a.styl': '.a\n  top 0\n',
    'node_modules/pkg/package.json': '{ "stylus": "main.styl" }',
    'node_modules/pkg/main.styl': '.pkg\n  top 0\n',
    'node_modules/pkg/set/p.styl': '.p\n  top 0\n',
    'search.styl': '@import "found"\n',
    'lib/found.styl': '$x = 7px\n.lib\n  top 0\n',
    'other/found.styl': '.other\n  top 0\n',
    'data.styl':
      'json("vars.json")\nuse("double.js")\n' +
      '.k\n  top double(gap)\n  width image-size("ui/dot.svg")[0]\n  a embedurl("ui/dot.svg")\n',
    'vars.json': '{ "gap": "2px" }',
  });
  const [lib, other] = [project.path('lib'), project.path('other')];
  // The peer changes the options that it is given, so each side gets its own.
  const set = (make) => ({ stylusOptions: make });
  const cases = {
    plain: ['rule.styl'],
    compress: ['rule.styl', set(() => ({ compress: true }))],
    expanded: ['rule.styl', set(() => ({ compress: false }))],
    'use by function': ['double.styl', set(() => ({ use: [doubling] }))],
    'use by name': ['double.styl', set(() => ({ use: [project.path('double.js')] }))],
    'define by object': ['rule.styl', { stylusOptions: { define: { $x: 3 } } }],
    'define by pairs': [
      'hash.styl',
      set(() => ({
        define: [
          ['$map', { a: 1 }, true],
          ['$list', { a: 1 }],
        ],
      })),
    ],
    include: ['search.styl', set(() => ({ include: [lib] }))],
    paths: ['search.styl', set(() => ({ paths: [other, lib] }))],
    'include and paths': ['search.styl', set(() => ({ include: [other], paths: [lib] }))],
    import: ['rule.styl', set(() => ({ import: [path.join(lib, 'found'), '@ui/card'] }))],
    urls: ['urls.styl'],
    'resolveURL off': ['urls.styl', set(() => ({ resolveURL: false }))],
    'resolveURL nocheck': ['urls.styl', set(() => ({ resolveURL: { nocheck: true } }))],
    'resolveURL paths': ['urls.styl', set(() => ({ resolveURL: { paths: [lib] } }))],
    'CSS imports': ['css-url.styl'],
    includeCSS: ['css.styl', set(() => ({ includeCSS: true }))],
    'includeCSS as written': ['css.styl', set(() => ({ includeCSS: true, resolveURL: false }))],
    hoistAtrules: ['css.styl', set(() => ({ includeCSS: true, hoistAtrules: true }))],
    disableCache: ['ways.styl', set(() => ({ disableCache: true }))],
    'other keys': ['rule.styl', set(() => ({ prefix: 'x-', 'indent spaces': 4 }))],
    'sourcemap comment': [
      'rule.styl',
      set(() => ({ sourcemap: { comment: true, sourceRoot: '/src', basePath: project.root } })),
    ],
    sourceMap: ['rule.styl', { sourceMap: true }],
    additionalData: ['rule.styl', { additionalData: '$x = 9px' }],
    'additionalData function': [
      'rule.styl',
      { additionalData: async (text) => `$x = 8px\n${text}` },
    ],
    'implementation module': ['rule.styl', { implementation: stylus }],
    'implementation path': ['rule.styl', { implementation: requireTool.resolve('stylus') }],
    'no webpackImporter': ['urls.styl', { webpackImporter: false }],
    ways: ['ways.styl'],
    require: ['require.styl', set(() => ({ includeCSS: true }))],
    nested: ['nested.styl'],
    data: ['data.styl'],
  };
  for (const mode of ['development', 'production']) {
    const { ours, theirs } = await compareWithPeer(project, 'stylus-loader', cases, {
      mode,
      resolve: { alias: { '@ui': project.path('ui') } },
    });
    expect(ours).toEqual(theirs);
    expect(ours.plain.includes('\n')).toBe(mode === 'development');
  }
});

test('bootstrap-styl and nib give the peer’s CSS', async () => {
  const project = createProject({
    'all.styl': '@import "bootstrap-styl/bootstrap/index.styl"\n',
    'mixins.styl':
      'global-reset()\n.k\n  border-radius 2px\n  background linear-gradient(top, white, black)\n' +
      '  absolute top left\n  size 2px\n  ellipsis()\n',
  });
  const { ours, theirs } = await compareWithPeer(project, 'stylus-loader', {
    bootstrap: [
      'all.styl',
      { stylusOptions: () => ({ paths: [path.dirname(requireTool.resolve('bootstrap-styl'))] }) },
    ],
    nib: ['mixins.styl', { stylusOptions: () => ({ use: ['nib'], import: ['nib'] }) }],
  });
  expect(ours).toEqual(theirs);
  expect(ours.bootstrap).toContain('.navbar-inverse .navbar-toggle');
  expect(ours.nib).toContain('text-overflow: ellipsis');
});
