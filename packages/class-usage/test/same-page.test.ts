// Random apps, which read their classes in random ways, give the same page with and without removal.
import { browserTest, openBuild } from '@x/harness/browser';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import fc from 'fast-check';
import { expect } from 'vitest';
import { built, cssOf } from './setup';

const classes = ['a', 'b', 'c', 'd', 'e', 'f'];
const className = fc.constantFrom(...classes);

/** Rules for the classes `x` and `y`. All set the same two properties, so their order counts. */
const rules = [
  (x, _y, n) => `.${x} { top: ${n}px }`,
  (x, y, n) => `.${x}, .${y} { left: ${n}px }`,
  (x, y, n) => `.${x} .${y} { top: ${n}px }`,
  (x, y, n) => `.${x}:not(.${y}) { left: ${n}px }`,
  (x, y, n) => `:is(.${x}, .${y}) { top: ${n}px }`,
  (x, y, n) => `.${x} { left: ${n}px; .${y} & { top: ${n}px } }`,
  (x, y, n) => `.${x}, .${y}:unknown { top: ${n}px }`,
  (x, _y, n) => `@media screen { .${x} { left: ${n}px } }`,
  (x, y, n) => `.${x} { animation: k${y} 9s paused } @keyframes k${y} { from { left: ${n}px } }`,
  (x, y) => `.${x} { composes: ${y} from './base.module.css' }`,
];

/** Statements that make the object `to` from the object `from`. */
const relays = [
  (from, to) => `const ${to} = ${from};`,
  (from, to) => `let ${to}; if (isOn) ${to} = ${from};`,
  (from, to) => `const ${to} = isOn ? ${from} : {};`,
  (from, to) => `const ${to} = ${from}.locals || ${from};`,
  (from, to) => `{ var ${to} = (0, ${from}); }`,
  (from, to) => `const ${to} = { ...${from} };`,
  (from, to) => `const [${to}] = [${from}];`,
];

/** Ways from the stylesheet, or from a script that exports its names, to the variable `s`. */
const exporters = [
  (request) => `export { default } from '${request}';`,
  (request) => `import s from '${request}'; export default s;`,
  (request) => `import * as all from '${request}'; const t = all.default; export { t as default };`,
  (request) => `module.exports = require('${request}');`,
];
const importers = [
  (request) => `import s from '${request}';`,
  (request) => `const s = require('${request}').default;`,
  (request) => `const { default: s } = require('${request}');`,
];

/** Statements that show the class `x`, and may name `y` too. */
const reads = [
  (s, x) => `show(${s}.${x});`,
  (s, x) => `show(${s}?.['${x}']);`,
  (s, x) => `{ const { ${x}: name } = ${s}; show(name); }`,
  (s, x, y) => `show(${s}[isOn ? '${x}' : '${y}']);`,
  (s, x, y) => `show(${s}[isOff ? '${y}' : \`${x}\`]);`,
  (s, x, y) => `for (const key of ['${x}', '${y}']) show(${s}[key]);`,
  (s, x, y) => `{ const table = { true: '${x}', false: '${y}' }; show(${s}[table[isOn]]); }`,
  (s, x, y) => `{ let key = '${y}'; key = '${x}'; show(${s}[key]); }`,
  (s, x) => `show(${s}[hidden('${x}')]);`,
  (s, x) => `show(hidden(${s}).${x});`,
];

const oneOf = (list) => fc.nat({ max: list.length - 1 }).map((index) => list[index]);
const withClasses = (list, maxLength) =>
  fc.array(fc.tuple(oneOf(list), className, className), { minLength: 1, maxLength });

const component = fc.record({
  rules: withClasses(rules, 10),
  exporters: fc.array(oneOf(exporters), { maxLength: 2 }),
  importer: oneOf(importers),
  relays: fc.array(oneOf(relays), { maxLength: 2 }),
  reads: withClasses(reads, 3),
  isCompiled: fc.boolean(),
  isLazy: fc.boolean(),
});

function toCommonJs(code) {
  const plugins = [requireTool.resolve('@babel/plugin-transform-modules-commonjs')];
  return requireTool('@babel/core').transformSync(code, { plugins, configFile: false }).code;
}

function filesOf(components) {
  const base = classes.map((name, index) => `.${name} { right: ${index}px }`);
  const files = { 'base.module.css': base.join('\n') };
  const loads = components.map((parts, index) => {
    const compile = parts.isCompiled ? toCommonJs : (code) => code;
    const own = classes.map((name, place) => `.${name} { bottom: ${place}px }`);
    const random = parts.rules.map(([rule, x, y], place) => rule(x, y, place + 1));
    let request = `./c${index}.module.css`;
    files[request] = [...own, ...random].join('\n');
    for (const [step, exporter] of parts.exporters.entries()) {
      files[`c${index}-${step}.js`] = compile(exporter(request));
      request = `./c${index}-${step}.js`;
    }
    const variable = (step) => (step === 0 ? 's' : `s${step}`);
    const lines = [
      parts.importer(request),
      ...parts.relays.map((relay, step) => relay(variable(step), variable(step + 1))),
      `const show = shower(${index});`,
      ...parts.reads.map(([read, x, y]) => read(variable(parts.relays.length), x, y)),
    ];
    files[`c${index}.js`] = compile(lines.join('\n'));
    return parts.isLazy ? `await import('./c${index}.js');` : `require('./c${index}.js');`;
  });
  files['index.js'] = `window.loaded = (async () => { ${loads.join('\n')} })();`;
  return files;
}

// Each shown class gets an element inside the one of the class before.
const html = `<link rel="stylesheet" href="/main.css"><body><script>
  var isOn = true, isOff = false, hidden = (value) => value;
  function shower(index) {
    let parent = document.body;
    return (name) => {
      parent = parent.appendChild(document.createElement('div'));
      parent.className = name;
      parent.title = index;
    };
  }
</script><script src="/main.js"></script>`;

async function pageOf(project, removeUnused) {
  const output = { path: project.path(`dist-${removeUnused}`) };
  // Without `usedExports`, no name is written into a script and no export is dropped.
  const optimization = { minimize: false, usedExports: removeUnused };
  const result = await built(project, { removeUnused, output, optimization });
  const page = await openBuild(result, { html });
  const elements = await page.evaluate(async () => {
    await window.loaded;
    return [...document.querySelectorAll('div')].map((element) => {
      const { top, left, right, bottom } = getComputedStyle(element);
      return [element.title, element.className, top, left, right, bottom].join(' ');
    });
  });
  return { elements, size: cssOf(result).length };
}

browserTest('random apps give the same page with and without removal', async () => {
  const seed = Number(process.env.FUZZ_SEED ?? 1);
  const numRuns = Number(process.env.FUZZ_COMPONENTS ?? 80);
  const project = createProject(filesOf(fc.sample(component, { seed, numRuns })));
  const [whole, thinned] = [await pageOf(project, false), await pageOf(project, true)];
  expect(whole.elements.length).toBeGreaterThan(numRuns);
  expect(whole.elements.filter((element) => element.includes('undefined'))).toEqual([]);
  expect(thinned.elements).toEqual(whole.elements);
  expect(thinned.size).toBeLessThan(whole.size * 0.9);
});
