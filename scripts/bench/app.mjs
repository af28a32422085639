// The app workload: components in lazy routes, each with a script and a CSS Module.
import postcss from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { cutModules } from './stylesheets.mjs';

const routeCount = 20;
const baseClassCount = 10;

/** @param {string} css */
function classesIn(css) {
  /** @type {Set<string>} */
  const names = new Set();
  const collect = selectorParser((selectors) => {
    selectors.walkClasses(({ value }) => void names.add(value));
  });
  postcss.parse(css).walkRules((rule) => {
    if (rule.selector.includes('.')) collect.processSync(rule.selector);
  });
  // The loaders export a class named `default` under another name.
  return [...names].filter((name) => name !== 'default');
}

/** @param {string} name */
const readOf = (name) => (/^[a-z_]\w*$/i.test(name) ? `s.${name}` : `s[${JSON.stringify(name)}]`);

/** @param {string} css @param {number} index @param {string} binding */
function componentScript(css, index, binding) {
  const twoOfThree = classesIn(css).filter((_, place) => place % 3 !== 2);
  const reads = ['root', ...twoOfThree].map(readOf);
  return `import ${binding} from './c${index}.module.css';
export default function render() {
  return [${reads.join(', ')}];
}
`;
}

/** @param {number[]} components */
function routeScript(components) {
  const imports = components.map((index) => `import c${index} from './c${index}.js';\n`);
  const names = components.map((index) => `c${index}`);
  return `${imports.join('')}export default [${names.join(', ')}];\n`;
}

function baseSheet() {
  const sizes = Array.from({ length: baseClassCount }, (_, index) => index);
  return sizes.map((size) => `.base${size} {\n  scroll-margin: ${size}px;\n}\n`).join('');
}

/**
 * The page's `loadApp()` loads each route, and gives the classes that each component read.
 * @param {number} count
 * @param {string} binding how a script imports its names, as `s`
 * @returns {Record<string, string>}
 */
export function appProject(count, binding = '* as s') {
  /** @type {Record<string, string>} */
  const files = { 'src/base.module.css': baseSheet() };
  /** @type {number[][]} */
  const routes = Array.from({ length: routeCount }, () => []);
  for (const [index, css] of cutModules(count).entries()) {
    const route = index % routeCount;
    const composes = `composes: base${index % baseClassCount} from '../base.module.css';`;
    files[`src/route${route}/c${index}.module.css`] = `.root {\n  ${composes}\n}\n${css}`;
    files[`src/route${route}/c${index}.js`] = componentScript(css, index, binding);
    routes[route].push(index);
  }
  for (const [route, components] of routes.entries()) {
    files[`src/route${route}/index.js`] = routeScript(components);
  }
  const loaders = routes.map((_, route) => `  () => import('./src/route${route}/index.js'),\n`);
  files['index.js'] = `const routes = [\n${loaders.join('')}];
window.loadApp = async () => {
  const rendered = [];
  for (const load of routes) rendered.push(...(await load()).default.map((render) => render()));
  return rendered;
};
`;
  return files;
}
