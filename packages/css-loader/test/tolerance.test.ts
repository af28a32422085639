// Faulty input that `css-loader` builds is built here too, with a warning.
import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { peerOf, standIn } from '@x/harness/stand-ins';
import { beforeAll, describe, expect, test } from 'vitest';

/** The stylesheet, its warning, and the CSS and names where they are not those of `css-loader`. */
const cases: [string | Buffer, string | undefined, object?][] = [
  ['@media (max-width: 1px) { composes: b from "../b.css"; flex-wrap: wrap }', 'is in no class'],
  ['@media print { composes: b c from "../b.css", c from "../b.css" } .a {}', 'is in no class'],
  ['.z {} @font-face { composes: z }', 'is in no class'],
  ['.a { composes: b from "../b.css" !important }', undefined],
  ['.a { composes: w-1/2 p-1.5 from global; composes: global(sm:flex) }', undefined],
  ['.a { composes: .b from "../b.css" }', '".b" is not defined', { names: { a: 'a_a' } }],
  ['.a { composes: a }', 'A cycle of composes'],
  ['.a {} .b { composes: a } .a { composes: b }', 'A cycle of composes'],
  [
    '.p :global { .g {} } .a { composes: g }',
    '"g" is a global class',
    { css: '.a_p{.g{}}.a_a{}', names: { p: 'a_p', a: 'a_a g' } },
  ],
  ['@value a: b; @value b: a; .x { top: a; left: b }', 'form a cycle'],
  ['@value : 1; .x {}', 'has no name'],
  ['@value v as from "../b.css"; .x { top: v }', 'The text after "v" is ignored'],
  ['.a :global() { top: 0 }', ':global() is empty'],
  ['/* pure */ :global { .a { top: 0 } }', 'is not pure', { css: '/*pure*/.a{top:0}', names: {} }],
  [
    '/* pure */ @keyframes global(k) {}',
    'Global keyframes',
    { css: '/*pure*/@keyframesk{}', names: {} },
  ],
  ['a { background: image("x.png") }', 'left as written'],
  ['a { background: src("x.png") }', 'left as written'],
  ['a { background: filter("x.png", blur(1px)) }', 'left as written'],
  ['a { background: \\75rl(x.png) }', 'left as written'],
  ['a { background: url(./images/) }', 'left as written', { css: 'a{background:url(./images/)}' }],
  ['@value u: image("x.png"); .a { background: u }', 'left as written'],
  ['@import src("x.css");', 'stays an @import', { css: '@importurl(x.css);' }],
  [Buffer.from('/* © */ .a { top: 0 }', 'latin1'), 'not valid UTF-8'],
  [`${'a{'.repeat(1500)}${'}'.repeat(1500)}`, undefined],
];

describe.each([6, 7])('css-loader %i', (major) => {
  async function outcomesWith(loader) {
    const project = createProject({
      ...Object.fromEntries(cases.map(([css], index) => [`case${index}/a.css`, css])),
      'b.css': '.b { top: 0 } .c { left: 0 } @value v: 1px;',
      'index.js': `module.exports = [${cases.map((_, index) => `require("./case${index}/a.css")`)}];`,
    });
    const isPure = (file) => project.read(file.slice(project.root.length)).startsWith('/* pure');
    const modules = {
      localIdentName: '[name]_[local]',
      namedExport: false,
      exportLocalsConvention: 'asIs',
      mode: (file) => (isPure(file) ? 'pure' : 'local'),
    };
    const rules = [{ test: /\.css$/, loader, options: { modules } }];
    const result = await build(project, { module: { rules } });
    expect(result.errors).toEqual([]);
    const warnings = result.warnings.filter((warning) => !warning.includes('both become'));
    return result.execute<any[]>().map(({ default: list }, index) => ({
      css: String(list).replace(/\s+/g, ''),
      names: list.locals ?? {},
      warnings: warnings.filter((warning) => warning.includes(`case${index}/a.css:`)),
    }));
  }

  let ours, usual;
  beforeAll(async () => {
    ours = await outcomesWith(standIn('css-loader', major));
    usual = await outcomesWith(peerOf('css-loader', major));
  });

  test.for(cases.map(([css], index) => [String(css).slice(0, 70), index]))('%s', ([, index]) => {
    const [, warning, differences] = cases[index];
    const { warnings, ...outcome } = ours[index];
    expect(outcome).toEqual({ css: usual[index].css, names: usual[index].names, ...differences });
    if (warning) expect(warnings[0]).toContain(warning);
    else expect(warnings).toEqual([]);
  });
});
