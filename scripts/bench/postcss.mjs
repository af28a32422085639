// Workloads in which PostCSS does what it does in real applications.
import { cutModules } from './stylesheets.mjs';

/** @typedef {import('./workloads.mjs').Workload} Workload */

/** @type {Record<string, Workload>} */
export const postcssWorkloads = {
  'preset-env': {
    title: '1,000 CSS Modules, extracted, postcss-preset-env and cssnano',
    project: 'preset-env',
    sides: ['ours', 'peers'],
    step: 'postcss',
    extract: true,
    target: { peers: 1.8 },
    busyTarget: 4,
    memoryTarget: 1.25,
  },
  whole: {
    title: 'Whole build: Babel, Sass, Tailwind 3 and cssnano',
    project: 'whole',
    // The floor builds only the scripts, and so shows the styles' share of the usual build.
    sides: ['ours', 'peers', 'floor'],
    step: 'sass',
    postcss: true,
    babel: true,
    extract: true,
    target: { peers: 1.25 },
    memoryTarget: 1.25,
  },
};

/** @param {number} count */
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** @returns {Record<string, string>} */
function presetEnvProject() {
  const names = upTo(1000).map((index) => `src/group${index % 20}/sheet${index}.module.css`);
  const texts = cutModules(names.length);
  const imports = names.map((name, index) => `import * as s${index} from './${name}';\n`);
  const list = names.map((_, index) => `s${index}`);
  return {
    ...Object.fromEntries(names.map((name, index) => [name, texts[index]])),
    'index.js': `${imports.join('')}globalThis.sheets = [${list}];\n`,
    'postcss.config.js':
      "module.exports = { plugins: { 'postcss-preset-env': { stage: 2 }, cssnano: {} } };\n",
    '.browserslistrc': 'defaults\n',
  };
}

const colors = ['slate', 'red', 'amber', 'lime', 'teal', 'sky', 'indigo', 'pink'];
const variants = ['', 'hover:', 'focus:', 'md:', 'lg:', 'dark:'];

/** @param {number} index */
function utilitiesOf(index) {
  const variant = variants[index % variants.length];
  const color = `${colors[index % colors.length]}-${((index % 9) + 1) * 100}`;
  const utilities = [`bg-${color}`, `text-${color}`, `p-${index % 12}`, `w-[${index}px]`, 'flex'];
  return utilities.map((utility) => variant + utility).join(' ');
}

/** A component with the syntax that Babel has to rewrite. @param {number} index */
const component = (index) => `export default class Panel${index} extends EventTarget {
  #rows = new Map();
  static classes = '${utilitiesOf(index)}';

  constructor({ title = 'Panel ${index}', columns = [], ...others } = {}) {
    super();
    Object.assign(this, { title, columns: [...columns, 'id'], others });
  }

  async load(url, { signal, retries = ${index % 5} } = {}) {
    for (let attempt = 0; attempt <= retries; attempt++) {
      try {
        const { rows = [] } = await (await fetch(\`\${url}?panel=${index}\`, { signal })).json();
        for (const { id, ...cells } of rows) this.#rows.set(id, cells);
        return this.#rows.size;
      } catch (error) {
        this.others.onError?.(error?.message ?? 'unknown');
      }
    }
    return 0;
  }

  render(parent) {
    const lines = [...this.#rows].map(([id, cells]) => this.columns.map((name) => cells[name] ?? id));
    parent.className = Panel${index}.classes;
    parent.textContent = \`\${this.title}: \${lines.map((line) => line.join(', ')).join('; ')}\`;
  }
}
`;

/** @param {string[]} parts */
function bootstrapWith(parts) {
  const shared = ['functions', 'variables', 'variables-dark', 'maps', 'mixins'];
  return [...shared, ...parts].map((name) => `@import "bootstrap/scss/${name}";\n`).join('');
}

const sassEntries = {
  main: `@tailwind base;\n${bootstrapWith(['root', 'reboot', 'type', 'grid'])}@tailwind utilities;\n`,
  forms: `${bootstrapWith(['forms', 'buttons'])}.field { @apply mb-4 flex gap-2 md:gap-4; }\n`,
  navigation: `${bootstrapWith(['nav', 'navbar', 'dropdown'])}.menu { @apply flex shadow-lg; }\n`,
  helpers: bootstrapWith(['helpers', 'utilities', 'utilities/api']),
  dialogs: `${bootstrapWith(['modal', 'toasts', 'tooltip'])}.sheet { @apply rounded-xl p-6; }\n`,
  admin: '$primary: teal;\n@import "bootstrap/scss/bootstrap";\n.bar { @apply flex p-2; }\n',
};

/** With so many components, the styles take about a third of the usual loaders' build. */
const componentCount = 200;

/** @returns {Record<string, string>} */
function wholeProject() {
  const sheets = Object.entries(sassEntries).map(([name, text]) => [`src/${name}.scss`, text]);
  const scripts = upTo(componentCount).map((index) => [`src/panel${index}.js`, component(index)]);
  const imports = [
    ...sheets.map(([name]) => `import './${name}';\n`),
    ...scripts.map(([name], index) => `import Panel${index} from './${name}';\n`),
  ];
  const list = scripts.map((_, index) => `Panel${index}`);
  return {
    ...Object.fromEntries([...sheets, ...scripts]),
    'index.js': `${imports.join('')}globalThis.panels = [${list}];\n`,
    'babel.config.json': '{ "presets": ["@babel/preset-env"] }\n',
    'tailwind.config.js': "module.exports = { content: ['./src/*.js'] };\n",
    'postcss.config.js': 'module.exports = { plugins: { tailwindcss3: {}, cssnano: {} } };\n',
    '.browserslistrc': 'defaults, chrome 49\n',
  };
}

/** @type {Record<string, () => Record<string, string>>} */
export const postcssProjects = { 'preset-env': presetEnvProject, whole: wholeProject };
