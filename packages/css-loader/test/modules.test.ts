import { runChain } from '@x/harness/run-chain';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { buildModule, buildSheet, prefixed } from './sheets';

describe('class names', () => {
  const names = [
    [{}, 'iAduKfcbR9iPuSOYVQEA'],
    [{ localIdentName: '[name]__[local]--[hash:base64:5]' }, 'card-module__title--iAduK'],
    [
      { localIdentName: '[path][name]-[local]-[hash]' },
      'src-card-module-title-e2201db8a7dc6d1f623e',
    ],
    [{ localIdentName: '[sha256:hash:hex:8]', localIdentHashSalt: 's' }, 'd51fdb29'],
  ];

  test.each(names)('%j gives %s, with webpack and with loader-runner', async (modules, name) => {
    const { names: built, project } = await buildSheet(
      { 'src/card.module.css': '.title { top: 0 }' },
      { modules },
    );
    expect(built.title).toBe(name);
    const { code } = await runChain(project, 'src/card.module.css', [
      { loader: '@x/css-loader', options: { modules } },
    ]);
    expect(code).toContain(`.${name} { top: 0 }`);
  });

  test('Windows paths give the same names', async () => {
    const project = createProject({ 'a.css': '.title { top: 0 }' });
    const loader = (await import('../src/modules/class-names')).classNamer;
    const context = {
      rootContext: 'C:\\app',
      resourcePath: 'C:\\app\\src\\card.module.css',
      context: project.root,
    } as any;
    expect(names.map(([modules]) => loader(context, modules as object)('title'))).toEqual(
      names.map(([, name]) => name),
    );
  });

  test('names of JavaScript’s own are ordinary exports', async () => {
    for (const namedExport of [true, false]) {
      const { list, result } = await buildModule(
        '.__proto__ {} .constructor {} .class {} .toString { composes: __proto__ }',
        {},
        { namedExport, exportLocalsConvention: 'as-is' },
      );
      const exported = namedExport ? result.execute().sheet : list.locals;
      expect(
        Object.entries(exported)
          .filter(([name]) => name !== 'default')
          .sort(),
      ).toEqual([
        ['__proto__', 'H___proto__'],
        ['class', 'H_class'],
        ['constructor', 'H_constructor'],
        ['toString', 'H_toString H___proto__'],
      ]);
    }
  });

  test('two classes with one generated name get a warning that names both files', async () => {
    const { warnings } = await buildModule('@import "b.module.css"; .k {} .only {}', {
      'b.module.css': '.k {}',
    });
    expect(warnings).toEqual([
      expect.stringContaining('"k" in b.module.css and "k" in a.module.css both become "H_k"'),
    ]);
  });

  test('two classes with one export name get a warning', async () => {
    const { warnings, names: built } = await buildModule(
      '.a-b {} .aB {}',
      {},
      { exportLocalsConvention: 'camel-case-only' },
    );
    expect(built).toEqual({ aB: 'H_aB' });
    expect(warnings).toEqual([expect.stringContaining('"a-b" and "aB" are both exported as "aB"')]);
  });
});

