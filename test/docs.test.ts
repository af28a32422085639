import fs from 'node:fs';
import path from 'node:path';
import { build } from '@x/harness/build';
import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { repository, requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { publishedPackages } from '../scripts/workspace.mjs';

const read = (file) => fs.readFileSync(path.join(repository, file), 'utf8');
const packages = publishedPackages();
const readmes = packages.map((name) => `packages/${name}/README.md`);
const docs = fs.readdirSync(path.join(repository, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`), ...readmes];

/** Each block that sets `module.exports`, named by its page and the heading above it. */
function configsIn(page) {
  const configs = [];
  let heading;
  for (const [, title, code] of read(page).matchAll(/^#+ (.*)|^```\w*\n([^]*?)^```/gm)) {
    heading = title ?? heading;
    if (/^module\.exports/m.test(code ?? '')) configs.push({ name: `${page}: ${heading}`, code });
  }
  return configs;
}

const sources = {
  'src/a.module.css': '.a { top: 1px }',
  'src/a.scss': '$x: 2px; p { left: $x }',
  'src/a.less': '@x: 3px; p { right: @x }',
  'src/a.styl': 'x = 4px\np\n  bottom x',
  'src/nonce.js': '__webpack_nonce__ = document.currentScript.nonce;',
};
const cssModule = 'import { a } from "./a.module.css"; document.querySelector("p").className = a;';
const everyLanguage = `import styles from "./a.module.css";
  import "./a.scss"; import "./a.less"; import "./a.styl";
  document.querySelector("p").className = styles.a;`;

async function runConfig(code, { index = cssModule, files = {}, mode = 'development' }) {
  const project = createProject({
    ...sources,
    ...files,
    'webpack.config.js': code,
    'src/index.js': index,
  });
  const exported = requireTool(project.path('webpack.config.js'));
  return build(project, {
    mode,
    entry: './src/index.js',
    ...(typeof exported === 'function' ? exported({}, { mode }) : exported),
  });
}

async function buildCleanly(code, input) {
  const result = await runConfig(code, input);
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}

async function offsetsOf(result) {
  const stylesheets = result.assets.filter((name) => name.endsWith('.css'));
  const links = stylesheets.map((name) => `<link rel="stylesheet" href="/${name}">`);
  const page = await openBuild(result, { body: `${links.join('')}<p>` });
  const sides = ['top', 'left', 'right', 'bottom'];
  const offsets = await Promise.all(sides.map((name) => computedStyle(page, 'p', name)));
  return offsets.filter((value) => value !== 'auto');
}

const bothModes = ['development', 'production'];
const withStylesPlugin = {
  index: everyLanguage,
  modes: bothModes,
  offsets: ['1px', '2px', '3px', '4px'],
};
const exportsOf = (result) => result.execute<any>();

/**
 * What to build with a config, and what must come of it: the `offsets` of a paragraph in Chromium,
 * or whatever `check` expects. A config that is not listed has to apply a CSS Module.
 */
const trials = {
  'README.md: Start a new project': withStylesPlugin,
  'packages/style-rules/README.md: @x/style-rules': withStylesPlugin,
  'packages/style-rules/README.md: Plain rules': { modes: bothModes },
  'packages/sass-loader/README.md: @x/sass-loader': {
    index: 'import "./a.scss";',
    offsets: ['2px'],
  },
  'packages/less-loader/README.md: @x/less-loader': {
    index: 'import "./a.less";',
    offsets: ['3px'],
  },
  'packages/stylus-loader/README.md: @x/stylus-loader': {
    index: 'import "./a.styl";',
    offsets: ['4px'],
  },
  'packages/minify-plugin/README.md: @x/minify-plugin': {
    index: 'import "./a.css";',
    files: { 'src/a.css': 'p { color: #FF0000 }' },
    modes: ['production'],
    check: (result) => expect(result.read('main.css')).toBe('p{color:#f00}'),
  },
  'packages/replace-loader/README.md: @x/replace-loader': {
    index: 'export const version = __VERSION__;',
    check: (result) => expect(exportsOf(result).version).toBe('1.2'),
  },
  'packages/load-loader/README.md: @x/load-loader': {
    index: 'export { default } from "load![./parts/*.js]";',
    files: { 'src/parts/b.js': 'module.exports = 1;' },
    check: (result) => expect({ ...exportsOf(result).default }).toEqual({ b: 1 }),
  },
  'packages/load-loader/README.md: Manifest files': {
    index: 'export { default } from "./parts.load";',
    files: { 'src/parts.load': '# A comment\n./b*.js', 'src/b.js': 'module.exports = 1;' },
    check: (result) => expect({ ...exportsOf(result).default }).toEqual({ b: 1 }),
  },
  'docs/recipes.md: Give options to a loader': {
    index: 'export { b } from "./b.module.scss";',
    files: { 'src/b.module.scss': '.b { top: $gap }' },
    modes: ['production'],
    check: (result) => expect(result.read('main.css')).toMatch(/^\.b-[\w-]{5}\{top:12px\}$/),
  },
  'docs/recipes.md: Extract and shrink CSS with your own rules': {
    files: { 'src/a.module.css': '.a { top: 1px } .unused { top: 2px }' },
    modes: ['production'],
    check: (result) => expect(result.read('main.css')).toMatch(/^\.\w+\{top:1px\}$/),
  },
  'docs/recipes.md: Keep your extraction, and minify faster': {
    modes: ['production'],
    check: (result) => expect(result.read('main.css')).toMatch(/^\.\w+\{top:1px\}$/),
  },
  'docs/recipes.md: Scope custom properties, containers, grid areas and counters': {
    index: 'export { gap } from "./a.module.css";',
    files: { 'src/a.module.css': '.a { --gap: 8px }' },
    check: (result) => expect(exportsOf(result).gap).toMatch(/^--a-module__gap--/),
  },
  "docs/recipes.md: Put a library's CSS Modules in a cascade layer": {
    index: `${cssModule} import "kit/kit.module.css";`,
    files: { 'node_modules/kit/kit.module.css': 'p[class] { top: 9px; left: 2px }' },
    offsets: ['1px', '2px'],
  },
  'docs/recipes.md: Types for class names': {
    check(result) {
      const file = path.join(result.folder, '../src/a.module.css.d.ts');
      expect(fs.readFileSync(file, 'utf8')).toMatch(/ as a\b/);
    },
  },
  'docs/recipes.md: Sass with Autoprefixer': {
    index: `${cssModule} import "./a.scss";`,
    offsets: ['1px', '2px'],
  },
  'docs/recipes.md: Class names on a server': {
    index: 'export { a } from "./a.module.css";',
    check(result) {
      expect(exportsOf(result).a).toMatch(/^\w{20}$/);
      expect(result.read('main.js')).not.toContain('top: 1px');
    },
  },
  'docs/recipes.md: Styles for a shadow root': {
    index: `${cssModule} import sheet from "./b.css?sheet"; document.adoptedStyleSheets = [sheet];`,
    files: { 'src/b.css': 'p { left: 2px }' },
    offsets: ['1px', '2px'],
  },
  'docs/recipes.md: Files that the server provides': {
    files: { 'src/a.module.css': '.a { top: 1px; background: url(/logo.png) }' },
  },
};

/** Its packages are not installed here. `install/new-project.test.ts` builds it. */
const newProject = 'packages/style-rules/README.md: A new TypeScript project';

const configs = pages.flatMap(configsIn).filter(({ name }) => name !== newProject);
const isForPostcss = ({ code }) => code.startsWith('// postcss.config.js');
const configNamed = (wanted) => configs.find(({ name }) => name === wanted).code;

describe('each complete config builds', () => {
  test('every trial belongs to a config', () => {
    const names = configs.map(({ name }) => name);
    expect(Object.keys(trials).filter((name) => !names.includes(name))).toEqual([]);
  });

  for (const { name, code } of configs.filter((config) => !isForPostcss(config))) {
    const { modes = ['development'], offsets = ['1px'], check, ...input } = trials[name] ?? {};
    for (const mode of modes) {
      const run = () => buildCleanly(code, { ...input, mode });
      if (check) test(`${name}, in ${mode}`, async () => check(await run()));
      else
        browserTest(`${name}, in ${mode}`, async () => {
          expect(await offsetsOf(await run())).toEqual(offsets);
        });
    }
  }

  test.each(configs.filter(isForPostcss))('$name, for PostCSS', async ({ code }) => {
    const rules = `[{ test: /\\.css$/, type: 'asset/source', loader: '@x/postcss-loader' }]`;
    const result = await buildCleanly(`module.exports = { module: { rules: ${rules} } };`, {
      index: 'export { default } from "./b.css";',
      files: {
        'postcss.config.js': code,
        '.browserslistrc': 'safari 14',
        'src/b.css': 'p { user-select: none }',
      },
      mode: 'production',
    });
    expect(exportsOf(result).default).toBe('p{-webkit-user-select:none;user-select:none}');
  });
});

describe('an unclosed block under StylesPlugin gives what the docs say', () => {
  const problemsWith = async (files) => {
    const config = configNamed('README.md: Start a new project');
    const { errors, warnings } = await runConfig(config, { index: 'import "./b.css";', files });
    return { errors, warnings };
  };
  const unclosed = expect.stringContaining('This block is never closed');

  test('a warning', async () => {
    const problems = await problemsWith({ 'src/b.css': '.a { color: red' });
    expect(problems).toEqual({ errors: [], warnings: [unclosed] });
  });

  test('a second warning if the file needs prefixes', async () => {
    const problems = await problemsWith({
      'src/b.css': '.a { user-select: none',
      '.browserslistrc': 'safari 14',
    });
    const noPrefixes = expect.stringContaining('gets no prefixes');
    expect(problems).toEqual({
      errors: [],
      warnings: expect.arrayContaining([unclosed, noPrefixes]),
    });
  });

  test('an error with a PostCSS plugin', async () => {
    const { errors } = await problemsWith({
      'src/b.css': '.a { color: red',
      'postcss.config.js': 'module.exports = { plugins: { autoprefixer: {} } };',
    });
    expect(errors).toEqual([expect.stringContaining('Unclosed block')]);
  });
});

test('the README installs a tarball for each package that @x/style-rules needs', () => {
  const { dependencies } = JSON.parse(read('packages/style-rules/package.json'));
  const needed = Object.keys(dependencies).filter((name) => name.startsWith('@x/'));
  const [, list] = /tarballs\/x-\{(.*?)\}/.exec(read('README.md'))!;
  const installed = list.split(',').map((name) => `@x/${name}`);
  expect(installed.sort()).toEqual([...needed, '@x/style-rules'].sort());
});

/** The names in the first column of the table under a heading. */
function documented(name, heading) {
  const [section] = read(`packages/${name}/README.md`).split(`\n## ${heading}\n`)[1].split(/\n#+ /);
  return [...section.matchAll(/^\| `(\w+)` \|/gm)].map(([, option]) => option).sort();
}

// A command's own tests hold its README to its `--help`.
const withSchema = packages.filter(
  (name) => !JSON.parse(read(`packages/${name}/package.json`)).bin,
);

test.each(withSchema)('the README of %s lists the options of its schema', (name) => {
  expect(documented(name, 'Options')).toEqual(
    Object.keys(requireBuilt(`@x/${name}`).schema.properties).sort(),
  );
});

test('the README of css-loader lists the options of modules', () => {
  const { properties } = requireBuilt('@x/css-loader').schema.properties.modules.anyOf.at(-1);
  expect(documented('css-loader', 'Options of modules')).toEqual(Object.keys(properties).sort());
});

const withoutBlocks = (page) => read(page).replace(/^```[^]*?^```/gm, '');

function anchorsOf(page) {
  const headings = [...withoutBlocks(page).matchAll(/^#+ (.*)/gm)];
  const titles = headings.map(([, title]) => title.toLowerCase());
  return titles.map((title) => title.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

function linksIn(page) {
  const prose = withoutBlocks(page).replace(/`[^`\n]*`/g, '');
  return Array.from(prose.matchAll(/\]\(([^)]*)\)/g), ([, target]) => ({ page, target }));
}

const isRelative = ({ target }) => !/^https?:/.test(target);

/** The file of the repository that a link shows. For one of our packages on npm, its README. */
function fileOf({ page, target }) {
  const [address] = target.split('#');
  const [, name] = /^https:\/\/www\.npmjs\.com\/package\/@x\/(.*)/.exec(address) ?? [];
  if (name) return `packages/${name}/README.md`;
  if (!isRelative({ target })) return undefined;
  return address ? path.posix.join(path.posix.dirname(page), address) : page;
}

function isBroken(link) {
  const file = fileOf(link);
  if (!file) return false;
  if (!fs.existsSync(path.join(repository, file))) return true;
  const [, anchor] = link.target.split('#');
  return Boolean(anchor) && !anchorsOf(file).includes(anchor);
}

test('each link leads to a file, and to a heading in it', () => {
  expect(pages.flatMap(linksIn).filter(isBroken)).toEqual([]);
});

// npm shows a README without the repository around it.
test("no relative link leaves a package's README", () => {
  const relative = readmes.flatMap(linksIn).filter(isRelative);
  expect(relative.filter((link) => fileOf(link) !== link.page)).toEqual([]);
});
