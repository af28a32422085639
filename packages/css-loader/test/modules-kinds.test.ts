// The kinds of name that are local only if an option says so.
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { buildEach } from './modules-rows';
import { buildModule, buildSheet, prefixed } from './sheets';

const all = { dashedIdents: true, container: true, grid: true, customIdents: true };

// In each row, ^ marks the place where a local name gets its prefix.
const plain = (row) => row.replaceAll('^', '');
const scoped = (row) => row.replaceAll('^', 'H_');

/** Rows on which webpack's built-in CSS agrees with us. */
const common = {
  dashedIdents: [
    'a { --^gap: 1px; top: var(--^gap, var(--^other)); transition: --^gap 1s }',
    '@property --^turn { syntax: "<angle>"; inherits: false; initial-value: 0deg }',
    'a { anchor-name: --^tip; position-anchor: --^tip; top: anchor(--^tip top) }',
    'a { scroll-timeline: --^page x; animation-timeline: --^page; timeline-scope: --^page }',
    '@position-try --^flip { top: 0 } a { position-try: --^flip }',
    '@font-palette-values --^warm { font-family: F } a { font-palette: --^warm }',
    '@supports (--^on: 1) { @container style(--^on: 1) { a { top: 0 } } }',
    'a { content: "--no"; color: #fff; top: calc(1px - -1px) /* --no */ }',
  ],
  container: [
    'a { container: ^card ^side / inline-size; container-name: ^one }',
    '@container ^card (width > 1px) and (height > 1px) { a { container-name: none } }',
    '@container not (width > 1px) { a { container: inherit } }',
  ],
  grid: [
    'a { grid-template-areas: "^head ^head" ". ^main"; grid-area: ^head }',
    'a { grid-template-columns: [^full-start] 1fr repeat(2, [^r ^s] 1fr) [^full-end] }',
    'a { grid-row: ^head-start / span 2 ^r; grid-column: auto / ^full }',
    'a { grid-template: [^t] "^aa ^bb" 1fr [^u] / auto; grid: auto-flow dense / [^q] 1fr }',
    'a { grid-template-rows: subgrid [^sub]; grid-row-end: -1; grid-auto-flow: column }',
  ],
  customIdents: [
    'a { counter-reset: ^item 1 list-item reversed(^back); counter-increment: ^item }',
    'a { content: counter(^item, ^thumbs) counters(^item, ".", decimal) counter(list-item) }',
    '@counter-style ^thumbs { system: extends ^base; fallback: ^spare; speak-as: bullets }',
    'a { list-style: ^thumbs inside; list-style-type: lower-roman }',
    'a { view-transition-name: ^hero; view-transition-class: ^slide }',
    '::view-transition-group(^hero), ::view-transition-new(*.^slide) { top: 0 }',
  ],
};

const further = {
  dashedIdents: [
    '@function --^twice(--^x <length>) { result: calc(var(--^x) * 2) } a { top: --^twice(1px) }',
    '@keyframes --^k { to { --^gap: 2px } } a { animation: --^k 1s }',
    '@custom-media --^small (width < 1px); @media (--^small) and (--shared) {}',
    '@custom-selector :--^h h1; :--^h, :--shared, :state(--on) {}',
    '@layer --l { a { b: url(data:,--no) VAR( /**/ --^gap ) } }',
    '@property --^side { syntax: "--^left | <length>"; initial-value: --^left }',
    'a { b: conic-gradient(in --^space from 0deg, red, blue) }',
  ],
  container: [
    '@container ^card, ^side (width > 1px) {}',
    'a { CONTAINER-NAME/**/: ^card !important; container-type: size }',
    'a { --name: ^card; --type: size; container: var(--name, ^spare) / var(--type) }',
  ],
  grid: [
    "a { grid-template-areas: '^a...^b' '^1st ^1st ^é' }",
    'a { --cols: [^wide-start] 1fr; grid-template-columns: var(--cols); grid-column: ^wide }',
    'a { --areas: "^x ^y"; --at: ^x; --no: x; grid: var(--areas); grid-area: var(--at) }',
    'a { grid-area: if(media(print): ^x; else: auto); grid-template-rows: minmax(auto, 1fr) }',
  ],
  customIdents: [
    'a { --label: counter(^item); content: target-counter(attr(href), page) "counter(no)" }',
    'a { list-style: urdu; list-style-type: -moz-tamil; counter-reset: revert-rule }',
    'a { list-style: none; list-style-type: symbols(cyclic "*"); counter-set: none }',
    'a { view-transition-name: root; view-transition-group: nearest } ' +
      '::view-transition-old(root) {}',
    '@page ^cover:first {} a { page: ^cover } b { page: shared }',
    'a { string-set: ^title content(); content: string(^title, first) string(shared) }',
    '@font-feature-values F { @styleset { ^nice: 1 } } a { b: styleset(^nice, shared) }',
    '::part(p), ::highlight(h), :state(s), :active-view-transition-type(t) {}',
  ],
};

