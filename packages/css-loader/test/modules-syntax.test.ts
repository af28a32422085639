import { expect, test } from 'vitest';
import { buildEach } from './modules-rows';
import { buildModule } from './sheets';

const asset = 'http://localhost/i.png';

async function expectRows(rows) {
  const { sheets, errors, warnings } = await buildEach(rows.map(([css]) => css));
  expect([errors, warnings]).toEqual([[], []]);
  expect(sheets.map(({ css }) => css)).toEqual(rows.map(([css, expected = css]) => expected));
}

test('each item of a list in :global() or :local() stays in its selector', () =>
  expectRows([
    ['.pane :global(.l, .r) {}', '.H_pane .l, .H_pane .r {}'],
    [':global(.l, .r) .pane, .x {}', '.l .H_pane, .r .H_pane, .H_x {}'],
    [':global(.l, .r) {}', '.l, .r {}'],
    [':global .g :local(.a, .b):hover {}', '.g .H_a:hover, .g .H_b:hover {}'],
    [':global(.a, .b) > :global(.c, .d) {}', '.a > .c, .a > .d, .b > .c, .b > .d {}'],
    ['.a :global(p::before, [t=","]) {}', '.H_a p::before, .H_a [t=","] {}'],
    ['.a :global(:is(.b, .c)) {}', '.H_a :is(.b, .c) {}'],
    ['.a:not(.b :global(.c, .d), .e) {}', '.H_a:not(.H_b .c, .H_b .d, .H_e) {}'],
    ['.a:has(> :global(.c, .d)) {}', '.H_a:has(> .c, > .d) {}'],
    [':nth-child(2n of .a:global(.b, .c)) {}', ':nth-child(2n of .H_a.b, .H_a.c) {}'],
    [':host(:global(.a, .b)) .c {}', ':host(.a) .H_c, :host(.b) .H_c {}'],
    ['::slotted(:local(.a, .b)) {}', '::slotted(.H_a), ::slotted(.H_b) {}'],
    ['.a :global(.b :local(.c, .d), .e) {}', '.H_a .b .H_c, .H_a .b .H_d, .H_a .e {}'],
    ['.a { & > :global(.b, .c) {} }', '.H_a { & > .b, & > .c {} }'],
    ['@scope (.a :global(.b, .c)) to (.d) {}', '@scope (.H_a .b, .H_a .c) to (.H_d) {}'],
    ['@custom-selector :--x .a :global(.b, .c);', '@custom-selector :--x .H_a .b, .H_a .c;'],
    ['@value both: :global(.l, .r); .a both {}', '.H_a .l, .H_a .r {}'],
  ]));

test('such a list works with imported names, composes, pure mode and places', async () => {
  const { css, names, warnings } = await buildModule(
    `@value chip from "./b.module.css"; @value top: 1px; .chip :global(.l, .r) { left: 0 }
     :local(.a, .b) { composes: c } .c { oops }`,
    { 'b.module.css': '.chip {}' },
  );
  expect(css).toContain('.H_chip .l, .H_chip .r { left: 0 }');
  expect([names.a, names.b]).toEqual(['H_a H_c', 'H_b H_c']);
  expect(warnings).toEqual([expect.stringContaining('a.module.css:2:42: "oops"')]);

  const pure = await buildModule(':global(.g, :local(.a)) { top: 0 }', {}, { mode: 'pure' });
  expect(pure.errors).toEqual([expect.stringContaining('is not pure')]);
  const endless = await buildModule(`${':global(.a, .b) '.repeat(40)}{}`);
  expect(endless.errors).toEqual([expect.stringMatching(/1:1: The lists .* past the limit/)]);
});

test('a comment parts two tokens, and a url holds none', () =>
  expectRows([
    ['@value m: 1px/**/2px; a { margin: m }', 'a { margin: 1px 2px }'],
    ['@value m: 1/**/.5px/* a *//* b */solid; a { b: m }', 'a { b: 1 .5px solid }'],
    ['@value q: screen/**/and/**/(color); @media q {}', '@media screen and (color) {}'],
    ['@value s: .a/**/.b; s {}', '.H_a.H_b {}'],
    ['@value u: url(//h.test/*a*/b); a { b: u }', 'a { b: url(//h.test/*a*/b) }'],
    ['@value u: url(data:,a/*) red; a { b: u }', 'a { b: url(data:,a/*) red }'],
    ['@value t: "a/* b */"; a { b: t }', 'a { b: "a/* b */" }'],
    ['./**/a { animation/**/:/**/k/**/1s }', './**/H_a { animation/**/:/**/H_k/**/1s }'],
    ['@keyframes/**/k/**/{} @keyframes 3d {}', '@keyframes/**/H_k/**/{} @keyframes H_3d {}'],
    ['@import "b.css" screen/**/and (color);', '@media screen and (color) {b {}}'],
  ]));

test('an entry of :export keeps its tokens apart too', async () => {
  const { names } = await buildModule(':export { m: 1px/**/2px; u: url(//h.test/*a*/) }');
  expect(names).toEqual({ m: '1px 2px', u: 'url(//h.test/*a*/)' });
});

