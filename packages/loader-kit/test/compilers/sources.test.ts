import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { compile, languages, rule } from './languages';

describe.each(languages)('$name', (language) => {
  const { ext, load, loader, set, get, mixin, call, failing } = language;
  const twoLines = `${set('a', '1px')}\n${set('b', '2px')}`;

  test('additionalData takes a string or a function, and maps give the user’s lines', async () => {
    const source = `\n${rule('k', `top: ${get('b')}`)}`;
    const forms = [
      twoLines,
      (text) => `${twoLines}\n${text}`,
      async (text, { resourcePath }) => `${twoLines}\n${text}\n// ${resourcePath}\n`,
    ];
    const entries = forms.map((additionalData) => [
      `a.${ext}`,
      { additionalData, sourceMap: true },
    ]);
    const { outcomes, results, project } = await compile(
      language,
      { [`a.${ext}`]: source },
      entries,
    );
    expect(results).toEqual(Array(3).fill('.k{top:2px}'));
    for (const { css, map } of outcomes) {
      expect(await originOf(css, map, '.k')).toEqual({
        source: project.path(`a.${ext}`),
        line: 2,
        column: 0,
      });
      expect(map.sourcesContent).toEqual([source]);
    }
  });

  test('a prefix does not break the file that it is put on', async () => {
    const files = {
      [`a.${ext}`]: rule('k', `top: ${get('a')}`),
      [`vars.${ext}`]: `${set('a', '3px')}\n${rule('once')}`,
      [`empty.${ext}`]: '',
    };
    const { results } = await compile(language, files, [
      [`a.${ext}`, { additionalData: set('a', '1px').replace(';', '') }],
      [`a.${ext}`, { additionalData: `${set('a', '2px')} // no line end` }],
      [`vars.${ext}`, { additionalData: load('./vars') }],
      [`empty.${ext}`, { additionalData: twoLines }],
      [`a.${ext}`, { additionalData: () => 5 }],
    ]);
    expect(results).toEqual([
      '.k{top:1px}',
      '.k{top:2px}',
      '.once{top:0}',
      '',
      expect.stringContaining('"additionalData" function must return'),
    ]);
  });

  test('an error gives its place, a frame and the way there, and no stack', async () => {
    const files = {
      [`src/a.${ext}`]: `\n${load('b')}`,
      [`src/b.${ext}`]: `\n\n${load('@ui/bad')}`,
      [`ui/bad.${ext}`]: rule('k', failing),
      [`src/own.${ext}`]: rule('k', failing),
      [`src/calls.${ext}`]: load('@ui/mixins') + rule('k', call('broken')),
      [`ui/mixins.${ext}`]: mixin('broken', failing),
      [`src/missing.${ext}`]: `\n${load('nowhere')}`,
      [`src/syntax.${ext}`]: load('@ui/syntax'),
      [`ui/syntax.${ext}`]: `${rule('fine')}.k { top: ) }\n`,
      [`src/fine.${ext}`]: rule('k'),
    };
    const { results, project } = await compile(language, files, [
      [`src/a.${ext}`, { additionalData: twoLines }],
      [`src/own.${ext}`, { additionalData: twoLines }],
      `src/calls.${ext}`,
      `src/missing.${ext}`,
      `src/syntax.${ext}`,
      [`src/fine.${ext}`, { additionalData: rule('k', failing) }],
    ]);
    const [inPartial, inEntry, inMixin, missing, syntax, inPrefix] = results;
    expect(inPartial).toMatch(
      new RegExp(`^ui/bad.${ext}:2:\\d+: .*\n\n.*\n> 2 \\|   top: .*\n +\\| +\\^`),
    );
    expect(inPartial).toMatch(
      new RegExp(`imported from src/b.${ext}:3:\\d+\n  imported from src/a.${ext}:2:\\d+$`),
    );
    expect(inEntry).toMatch(new RegExp(`^src/own.${ext}:2:\\d+: `));
    expect(inMixin).toMatch(
      new RegExp(`^ui/mixins.${ext}:2:\\d+: [^]*called from src/calls.${ext}:3:\\d+$`),
    );
    expect(missing).toMatch(
      new RegExp(`^src/missing.${ext}:2:\\d+: Cannot find "nowhere". Correct the path`),
    );
    expect(syntax).toMatch(
      new RegExp(`^ui/syntax.${ext}:4:\\d+: [^]*imported from src/syntax.${ext}:1`),
    );
    expect(inPrefix).toMatch(/^additionalData:2:/);
    for (const error of results)
      expect([error.includes(project.root), /^\s+at /m.test(error)]).toEqual([false, false]);
  });

  test('every encoding and line end reads as UTF-8 does, in entries and partials', async () => {
    const text = `/* two\n   lines */\n${rule('k', 'content: "é€"')}${rule('last')}`;
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    const variants = {
      clean: text,
      mark: `\ufeff${text}`,
      crlf: text.replaceAll('\n', '\r\n'),
      cr: text.replaceAll('\n', '\r'),
      little: utf16,
      big: Buffer.from(utf16).swap16(),
      legacy: Buffer.from(`@charset "windows-1252";${text.replace('€', '\x80')}`, 'latin1'),
      empty: '',
      undeclared: Buffer.from(text.replace('€', ''), 'latin1'),
    };
    const names = Object.keys(variants);
    const files = Object.fromEntries(
      names.flatMap((name) => [
        [`${name}.${ext}`, variants[name]],
        [`via-${name}.${ext}`, load(name)],
      ]),
    );
    for (const via of ['', 'via-']) {
      const { outcomes, build: built } = await compile(
        language,
        files,
        names.map((name) => [`${via}${name}.${ext}`, { sourceMap: true }]),
      );
      const [undeclared, empty] = [outcomes.pop(), outcomes.pop()];
      expect(outcomes[0].css).toContain('content: "é€"');
      for (const { css, map } of outcomes)
        expect([css, (await originOf(css, map, '.last')).line]).toEqual([outcomes[0].css, 6]);
      expect(empty.css).toBe('');
      expect(undeclared.css).toContain('content: "\ufffd"');
      expect(built.warnings.filter((warning) => !warning.includes('@import rules'))).toEqual([
        expect.stringContaining(`undeclared.${ext}:4:13: This file is not valid UTF-8`),
      ]);
    }
  });

  test('an earlier loader’s map leads maps and errors back to the file', async () => {
    const project = createProject({
      'shift.js': `module.exports = function (text) {
        const lines = text.split('\\n').map((_, line) => (line ? 'AACA' : 'AAAA'));
        const mappings = ';;' + lines.join(';');
        const sources = [this.resourcePath];
        const map = { version: 3, sources, sourcesContent: [text], names: [], mappings };
        this.callback(null, '\\n\\n' + text, map);
      };`,
      [`a.${ext}`]: rule('first') + rule('second'),
      [`bad.${ext}`]: rule('k', failing),
    });
    const chain = [
      { loader, options: { sourceMap: true, additionalData: twoLines } },
      project.path('shift.js'),
    ];
    const { code, map } = await runChain(project, `a.${ext}`, chain);
    expect(await originOf(code, map, '.second')).toMatchObject({
      source: project.path(`a.${ext}`),
      line: 4,
    });
    expect((await runChain(project, `bad.${ext}`, chain)).errors[0]).toMatch(
      new RegExp(`^bad.${ext}:2:`),
    );
  });

  test('extracted and minified, a rule’s map leads to its line in the partial', async () => {
    const [Extract, Minimizer] = [
      requireTool('mini-css-extract-plugin'),
      requireTool('css-minimizer-webpack-plugin'),
    ];
    const project = createProject({
      'index.js': `import './main.${ext}';`,
      [`main.${ext}`]:
        load('parts/one') + load('parts/two') + load('parts/three') + rule('own', 'color: red'),
      [`parts/one.${ext}`]: '.one { left: 1px; }\n',
      [`parts/two.${ext}`]: '.two { right: 2px; }\n',
      [`parts/three.${ext}`]: `\n\n${rule('three', 'content: "é"')}`,
    });
    const built = await build(project, {
      mode: 'production',
      devtool: 'source-map',
      module: {
        rules: [
          {
            test: new RegExp(`\\.${ext}$`),
            use: [
              Extract.loader,
              '@x/css-loader',
              { loader, options: { additionalData: twoLines } },
            ],
          },
        ],
      },
      plugins: [new Extract()],
      optimization: { minimizer: [new Minimizer({ parallel: false })] },
    });
    const css = built.read('main.css');
    const origins = await Promise.all(
      ['.one', '.two', '.three', '.own'].map((name) =>
        originOf(css, JSON.parse(built.read('main.css.map')), name),
      ),
    );
    expect(origins.map(({ source, line }) => `${source.split('/').at(-1)}:${line}`)).toEqual([
      `one.${ext}:1`,
      `two.${ext}:1`,
      `three.${ext}:3`,
      `main.${ext}:4`,
    ]);
    expect(css).not.toContain('\ufeff');
  });

  test('options come from a query, and wrong ones are named', async () => {
    const project = createProject({ [`a.${ext}`]: rule('k') });
    const run = (use) => runChain(project, `a.${ext}`, [use]);
    expect((await run(`${loader}?sourceMap`)).map.sources).toEqual([project.path(`a.${ext}`)]);
    expect(
      (await run(`${loader}?${JSON.stringify({ additionalData: rule('added') })}`)).code,
    ).toContain('.added');
    expect((await run(`${loader}?sourcemap`)).errors[0]).toContain('Did you mean "sourceMap"?');
    expect((await run(`${loader}?implementation=no-such-compiler`)).errors[0]).toContain(
      'npm install --save-dev no-such-compiler',
    );
  });
});
