import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { compile, standIn } from './compile';

const sass = requireTool('sass-embedded');

/** Like Angular's: Sass behind a thread, to and from which only plain data and files' URLs go. */
const behindThread = {
  info: 'dart-sass\tworker',
  async compileStringAsync(text, { importers = [], url, logger, ...others }) {
    if (!importers.every((importer) => 'findFileUrl' in importer))
      throw new Error('Only file importers can be used.');
    try {
      const options = { ...structuredClone(others), importers, url, logger };
      return await sass.compileStringAsync(text, options);
    } catch (error) {
      const { message, sassMessage, sassStack, span } = error;
      if (!span) throw { message };
      const plainSpan = { text: span.text, start: span.start, url: fileURLToPath(span.url) };
      throw { message, sassMessage, sassStack, span: plainSpan };
    }
  },
};

test.each([
  ['our own name', '@x/sass-loader'],
  ['the stand-in', standIn(16)],
])('a framework’s own implementation works under %s', async (_, loader) => {
  const project = createProject({
    'a.scss': '@use "listed"; @use "short";\n.k { content: "✓" }',
    'alias.scss': '@use "@ui/card";',
    'typo.scss': '\n@use "bad";',
    'lib/_listed.scss': '$a: 4px; .listed { top: $a/2 }',
    'lib/_bad.scss': '.k { top: $nope }',
    'ui/_card.scss': '.card { top: 0 }',
  });
  const findFileUrl = (url) => (url === 'short' ? pathToFileURL(project.path('ui/card')) : null);
  const sassOptions = {
    importers: [{ findFileUrl }],
    loadPaths: [project.path('lib')],
    quietDeps: true,
    style: 'compressed',
  };
  const options = {
    api: 'modern',
    implementation: behindThread,
    sourceMap: true,
    webpackImporter: false,
    sassOptions,
  };
  const { outcomes, build: built } = await compileCases(
    project,
    [
      { file: 'a.scss', loader, options },
      { file: 'alias.scss', loader, options: { ...options, webpackImporter: true } },
      { file: 'typo.scss', loader, options },
      { file: 'a.scss', loader, options: { ...options, sassOptions: { odd() {} } } },
    ],
    { resolve: { alias: { '@ui': project.path('ui') } } },
  );
  expect(outcomes.map(({ css, error }) => error ?? css)).toEqual([
    '.listed{top:2px}.card{top:0}.k{content:"✓"}',
    '.card{top:0}',
    expect.stringMatching(/^lib\/_bad.scss:1:11: Undefined variable[^]*from typo.scss:2:1$/),
    expect.stringContaining('could not be cloned'),
  ]);
  expect(built.warnings).toEqual([]);
});

test('a function that the user has replaced is the one that is called', async () => {
  const implementation = {
    ...sass,
    compileStringAsync: (text, options) => sass.compileStringAsync(`$a: 1px; ${text}`, options),
  };
  const { results } = await compile({ 'a.scss': '.k { top: $a }' }, [
    ['a.scss', { implementation, api: 'modern' }],
  ]);
  expect(results).toEqual(['.k{top:1px}']);
});

test('node-sass, and what is no compiler, are clear errors', async () => {
  const { results } = await compile({ 'a.scss': '' }, [
    ['a.scss', { implementation: 'node-sass' }],
    ['a.scss', { implementation: { info: 'node-sass\t9.0.0\t(Wrapper)', render() {} } }],
    ['a.scss', { implementation: {} }],
  ]);
  const notSupported = expect.stringMatching(/does not support node-sass.*npm install/);
  expect(results).toEqual([notSupported, notSupported, expect.stringContaining('has no "info"')]);
});

test.each(['expanded', 'compressed'])(
  'extracted %s output that is not ASCII declares its encoding',
  async (outputStyle) => {
    const Extract = requireTool('mini-css-extract-plugin');
    const project = createProject({
      'index.js': 'import "./a.scss"; import "./b.scss";',
      'a.scss': '.a { content: "✓" }',
      'b.scss': '.b { content: "é" }',
    });
    const sassLoader = { loader: standIn(12), options: { sassOptions: { outputStyle } } };
    const built = await build(project, {
      module: { rules: [{ test: /\.scss$/, use: [Extract.loader, '@x/css-loader', sassLoader] }] },
      plugins: [new Extract({ filename: 'out.css' })],
      output: { pathinfo: false },
    });
    const css = squeeze(built.read('out.css'));
    expect(css).toMatch(/^@charset "UTF-8";\.a\{content:"(?:✓|\\2713 )"\}.*\.b\{/);
    expect(css).not.toContain('\ufeff');
  },
);
