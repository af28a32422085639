import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { casesConfig, outcomesOf, squeeze } from '@x/harness/compile-cases';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { aliasesOf, languages, rule } from './languages';

const resultsOf = (built) =>
  outcomesOf(built).map(({ css, error }) => (error ? 'failed' : squeeze(css)));

describe.each(languages)('$name', (language) => {
  const { ext, load, loader, set, get, failing } = language;

  test.each([
    ['the main thread', {}],
    ['a worker thread', { parallel: true, implementation: language.field }],
  ])(
    'on %s, watch mode sees every file that was read or looked for, also after an error',
    async (_, placement) => {
      const entries = ['one', 'two', 'three', 'broken', 'missing', 'glob', 'shadowed'];
      const project = createProject({
        ...Object.fromEntries(
          ['one', 'two', 'three'].map((name, index) => [
            `${name}.${ext}`,
            `${set('size', `${index}px`)}\n${load('@ui/shared')}`,
          ]),
        ),
        [`ui/shared.${ext}`]: rule('k', `top: ${get('size')}`),
        [`broken.${ext}`]: load('parts/outer'),
        [`parts/outer.${ext}`]: load('inner'),
        [`parts/inner.${ext}`]: rule('inner', failing),
        [`missing.${ext}`]: load('later/file'),
        [`glob.${ext}`]: load('set/*'),
        [`vendor/set/b.${ext}`]: rule('b'),
        [`shadowed.${ext}`]: load('theme'),
        [`vendor/theme.${ext}`]: rule('vendor'),
      });
      const options = { ...language.withPaths([project.path('vendor')]), ...placement };
      const cases = entries.map((name) => ({ file: `${name}.${ext}`, loader, options }));
      const watcher = await watch(project, casesConfig(project, cases, aliasesOf(project)));
      const expected = [
        '.k{top:0px}',
        '.k{top:1px}',
        '.k{top:2px}',
        'failed',
        'failed',
        '.b{top:0}',
        '.vendor{top:0}',
      ];
      expect(resultsOf(watcher.first)).toEqual(expected);

      const edits = [
        [`parts/inner.${ext}`, rule('inner'), 3, '.inner{top:0}'],
        [`later/file.${ext}`, rule('later'), 4, '.later{top:0}'],
        [`vendor/set/a.${ext}`, rule('a'), 5, '.a{top:0}.b{top:0}'],
        [`theme.${ext}`, rule('own'), 6, '.own{top:0}'],
        [
          `ui/shared.${ext}`,
          rule('k', `left: ${get('size')}`),
          0,
          '.k{left:0px}',
          '.k{left:1px}',
          '.k{left:2px}',
        ],
      ];
      for (const [file, text, index, ...results] of edits) {
        expected.splice(index, results.length, ...results);
        const built = await watcher.after(
          () => project.write({ [file]: text }),
          (next) => resultsOf(next)[index] === results[0],
        );
        expect(resultsOf(built)).toEqual(expected);
      }
    },
  );

  test('with the filesystem cache, a build redoes exactly what an edit affects', async () => {
    const project = createProject({
      [`src/a.${ext}`]: load('@ui/shared'),
      [`src/b.${ext}`]: load('@ui/shared'),
      [`src/c.${ext}`]: load('set/*'),
      [`src/set/x.${ext}`]: rule('x'),
      [`ui/shared.${ext}`]: rule('k'),
    });
    const cases = ['a', 'b', 'c'].map((name) => ({ file: `src/${name}.${ext}`, loader }));
    const config = casesConfig(project, cases, {
      ...aliasesOf(project),
      cache: { type: 'filesystem', cacheDirectory: project.path('.cache') },
    });
    async function rebuilt() {
      const { compilation } = (await build(project, config)).stats;
      const names = [...compilation.modules]
        .filter((module) => compilation.builtModules.has(module))
        .map(({ resource }) => /(\w)\.\w+\?/.exec(resource)?.[1]);
      return names.filter(Boolean).sort().join('');
    }
    expect([await rebuilt(), await rebuilt()]).toEqual(['abc', '']);
    project.write({ [`ui/shared.${ext}`]: rule('edited') });
    expect(await rebuilt()).toBe('ab');
    project.write({ [`src/set/y.${ext}`]: rule('y') });
    // webpack may distrust the file that was written a moment ago.
    expect(await rebuilt()).toMatch(/^(ab)?c$/);
  });
});

test('the process exits when nobody closes the compiler, behind thread-loader too', () => {
  const project = createProject({
    'index.js': languages
      .flatMap(({ ext }) => [
        `console.log(require('./a.${ext}'));`,
        `console.log(require('./a.${ext}?threaded'));`,
      ])
      .join('\n'),
    ...Object.fromEntries(
      languages.flatMap(({ ext, load }) => [
        [`a.${ext}`, load('@ui/part')],
        [`ui/part.${ext}`, rule(ext)],
      ]),
    ),
    'build.js': `
      const threads = { loader: 'thread-loader', options: { workers: 1 } };
      const rules = ${JSON.stringify(languages)}.map(({ ext, loader }) => ({
        test: new RegExp('\\\\.' + ext + '$'),
        type: 'asset/source',
        oneOf: [{ resourceQuery: /threaded/, use: [threads, loader] }, { loader }],
      }));
      const config = {
        mode: 'development',
        context: __dirname,
        entry: './index.js',
        resolve: { alias: { '@ui': __dirname + '/ui' } },
        module: { rules },
      };
      require('webpack')(config).run(() => require('./dist/main.js'));`,
  });
  const printed = execFileSync(process.execPath, ['build.js'], {
    cwd: project.root,
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect(squeeze(printed)).toBe(languages.map(({ ext }) => `.${ext}{top:0}`.repeat(2)).join(''));
});
