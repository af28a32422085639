import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { peerOf, standIn, warningsByCase } from './compile';

const majors = [10, 11, 12, 13, 14, 15, 16, 17];
const silenceDeprecations = ['import', 'legacy-js-api'];

const rule = (name) => `.${name} { top: 0 }`;
const files = {
  'a.scss': '.k { top: 0.5px; .in { content: "✓" } }',
  'b.sass': '.k\n  top: 0\n',
  'c.css': '.k { top: 0; .in { left: 0 } }',
  'indented.txt': '.k\n  top: 0\n',
  'warn.scss': '@warn "careful";',
  'order.scss': '@use "lib"; @use "short";',
  'listed.scss': '@use "only";',
  'tilde.scss': '@use "~kit/style";',
  'conditions.scss': '@use "exported";',
  'quiet.scss': '@use "loud";',
  'custom.scss': '@import "made-up", "moved", "lib";\n.k { top: twice(2px) }',
  'paths/_lib.scss': rule('lib-in-paths'),
  'paths/_short.scss': rule('short-in-paths'),
  'paths/_only.scss': rule('only'),
  'paths/_loud.scss': '$a: 1; .loud { top: $a/2 }',
  'aliased.scss': rule('aliased'),
  'kit/_style.scss': rule('kit-beside'),
  'node_modules/kit/_style.scss': rule('kit-package'),
  'node_modules/lib/index.scss': rule('lib-package'),
  'node_modules/exported/package.json': JSON.stringify({
    exports: { production: './production.scss', sass: './any.scss' },
  }),
  'node_modules/exported/production.scss': rule('production'),
  'node_modules/exported/any.scss': rule('any'),
};

function casesFor(project, major) {
  // Versions 10 and 11 cannot run sass-embedded.
  const sass = requireTool(major < 12 ? 'sass' : 'sass-embedded');
  const paths = [project.path('paths')];
  const bothPaths = { includePaths: paths, loadPaths: paths };
  const legacyCode = {
    importer: [
      (url) => (url === 'made-up' ? { contents: rule('made-up') } : null),
      function (url, _, done) {
        const folder = this.webpackLoaderContext.rootContext;
        setImmediate(done, url === 'moved' ? { file: `${folder}/paths/_only.scss` } : null);
      },
    ],
    functions: { 'twice($n)': (n) => new sass.types.Number(n.getValue() * 2, 'px') },
  };
  const all = {
    scss: ['a.scss'],
    sass: ['b.sass'],
    css: ['c.css'],
    style: ['a.scss', { style: 'expanded' }],
    outputStyle: ['a.scss', { outputStyle: 'expanded', precision: 8 }],
    'no charset': ['a.scss', { style: 'expanded', outputStyle: 'expanded', charset: false }],
    indentWidth: ['a.scss', { outputStyle: 'expanded', indentWidth: 4 }],
    indentedSyntax: ['indented.txt', { indentedSyntax: true }],
    syntax: ['indented.txt', { syntax: 'indented' }],
    includePaths: ['listed.scss', { includePaths: paths }],
    loadPaths: ['listed.scss', { loadPaths: paths }],
    'order of lookups': ['order.scss', bothPaths],
    'order of lookups, modern': ['order.scss', bothPaths, { api: 'modern' }],
    'order of lookups, legacy': ['order.scss', bothPaths, { api: 'legacy' }],
    'no webpackImporter': ['order.scss', bothPaths, { webpackImporter: false }],
    tilde: ['tilde.scss'],
    conditions: ['conditions.scss'],
    warning: ['warn.scss'],
    warnRuleAsWarning: ['warn.scss', {}, { warnRuleAsWarning: true }],
    quietDeps: ['quiet.scss', { ...bothPaths, quietDeps: true }, { warnRuleAsWarning: true }],
    'modern-compiler': ['a.scss', {}, { api: 'modern-compiler' }],
    auto: ['a.scss', {}, { api: 'auto' }],
    'legacy code': ['custom.scss', legacyCode, major < 16 ? {} : { api: 'legacy' }],
  };
  // The stand-ins for 10 and 11 also take the two options that came with 12.
  const isKnown = ([, [, , options]]) =>
    major >= 12 || !(options?.api || options?.warnRuleAsWarning);
  return Object.entries(all)
    .filter(isKnown)
    .map(([name, [file, sassOptions, options]]) => ({
      name,
      file,
      options: {
        implementation: sass,
        ...options,
        sassOptions: () => ({ ...sassOptions, silenceDeprecations }),
      },
    }));
}

test.each(majors)('the stand-in for %i gives what that major gives', async (major) => {
  const project = createProject(files);
  const cases = casesFor(project, major);
  const config = {
    mode: 'production',
    resolve: { alias: { short: project.path('aliased.scss') } },
  };
  async function resultsOf(loader) {
    const withLoader = cases.map((each) => ({ ...each, loader }));
    const { outcomes, build: built } = await compileCases(project, withLoader, config);
    const warnings = warningsByCase(built, cases.length);
    const entries = outcomes.map(({ css, error }, index) => [
      cases[index].name,
      error ? 'fails' : { css: css.replace(/^\ufeff/, ''), warnings: warnings[index].length },
    ]);
    return Object.fromEntries(entries);
  }
  const ours = await resultsOf(standIn(major));
  expect(ours).toEqual(await resultsOf(peerOf(major)));
  expect(ours.scss.css).toBe('.k{top:.5px}.k .in{content:"✓"}');
  expect(ours.warning.warnings).toBe(major <= 12 ? 0 : 1);
  expect(ours['legacy code'].css?.includes('.k{top:4px}')).toBe(major === 17 ? undefined : true);
});

