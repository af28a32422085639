import fs from 'node:fs';
import { requireTool } from '@x/harness/locations';
import fc from 'fast-check';

const pieces = [
  ...'{}()[];:,.#&*>+~"\'\\/@!-$ \n\r\t\f\0',
  '/*',
  '*/',
  '<!--',
  '-->',
  'url(',
  'u\\72l(',
  'image-set(',
  'var(',
  '--x',
  'a',
  'b',
  '1',
  'é',
  '😀',
  '\\31 ',
  'from',
  'as',
  'global',
  'layer',
  'supports(',
  'scope(',
  '@import ',
  '@value ',
  '@layer ',
  '@keyframes ',
  '@media ',
  '@scope ',
  '@charset ',
  '@namespace ',
  ':global',
  ':local',
  ':export',
  ':import(',
  'composes:',
  'animation:',
  'src(',
  'image(',
  'if(',
  'else:',
  'global(',
  ':global(',
  ':local(',
  ':not(',
  'counter(',
  'grid:',
  'grid-area:',
  'container:',
  'list-style:',
  '@container ',
  '@counter-style ',
  '@property ',
  '@custom-selector ',
  '::view-transition-old(',
  '/* webpackIgnore: true */',
  '/*# sourceMappingURL=a */',
  '/* cssmodules-pure-ignore */',
];

/** Any text, thick with what means something to the scanner. */
export const noise = fc
  .array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' })
  .map((parts) => parts.join(''));

const real = [
  'bootstrap/dist/css/bootstrap.css',
  'animate.css/animate.css',
  '@primer/css/dist/primer.css',
  'katex/dist/katex.css',
].map((name) => fs.readFileSync(requireTool.resolve(name), 'utf8'));

/** A cut of a published stylesheet, with a few places overwritten. */
export const mutated = fc
  .tuple(
    fc.constantFrom(...real.keys()),
    fc.nat(),
    fc.array(fc.tuple(fc.nat(1500), fc.nat(20), fc.constantFrom('', ...pieces)), { maxLength: 8 }),
  )
  .map(([sheet, start, changes]) => {
    const cut = real[sheet].slice(start % real[sheet].length).slice(0, 1500);
    return changes.reduce(
      (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length),
      cut,
    );
  });

const gap = fc.constantFrom('', ' ', '\n', '/* .no url(no) { ; */');
const name = fc.constantFrom('a', 'b-c', '_d', 'é', 'e\\:f', '\\31 g', 'url', 'H1');
const joined = (part, separator, maxLength = 3) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
const concat = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

const path = fc.constantFrom(
  'a.png',
  './b/c.svg?x#y',
  'data:image/png;base64,AA/*==',
  '//host.test/{a}.png',
);
const value = joined(
  fc.oneof(
    fc.constantFrom(
      '0',
      '1.5em',
      '#fff',
      '"url(no) ; }"',
      "'\\' .no'",
      'calc(1px + (2px * 3))',
      'myurl(no)',
      '/* url(no) */',
    ),
    concat(fc.constantFrom('url(', 'url( '), path, ')'),
    concat('url("', path, '")'),
    concat("var(--x, url('", path, "'))"),
    concat('url("', path, '" integrity("no"))'),
    concat('src("', path, '")'),
  ),
  ' ',
);

const { sheet } = fc.letrec<any>((tie) => ({
  simple: fc.oneof(
    { maxDepth: 2 },
    concat(fc.constantFrom('.', '#'), name),
    fc.constantFrom(':hover', '::before', '[a=".no"]', "[href$='#no']", ':nth-child(2n+1)'),
    concat(fc.constantFrom(':not(', ':is(', ':has(> '), tie('selector'), ')'),
  ),
  selector: joined(concat(fc.constantFrom('', 'p', '&'), joined(tie('simple'), '')), ' > ', 2),
  declaration: concat(gap, fc.constantFrom('top', '--x', 'background'), ':', value, ';'),
  body: fc
    .array(fc.oneof({ maxDepth: 3 }, tie('declaration'), tie('rule')), { maxLength: 3 })
    .map((parts) => parts.join('')),
  rule: concat(
    gap,
    fc.oneof(
      joined(tie('selector'), ', ', 2),
      fc.constantFrom('@media (min-width: 1.5em)', '@supports (b: url(no))', '@layer a.b'),
    ),
    gap,
    '{',
    tie('body'),
    '}',
  ),
  sheet: joined(tie('rule'), '\n'),
}));

/** Well-formed CSS. */
export const stylesheet: fc.Arbitrary<string> = sheet;

/** Seeded and quick, unless `npm run fuzz` sets a time. */
export function check(property): Promise<void> | void {
  const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
  return fc.assert(
    property,
    seconds
      ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
      : { seed: 1, numRuns: 400 },
  );
}
