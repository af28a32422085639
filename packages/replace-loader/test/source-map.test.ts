import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import fc from 'fast-check';
import { SourceMapConsumer, SourceMapGenerator } from 'source-map';
import { expect, test } from 'vitest';
import { loader, replace } from './run';

const maps = { sourceMap: true };

/** `line:column` in the source, for each of `texts`. */
async function places({ code, map, errors }, ...texts) {
  expect(errors).toEqual([]);
  const origins = await Promise.all(
    texts.map((text) => originOf(code.replace(/\r\n?/g, '\n'), map, text)),
  );
  return origins.map(({ line, column }) => `${line}:${column}`);
}

function mapOf(source, ...mappings) {
  const generator = new SourceMapGenerator();
  for (const [line, column, fromLine, fromColumn, name] of mappings) {
    generator.addMapping({
      source,
      name,
      generated: { line, column },
      original: { line: fromLine, column: fromColumn },
    });
  }
  return generator.toJSON();
}

/** Runs the loader between one that hands over `map` and `meta`, and the end of the chain. */
function afterLoader(source, options, handed, context = maps) {
  const project = createProject({
    'a.txt': source,
    'first.js':
      'module.exports = function (text) { ' +
      'this.callback(null, text, this.query.map, this.query.meta); };',
  });
  return runChain(
    project,
    'a.txt',
    [
      { loader, options },
      { loader: project.path('first.js'), options: handed },
    ],
    context,
  );
}

test.each(['\n', '\r\n', '\r'])('one line replaced by three, with the line end %j', async (end) => {
  const result = await replace(
    ['top', '  OLD rest', 'last(word)'].join(end),
    { search: 'OLD', replace: ['one', 'two', 'three'].join(end) },
    maps,
  );
  expect(await places(result, 'top', 'one', 'two', 'three', 'rest', 'last', 'word', ')')).toEqual([
    '1:0',
    '2:2',
    '2:2',
    '2:2',
    '2:6',
    '3:0',
    '3:5',
    '3:9',
  ]);
});

test('names the file and holds its text', async () => {
  const { map } = await replace('a b', { search: 'a', replace: '' }, maps);
  expect(map).toMatchObject({
    version: 3,
    sources: [expect.stringMatching(/^\/.*a\.txt$/)],
    sourcesContent: ['a b'],
  });
});

test('text that a pattern carries over keeps its own place', async () => {
  const options = { search: /(\w+)\n +(?<second>\w+ \w+)/, replace: '<$<second>, $1>' };
  expect(
    await places(
      await replace('x first\n   second third end', options, maps),
      '<',
      'second',
      'third',
      'first',
      'end',
    ),
  ).toEqual(['1:2', '2:3', '2:10', '1:2', '2:16']);
});

test('a match that a function hands back keeps its places', async () => {
  const options = {
    search: /\{[^}]*\}/g,
    replace: (block) => (block.includes('drop') ? '' : block),
  };
  expect(await places(await replace('{drop}{\n  keep }', options, maps), 'keep')).toEqual(['2:2']);
});

