import { browserTest } from '@x/harness/browser';
import { originOf } from '@x/harness/maps';
import { minify } from '@x/minifier/minify';
import { expect, test } from 'vitest';
import { readPublished } from './arbitraries';
import { differenceFinder } from './chromium-view';

const minified = (css) => minify(Buffer.from(css)).code.toString();

/** Minifiers that know each property's grammar change the meaning of these. */
const keptAsTheyAre = [
  'h1{margin:0}p{margin:0}h1,p{margin-inline:auto}',
  'p{height:1.5}',
  'p{font:bold condensed 30px sans-serif}',
  'p{border-radius:calc(4px - 6px)}',
  'p{--level:0.5}@container style(--level:0.5){p{top:0}}',
  'p{color:color-mix(in oklch,#36c,black 40%)}',
  'p{background:-webkit-linear-gradient(top,red,blue)}',
  'p{overflow:hidden;overflow:clip;scale:1.5;transform:translate3d(0,0,0)}',
  'p{font-family:monospace,monospace;line-height:1.42857143;flex:1 0px;z-index:1.0}',
  'p{--time:200ms;--color:#FF0000;--list:a ,  /* b */ 0.50;--empty: ;--block:{ a : b }}',
  'p{color:if(style(--a: 0.50): red; else: blue);background:-moz-element(#aabbcc)}',
  String.raw`p{color:red\9;filter:progid:a.b(c='#FF000000', d=0.50)}@media screen\9 {p{top:0}}`,
  'p{color:var(--a, )}p:nth-child(+ 1){top:0}u +a{top:0}',
  '@unknown  a { b : 0.50 }@function --a() { result: 0.50 }',
  '@property --a{syntax:"*";inherits:true;initial-value:0.50}',
  // Each block gives a layer its place, and one without a name is a layer of its own.
  '@layer a{}@layer b{p{top:0}}@layer a{p{top:1px}}@layer{p{left:0}}@layer{p{left:0}}',
  '@media screen{@layer a;}@layer b{p{top:0}}@media screen{@layer a;}',
  'p{@layer a{top:0}}@layer b{p{top:1px}}p{@layer a{top:0}}',
  // The first rule is what makes the second invalid.
  'p{}@namespace "a";p{top:0}',
  'p{top:0}@import "a.css";p{top:0}',
  'p{top:0}@media print{p{top:0}}@keyframes a{}',
  'p{top:1px}p{top:revert-rule}a{all:unset}a{top:0}',
];

const rewritten = [
  [
    '/* a */ h1 , p > a:not( .a , .b )  b {\n  top : 0 ! important ;\n}\n',
    'h1,p>a:not(.a,.b) b{top:0!important}',
  ],
  [
    'p { margin: 0.50px -0.5em 10.0px; color: #AABBCC; grid-area: 1 / 2 }',
    'p{margin:.5px -.5em 10.0px;color:#abc;grid-area:1/2}',
  ],
  ['p { width: calc( 1px * 2 + ( 3px / 4 ) ); --a:  b  }', 'p{width:calc(1px*2 + (3px/4));--a:b}'],
  [
    `[ type = 'text' i ] [a="1"] { content: 'a' '"'; cursor: url( a ), url("b.png") }`,
    `[type=text i] [a="1"]{content:"a" '"';cursor:url( a ),url(b.png)}`,
  ],
  [
    '@media  screen and ( min-width: 1px ) , print { p { top: 0 } }',
    '@media screen and (min-width:1px),print{p{top:0}}',
  ],
  [
    '@keyframes a { from { top: 0 } 50% , 100% { top: 1px } }',
    '@keyframes a{0%{top:0}50%,to{top:1px}}',
  ],
  [
    'p { top: 0; a:hover { top: 1px } @media print { top: 2px } }',
    'p{top:0;a:hover{top:1px}@media print{top:2px}}',
  ],
  ['p {} @media print { a { } @supports (a: b) {} }', ''],
  ['p { top: 0 } a {} p { left: 0 }', 'p{top:0;left:0}'],
  [
    '@media print { p { top: 0 } } @media print { p { left: 0 } a { top: 0 } }',
    '@media print{p{top:0;left:0}a{top:0}}',
  ],
  ['p { top: 0 } a { top: 1px } p { top: 0 }', 'a{top:1px}p{top:0}'],
  [
    '@media print { p { top: 0 } } a { top: 0 } @media print { p { top: 0 } }',
    'a{top:0}@media print{p{top:0}}',
  ],
  [
    '@font-face { font-family: a } a { top: 0 } @font-face { font-family: a }',
    'a{top:0}@font-face{font-family:a}',
  ],
  [
    '[type="text"] { display: none !important } a { top: 0 } [type=text] { display: block }',
    '[type=text]{display:none!important}a{top:0}[type=text]{display:block}',
  ],
  ['@position-try --a { top: 0.5px }', '@position-try --a{top:.5px}'],
  // What is not understood costs no more than itself.
  ['p { *display: inline; top: 0.5px }', 'p{*display:inline;top:.5px}'],
  ['p::before::marker { top: 0.5px } a { top: 0.5px }', 'p::before::marker{top:.5px}a{top:.5px}'],
  ['@media screen { color: red; } a { top: 0.5px }', '@media screen{color: red; }a{top:.5px}'],
  [
    'a { top: 0.5px } p { content: "a\n; top: 0.5px; left: calc( 1px',
    'a{top:.5px}p{content:"a\n;top:.5px;left:calc( 1px',
  ],
  ['/* a */@charset "latin1"; a { top: 0 }', 'a{top:0}'],
];

