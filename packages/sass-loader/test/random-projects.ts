// Makes up entries over shared files, from the parts of Sass that keep state or depend on order.
import fc from 'fast-check';
import { bulk } from './compile';

/** Gives the same choices for the same seed. */
function chooser(seed) {
  const [numbers] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  const below = (limit) => numbers.next().value % limit;
  const oneOf = (list) => list[below(list.length)];
  return {
    oneOf,
    /** `rare` one time in `odds`, and otherwise `usual`. */
    rarely: (odds, rare, usual = '') => (below(odds) === 0 ? oneOf(rare) : usual),
  };
}

const stateInTools = [
  '@mixin act { $count: $count + 1 !global; n: $count }',
  '@mixin act { @if true { $count: $count + 1 ! global; } n: $count }',
  '@mixin act { $count: $count + 1 !\\67lobal; n: $count }',
  '@mixin act { colors.$main_tone: green; n: 0 }',
  '@function next() { $count: $count + 1 !global; @return $count } @mixin act { n: next() }',
  '@mixin act { @extend %base !optional; }',
  '@mixin act { @include inner; n: 0 } @mixin inner { @extend %base !optional; }',
  '@mixin act { n: $count } @mixin never { @extend %base; $count: 9 !global }',
  '$-calls: 0; @mixin act { $-calls: $-calls + 1 !global; n: $-calls }',
  '@mixin act { n: $count; $count: null !default !global; $count: 7 !global }',
  '@mixin bump { $count: $count + 1 !global } @include bump; @mixin act { n: $count; @include bump }',
  '@mixin act { n: counter.$total; @include counter.add; }',
  '@import "counter"; @mixin act { n: $total; @include add; }',
  '@function f() { $count: $count + 1 !global; @return $count } @mixin act { /* #{f()} */ n: $count }',
  '@mixin act { n: if(sass($count > 1): many; else: one); $count: 2 !global; old: 0\\0 }',
  `%scope { $n: 0; @function next() { $n: $n + 1; @return $n }
    $next: meta.get-function("next") !global; } @mixin act { n: meta.call($next) }`,
];
const messagesInTools = [
  '@mixin act { @warn "acted in #{&}"; n: 0 }',
  '@mixin act { n: $count/2 }',
  '@mixin act { n: 0 } @mixin never { n: if(true, 1, 2); m: 1 -$count }',
  '@mixin act { n: 0 } @warn "tools";',
  '@mixin act { n: 0 } $half: $count/2;',
];
const cssInModule = [
  '/* note */',
  '/*! kept */',
  '.base { top: 0 }',
  '%base { top: 0 }',
  '@layer a;',
  '@mixin rules { %base { top: 0 } } @include rules;',
  '@mixin nothing { $unused: 1 } @include nothing;',
];
const inLibraryMixin = [
  'left: hook();',
  'left: meta.variable-exists("mi" + "ne");',
  'left: meta.call(meta.get-function("double"), 1);',
  'left: math.div(4, 2);',
  '@warn "box";',
  '@extend %base !optional;',
];
const sevenDeprecations = [1, 2, 3, 4, 5, 6, 7].map((n) => `$d${n}: $size/${n};\n`).join('');

function sharedFiles({ oneOf, rarely }, prefix, kit) {
  const act = rarely(2, stateInTools) || rarely(3, messagesInTools, '@mixin act { n: $count }');
  const configuration = rarely(3, ['with ($main-tone: teal)', 'with ($main-tone: tan !default)']);
  const declaration = oneOf([
    '$main-tone: red !default;',
    '$main-tone: red !default; @each $n in 1 { $size: $n !global }',
  ]);
  return {
    '_colors.scss': `${bulk}${declaration}\n${rarely(3, cssInModule)}`,
    '_tools.scss': `${rarely(6, ['/* first */'])}@use "sass:meta"; @use "colors"; ${act.includes('counter.') ? '@use "counter";' : ''}
      $count: 1; $next: null;\n${rarely(6, ['colors.$main-tone: gray;'])}\n${act}
      @function tone() { $main-tone: colors.$main-tone; @return $main-tone }`,
    '_theme.scss': `${rarely(5, ['/* theme */'])}
      @forward "colors" ${prefix && `as ${prefix}*`} ${configuration};
      @forward "tools"; ${rarely(3, [`@use "${kit}";`, '@import "legacy";'])}
      ${rarely(5, cssInModule)}`,
    '_legacy.scss': `${bulk}$size: 2px !default; $uses: 0; %legacy { top: $size }
      @import "deep"; ${rarely(3, ['@warn "legacy #{$size}";', '$x: $size/2;', sevenDeprecations])}
      @mixin old { $uses: $uses + 1 !global; uses: $uses; ${rarely(4, ['half: $size/2'])} }`,
    '_deep.scss': `${rarely(3, ['.deep { top: $size }', `@import "${kit}";`])}`,
    '_counter.sass': '$total: 0\n=add\n\t$total: $total + 1 !global',
    '_library.scss': `${bulk}@use "sass:meta"; $gap: 2px !default; $-calls: 0; @import "counter";
      @function -secret() { @return 7 } @function double($n) { @return $n * 2 }
      ${rarely(3, ['@warn "library";', '$half: $gap/2;', '@debug $gap;', '/* note */', '%base { top: 0 }'])}
      @mixin box { $-calls: $-calls + 1 !global; n: $-calls; top: double($gap); @content;
        ${rarely(2, inLibraryMixin)} }`,
    '_more.scss': `$wide: $gap * 4; ${rarely(3, ['@warn "more";', '@import "library";', `@import "${kit}";`])}`,
    '_own.scss': '.own { top: 0 }',
    'node_modules/kit/package.json': '{}',
    'node_modules/kit/_index.scss': `$a: 4px; $b: $a/2; ${rarely(3, ['@warn "kit";'])}`,
  };
}