test('every word that survives any series of replacements maps to where it was', () => {
  const gaps = fc.array(fc.constantFrom(' ', '\n', '\n\n', ' - ', '+', ' 😀 ', '-\n-'), {
    minLength: 1,
    maxLength: 12,
  });
  const step = fc.record({
    search: fc.constantFrom(
      /-/g,
      /\n/,
      /\n/g,
      /^/gm,
      /$/g,
      /w[13]\b/g,
      /(w\d+)(\W+)(w\d+)/g,
      /\+[^]*-/,
    ),
    replace: fc.constantFrom(' ', '\n', ' new\nlines\n ', ' $& ', ' $3 $2 $1 ', " $' "),
  });
  const property = fc.asyncProperty(
    gaps,
    fc.array(step, { maxLength: 3 }),
    fc.boolean(),
    async (between, steps, chained) => {
      const source = `old ${between.map((gap, index) => `w${index}${gap}`).join('')}`;
      const project = createProject({ 'a.txt': source });
      const all = [{ search: 'old', replace: '\n' }, ...steps];
      const chain = chained
        ? all.toReversed().map((options) => ({ loader, options }))
        : [{ loader, options: { multiple: all } }];
      const { code, map } = await runChain(project, 'a.txt', chain, maps);
      const [lines, sourceLines] = [code.split('\n'), source.split('\n')];
      await SourceMapConsumer.with(map, null, (consumer) => {
        lines.forEach((text, index) => {
          for (const word of text.matchAll(/w\d+/g)) {
            const { line, column } = consumer.originalPositionFor({
              line: index + 1,
              column: word.index,
            });
            expect(/^w\d+/.exec(sourceLines[line - 1].slice(column))?.[0]).toBe(word[0]);
          }
        });
        consumer.eachMapping(({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
          expect(generatedColumn).toBeLessThanOrEqual(lines[generatedLine - 1].length);
          if (originalLine !== null)
            expect(originalColumn).toBeLessThanOrEqual(sourceLines[originalLine - 1].length);
        });
      });
    },
  );
  return fc.assert(property, { seed: 6, numRuns: 150 });
});

test("keeps an earlier map's sources, names and gaps, given as an object or as JSON", async () => {
  const map = mapOf('first.ts', [1, 0, 10, 0], [1, 4, 20, 2, 'named'], [1, 7, 30, 4]);
  for (const handed of [map, JSON.stringify(map)]) {
    const result = await afterLoader(
      'OLD abcdef\nunmapped',
      {
        multiple: [
          { search: '\n', replace: ' ' },
          { search: 'OLD', replace: 'x\ny' },
        ],
      },
      { map: handed },
    );
    expect(await places(result, 'x', 'y', 'abc', 'def', 'unmapped')).toEqual([
      '10:0',
      '10:0',
      '20:2',
      '30:4',
      'null:null',
    ]);
    expect(result.map).toMatchObject({
      names: ['named'],
      sources: [expect.stringMatching(/\/first\.ts$/)],
    });
  }
});

test('follows a real compiler back to its source', async () => {
  const project = createProject({ 'a.scss': '$c: red;\n.a {\n  .b { color: $c; top: 0 }\n}' });
  const sass = requireTool('sass').compile(project.path('a.scss'), {
    sourceMap: true,
    style: 'compressed',
  });
  const result = await afterLoader(
    sass.css,
    { search: 'red', replace: 'rebeccapurple' },
    { map: sass.sourceMap },
  );
  expect(await originOf(result.code, result.map, 'top')).toEqual({
    source: project.path('a.scss'),
    line: 3,
    column: 18,
  });
});

test('an unmatched file keeps its map and meta; an edited one loses only stale trees', async () => {
  const handed = {
    map: mapOf('first.ts', [1, 0, 1, 0]),
    meta: { ast: {}, webpackAST: {}, xClassMap: { a: 'b' } },
  };
  const untouched = await afterLoader(
    'a',
    { search: 'z', replace: '', transform: (text) => text },
    handed,
  );
  expect(untouched.map).toBe(handed.map);
  expect(untouched.meta).toBe(handed.meta);
  expect((await afterLoader('a', { search: 'a', replace: '' }, handed)).meta).toEqual({
    xClassMap: { a: 'b' },
  });
});

test('makes a map by devtool or an incoming map, unless sourceMap says otherwise', async () => {
  const edit = { search: 'a', replace: 'b' };
  const handed = { map: mapOf('first.ts', [1, 0, 1, 0]) };
  const results = [
    await replace('a', edit),
    await replace('a', { ...edit, sourceMap: true }),
    await replace('a', { ...edit, sourceMap: false }, maps),
    await afterLoader('a', edit, handed, {}),
    await afterLoader('a', { ...edit, sourceMap: false }, handed),
  ];
  expect(results.map(({ map }) => Boolean(map))).toEqual([false, true, false, true, false]);
});

test.each([
  ['a wrapper', (text) => `(function () {\n${text}\n})();`],
  ['a change in each line', (text) => text.replaceAll('var', 'const')],
  ['one change that adds lines', (text) => text.replace('var', '\n\nlet')],
])('a transform with no map: %s', async (_, transform) => {
  expect(
    await places(await replace('var one;\nvar two;', { transform }, maps), 'one', 'two'),
  ).toEqual(['1:4', '2:4']);
});

test("a transform's own map is used, alone or after replacements", async () => {
  const transform = (text) => ({
    code: text.split('\n').reverse().join('\n'),
    map: mapOf('any', [1, 0, 2, 0], [2, 0, 1, 0]),
  });
  const alone = await replace('one\ntwo', { transform }, maps);
  expect(await places(alone, 'one', 'two')).toEqual(['1:0', '2:0']);
  expect(alone.map).toMatchObject({
    sources: [expect.stringMatching(/a\.txt$/)],
    sourcesContent: ['one\ntwo'],
  });
  expect(
    await places(
      await replace('\n\n one\ntwo', { search: /^\s+/, replace: '', transform }, maps),
      'one',
      'two',
    ),
  ).toEqual(['3:1', '4:0']);
});

test("a transform's map with two sources is an error", async () => {
  const transform = () => ({ code: '', map: { version: 3, sources: ['a', 'b'], mappings: '' } });
  expect((await replace('a', { transform }, maps)).errors).toEqual([
    expect.stringContaining('has 2 sources'),
  ]);
});
