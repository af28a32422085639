import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { bulk, compile } from './compile';

const VirtualModules = requireTool('webpack-virtual-modules');

const rule = (name) => `.${name} { top: 0 }`;
const printed = (name) => `.${name}{top:0}`;
const silenceDeprecations = ['import', 'legacy-js-api'];

/** The ways in which Sass comes to a file: by itself, served, in a shared run, and the old way. */
const ways = [
  { share: false },
  { share: false, sourceMap: true, sassOptions: { style: 'compressed' } },
  {},
  {},
  {},
  { implementation: 'sass' },
  { api: 'legacy' },
  { implementation: 'sass', sassOptions: { importer: () => null } },
];

async function resultsOfEveryWay(project, file, more = {}) {
  const cases = ways.map((options) => {
    const sassOptions = { silenceDeprecations, ...options.sassOptions, ...more };
    return [file, { ...options, sassOptions }];
  });
  const { results } = await compile(project, cases);
  return [...new Set(results)];
}

test('a # name from the imports of package.json is found', async () => {
  const project = createProject({
    'package.json': JSON.stringify({ imports: { '#look/*': './look/*', '#one': './one.scss' } }),
    'src/a.scss': '@use "#look/t.scss" as t; @use "#look/p" as p; @import "#one"; .k { top: t.$a }',
    'look/t.scss': `${bulk.repeat(9)}@use "#look/p" as p; $a: 1px;`,
    'look/_p.scss': rule('p'),
    'one.scss': rule('one'),
  });
  expect(await resultsOfEveryWay(project, 'src/a.scss')).toEqual([
    `${printed('p')}${printed('one')}.k{top:1px}`,
  ]);
});

test('links in loadPaths are followed, and one file is one module', async () => {
  const store = 'node_modules/.pnpm';
  const project = createProject({
    'a.scss': '@use "kit"; @use "~kit" as again; @use "tone";',
    'b.scss': '@use "node_modules/kit";',
    [`${store}/kit@1/node_modules/kit/_index.scss`]: `${bulk.repeat(9)}@use "tone"; ${rule('kit')}`,
    [`${store}/tone@1/node_modules/tone/_index.scss`]: rule('tone1'),
    [`${store}/tone@2/node_modules/tone/_index.scss`]: rule('tone2'),
  });
  const link = (from, to) => fs.symlinkSync(project.path(to), project.path(from), 'junction');
  link('node_modules/kit', `${store}/kit@1/node_modules/kit`);
  link('node_modules/tone', `${store}/tone@2/node_modules/tone`);
  link(`${store}/kit@1/node_modules/tone`, `${store}/tone@1/node_modules/tone`);

  const loadPaths = [project.path('node_modules')];
  expect(await resultsOfEveryWay(project, 'a.scss', { loadPaths })).toEqual([
    ['tone1', 'kit', 'tone2'].map(printed).join(''),
  ]);
  const { results } = await compile(project, [['b.scss', { sassOptions: { loadPaths } }]]);
  expect(results).toEqual([printed('tone1') + printed('kit')]);
});

test('packages and aliases have Sass’s whole order of candidates', async () => {
  const inOrder = [
    'a.import.scss',
    '_a.import.css',
    'a.scss',
    '_a.css',
    'a/_index.import.scss',
    'a/index.import.css',
    'a/index.sass',
    'a/_index.css',
  ];
  const files = {};
  const cases = [];
  const expected = [];
  // Each folder lacks one more of the candidates than the one before.
  for (const first of inOrder.keys()) {
    for (const [index, name] of [...inOrder.entries()].slice(first)) {
      const text = name.endsWith('.sass') ? `.c${index}\n  top: 0\n` : rule(`c${index}`);
      files[`node_modules/kit${first}/${name}`] = text;
      files[`ui/set${first}/${name}`] = text;
      if (name.startsWith('a/')) files[`node_modules/index${first}/${path.basename(name)}`] = text;
    }
    const forUse = inOrder.findIndex((name, index) => index >= first && !name.includes('import'));
    const requests = [`~kit${first}/a`, `kit${first}/a`, `@ui/set${first}/a`];
    if (inOrder[first].startsWith('a/')) requests.push(`~index${first}`);
    for (const request of requests) {
      for (const [keyword, winner] of Object.entries({ import: first, use: forUse })) {
        const file = `e${cases.length}.scss`;
        files[file] = `@${keyword} "${request}"${keyword === 'use' ? ' as a' : ''};`;
        cases.push([file, { sassOptions: { silenceDeprecations } }]);
        expected.push([files[file], printed(`c${winner}`)]);
      }
    }
  }
  const { results } = await compile(files, cases);
  expect(results.map((result, index) => [expected[index][0], result])).toEqual(expected);
});

test('additionalData that names the entry through an alias is dropped there', async () => {
  const files = {
    'ui/t.scss': `$gap: 1px; ${rule('t')}`,
    'ui/_partial.scss': rule('partial'),
    'a.scss': '.k { top: $gap }',
  };
  const options = { additionalData: '@use "@ui/t" as *;' };
  const { results } = await compile(files, [
    ['ui/t.scss', options],
    ['a.scss', options],
    ['ui/_partial.scss', { additionalData: '@use "~@ui/partial";' }],
  ]);
  expect(results).toEqual([printed('t'), `${printed('t')}.k{top:1px}`, printed('partial')]);
});

test('an entry that additionalData imports among other files still gets the others', async () => {
  const files = {
    'ui/_sizes.scss': '$gap: 1px;',
    'ui/t.scss': '.t { top: $gap }',
    'ui/indented.sass': '.i\n  top: $gap\n',
  };
  const { results } = await compile(files, [
    ['ui/t.scss', { additionalData: '@import "@ui/sizes", "@ui/t";' }],
    ['ui/indented.sass', { additionalData: '@import "@ui/indented", "@ui/sizes";' }],
  ]);
  expect(results).toEqual(['.t{top:1px}', '.i{top:1px}']);
});

test('a file that only webpack’s file system has is found, on either thread', async () => {
  const project = createProject({ 'a.scss': '@use "./tokens"; .a { top: tokens.$top }' });
  const tokens = '$top: 3px;';
  const virtual = new VirtualModules({ [project.path('tokens.scss')]: tokens });
  const options = [{}, { implementation: 'sass' }, { implementation: 'sass', parallel: true }];
  const cases = options.map((each) => ['a.scss', each]);
  const { results } = await compile(project, cases, { plugins: [virtual] });
  expect(results).toEqual(options.map(() => '.a{top:3px}'));
});

test('resolve.restrictions for scripts hides no stylesheet', async () => {
  const files = { 'a.scss': '@use "@ui/b";', 'ui/_b.scss': rule('b') };
  const project = createProject(files);
  const resolve = { alias: { '@ui': project.path('ui') }, restrictions: [/(?:\.js|a\.scss)$/] };
  const { results } = await compile(project, [['a.scss', {}]], { resolve });
  expect(results).toEqual([printed('b')]);
});