describe.each(Object.keys(all))('%s', (option) => {
  const rows = [...common[option], ...further[option]];

  test('scopes its names, and leaves keywords alone', async () => {
    const { sheets, errors, warnings } = await buildEach(rows.map(plain), { [option]: true });
    expect([errors, warnings]).toEqual([[], []]);
    expect(sheets.map(({ css }) => css)).toEqual(rows.map(scoped));
  });

  test('is off unless it is asked for', async () => {
    const optional = rows.filter((row) => !/@keyframes|\*\./.test(row));
    const others = { ...all, [option]: false, dashedIdents: false };
    const { sheets } = await buildEach(optional.map(plain), others);
    expect(sheets.map(({ css }) => css)).toEqual(optional.map(plain));
    expect(sheets.flatMap(({ names }) => Object.keys(names))).toEqual([]);
  });
});

test('webpack’s built-in CSS gives the same CSS and exports', async () => {
  const css = Object.values(common).flat().map(plain).join('\n');
  const project = createProject({
    'a.module.css': css,
    'index.js': 'export * as names from "./a.module.css";',
  });
  const generator = { 'css/auto': { localIdentName: 'H_[local]', exportsOnly: false } };
  const builtIn = await build(project, {
    target: 'node',
    experiments: { css: true },
    module: { generator },
  });
  const ours = await buildModule(css, {}, all);
  expect(builtIn.read('main.css')).toContain(ours.css);
  expect(ours.names).toEqual({ ...builtIn.execute<any>().names });
});

test('Lightning CSS gives the same names, of those that it scopes', async () => {
  const css = Object.values(common).flat().map(plain).join('\n');
  const { exports } = requireTool('lightningcss').transform({
    filename: 'a.css',
    code: Buffer.from(css),
    cssModules: { pattern: 'H_[local]', dashedIdents: true },
  });
  const theirs = Object.entries<any>(exports).map(([key, { name }]) => [
    key.replace('--', ''),
    name,
  ]);
  expect(theirs.length).toBeGreaterThan(15);
  expect((await buildModule(css, {}, all)).names).toMatchObject(Object.fromEntries(theirs));
});

test('a name can be global, and its uses follow its definition', async () => {
  const rows = [
    ['a { top: var(--x from global, var(--y)) }', 'a { top: var(--x, var(--H_y)) }'],
    ['a { --x from global: 1px; top: var(--x) }', 'a { --x: 1px; top: var(--x) }'],
    ['a { :global { --x: 1px } top: var(--x) }', 'a { --x: 1px; top: var(--x) }'],
    ['a { --x: 0 } :global b { top: var(--x) }', 'a { --H_x: 0 } b { top: var(--H_x) }'],
    [':global b { @media print { --x: 0 } }', 'b { @media print { --x: 0 } }'],
    [
      'a { anchor-name: global(--x); position-anchor: --x }',
      'a { anchor-name: --x; position-anchor: --x }',
    ],
    ['a { container: global(c) } @container c {}', 'a { container: c } @container c {}'],
    ['@container :global(c) (width > 0) {}', '@container c (width > 0) {}'],
    [
      ':global a { grid: "m" } b { grid-row: m-end / n }',
      'a { grid: "m" } b { grid-row: m-end / H_n }',
    ],
    ['::view-transition-old(global(v)) {}', '::view-transition-old(v) {}'],
    ['@value v: var(--x); a { top: v }', 'a { top: var(--H_x) }'],
  ];
  const { sheets, errors, warnings } = await buildEach(
    rows.map(([css]) => css),
    all,
  );
  expect([errors, warnings]).toEqual([[], []]);
  expect(sheets.map(({ css }) => css)).toEqual(rows.map(([, css]) => css));
});