describe('scoping', () => {
  const rows = [
    ['@scope (.photo) { p { top: 0 } }', '@scope (.H_photo) { p { top: 0 } }'],
    ['@scope (.a, :global(.b)) to (.c > *) {}', '@scope (.H_a, .b) to (.H_c > *) {}'],
    [
      '@custom-selector :--x .a; .b { @nest .a & {} }',
      '@custom-selector :--x .H_a; .H_b { @nest .H_a & {} }',
    ],
    ['.k { :global { .h { top: 0 } } }', '.H_k { .h { top: 0 } }'],
    [
      ':global { .h { top: 0; :local(.l) {} } @keyframes g {} } .k {}',
      '.h { top: 0; .H_l {} } @keyframes g {} .H_k {}',
    ],
    ['.k { :global { top: 0 } left: 0 }', '.H_k { top: 0; left: 0 }'],
    ['.k :global { .h {} }', '.H_k { .h {} }'],
    ['.k:global .h, :global .i {}', '.H_k .h, .i {}'],
    [
      '@keyframes :global(spin) {} .k { animation: spin 1s }',
      '@keyframes spin {} .H_k { animation: spin 1s }',
    ],
    [
      ':global .g { animation: spin 1s } @keyframes spin {}',
      '.g { animation: H_spin 1s } @keyframes H_spin {}',
    ],
    [
      '@keyframes "a b" {} .k { animation-name: "a b", "other" }',
      '@keyframes "H_a b" {} .H_k { animation-name: "H_a b", "other" }',
    ],
    [
      '@keyframes s {} .k { animation: var(--x, s) 1s, var(--y, other) }',
      '@keyframes H_s {} .H_k { animation: var(--x, H_s) 1s, var(--y, other) }',
    ],
    [
      '@keyframes s {} .k { --a: var(--b); --b: s; --c: s; animation: var(--a) }',
      '@keyframes H_s {} .H_k { --a: var(--b); --b: H_s; --c: s; animation: var(--a) }',
    ],
    [
      '.k { animation: auto linear both paused infinite reverse x, none }',
      '.H_k { animation: auto linear both paused infinite reverse H_x, none }',
    ],
    ['.k { animation: ease linear, :global(g) }', '.H_k { animation: ease H_linear, g }'],
    [
      '::view-transition-group(*.t) {} .k { view-transition-class: t u }',
      '::view-transition-group(*.H_t) {} .H_k { view-transition-class: H_t u }',
    ],
    [
      '@value gap: 4px; .k { content: "mind the gap"; top: gap /* gap */ }',
      '.H_k { content: "mind the gap"; top: 4px /* gap */ }',
    ],
    [
      '@value\n/* c */ fff /* d */ :\n1px\n; @value hover: x; ' +
        '.k:hover { color: #fff; top: fff; b: fff(1) }',
      '.H_k:hover { color: #fff; top: 1px; b: fff(1) }',
    ],
    ['.k { top: b } @value b: calc(a * 2); @value a: 1px;', '.H_k { top: calc(1px * 2) }'],
    ['@value note: made from "wood"; .k { content: note }', '.H_k { content: made from "wood" }'],
  ];

  test('each row gives its CSS', async () => {
    const project = createProject(
      Object.fromEntries(rows.map(([css], index) => [`${index}.css`, css])),
    );
    for (const [index, [, expected]] of rows.entries()) {
      const { code, errors } = await runChain(project, `${index}.css`, [
        { loader: '@x/css-loader', options: { modules: prefixed } },
      ]);
      expect(errors).toEqual([]);
      expect(JSON.parse(/css:(".*?[^\\]")[,}]/.exec(code)![1]).trim()).toBe(expected);
    }
  });

  test.each([
    ['.a .b { composes: c } .c {}', '1:9: composes works only in a rule'],
    ['.a { .b { composes: c } } .c {}', '1:11: composes works only in a rule'],
    ['.a { composes: .c } .c {}', '1:16: composes takes class names'],
    [
      '.a { composes: buton } .button {}',
      '1:16: This file has no class "buton" to compose. Did you mean "button"?',
    ],
    ['.a { composes: b from nowhere }', '"nowhere" is not a path'],
    ['.a {\n  composes: b from "./no.css" }', '2:13: Can\'t resolve "./no.css"'],
  ])('%s is an error', async (css, message) => {
    expect((await buildModule(css)).errors).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    '.a, b { top: 0 }',
    'b {}',
    ':global(.a) { @media print { top: 0 } }',
    '@keyframes :global(x) {}',
  ])('%s is an error in pure mode', async (css) => {
    expect((await buildModule(css, {}, { mode: 'pure' })).errors).toEqual([
      expect.stringMatching(/a\.module\.css:1:\d+: .* pure/),
    ]);
  });
});

