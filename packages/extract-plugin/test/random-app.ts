// Makes small apps whose computed styles show the order of any two of their stylesheets.
import fc from 'fast-check';
import { lazyEntry } from './setup';

const sheetCount = 14;
const componentCount = 4;
export const routeNames = ['a', 'b', 'c', 'd'];

const indices = (count) => Array.from({ length: count }, (_, index) => index);
const someOf = (count, maxLength) => fc.shuffledSubarray(indices(count), { maxLength });

const sheet = fc.record({
  isModule: fc.boolean(),
  links: someOf(sheetCount, 2),
  condition: fc.constantFrom('', '', '', ' screen', ' print', ' layer(x)', ' supports(top: 0)'),
  isAfterExternal: fc.integer({ min: 0, max: 7 }).map((number) => number === 0),
  reads: fc.subarray(['one', 'two']),
});

const script = (size) =>
  fc.record({ sheets: someOf(sheetCount, size), components: someOf(componentCount, 2) });

export const apps = fc.record({
  sheets: fc.array(sheet, { minLength: sheetCount, maxLength: sheetCount }),
  components: fc.tuple(...indices(componentCount).map(() => someOf(sheetCount, 2))),
  main: script(2),
  other: script(3),
  routes: fc.tuple(...routeNames.map(() => script(11))),
  nested: script(5),
  loadings: fc.array(
    fc.shuffledSubarray([...routeNames, 'a.nested', 'b.nested'], { minLength: 4 }),
    {
      minLength: 2,
      maxLength: 2,
    },
  ),
  splitChunks: fc.constantFrom(false, {}, { minSize: 0 }, { minSize: 0, chunks: 'all' }),
  runtimeChunk: fc.constantFrom(false, 'single'),
});

/** Each pair of sheets has a property that both set, so its value tells which came later. */
function contests(own) {
  const rivals = indices(sheetCount).filter((other) => other !== own);
  return rivals.map((other) => `--p${Math.min(own, other)}-${Math.max(own, other)}: s${own};`);
}

export function filesOf({ sheets, components, main, other, routes, nested }) {
  const nameOf = (index) => `s${index}${sheets[index].isModule ? '.module' : ''}.css`;

  function sheetText({ isModule, links, condition, isAfterExternal }, index) {
    const declarations = contests(index).join(' ');
    // A module composes only from earlier ones, since a cycle of those is an error.
    const linked = links.filter((link) => sheets[link].isModule === isModule);
    if (isModule) {
      const bases = linked.filter((link) => link < index);
      const composes = bases.map((link) => `composes: two from './${nameOf(link)}';`).join(' ');
      return `.one { ${composes} ${declarations} }
        .two, .unused { ${declarations} }
        .unused { --unused: 1 } .one:not(.unused) { --used${index}: 1 }`;
    }
    const rules = linked.map((link) => `@import './${nameOf(link)}'${condition};`);
    if (isAfterExternal) rules.push(`@import url(https://remote.test/${index}.css);`);
    return `${rules.join('\n')}\n.all { ${declarations} }`;
  }

  function sheetImport(index) {
    const { isModule, reads } = sheets[index];
    if (!isModule) return `import './${nameOf(index)}';`;
    const names = reads.map((name) => `s${index}.${name}`);
    return `import s${index} from './${nameOf(index)}'; (window.read ??= []).push(${names});`;
  }

  function scriptText({ sheets: own, components: used }) {
    const lines = own.map(sheetImport);
    lines.splice(1, 0, ...used.map((index) => `import './component${index}.js';`));
    return lines.join('\n');
  }

  const files = {
    'index.js': `${scriptText(main)}\n${lazyEntry(routeNames)}`,
    'other.js': `${scriptText(other)}\nwindow.load = () => [import('./a.js'), import('./c.js')];`,
    'nested.js': scriptText(nested),
  };
  for (const [index, each] of sheets.entries()) files[nameOf(index)] = sheetText(each, index);
  for (const [index, own] of components.entries())
    files[`component${index}.js`] = own.map(sheetImport).join('\n');
  for (const [index, route] of routes.entries()) {
    const inner = index < 2 ? `export const nested = () => import('./nested.js');` : '';
    files[`${routeNames[index]}.js`] = `${scriptText(route)}\n${inner}`;
  }
  return files;
}

/** Each contests every other sheet, in the name of the sheet that imports it. */
export const remoteSheets = Object.fromEntries(
  indices(sheetCount).map((index) => [
    `https://remote.test/${index}.css`,
    `.all { ${contests(index).join(' ').replaceAll(': s', ': remote')} }`,
  ]),
);