describe('names of other files', () => {
  const byFile = { ...all, localIdentName: '[name]_[local]' };
  const theme = {
    'theme.module.css': '.x { --x: 1px; container-name: card } @value wide: calc(var(--x) * 2);',
  };

  test('are read, set and passed on, and their CSS comes first', async () => {
    const { css, names, warnings } = await buildModule(
      `@value wide, card from "./theme.module.css"; @value path: "./theme.module.css";
       @container card { a { top: var(--x from path, 0); left: wide; --x from path: 2px } }`,
      theme,
      byFile,
    );
    const x = '--theme-module_x';
    expect(warnings).toEqual([]);
    expect(css).toBe(
      `.theme-module_x { ${x}: 1px; container-name: theme-module_card } ` +
        '@container theme-module_card ' +
        `{ a { top: var(${x}, 0); left: calc(var(${x}) * 2); ${x}: 2px } }`,
    );
    expect(names.x).toBe(x);
  });

  test('a missing name, a missing file and a bare path are reported with their place', async () => {
    const problemsOf = async (origin) => {
      const built = await buildModule(`a {\n  top: var(--y from ${origin}) }`, theme, byFile);
      return [...built.errors, ...built.warnings].join();
    };
    expect(await problemsOf('"./theme.module.css"')).toContain('2:12: "--y" is not defined in');
    expect(await problemsOf('"./no.css"')).toContain('2:12: Can\'t resolve "./no.css"');
    expect(await problemsOf('./theme.module.css')).toContain('2:21: This is not a path');
  });
});

test('a class keeps its export, and each name is declared in the types', async () => {
  const { names, project, warnings } = await buildModule(
    'a { --gap: 0; --my-size: 0; grid-area: main-start } .gap, .main-start {}',
    {},
    { ...all, dts: true, localIdentName: '[local]_x' },
  );
  expect(warnings).toEqual([]);
  expect(names).toEqual({
    gap: 'gap_x',
    '--gap': '--gap_x',
    'my-size': '--my-size_x',
    'main-start': 'main-start_x',
  });
  const declared = project.read('a.module.css.d.ts').match(/(?<=readonly "?)[\w-]+/g);
  expect(declared.sort()).toEqual(Object.keys(names).sort());
});

test('getLocalIdent is asked once a name, so that a name and its uses agree', async () => {
  let count = 0;
  const { css } = await buildModule(
    '.a { --a: 0; grid: "b"; grid-row: b-end / a; top: var(--b); container: b } @container b {}',
    {},
    { ...all, getLocalIdent: () => `n${++count}` },
  );
  expect(css).toBe(
    '.n1 { --n1: 0; grid: "n2"; grid-row: n2-end / n1; top: var(--n2); container: n2 } ' +
      '@container n2 {}',
  );
});

describe('modules.layer', () => {
  const squeezed = (css) => css.replace(/\s+/g, ' ');

  test('wraps the rules, and leaves outside what works only there', async () => {
    const rows = [
      ['/*! c */ .a {}', '/*! c */ @layer kit.ui { .H_a {} }'],
      ['@charset "utf-8"; a {}', '@charset "utf-8"; @layer kit.ui { a {} }'],
      ['@import "b.css"; @value v: 0; a { top: v }', 'b {}@layer kit.ui { a { top: 0 } }'],
      ['@namespace s url(s); s|a {}', '@namespace s url(s); @layer kit.ui { s|a {} }'],
      ['@layer x, y; a {}', '@layer kit.ui { @layer x, y; a {} }'],
      ['@layer x, y; @import "b.css"; a {}', '@layer x, y;b {}@layer kit.ui { @layer x, y; a {} }'],
      ['a {} } b { /* open', '@layer kit.ui { a {} b { /* open*/} }'],
      ['/* empty */', '/* empty */'],
    ];
    const { sheets } = await buildEach(
      rows.map(([css]) => css),
      { layer: 'kit.ui' },
    );
    expect(sheets.map(({ css }) => squeezed(css))).toEqual(rows.map(([, css]) => css));
  });

  test('a function chooses by the path, and a wrong name is an error', async () => {
    const layer = (file) => file.endsWith('0.module.css') && 'first';
    const { sheets } = await buildEach(['a {}', 'b {}'], { layer });
    expect(sheets.map(({ css }) => squeezed(css))).toEqual(['@layer first { a {} }', 'b {}']);
    for (const wrong of ['a b', 'a {}', 'inherit', 'a.', '1a']) {
      const { errors } = await buildModule('a {}', {}, { layer: wrong });
      expect(errors).toEqual([expect.stringContaining(`"modules.layer" gives "${wrong}"`)]);
    }
  });

  test('the map leads from each rule to its place', async () => {
    const source = '@import "b.css";\n.a :global(.b, .c) { --x: 0 }\n.d { top: 0 }';
    const { list } = await buildSheet(
      { 'a.module.css': source, 'b.css': '' },
      { sourceMap: true, modules: { ...all, ...prefixed, auto: true, layer: 'kit' } },
    );
    const [, css, , map] = list.at(-1);
    const places = [];
    for (const text of ['.H_a', '--H_x', '.H_d', 'top'])
      places.push(await originOf(css, map, text));
    expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual([
      '2:0',
      '2:21',
      '3:0',
      '3:5',
    ]);
  });
});