describe('links between names', () => {
  test('a class can compose one that comes later', async () => {
    expect((await buildModule('.k { composes: b } .b { top: 0 }')).names.k).toBe('H_k H_b');
  });

  test('a missing name is a warning with its place, and is left out', async () => {
    const { names, warnings } = await buildModule(
      '.k {\n  composes: nope from "./b.module.css" }',
      { 'b.module.css': '.note {}' },
    );
    expect(names.k).toBe('H_k');
    expect(warnings).toEqual([
      expect.stringContaining(
        'a.module.css:2:13: "nope" is not defined in ./b.module.css, and is left out. ' +
          'Did you mean "note"?',
      ),
    ]);
  });

  test('a missing @value is a warning, and its uses stay as written', async () => {
    const { css, warnings } = await buildModule(
      '@value nope from "./b.module.css"; .k { top: nope }',
      { 'b.module.css': '' },
    );
    expect(css).toBe('.H_k { top: nope }');
    expect(warnings).toEqual([expect.stringContaining('1:8: "nope" is not defined')]);
  });

  test.each([{ namedExport: false }, { exportLocalsConvention: (name) => `x${name.length}` }])(
    'links use the name as written, with %j',
    async (modules) => {
      const others = {
        'b.module.css': '.my-b { composes: default } .default {} @value my-gap: 1px;',
      };
      const { names, css } = await buildModule(
        '@value my-gap from "./b.module.css"; ' +
          '.k { composes: my-b from "./b.module.css"; top: my-gap }',
        others,
        modules,
      );
      expect(names.k ?? names.x1).toBe('H_k H_my-b H_default');
      expect(css).toContain('.H_k { top: 1px }');
    },
  );

  test('composes and @value are read in any layout', async () => {
    const css =
      "@value (\n  a as b,\n  c\n) /* x */ from\n'./b.module.css';\n" +
      '@value p: "./b.module.css";\n.k{composes:/* from */m\n\tn/**/from/**/p;top:b c}';
    const built = await buildModule(css, {
      'b.module.css': '@value a: 1px; @value c: 2px; .m {} .n {}',
    });
    expect(built.names.k).toBe('H_k H_m H_n');
    expect(built.css).toContain('.H_k{top:1px 2px}');
  });

  test('a url in an imported value is resolved from the file that defines it', async () => {
    const others = {
      'via.css': '@value dot, bg from "./ui/v.css";',
      'ui/v.css': '@value dot: "./dot.svg"; @value bg: red url(dot);',
      'ui/dot.svg': '<svg/>',
    };
    const { css, assets, errors } = await buildSheet(
      { 'a.css': '@value dot, bg from "./via.css"; .k { background: url(dot); b: bg }', ...others },
      { modules: prefixed },
    );
    expect(errors).toEqual([]);
    expect(css).toBe(
      '.H_k { background: url(http://localhost/ui/dot.svg); ' +
        'b: red url(http://localhost/ui/dot.svg) }',
    );
    expect(assets).toContain('ui/dot.svg');
  });

  test('a file that its own rule does not scope is scoped when it is composed', async () => {
    const options = { modules: prefixed };
    const rules = [
      { test: /\.module\.css$/, loader: '@x/css-loader', options },
      { test: /plain\.css$/, loader: '@x/css-loader' },
    ];
    const { names, css } = await buildSheet(
      { 'a.module.css': '.k { composes: b from "./plain.css" }', 'plain.css': '.b {}' },
      options,
      { module: { rules } },
    );
    expect([names.k, css]).toEqual(['H_k H_b', '.H_b {}.H_k { }']);
  });

  test('files may compose from each other; each comes once, before its composers', async () => {
    const { names, list } = await buildModule(
      '.a { composes: b from "./b.module.css", c from "./c.module.css" } .z {}',
      {
        'b.module.css': '.b { composes: d from "./d.module.css" }',
        'c.module.css':
          '.c { composes: d from "./d.module.css"; composes: z from "./a.module.css" }',
        'd.module.css': '.d {}',
      },
    );
    expect(names.a).toBe('H_a H_b H_d H_c H_d H_z');
    expect(list.map(([, css]) => css.slice(0, 4))).toEqual(['.H_d', '.H_b', '.H_c', '.H_a']);
  });

  test('under loader-runner, a composed file is read and watched', async () => {
    const project = createProject({
      'a.css': '.k { composes: b from "./b.css" }',
      'b.css': '.b {}',
    });
    const { code, dependencies } = await runChain(project, 'a.css', [
      { loader: '@x/css-loader', options: { modules: prefixed } },
    ]);
    expect(code).toContain('"H_k H_b"');
    expect(dependencies).toContain(project.path('b.css'));
  });

  test('getJSON gets the final names of each file, and is awaited', async () => {
    const seen = {};
    const getJSON = async ({ resourcePath, exports, replacements }) => {
      await new Promise((done) => setTimeout(done, 20));
      seen[resourcePath.split(/[\\/]/).at(-1)] = { exports, replacements };
    };
    await buildModule(
      '.my-k { composes: b from "./b.module.css" }',
      { 'b.module.css': '.b {}' },
      { getJSON, namedExport: false },
    );
    expect(seen).toEqual({
      'a.module.css': { exports: [{ name: 'my-k', value: 'H_my-k H_b' }], replacements: [] },
      'b.module.css': { exports: [{ name: 'b', value: 'H_b' }], replacements: [] },
    });
  });

  test.each([
    [
      '.a { composes: b } .b { composes: a }',
      '',
      'A cycle of composes: a (a.module.css) → b (a.module.css) → a (a.module.css)',
    ],
    [
      '.a { composes: b from "./b.module.css" }',
      '.b { composes: a from "./a.module.css" }',
      'a (a.module.css) → b (b.module.css) → a (a.module.css)',
    ],
    ['@value a: b; @value b: a;', '', 'These @values form a cycle: a → b → a'],
    [
      '@value x from "./b.module.css";',
      '@value x from "./a.module.css";',
      'A cycle of @value: x (a.module.css) → x (b.module.css) → x (a.module.css)',
    ],
  ])('the cycle in %s is shown', async (css, other, message) => {
    const { errors, warnings } = await buildModule(css, { 'b.module.css': other });
    const shown = [expect.stringContaining(message)];
    // `css-loader` builds a cycle within one file.
    expect([errors, warnings]).toEqual(other ? [shown, []] : [[], shown]);
  });
});
