// An entry's result does not depend on the other entries.
import { expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { casesConfig, outcomesOf, squeeze } from '@x/harness/compile-cases';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { bulk, compile, counting, warningsByCase } from './compile';

const indexes = (count) => Array.from({ length: count }, (_, index) => index);

/** Compiles `count` entries. `entry` gives each one's text, and `name` its path. */
async function compileMany(files, count, entry, options = {}, name = (index) => `e${index}.scss`) {
  const entries = indexes(count).map((index) => [name(index), entry(index)]);
  const implementation = counting(options.implementation ?? 'sass-embedded');
  const compiled = await compile(
    { ...files, ...Object.fromEntries(entries) },
    entries.map(([file]) => [file, { ...options, implementation }]),
  );
  const warnings = warningsByCase(compiled.build, count);
  return { ...compiled, warnings, runs: implementation.runs };
}

test('an assignment through a forwarded prefix reaches no other entry', async () => {
  const files = {
    '_t.scss': '@forward "colors" as color-*;',
    '_colors.scss': `${bulk}$primary: red;`,
  };
  const isMeddler = (index) => index % 8 === 0;
  const entry = (index) =>
    `@use "t" as *; ${isMeddler(index) ? '$color-primary: blue;' : ''} .k { c: $color-primary }`;
  const { results, runs } = await compileMany(files, 24, entry);
  expect(results).toEqual(indexes(24).map((index) => `.k{c:${isMeddler(index) ? 'blue' : 'red'}}`));
  expect(runs).toBeLessThan(10);
});

const twoCopies = {
  'a/node_modules/lib/_index.scss': `${bulk}$from: a;`,
  'b/node_modules/lib/_index.scss': `${bulk}$from: b;`,
};

/** All entries wait for the last of these, and so reach Sass together. */
const slowToFind = {
  'ui/_first.scss': '@use "@ui/second";',
  'ui/_second.scss': '@use "@ui/third";',
  'ui/_third.scss': '',
};

test.each(['sass-1.70', 'sass-embedded'])(
  'with %s, each entry gets its own folder’s copy of a package',
  async (implementation) => {
    const folder = (index) => 'ab'[index % 2];
    const { results } = await compileMany(
      { ...twoCopies, ...slowToFind },
      20,
      () => '@use "lib"; @use "@ui/first"; .k { from: lib.$from }',
      { implementation },
      (index) => `${folder(index)}/e${index}.scss`,
    );
    expect(results).toEqual(indexes(20).map((index) => `.k{from:${folder(index)}}`));
  },
);

test('with Sass 1.70, so does each partial of one entry', async () => {
  const partial = '@use "lib"; .k { from: lib.$from }';
  const files = { ...twoCopies, 'a/_a.scss': partial, 'b/_b.scss': partial };
  const entry = () => '@use "a/a"; @use "b/b";';
  const { results } = await compileMany(files, 1, entry, { implementation: 'sass-1.70' });
  expect(results).toEqual(['.k{from:a}.k{from:b}']);
});

test.each([
  ['as it is loaded', '$x: 4px; $half: $x/2; @mixin m { top: $half }'],
  ['in a mixin', '$x: 4px; @mixin m { top: $x/2 }'],
])('with quietDeps, the user’s partial that divides %s warns for each entry', async (_, text) => {
  const files = { '_own.scss': `${bulk}${text}` };
  const entry = () => '@use "own"; .k { @include own.m }';
  const options = { sassOptions: { quietDeps: true } };
  const one = await compileMany(files, 1, entry, options);
  const many = await compileMany(files, 20, entry, options);
  expect(one.headlines).toEqual([expect.stringMatching(/^_own.scss:2:\d+: Using \/ for division/)]);
  expect(many.headlines).toEqual(one.headlines);
  expect(many.warnings).toEqual(
    indexes(20).map((index) => [one.warnings[0][0].replace('e0.scss', `e${index}.scss`)]),
  );
});

test('a module that makes up an id makes one for each entry', async () => {
  const files = { '_id.scss': `${bulk}@use "sass:string"; $id: string.unique-id();` };
  const { results } = await compileMany(files, 20, () => '@use "id"; .k { a: id.$id }');
  expect(new Set(results).size).toBe(20);
});

test('a CSS function in an imported file is output once for each entry', async () => {
  const files = { '_half.scss': `${bulk}@function --half(--a) { result: calc(var(--a) / 2) }` };
  const entry = () => '@import "half"; .k { top: --half(4px) }';
  const alone = await compileMany(files, 1, entry);
  const { results, runs } = await compileMany(files, 20, entry);
  expect(alone.results[0].match(/@function/g)).toHaveLength(1);
  expect(results).toEqual(Array(20).fill(alone.results[0]));
  expect(runs).toBeLessThan(10);
});

test('in watch mode, a shared partial’s warning lasts as long as any entry loads it', async () => {
  const names = indexes(20).map((index) => `e${index}.scss`);
  const project = createProject({
    '_old.scss': `${bulk}$x: 4px; $half: $x/2;`,
    ...Object.fromEntries(names.map((name) => [name, '@use "old";'])),
  });
  const cases = names.map((file) => ({ file, loader: '@x/sass-loader' }));
  const watcher = await watch(project, casesConfig(project, cases));
  async function warningsAfterEditing(edited) {
    const plain = Object.fromEntries(edited.map((name) => [name, '.k { top: 0 }']));
    const hasAll = (built) =>
      edited.every((name) => outcomesOf(built)[names.indexOf(name)].css !== '');
    const { warnings } = await watcher.after(() => project.write(plain), hasAll);
    return warnings;
  }
  expect(await warningsAfterEditing(names.slice(0, -1))).toEqual([
    expect.stringMatching(/_old.scss:2:17: Using \/[^]*imported from e19.scss:1:1$/),
  ]);
  expect(await warningsAfterEditing(names.slice(-1))).toEqual([]);
});

const bulmaFiles = ['initial-variables', 'functions', 'derived-variables', 'mixins'];
const bootstrapFiles = ['functions', 'variables', 'variables-dark', 'maps', 'mixins'];

test.each([
  [
    'four of Bulma’s files',
    bulmaFiles.map((name) => `@forward "bulma/sass/utilities/${name}";`).join('\n'),
    '@use "shared" as *; .k { color: $primary; @include tablet { top: $gap } }',
  ],
  [
    'Bulma’s utilities, configured',
    '@forward "bulma/sass/utilities" with ($primary: teal);',
    '@use "shared"; .k { color: shared.$primary; @include shared.control; }',
  ],
  [
    'Bootstrap, with its deprecations',
    bootstrapFiles.map((name) => `@import "bootstrap/scss/${name}";`).join('\n'),
    '@import "shared"; .k { color: shade-color($primary, 20%) }',
  ],
])('entries on %s share a run, and get what they get alone', async (_, shared, entry) => {
  const run = (share) =>
    compileMany({ '_shared.scss': shared }, 4, () => entry, { share, sourceMap: true });
  const together = await run(true);
  const alone = await run(false);
  expect(together.results[3]).toContain('.k{color:');
  expect(together.outcomes.map(({ css, map }) => [css, map.mappings])).toEqual(
    alone.outcomes.map(({ css, map }) => [css, map.mappings]),
  );
  expect(together.warnings.map((list) => list.sort())).toEqual(
    alone.warnings.map((list) => list.sort()),
  );
  expect([together.runs, alone.runs]).toEqual([1, 4]);
});

/** Gives a function whose promise is kept once it has been called `count` times. */
function barrierFor(count) {
  let open;
  const opened = new Promise((done) => (open = done));
  return () => {
    if (--count === 0) open();
    return opened;
  };
}

test('a shared partial loads what the resolver plugin of each entry’s rule finds', async () => {
  const colors = ['red', 'blue'];
  const entries = indexes(20).map((index) => `${colors[index % 2]}/e${index}.scss`);
  const project = createProject({
    '_t.scss': `${bulk}@use "theme";`,
    'themes/_red.scss': '.k { c: red }',
    'themes/_blue.scss': '.k { c: blue }',
    ...Object.fromEntries(entries.map((file) => [file, '@use "../t";'])),
    'index.js': `module.exports = [${entries.map((file) => `require('./${file}')`)}];`,
  });
  // Entries share a run only if they reach Sass together, so each step waits for all.
  const allStarted = barrierFor(entries.length);
  const bothAsked = barrierFor(colors.length);
  const additionalData = (content) => allStarted().then(() => content);
  const leadingTo = (file) => ({
    apply(resolver) {
      resolver.getHook('resolve').tapPromise('theme', async (asked) => {
        if (asked.request !== 'theme') return undefined;
        await bothAsked();
        return { ...asked, path: file, request: undefined };
      });
    },
  });
  const rules = colors.map((color) => ({
    include: project.path(color),
    type: 'asset/source',
    use: [{ loader: '@x/sass-loader', options: { additionalData } }],
    resolve: { plugins: [leadingTo(project.path(`themes/_${color}.scss`))] },
  }));
  const result = await build(project, { module: { rules } });
  expect(result.errors).toEqual([]);
  const expected = indexes(20).map((index) => `.k{c:${colors[index % 2]}}`);
  expect(result.execute().map(squeeze)).toEqual(expected);
});