test('each major prefers the compiler that its peer prefers', async () => {
  const compiler = (name) => `
    const css = '.${name}{top:0}';
    exports.info = 'dart-sass\\t1.50.0';
    exports.compileStringAsync = async () => ({ css, loadedUrls: [] });
    exports.render = (_, done) => done(null, { css, stats: { includedFiles: [] } });`;
  const project = createProject({
    'a.scss': '',
    'node_modules/sass/index.js': compiler('sass'),
    'node_modules/sass-embedded/index.js': compiler('embedded'),
  });
  const cases = majors.map((major) => ({ file: 'a.scss', loader: standIn(major) }));
  const { outcomes } = await compileCases(project, cases);
  expect(outcomes.map(({ css }) => /\w+/.exec(css)[0]).join(' ')).toBe(
    'sass sass sass sass sass embedded embedded embedded',
  );
});

test('a major has one stand-in, and an unknown one is an error', () => {
  const { standInFor } = requireBuilt('@x/sass-loader');
  expect(standInFor(12)).toBe(standInFor(12));
  expect(standInFor(12).raw).toBe(true);
  expect(() => standInFor(9)).toThrow('stands in for sass-loader 10 to 17, not for 9');
});

describe('before resolve-url-loader', () => {
  const capture = 'module.exports = (css) => `module.exports = ${JSON.stringify(css)}`;';
  const sources = {
    'index.js': 'module.exports = require("./src/a.scss");',
    'capture.js': capture,
    'src/a.scss': '@use "parts/card"; @use "kit";\n.k { a: url(own.svg); content: "✓" }',
    'src/parts/_card.scss': '\n.card { a: url(./card.svg) }',
    'node_modules/kit/_index.scss': '\n\n@font-face { src: url(fonts/kit.woff) }',
    'src/own.svg': '',
    'src/parts/card.svg': '',
    'node_modules/kit/fonts/kit.woff': '',
  };
  const expanded = { sassOptions: { outputStyle: 'expanded' } };

  test.each([
    ['Gatsby', 10, {}],
    ['react-scripts', 12, {}],
    ['Mix', 12, { sassOptions: { precision: 8, outputStyle: 'expanded' } }],
    ['Encore', 16, expanded],
    ['Mix on Sass 1.32', 12, { ...expanded, implementation: 'sass-1.32' }],
  ])('the chain of %s finds the urls that it found', async (_, major, options) => {
    const project = createProject(sources);
    const implementation = requireTool(options.implementation ?? 'sass');
    async function cssOf(loader) {
      const use = [
        project.path('capture.js'),
        'resolve-url-loader',
        { loader, options: { ...options, implementation, sourceMap: true } },
      ];
      const rules = [{ test: /\.scss$/, type: 'javascript/auto', use }];
      const built = await build(project, { mode: 'production', module: { rules } });
      expect(built.errors).toEqual([]);
      return built.execute<string>().replace(/^\ufeff/, '');
    }
    const ours = await cssOf(standIn(major));
    expect(ours).toBe(await cssOf(peerOf(major)));
    expect(ours.match(/(?<=url\().*?(?=\))/g)).toEqual([
      './parts/card.svg',
      '../node_modules/kit/fonts/kit.woff',
      './own.svg',
    ]);
  });
});

test.each(['sass', 'sass-1.32'])('the legacy API of %s maps, watches and fails', async (name) => {
  const project = createProject({
    'a.scss': '@use "@ui/card";\n@import "moved", "parts/*";\n.k { content: "✓" }',
    'bad.scss': '\n@import "@ui/bad";',
    'lost.scss': '@import "nowhere";',
    'ui/_card.scss': '\n.card { top: 0 }',
    'ui/_bad.scss': '.k { top: $nope }',
    'parts/_one.scss': rule('one'),
    'elsewhere.scss': rule('moved'),
  });
  const importer = (url) => (url === 'moved' ? { file: project.path('elsewhere.scss') } : null);
  const options = {
    implementation: name,
    sourceMap: true,
    sassOptions: { importer, silenceDeprecations, style: 'compressed' },
  };
  const { outcomes, build: built } = await compileCases(
    project,
    ['a.scss', 'bad.scss', 'lost.scss'].map((file) => ({
      file,
      loader: '@x/sass-loader',
      options,
    })),
    { resolve: { alias: { '@ui': project.path('ui') } } },
  );
  const [{ css, map }, bad, lost] = outcomes;
  expect(css).toBe('.card{top:0}.moved{top:0}.one{top:0}.k{content:"✓"}');
  expect(await originOf(css, map, '.card')).toEqual({
    source: project.path('ui/_card.scss'),
    line: 2,
    column: 0,
  });
  expect([...built.stats.compilation.fileDependencies]).toContain(project.path('elsewhere.scss'));
  expect(bad.error).toMatch(
    /^ui\/_bad.scss:1:11: Undefined variable\.\n\n>[^]*imported from bad.scss:2:9$/,
  );
  expect(lost.error).toMatch(/^lost.scss:1:9: Cannot find "nowhere"/);
});

test('a Sass with only the legacy API needs no option', async () => {
  const project = createProject({ 'a.scss': '@use "only";', 'paths/_only.scss': rule('only') });
  const withOptions = (sassOptions) => ({
    file: 'a.scss',
    loader: '@x/sass-loader',
    options: { implementation: 'sass-1.32', sassOptions },
  });
  const { outcomes } = await compileCases(project, [
    withOptions({ loadPaths: [project.path('paths')] }),
    withOptions({ importers: [{ findFileUrl: () => null }] }),
  ]);
  expect(squeeze(outcomes[0].css)).toBe('.only{top:0}');
  expect(outcomes[1].error).toContain("need Sass's modern API, which dart-sass 1.32.13 does not");
});
