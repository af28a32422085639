import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { compareWithPeer } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';

const api = 'modern-compiler';

test('every option and way of importing gives the peer’s CSS', async () => {
  const sass = requireTool('sass-embedded');
  const requests = [
    'ui/card',
    '@ui/other',
    '@ui/_last.scss',
    '@ui/folder',
    '@ui/indented',
    '@ui/plain',
    'pkg',
    '~pkg/part',
    'pkg:exported/button',
    '/ui/rooted',
  ];
  const project = createProject({
    'a.scss': '$a: 0.5px !default;\n.k { top: $a; .in { content: "é" } }\n',
    'b.sass': '$a: 1px !default\n.k\n  top: $a\n',
    'c.css': '.k { top: 0; & .in { left: 0 } }\n',
    'indented.txt': '.k\n  top: 0\n',
    'use.scss': requests.map((request, index) => `@use "${request}" as m${index};\n`).join(''),
    'forward.scss': '@forward "@ui/card";\n@use "@ui/themed" with ($color: blue);\n',
    'import.scss':
      requests.map((request) => `@import "${request}";\n`).join('') +
      '@import "@ui/only", "x.css";\n.outer { @import "ui/card"; }',
    'dynamic.scss':
      '@use "sass:meta";\n$name: "card";\n.outer { @include meta.load-css("@ui/#{$name}"); }',
    'ui/_card.scss': '.card { top: 0 }',
    'ui/other.scss': '.other { top: 0 }',
    'ui/_last.scss': '.last { top: 0 }',
    'ui/_rooted.scss': '.rooted { top: 0 }',
    'ui/_themed.scss': '$color: red !default; .themed { color: $color }',
    'ui/_only.scss': '.for-use { top: 0 }',
    'ui/_only.import.scss': '.for-import { top: 0 }',
    'ui/folder/_index.scss': '.folder { top: 0 }',
    'ui/_indented.sass': '.indented\n  top: 0\n',
    'ui/plain.css': '.plain { top: 0 }',
    'node_modules/pkg/package.json': '{ "sass": "main.scss", "main": "main.js" }',
    'node_modules/pkg/main.scss': '.pkg { top: 0 }',
    'node_modules/pkg/_part.scss': '.part { top: 0 }',
    'node_modules/exported/package.json':
      '{ "exports": { "./button": { "sass": "./src/_button.scss" } } }',
    'node_modules/exported/src/_button.scss': '.button { top: 0 }',
    'search.scss': '@use "card";',
    'custom.scss': '@use "made:up"; @use "short"; @use "@ui/other";\n.k { top: twice(2px) }',
  });
  const importers = [
    {
      canonicalize: async (url) => (url.startsWith('made:') ? new URL(url) : null),
      load: async () => ({ contents: '.made { top: 0 }', syntax: 'scss' }),
    },
    { findFileUrl: (url) => (url === 'short' ? pathToFileURL(project.path('ui/card')) : null) },
  ];
  const functions = { 'twice($n)': async ([n]) => new sass.SassNumber(n.value * 2, 'px') };
  const set = (sassOptions) => ({ api, sassOptions });
  const cases = {
    scss: ['a.scss', { api }],
    sass: ['b.sass', { api }],
    css: ['c.css', { api }],
    syntax: ['indented.txt', set({ syntax: 'indented' })],
    use: ['use.scss', { api }],
    forward: ['forward.scss', { api }],
    import: ['import.scss', { api }],
    'load-css': ['dynamic.scss', { api }],
    compressed: ['a.scss', set(() => ({ style: 'compressed' }))],
    expanded: ['a.scss', set({ style: 'expanded' })],
    charset: ['a.scss', set({ charset: false })],
    loadPaths: ['search.scss', set({ loadPaths: [project.path('ui')] })],
    'no webpackImporter': [
      'search.scss',
      { ...set({ loadPaths: [project.path('ui')] }), webpackImporter: false },
    ],
    'importers and functions': [
      'custom.scss',
      set(() => ({ importers: [...importers], functions })),
    ],
    quietDeps: ['import.scss', set({ quietDeps: true })],
    sourceMap: ['use.scss', { api, sourceMap: true }],
    additionalData: ['a.scss', { api, additionalData: '$a: 2px;' }],
    'additionalData, indented': ['b.sass', { api, additionalData: '$a: 2px' }],
    'additionalData function': [
      'a.scss',
      { api, additionalData: async (text) => `$a: 3px;${text}` },
    ],
    'implementation module': ['a.scss', { api, implementation: sass }],
    'implementation name': ['use.scss', { api: 'modern', implementation: 'sass' }],
  };
  for (const mode of ['development', 'production']) {
    const { ours, theirs } = await compareWithPeer(project, 'sass-loader', cases, {
      mode,
      resolve: { alias: { '@ui': project.path('ui') } },
    });
    expect(ours).toEqual(theirs);
    expect(ours.scss.includes('\n')).toBe(mode === 'development');
  }
});

test('Bootstrap, Foundation and Pico give the peer’s CSS', async () => {
  const project = createProject({
    'a.scss': '$primary: teal;\n@import "bootstrap/scss/bootstrap";',
    'b.scss': '@import "foundation-sites/scss/foundation";\n@include foundation-everything;',
    'c.scss': '@use "@picocss/pico/scss/pico" with ($theme-color: "jade");',
  });
  const options = { api, sassOptions: { quietDeps: true } };
  const { ours, theirs } = await compareWithPeer(project, 'sass-loader', {
    bootstrap: ['a.scss', options],
    foundation: ['b.scss', options],
    pico: ['c.scss', options],
  });
  expect(ours).toEqual(theirs);
  expect([ours.bootstrap, ours.foundation, ours.pico]).toEqual(
    ['--bs-primary: teal', '.grid-x', '--pico-font-family'].map((text) =>
      expect.stringContaining(text),
    ),
  );
});
