import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { squeeze } from '@x/harness/compile-cases';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { aliasesOf, compile, languages, rule } from './languages';

describe.each(languages)('$name', (language) => {
  const { ext, field, load, loader } = language;
  const manifest = (fields) => JSON.stringify({ version: '1.0.0', ...fields });

  test('finds aliases, packages and globs, from the entry and from a deep partial', async () => {
    const requests = {
      '@ui/card': '.card{top:0}',
      '~@ui/card': '.card{top:0}',
      '@ui/folder': '.folder{top:0}',
      '@ui/parts/*': '.a{top:0}.b{top:0}',
      '@ui/parts/**/*': '.a{top:0}.b{top:0}.c{top:0}',
      'by-field': '.field{top:0}',
      '~by-field': '.field{top:0}',
      'by-field/parts/*': '.packaged{top:0}',
      'by-style': '.style{top:0}',
      'by-exports': '.condition{top:0}',
      'by-exports/button': '.button{top:0}',
      'with-script': '.index{top:0}',
      'in-modules': '.modules{top:0}',
      linked: '.linked{top:0}',
    };
    const names = Object.keys(requests);
    const project = createProject({
      [`ui/card.${ext}`]: rule('card'),
      [`ui/folder/index.${ext}`]: rule('folder'),
      [`ui/parts/b.${ext}`]: rule('b'),
      [`ui/parts/a.${ext}`]: rule('a'),
      'ui/parts/notes.txt': 'not a stylesheet',
      [`ui/parts/more/c.${ext}`]: rule('c'),
      'node_modules/by-field/package.json': manifest({
        [field]: `main.${ext}`,
        style: 'no.css',
        main: 'no.js',
      }),
      [`node_modules/by-field/main.${ext}`]: rule('field'),
      [`node_modules/by-field/parts/p.${ext}`]: rule('packaged'),
      'node_modules/by-style/package.json': manifest({ style: `main.${ext}` }),
      [`node_modules/by-style/main.${ext}`]: rule('style'),
      'node_modules/by-exports/package.json': manifest({
        exports: {
          '.': { [field]: `./src/a.${ext}`, default: './no.js' },
          './button': `./src/b.${ext}`,
        },
      }),
      [`node_modules/by-exports/src/a.${ext}`]: rule('condition'),
      [`node_modules/by-exports/src/b.${ext}`]: rule('button'),
      'node_modules/with-script/package.json': manifest({ main: 'index.js' }),
      'node_modules/with-script/index.js': 'module.exports = {};',
      [`node_modules/with-script/index.${ext}`]: rule('index'),
      [`shared/in-modules.${ext}`]: rule('modules'),
      'workspace/package.json': manifest({}),
      [`workspace/index.${ext}`]: rule('linked'),
      ...Object.fromEntries(
        names.flatMap((request, index) => [
          [`src/top${index}.${ext}`, load(request)],
          [`src/deep${index}.${ext}`, load(`a/b/p${index}`)],
          [`src/a/b/p${index}.${ext}`, load(request)],
        ]),
      ),
    });
    fs.symlinkSync(project.path('workspace'), project.path('node_modules/linked'), 'junction');
    const entries = ['top', 'deep'].flatMap((kind) =>
      names.map((_, index) => `src/${kind}${index}.${ext}`),
    );
    const resolve = {
      ...aliasesOf(project).resolve,
      modules: ['node_modules', project.path('shared')],
    };
    const { results, build: built } = await compile(language, project, entries, { resolve });
    expect(results).toEqual([...Object.values(requests), ...Object.values(requests)]);
    expect([...built.stats.compilation.fileDependencies]).toContain(
      project.path(`workspace/index.${ext}`),
    );
  });

  test('looks beside the file, then in the compiler’s paths, then through webpack', async () => {
    const project = createProject({
      [`src/near.${ext}`]: rule('near'),
      [`vendor/near.${ext}`]: rule('wrong'),
      [`vendor/far.${ext}`]: rule('far'),
      [`vendor/set/one.${ext}`]: rule('one'),
      [`node_modules/far/index.${ext}`]: rule('wrong'),
      [`node_modules/theme/index.${ext}`]: rule('package'),
      [`ui/card.${ext}`]: rule('card'),
      [`src/a.${ext}`]: load('near') + load('far') + load('set/*'),
      [`src/theme.${ext}`]: load('~theme'),
      [`src/alias.${ext}`]: load('@ui/card'),
    });
    const paths = Object.freeze([project.path('vendor')]);
    const entries = [
      [`src/a.${ext}`, language.withPaths(paths)],
      [`src/a.${ext}`, { ...language.withPaths(paths), webpackImporter: false }],
      `src/theme.${ext}`,
      [`src/alias.${ext}`, { webpackImporter: false }],
    ];
    const { results } = await compile(language, project, entries);
    expect(results).toEqual([
      '.near{top:0}.far{top:0}.one{top:0}',
      '.near{top:0}.far{top:0}.one{top:0}',
      '.package{top:0}',
      expect.stringMatching(/Cannot find "@ui\/card".*webpackImporter: false/),
    ]);
  });

  test('prefers an alias to a folder of its name in the working directory', async () => {
    const project = createProject({
      [`src/a.${ext}`]: load('kit/card'),
      [`kit/card.${ext}`]: rule('wrong'),
      [`ui/card.${ext}`]: rule('card'),
    });
    const before = process.cwd();
    process.chdir(project.root);
    try {
      const { results } = await compile(language, project, [`src/a.${ext}`], {
        resolve: { alias: { kit: project.path('ui') } },
      });
      expect(results).toEqual(['.card{top:0}']);
    } finally {
      process.chdir(before);
    }
  });

  test('keeps the answers of rules with different `resolve` options apart', async () => {
    const project = createProject({
      'index.js':
        `export { default as a } from './e.${ext}?a'; ` +
        `export { default as b } from './e.${ext}?b';`,
      [`e.${ext}`]: load('@skin/colors'),
      [`a/colors.${ext}`]: rule('a'),
      [`b/colors.${ext}`]: rule('b'),
    });
    const rules = ['a', 'b'].map((name) => ({
      resourceQuery: `?${name}`,
      type: 'asset/source',
      loader,
      resolve: { alias: { '@skin': project.path(name) } },
    }));
    const { a, b } = (await build(project, { module: { rules } })).execute();
    expect([squeeze(a), squeeze(b)]).toEqual(['.a{top:0}', '.b{top:0}']);
  });

  test('runs under loader-runner, and on the oldest webpack and Rspack', async () => {
    const project = createProject({
      [`a.${ext}`]: load('pkg/part') + load('pkg/set/*') + load('near'),
      [`near.${ext}`]: rule('near'),
      [`node_modules/pkg/part.${ext}`]: rule('part'),
      [`node_modules/pkg/set/s.${ext}`]: rule('s'),
      [`plain.${ext}`]: load('near'),
    });
    const expected = '.part{top:0}.s{top:0}.near{top:0}';
    const { code, errors, dependencies } = await runChain(project, `a.${ext}`, [loader]);
    expect([errors, squeeze(code)]).toEqual([[], expected]);
    expect(dependencies).toEqual(
      expect.arrayContaining([
        project.path(`near.${ext}`),
        project.path(`node_modules/pkg/part.${ext}`),
      ]),
    );
    expect(
      squeeze((await runChain(project, `plain.${ext}`, [loader], { getResolve: undefined })).code),
    ).toBe('.near{top:0}');
    for (const host of ['webpack-oldest', '@rspack/core'])
      expect((await compile(language, project, [`a.${ext}`], {}, host)).results).toEqual([
        expected,
      ]);
  });
});
