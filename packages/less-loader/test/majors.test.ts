import { expect, test } from 'vitest';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { lookups, resultsByName, standIn } from '../../loader-kit/test/compilers/majors';

const { files, cases: lookupCases, configFor } = lookups('less', 'less');
const sources = {
  ...files,
  'math.less': '@a: 1px; .k { top: @a + 1; left: 4px / 2 }',
  'data.less': '.k { top: @a }',
  'context.less': '.k { mode: build-mode() }',
  'urls.less': '@import "ui/urls";',
  'ui/urls.less': '.u { a: url(dot.svg); b: url("./dot.svg") }',
  'ui/dot.svg': '<svg/>',
  'warns.less': '.k { &:extend(.nothing); }',
};
const less = requireTool('less');
const peerOf = (major) => requireTool.resolve(`less-loader${major === 12 ? '' : major}`);

test.each([13, 12, 11, 10, 9, 8, 7, 6])('major %i acts as the peer does', async (major) => {
  const project = createProject(sources);
  const withContext = {
    install(given, manager, functions) {
      const { mode } = (major < 10 ? given : manager).webpackLoaderContext;
      functions.add('build-mode', () => mode);
    },
  };
  const wrapper = {
    FileManager: less.FileManager,
    logger: less.logger,
    render: (text, options) => less.render(text, options),
  };
  const cases = {
    ...lookupCases,
    defaults: ['math.less'],
    'as Angular asks': [
      'src/7.less',
      {
        implementation: less,
        sourceMap: false,
        lessOptions: { javascriptEnabled: true, paths: [project.root] },
      },
    ],
    'lessOptions as a function': ['math.less', { lessOptions: () => ({ math: 'always' }) }],
    additionalData: ['math.less', { additionalData: (text) => `${text} @a: 5px;` }],
    prependData: ['data.less', { prependData: '@a: 2px;' }],
    appendData: ['math.less', { appendData: '@a: 5px;' }],
    'data as functions': [
      'data.less',
      { prependData: () => '@a: 2px;', appendData: ({ mode }) => `.${mode} { top: @a }` },
    ],
    // Version 6 gives plugins no loader context.
    ...(major > 6 && { context: ['context.less', { lessOptions: { plugins: [withContext] } }] }),
    urls: ['urls.less'],
    rewriteUrls: ['urls.less', { lessOptions: { rewriteUrls: 'off' } }],
    relativeUrls: ['urls.less', { lessOptions: { relativeUrls: false } }],
    'only webpack': ['src/7.less', { webpackImporter: 'only' }],
    'no webpack': ['src/7.less', { webpackImporter: false }],
    lessLogAsWarnOrErr: ['math.less', { lessLogAsWarnOrErr: false }],
    'implementation by path': ['math.less', { implementation: requireTool.resolve('less') }],
    'wrapped implementation': ['src/7.less', { implementation: wrapper }],
    'Less 3': ['math.less', { implementation: requireTool('less3') }],
    warning: ['warns.less'],
  };
  const ours = await resultsByName(
    project,
    standIn('less-loader', major),
    cases,
    configFor(project),
  );
  const theirs = await resultsByName(project, peerOf(major), cases, configFor(project));
  expect(ours.results).toEqual(theirs.results);
  expect(ours.results).toMatchObject({
    mode: major < 11 ? '.b{top:0}' : '.a{top:0}',
    'only webpack': major < 12 ? 'failed' : '.card{top:0}',
    'wrapped implementation': '.card{top:0}',
    ...(major > 6 && { context: '.k{mode:development}' }),
    prependData: major === 6 ? '.k{top:2px}' : 'failed',
    // Version 6 runs its own Less 3, which divides outside parentheses.
    defaults: major === 6 ? '.k{top:2px;left:2px}' : '.k{top:2px;left:4px / 2}',
  });
  const warns = ({ build }) => build.warnings.some((text) => text.includes('.nothing'));
  expect([warns(ours), warns(theirs)]).toEqual([major === 13, major === 13]);
});

test('a major gives one loader, and an unknown one an error', () => {
  const { standInFor } = requireBuilt('@x/less-loader');
  expect(standInFor(11)).toBe(standInFor(11));
  expect(standInFor(11).raw).toBe(true);
  expect(() => standInFor(5)).toThrow('stands in for less-loader 6 to 13, not for 5');
});

test('an implementation needs only `render`, and what it imported is watched', async () => {
  const project = createProject(sources);
  const implementation = {
    render: async () => ({ css: '.made { top: 0 }', imports: [project.path('ui/card.less')] }),
  };
  const cases = { made: ['math.less', { implementation }] };
  const { results, build } = await resultsByName(project, '@x/less-loader', cases);
  expect(results.made).toBe('.made{top:0}');
  expect([...build.stats.compilation.fileDependencies]).toContain(project.path('ui/card.less'));
});
