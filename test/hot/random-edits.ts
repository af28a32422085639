// A small app, and seeded edits to it. Its computed styles show the order of any two stylesheets.
import fc from 'fast-check';

const sheetNames = [
  's0.css',
  's1.scss',
  's2.css',
  's3.less',
  's4.css',
  's5.module.css',
  's6.module.scss',
  's7.module.css',
];
const scriptNames = ['view', 'a', 'b'];
export const routeNames = ['a', 'b'];

const isModule = (index) => sheetNames[index].includes('.module.');
const indices = [...sheetNames.keys()];

export interface App {
  sheets: {
    version: number;
    className: string;
    links: number[];
    external: boolean;
    fault: string;
  }[];
  scripts: number[][];
}

export function firstApp(): App {
  const sheets = indices.map(() => ({
    version: 0,
    className: 'k',
    links: [],
    external: false,
    fault: '',
  }));
  sheets[0].links = [4];
  return {
    sheets,
    scripts: [
      [1, 0, 5],
      [2, 6, 3],
      [2, 6, 7],
    ],
  };
}

/** Each pair of sheets has a property that both set, so its value tells which came later. */
function contests(own, value) {
  const rivals = indices.filter((other) => other !== own);
  const names = rivals.map((other) => `--p${Math.min(own, other)}-${Math.max(own, other)}`);
  return [...names, `--own${own}`].map((name) => `${name}: ${value};`).join(' ');
}

export const properties = indices.flatMap((one) => [
  `--own${one}`,
  `--remote${one}`,
  ...indices.filter((other) => other > one).map((other) => `--p${one}-${other}`),
]);

export const remoteSheet = (index) => `p { --remote${index}: on; }`;

function sheetText({ sheets }: App, index) {
  const { version, className, links, external, fault } = sheets[index];
  const declarations = contests(index, `s${index}v${version}`);
  const imports = external ? [`@import url(https://remote.test/${index}.css);`] : [];
  if (isModule(index)) {
    const composes = links.map((link) => `composes: base from './${sheetNames[link]}';`);
    const rules = `.${className} { ${composes.join(' ')} top: 0 } .base { ${declarations} }`;
    return [...imports, rules, fault].join('\n');
  }
  const option = sheetNames[index].endsWith('.less') ? '(css) ' : '';
  imports.push(...links.map((link) => `@import ${option}'./${sheetNames[link]}';`));
  return [fault, ...imports, `p { ${declarations} }`].join('\n');
}

/** A script accepts its own updates, as a component does under React Refresh. */
function scriptText(name, used) {
  const lines = used.map((index) =>
    isModule(index)
      ? `import * as s${index} from './${sheetNames[index]}';`
      : `import './${sheetNames[index]}';`,
  );
  const objects = used.filter(isModule).map((index) => `s${index}`);
  return `${lines.join('\n')}\nwindow.show('${name}', [${objects}]);\nimport.meta.webpackHot.accept();`;
}

export function filesOf(app: App) {
  const files = {};
  for (const index of indices) files[sheetNames[index]] = sheetText(app, index);
  for (const [index, name] of scriptNames.entries())
    files[`${name}.js`] = scriptText(name, app.scripts[index]);
  return files;
}

export const fixedFiles = {
  'show.js': `const classes = {};
    window.show = (script, sheets) => {
      classes[script] = sheets.flatMap(Object.values).filter((name) => typeof name === 'string');
      document.querySelector('p').className = Object.values(classes).flat().join(' ');
    };
    window.hotState = () => __webpack_hash__ + ' ' + import.meta.webpackHot.status();`,
  'index.js': `import './show.js'; import './view.js';
    window.loaded = import('./a.js').then(() => import('./b.js')).then(() => true);`,
};

const toggled = (list, item, place) =>
  list.includes(item)
    ? list.filter((each) => each !== item)
    : list.toSpliced(place % (list.length + 1), 0, item);

/** Each edit changes `app`. `one` and `other` are stylesheets, and `place` is any number. */
const edits = {
  change: ({ sheets }, one) => sheets[one].version++,
  rename: ({ sheets }, one) => (sheets[5 + (one % 3)].className += 'x'),
  'link a stylesheet': ({ sheets }, one, other, place) => {
    // Plain CSS may import in a cycle, but a class may not compose itself.
    const targets = isModule(one)
      ? indices.filter((each) => isModule(each) && each < one)
      : [0, 2, 4];
    const target = targets[other % targets.length];
    if (target !== undefined && target !== one)
      sheets[one].links = toggled(sheets[one].links, target, place);
  },
  'link an external stylesheet': ({ sheets }, one) =>
    (sheets[one].external = !sheets[one].external),
  'import from a script': ({ scripts }, one, other, place) => {
    const script = other % scripts.length;
    scripts[script] = toggled(scripts[script], one, place);
  },
  break: ({ sheets }, one) => {
    const isCompiled = !sheetNames[one].endsWith('.css');
    const inCss = isModule(one)
      ? '.x .y { composes: none from "./missing.css" }'
      : '@import "./missing.css";';
    sheets[one].fault = isCompiled ? '.broken { top: (' : inCss;
  },
  correct: ({ sheets }) => {
    for (const sheet of sheets)
      if (sheet.fault) Object.assign(sheet, { fault: '', version: sheet.version + 1 });
  },
};

const sheet = fc.constantFrom(...indices);
const kinds = Object.keys(edits).filter((kind) => kind !== 'correct');
const step = fc.tuple(
  fc.constantFrom(...kinds, 'import from a script', 'link a stylesheet'),
  sheet,
  sheet,
  fc.nat(5),
  fc.boolean(),
);

/** Edits for one sitting. A stylesheet stays broken for one edit or a few, and is then corrected. */
export function* randomEdits(seed, count) {
  const app = firstApp();
  const isBroken = () => app.sheets.some(({ fault }) => fault);
  for (const [kind, one, other, place, corrects] of fc.sample(step, {
    seed,
    numRuns: count,
    unbiased: true,
  })) {
    edits[kind](app, one, other, place);
    yield { kind, files: filesOf(app) };
    if (!isBroken() || !corrects) continue;
    edits.correct(app);
    yield { kind: 'correct', files: filesOf(app) };
  }
  edits.correct(app);
  yield { kind: 'correct', files: filesOf(app) };
}