test.each(keptAsTheyAre)('%s stays as it is', (css) => expect(minified(css)).toBe(css));

test.each(rewritten)('%j becomes %j', (css, expected) => expect(minified(css)).toBe(expected));

test('licence comments move to the top, once each, but stay behind the encoding', () => {
  const css = `/*! first */ a { content: "/*! text */" } /* note */ /*! first */
    /** @license second */ b { top: 0 /*! third */ }`;
  const expected =
    '/*! first */\n/** @license second */\n/*! third */\na{content:"/*! text */"}b{top:0}';
  for (const encoding of ['', '\uFEFF', '@charset "UTF-8";'])
    expect(minified(encoding + css)).toBe(encoding + expected);
});

test('a file in UTF-16 or Shift JIS comes back as it is', () => {
  const shiftJis = Buffer.from('a { content: "\x95\x5c" ; top: 0 }', 'latin1');
  for (const css of [Buffer.from('a { top: 0 }', 'utf16le'), shiftJis])
    expect(minify(css).code).toEqual(css);
});

test('no depth of nesting overflows the stack', () => {
  const depth = 50_000;
  expect(minified(`${'@media a {'.repeat(depth)}${'}'.repeat(depth)}`)).toBe('');
  expect(minified(`${'a {'.repeat(depth)}b: ${'( '.repeat(depth)}`)).toMatch(/^(?:a\{)+b:\( /);
});

test('the map survives licences, dropped rules and joined rules', async () => {
  const css =
    'a { top: 0 }\n/*! l\n*/b { content: "é😀"; left: 0 }\nb {\n  right: 0 }\na { top: 0 }';
  const { code, mappings } = minify(Buffer.from(css), true);
  expect(`${code}`).toBe('/*! l\n*/\nb{content:"é😀";left:0;right:0}a{top:0}');
  const map = { version: 3, sources: ['a.css'], names: [], mappings };
  const places = await Promise.all(
    ['b{', 'left', 'right', 'a{'].map((text) => originOf(`${code}`, map, text)),
  );
  expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual([
    '3:2',
    '3:22',
    '5:2',
    '6:0',
  ]);
});

browserTest('Chromium reads each example, and Semantic UI and antd, as their source', async () => {
  const differences = await differenceFinder();
  const published = ['antd4/dist/antd.css', 'semantic-ui-css/semantic.css'].map(readPublished);
  for (const css of [...rewritten.map(([source]) => source), ...published])
    expect(await differences(css, minified(css))).toEqual([]);
});

browserTest('the comparison in Chromium notices what other minifiers get wrong', async () => {
  const differences = await differenceFinder();
  const mistakes = [
    ['p{height:1.5}', 'p{height:1.5px}'],
    ['h1{margin:0}h1{margin-inline:auto}', 'h1{margin-inline:auto}h1{margin:0}'],
    ['.x{top:0}.y{top:1px}', '.y{top:1px}.x{top:0}'],
    ['.x{--a:0.5}', '.x{--a:.5}'],
    ['@layer a{}@layer b{}', '@layer b{}'],
    ['p{color:var(--none,red)}', 'p{color:var(--none,blue)}'],
  ];
  for (const [css, wrong] of mistakes) expect(await differences(css, wrong), css).not.toEqual([]);
});
