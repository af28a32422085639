import fs from 'node:fs';
import path from 'node:path';
import { build } from '@x/harness/build';
import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { repository, requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { publishedPackages } from '../scripts/workspace.mjs';

const read = (file) => fs.readFileSync(path.join(repository, file), 'utf8');
const examplesIn = (file) =>
  [...read(file).matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code);
const packages = publishedPackages();

const sources = {
  'src/a.module.css': '.a { top: 1px }',
  'src/a.scss': '$x: 2px; p { left: $x }',
  'src/a.less': '@x: 3px; p { right: @x }',
  'src/a.styl': 'x = 4px\np\n  bottom x',
  'src/nonce.js': '__webpack_nonce__ = document.currentScript.nonce;',
};
const everyLanguage = `import styles from "./a.module.css";
  import "./a.scss"; import "./a.less"; import "./a.styl";
  document.querySelector("p").className = styles.a;`;

async function buildExample(code, index, files = {}, mode = 'development') {
  const project = createProject({
    ...sources,
    ...files,
    'webpack.config.js': code,
    'src/index.js': index,
  });
  const exported = requireTool(project.path('webpack.config.js'));
  const result = await build(project, {
    mode,
    entry: './src/index.js',
    ...(typeof exported === 'function' ? exported({}, { mode }) : exported),
  });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}

async function offsetsOf(result) {
  const page = await openBuild(result, { body: '<p>' });
  const sides = ['top', 'left', 'right', 'bottom'];
  const offsets = await Promise.all(sides.map((name) => computedStyle(page, 'p', name)));
  return offsets.filter((value) => value !== 'auto');
}

describe('the examples build', () => {
  for (const file of ['README.md', 'packages/style-rules/README.md']) {
    for (const mode of ['development', 'production']) {
      browserTest(`${file}, in ${mode}`, async () => {
        const result = await buildExample(examplesIn(file)[0], everyLanguage, {}, mode);
        expect(await offsetsOf(result)).toEqual(['1px', '2px', '3px', '4px']);
      });
    }
  }

  const module = 'import { a } from "./a.module.css"; document.querySelector("p").className = a;';
  const uses = {
    'css-loader': [module, '1px'],
    'style-loader': [module, '1px'],
    'postcss-loader': [module, '1px'],
    'sass-loader': ['import "./a.scss";', '2px'],
    'less-loader': ['import "./a.less";', '3px'],
    'stylus-loader': ['import "./a.styl";', '4px'],
  };
  for (const [name, [index, offset]] of Object.entries(uses)) {
    browserTest(name, async () => {
      const [example] = examplesIn(`packages/${name}/README.md`);
      expect(await offsetsOf(await buildExample(example, index))).toEqual([offset]);
    });
  }

  test('extract-plugin', async () => {
    const [example] = examplesIn('packages/extract-plugin/README.md');
    const result = await buildExample(example, module);
    expect(result.read(result.assets.find((name) => name.endsWith('.css'))!)).toContain('top: 1px');
  });

  test('minify-plugin', async () => {
    const [example] = examplesIn('packages/minify-plugin/README.md');
    const files = { 'src/a.css': 'p { color: #FF0000 }' };
    const result = await buildExample(example, 'import "./a.css";', files, 'production');
    expect(result.read('main.css')).toBe('p{color:#f00}');
  });

  test('replace-loader', async () => {
    const result = await buildExample(
      examplesIn('packages/replace-loader/README.md')[0],
      'export const version = __VERSION__;',
    );
    expect(result.execute<any>().version).toBe('1.2');
  });

  test('load-loader', async () => {
    const result = await buildExample(
      examplesIn('packages/load-loader/README.md')[0],
      'export { default } from "load![./parts/*.js]";',
      { 'src/parts/b.js': 'module.exports = 1;' },
    );
    expect({ ...result.execute<any>().default }).toEqual({ b: 1 });
  });

  for (const [, title, code] of read('docs/recipes.md').matchAll(
    /^## (.*)[^]*?^```js\n([^]*?)^```/gm,
  )) {
    if (code.includes("target: 'node'")) {
      test(title, async () => {
        const result = await buildExample(code, 'export { a } from "./a.module.css";');
        expect(result.execute<any>().a).toMatch(/^\w{20}$/);
        expect(result.read('main.js')).not.toContain('top: 1px');
      });
    } else {
      browserTest(title, async () => {
        const mode = code.includes('production') ? 'production' : 'development';
        expect(await offsetsOf(await buildExample(code, module, {}, mode))).toEqual(['1px']);
      });
    }
  }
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

function anchorsOf(file) {
  const titles = Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) => title.toLowerCase());
  return titles.map((title) => title.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

function brokenLinksIn(page) {
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const links = [...prose.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, target, anchor]) => {
    const file = target ? path.join(path.dirname(page), target) : page;
    if (!fs.existsSync(path.join(repository, file))) return true;
    return anchor && !anchorsOf(file).includes(anchor);
  });
  return broken.map(([link]) => `${page}: ${link}`);
}

test('each link leads to a file, and to a heading in it', () => {
  const docs = fs.readdirSync(path.join(repository, 'docs')).filter((name) => name.endsWith('.md'));
  const pages = [
    'README.md',
    ...docs.map((name) => `docs/${name}`),
    ...packages.map((name) => `packages/${name}/README.md`),
  ];
  expect(pages.flatMap(brokenLinksIn)).toEqual([]);
});