test('composes under a condition is a warning, and in a nested rule an error', async () => {
  const conditions = ['media print', 'supports (a: b)', 'container (width > 0)', 'starting-style'];
  const { sheets, warnings } = await buildEach([
    ...conditions.map((rule) => `.b {} @${rule} { @layer l { .a { composes: b } } }`),
    '.b {} @scope (p) { .a { composes: b } }',
    '.b {} @layer l { .a { composes: b } }',
  ]);
  expect(sheets.map(({ names }) => names.a)).toEqual(Array(6).fill('H_a H_b'));
  const named = warnings.map((text) => /css:1:\d+: composes .* this @(\S+) does/.exec(text)![1]);
  expect(named).toEqual(['media', 'supports', 'container', 'starting-style', 'scope']);

  const nested = await buildEach(['.b {} .a { @media print { composes: b } }']);
  expect(nested.errors).toEqual([expect.stringContaining('1:27: composes works only in a rule')]);
});

test('each function that names a file is resolved, and keeps the quotes that it needs', () =>
  expectRows(
    [
      ['url("./i.png" cross-origin(anonymous))', `url("${asset}" cross-origin(anonymous))`],
      ['url("i.png" integrity("no.png"))', `url("${asset}" integrity("no.png"))`],
      ['url("i.png" /* c */)', `url("${asset}" /* c */)`],
      ['url( "i.png" )', `url( ${asset} )`],
      ['src("./i.png")', `src("${asset}")`],
      ['SRC(/**/"i.png" integrity("no"))', `SRC(/**/"${asset}" integrity("no"))`],
      ['src(var(--a, "i.png"))', `src(var(--a, "${asset}"))`],
      ['image(rtl "i.png", red)', `image(rtl "${asset}", red)`],
      ['filter("i.png", blur(1px))', `filter("${asset}", blur(1px))`],
      [
        'image-set(image("i.png") 1x, "i.png" type("no"))',
        `image-set(image("${asset}") 1x, "${asset}" type("no"))`,
      ],
      ['my-src("no") var(--a, "no")', 'my-src("no") var(--a, "no")'],
    ]
      .map((row) => row.map((value) => `a { b: ${value} }`))
      .concat([
        ['@import src("b.css");', 'b {}'],
        ['@import url("b.css" cross-origin(anonymous)) print;', '@media print {b {}}'],
      ]),
  ));

test('names in animations are found through every substitution, and keywords stay', () =>
  expectRows(
    [
      ['-name: if(media(print): none; else: k)', '-name: if(media(print): none; else: H_k)'],
      [': if(style(--a: x): k 1s; else: j both)', ': if(style(--a: x): H_k 1s; else: H_j both)'],
      [': if(a(): ease; else: linear) k', ': if(a(): ease; else: linear) H_k'],
      [': if(a(): if(b(): k); else:global(g))', ': if(a(): if(b(): H_k); else:g)'],
      [': first-valid(k ease, j ease), i', ': first-valid(H_k ease, H_j ease), H_i'],
      ['-name: random-item(fixed 1, k, {j, i})', '-name: random-item(fixed 1, H_k, {H_j, H_i})'],
      ['-name: attr(s type(*), s), env(s, s)', '-name: attr(s type(*), H_s), env(s, H_s)'],
      [': inherit(--a, s); --a: s', ': inherit(--a, H_s); --a: H_s'],
      [': --pick(s, other)', ': --pick(H_s, other)'],
      ...['initial', 'inherit', 'unset', 'revert', 'revert-layer', 'REVERT-RULE'].map((word) => [
        `: ${word}`,
        `: ${word}`,
      ]),
    ]
      .map(([from, to]) => [
        `@keyframes s {} a { animation${from} }`,
        `@keyframes H_s {} a { animation${to} }`,
      ])
      .concat([
        [
          '@keyframes s {} @function --f() { result: s } a { animation: --f() }',
          '@keyframes H_s {} @function --f() { result: H_s } a { animation: --f() }',
        ],
        [
          '@keyframes s {} @function --f(--y: s, --x *: s) { result: var(--x) } a { animation: --f() }',
          '@keyframes H_s {} @function --f(--y: s, --x *: H_s) { result: var(--x) } a { animation: --f() }',
        ],
      ]),
  ));

test('webpackIgnore counts wherever it stands before a url', () => {
  const ignore = '/* webpackIgnore: true */';
  return expectRows([
    [`a { background${ignore}:url(./no.png) }`],
    [`a { --a ${ignore} : url(no.png) }`],
    [`a { ${ignore} /* other */ b: url(no.png) }`],
    [`a { b: ${ignore} image-set("no.png" 1x, url(no.png) 2x) }`],
    [`a { b: src(${ignore} "no.png"), url("no.png" ${ignore}) }`],
    [`a { b: var(--a,${ignore}url(no.png)) }`],
    [`@value u: red ${ignore}url(no.png); a { b: u }`, `a { b: red ${ignore} url(no.png) }`],
    [`${ignore}@value u: url(no.png); a { b: u }`, `${ignore}a { b: ${ignore} url(no.png) }`],
    [`@import url("no.css" ${ignore});`, '@import url(no.css);'],
    [`a { b { ${ignore} } c: url(i.png) }`, `a { b { ${ignore} } c: url(${asset}) }`],
    [`a { b: "${ignore}" url(i.png) }`, `a { b: "${ignore}" url(${asset}) }`],
  ]);
});