function moduleEntry({ oneOf, rarely }, prefix, alias, index) {
  const namespace = alias === '*' ? '' : `${alias}.`;
  const tone = `${namespace}$${prefix}main-tone`;
  const before = rarely(8, ['/* top */', '$local: 1;', '@use "colors";', '@forward "own";']);
  const configuration = rarely(12, [`with ($${prefix}main-tone: pink)`]);
  const after = rarely(8, ['@use "own";', '@import "legacy";', `$early: ${tone}; @use "own";`]);
  const extension = rarely(8, ['.more { @extend %base !optional; @extend .base !optional }']);
  const meddling = rarely(6, [
    `${tone}: blue;`,
    `${tone.replace('main-tone', 'main_tone')}: blue;`,
    `@mixin set { ${tone}: blue ${namespace ? '' : '!global'} } @include set;`,
    `@if true { ${tone}: blue }`,
    `.local { ${tone}: blue; c: ${tone} }`,
    `.url { a: url(//a/b); ${tone}: blue ${namespace ? '' : '!global'}; }`,
  ]);
  const body = oneOf([
    `.e${index} { c: ${tone}; d: ${namespace}tone(); @include ${namespace}act; }`,
    `.e${index} { c: ${tone} }\n.é { top: 0 }`,
    `@media print { .e${index} { @include ${namespace}act; } }`,
  ]);
  const end = rarely(6, ['/* end */', '@layer z;', '$w: 1; $v: $w/2;', '@warn "own";']);
  const rules = rarely(15, ['// nothing'], body);
  return (
    `${before}\n@use "theme" as ${alias} ${configuration};\n` +
    `${after}\n${meddling}${extension}\n${rules}\n${end}`
  );
}

function importEntry({ oneOf, rarely }, isConfigured, index) {
  const before = isConfigured ? `$size: ${index}px;` : rarely(8, ['/* top */', '\n']);
  const body = oneOf([
    `.e${index} { @include old; @include old; }`,
    `.e${index} { @extend %legacy; }`,
    `$size: 9px; .e${index} { @import "deep"; }`,
    `.e${index} { top: $size } @import "own", "deep";`,
  ]);
  return `${before}\n@import "legacy";\n${body}\n${rarely(12, ['@import "a.css";', '/* end */'])}`;
}

function libraryEntry({ oneOf, rarely }, imports, index) {
  const before = rarely(6, ['/* top */', '\n', '$gap: 5px;']);
  const meddling = rarely(3, [
    '$gap: 9px;',
    '$mine: 1px; .mine { top: $mine }',
    '@function hook() { @return 3px }',
    '@function double($n) { @return 0 }',
    '@mixin own { top: 0 } %base { @include own }',
    '.secret { top: _secret(); n: $-calls }',
    '.local { $gap: 1px; @include box; top: $gap }',
    '.global { $gap: 1px !global }',
  ]);
  const body = oneOf([
    `.e${index} { @include box; @include box { right: $gap } }`,
    `.e${index} { @include add; n: $total; top: double($gap) }`,
  ]);
  return `@use "sass:math";${before}\n${imports}\n${meddling}\n${body}`;
}

function indentedEntry({ rarely }, prefix, index) {
  const tone = `$${prefix}main-tone`;
  const meddling = rarely(2, [`${tone}: blue`, `=set\n  ${tone}: blue !global\n+set`]);
  return (
    '// a note\n  that goes on\n@use "theme" as *\n' +
    `${meddling}\n.e${index}\n  c: ${tone}\n  +act\n`
  );
}

/** The shared files, the entries and the options of one small project. */
export function randomProject(seed, entryCount) {
  const choose = chooser(seed);
  const prefix = choose.oneOf(['', 'color-']);
  const alias = choose.oneOf(['*', '*', 't']);
  const kind = choose.oneOf([
    'modules',
    'modules',
    'modules',
    'imports',
    'configured imports',
    'library',
    'library',
  ]);
  const imports = choose.oneOf(['@import "library";', '@import "library", "more";']);
  const hasPackageImporter = choose.oneOf([true, false, false]);
  function entry(index) {
    if (kind === 'library') return [`e${index}.scss`, libraryEntry(choose, imports, index)];
    if (kind !== 'modules')
      return [`e${index}.scss`, importEntry(choose, kind !== 'imports', index)];
    if (index % 5 === 4) return [`e${index}.sass`, indentedEntry(choose, prefix, index)];
    return [`e${index}.scss`, moduleEntry(choose, prefix, alias, index)];
  }
  return {
    shared: sharedFiles(choose, prefix, hasPackageImporter ? 'pkg:kit' : 'kit'),
    hasPackageImporter,
    logger: choose.oneOf(['none', 'none', 'own', 'silent']),
    entries: Array.from({ length: entryCount }, (_, index) => entry(index)),
    sassOptions: {
      style: choose.oneOf(['expanded', 'compressed']),
      quietDeps: choose.oneOf([true, false]),
      verbose: choose.oneOf([true, false, false]),
    },
  };
}
