import { expect, test } from 'vitest';
import { compareWithPeer, compileCases } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';

const withContext = {
  install: (less, manager, functions) =>
    functions.add('build-mode', () => manager.webpackLoaderContext.mode),
};
const replacing = {
  install: (less, manager) =>
    manager.addPreProcessor({ process: (text) => text.replaceAll('.card', '.replaced') }),
};
const virtual = {
  install(less, manager) {
    const loadFile = async () => ({ filename: 'virtual.less', contents: '.virtual { top: 0 }' });
    manager.addFileManager(
      Object.assign(new less.FileManager(), { supports: (name) => name === 'virtual', loadFile }),
    );
  },
};

test('every option and way of importing gives the peer’s CSS', async () => {
  const imports = (...requests) => requests.map((request) => `@import ${request};\n`).join('');
  const project = createProject({
    'vars.less': '@a: 1px;\n.k { top: @a; left: 4px / 2; right: @a + 1 }\n',
    'global.less': '.k { top: @given }\n',
    'script.less': '.k { top: `1 + 1` }\n',
    'mode.less': '.k { mode: build-mode() }\n',
    'virtual-user.less': imports('"virtual"'),
    'plugin.less': '@plugin "ui/plugin";\n.k { top: seven() }\n',
    'ui/plugin.js': `functions.add('seven', () => 7);`,
    'ways.less': imports(
      '"ui/card"',
      '"ui/card.less"',
      '"@ui/other"',
      '"@ui/folder"',
      '"pkg"',
      '"~pkg/part"',
      '"pkg/plain"',
      'url("ui/last.less")',
    ),
    'keywords.less':
      imports(
        '(reference) "ui/card"',
        '(inline) "@ui/plain.css"',
        '(optional) "nowhere"',
        '(css) "ui/other"',
        '(less) "ui/plain.css"',
      ) +
      imports(
        '(multiple) "ui/last"',
        '(multiple) "@ui/last"',
        '"ui/other" print',
        '"https://example.test/a.css"',
      ) +
      '.k { .card(); &:extend(.card all); }',
    'computed.less':
      '@name: "card";\n' + `${imports('"@ui/@{name}"')}.outer { ${imports('"ui/other"')} }`,
    'urls.less': imports('"ui/urls"'),
    'ui/urls.less':
      `${imports('"plain.css"')}.u { a: url(./dot.svg?a#b); ` +
      'b: url("gone.png"); c: url(/root.png); d: data-uri("dot.svg") }',
    'ui/dot.svg': '<svg/>',
    'ui/card.less': '.card { top: 0 }',
    'ui/other.less': '.other { top: 0 }',
    'ui/last.less': '.last { top: 0 }',
    'ui/plain.css': '.plain { top: 0 }\n',
    'ui/folder/index.less': '.folder { top: 0 }',
    'ui/custom/start.less': '.start { top: 0 }',
    'custom.less': imports('"@ui/custom"'),
    'node_modules/pkg/package.json': '{ "less": "main.less" }',
    'node_modules/pkg/main.less': '.pkg { top: 0 }',
    'node_modules/pkg/part.less': '.part { top: 0 }',
    'node_modules/pkg/plain.css': '.pkg-plain { top: 0 }',
    'search.less': imports('"card"'),
  });
  const set = (lessOptions) => ({ lessOptions });
  const cases = {
    plain: ['vars.less'],
    modifyVars: ['vars.less', set({ modifyVars: { a: '5px' } })],
    globalVars: ['global.less', set({ globalVars: { given: '6px' } })],
    'math always': ['vars.less', set({ math: 'always' })],
    'math strict': ['vars.less', set(() => ({ math: 'strict' }))],
    compress: ['vars.less', set({ compress: true })],
    javascriptEnabled: ['script.less', set({ javascriptEnabled: true })],
    paths: ['search.less', set({ paths: [project.path('ui')] })],
    'plugin with the context': ['mode.less', set({ plugins: [withContext] })],
    preprocessor: ['ways.less', set({ plugins: [replacing] })],
    'file manager': ['virtual-user.less', set({ plugins: [virtual] })],
    '@plugin': ['plugin.less'],
    ways: ['ways.less'],
    'only webpack': ['ways.less', { webpackImporter: 'only' }],
    byDependency: ['custom.less'],
    keywords: ['keywords.less'],
    computed: ['computed.less'],
    urls: ['urls.less'],
    'relativeUrls off': ['urls.less', set({ relativeUrls: false })],
    rootpath: ['urls.less', set({ rootpath: 'https://example.test/', urlArgs: 'v=1' })],
    'no webpackImporter': ['urls.less', { webpackImporter: false }],
    sourceMap: ['urls.less', { sourceMap: true }],
    'own sourceMap': ['vars.less', set(() => ({ sourceMap: {} }))],
    additionalData: ['global.less', { additionalData: '@given: 2px;' }],
    'additionalData function': ['vars.less', { additionalData: async (text) => `${text}@a: 3px;` }],
    'implementation module': ['vars.less', { implementation: requireTool('less') }],
    'implementation path': ['vars.less', { implementation: requireTool.resolve('less') }],
  };
  const resolve = {
    alias: { '@ui': project.path('ui') },
    byDependency: { less: { mainFiles: ['start', '...'] } },
  };
  // In the second round, partials come from the cache.
  for (const mode of ['development', 'production']) {
    const { ours, theirs } = await compareWithPeer(project, 'less-loader', cases, {
      mode,
      resolve,
    });
    expect(ours).toEqual(theirs);
    expect(ours['plugin with the context']).toContain(mode);
  }
});

test('Bootstrap 3 and UIkit give the peer’s CSS, parsed or copied', async () => {
  const project = createProject({
    'a.less': '@import "bootstrap3/less/bootstrap";',
    'b.less': '@import "uikit/src/less/uikit.theme";',
  });
  const { ours, theirs } = await compareWithPeer(project, 'less-loader', {
    bootstrap: ['a.less'],
    uikit: ['b.less'],
  });
  expect(ours).toEqual(theirs);
  expect(ours.bootstrap).toContain('.navbar-inverse .navbar-toggle');
  expect(ours.uikit).toContain('.uk-accordion-title');
  // A partial is recorded when a build wants it twice, and copied from then on.
  const { outcomes } = await compileCases(
    project,
    Array(3).fill({ file: 'a.less', loader: '@x/less-loader' }),
  );
  expect(outcomes[2].css).toBe(theirs.bootstrap);
});
