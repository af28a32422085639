// An entry gets the same in a worker thread as on the main thread.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { compileCases } from '@x/harness/compile-cases';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { aliasesOf, languages, rule } from './languages';

const timing = { stats: { loggingDebug: [/@x\/loaders/] } };

function tableOf({ stats }) {
  return stats.compilation.logging
    .get('@x/loaders')
    .map(({ args }) => args[0])
    .join('\n');
}

/** A statement that gives a warning. */
const warning = {
  styl: 'warn("careful")',
  scss: '@warn "careful";',
  less: '.m() { top: 0 }\n.w { .m; }',
};

function allOf({ stats }, outcomes) {
  const { fileDependencies, missingDependencies, contextDependencies } = stats.compilation;
  const sets = [fileDependencies, missingDependencies, contextDependencies];
  return { outcomes, dependencies: sets.map((set) => [...set].sort()) };
}

describe.each(languages)('$name', (language) => {
  const { name, ext, field, loader, load, set, get, failing } = language;
  const files = {
    [`ui/card.${ext}`]: `${rule('card', 'background: url(dot.svg)')}${warning[ext]}\n`,
    'ui/dot.svg': '<svg/>',
    [`ui/broken.${ext}`]: rule('k', failing),
    [`ui/latin.${ext}`]: Buffer.from(rule('k', 'content: "é"'), 'latin1'),
    [`ui/parts/one.${ext}`]: rule('one'),
    [`node_modules/kit/index.${ext}`]: rule('kit', 'content: "✓"'),
    [`src/a.${ext}`]: load('@ui/card') + load('kit') + rule('a', `top: ${get('size')}`),
    [`src/b.${ext}`]: load('@ui/card') + load('@ui/parts/*'),
    [`src/broken.${ext}`]: load('@ui/broken'),
    [`src/missing.${ext}`]: load('nowhere') + load('@ui/card') + load('kit'),
    [`src/latin.${ext}`]: load('@ui/latin'),
  };
  const base = {
    implementation: field,
    sourceMap: true,
    ...(ext === 'less' && { lessLogAsWarnOrErr: true }),
  };

  test.each(['webpack', '@rspack/core'])(
    'on %s, CSS, maps, messages and dependencies are equal',
    async (host) => {
      const project = createProject(files);
      async function run(parallel) {
        let calls = 0;
        const additionalData = (text) => (calls++, `${set('size', '1px')}\n${text}`);
        const options = {
          ...base,
          parallel,
          additionalData,
          [`${field}Options`]: () => (calls++, {}),
        };
        const names = ['missing', 'a', 'b', 'broken', 'latin'];
        const cases = names.map((each) => ({ file: `src/${each}.${ext}`, loader, options }));
        const config = { ...aliasesOf(project), ...(host === 'webpack' && timing) };
        const { outcomes, build: built } = await compileCases(project, cases, config, host);
        const messages = [...built.errors, ...built.warnings].sort();
        return { built, seen: { ...allOf(built, outcomes), messages, calls } };
      }
      const [inThread, onMain] = [await run(true), await run(false)];
      expect(inThread.seen).toEqual(onMain.seen);
      const { outcomes, messages, calls } = inThread.seen;
      expect(outcomes[1].css).toMatch(/url\("?..\/ui\/dot.svg[^]*✓[^]*top: 1px/);
      expect(outcomes[3].error).toContain(`imported from src/broken.${ext}:1`);
      expect(messages.join()).toContain('not valid UTF-8');
      expect(calls).toBe(10);
      if (host !== 'webpack') return;
      expect(tableOf(inThread.built)).toMatch(new RegExp(`^${name} +(\\S+ s) +\\1 +5$`, 'm'));
      expect(tableOf(inThread.built)).not.toContain('Worker threads');
      expect(tableOf(onMain.built)).toContain('The "parallel" option is false.');
    },
  );

  test('a thread obeys the url filter of the CSS loader', async () => {
    const project = createProject({
      ...files,
      [`ui/two.${ext}`]: rule('two', 'background: url(dot.svg), url(other.svg)'),
      'ui/other.svg': '<svg></svg>',
      [`two.${ext}`]: load('ui/two'),
      'index.js': `module.exports = String(require('./two.${ext}').default);`,
    });
    async function run(parallel) {
      const css = {
        loader: '@x/css-loader',
        options: { url: { filter: (url) => !url.includes('other') } },
      };
      const use = [css, { loader, options: { implementation: field, parallel } }];
      const built = await build(project, {
        module: { rules: [{ test: /\.(?:styl|scss|less)$/, use }] },
      });
      return [built.errors, built.execute()];
    }
    const inThread = await run(true);
    expect(inThread).toEqual(await run(false));
    expect(inThread).toEqual([[], expect.stringMatching(/\w{20}\.svg.*other\.svg/)]);
  });
});

test('a large build uses a thread by itself, keeps back what is not safe, and lets Node exit', () => {
  const many = (ext) => Array.from({ length: 12 }, (_, index) => `many${index}.${ext}`);
  const plain = languages.flatMap(({ ext }) => many(ext));
  const special = {
    'plugin.less': '@plugin "./less-plugin";\n.k { top: where() }',
    'use.styl': 'use("./stylus-plugin.js")\n.k\n  top where()\n',
    'inline.less': '.k { top: ~`globalThis.where` }',
    'function.scss': '.k { top: where() }',
  };
  const names = [...plain, ...Object.keys(special)];
  const project = createProject({
    ...Object.fromEntries(plain.map((file) => [file, rule('k')])),
    ...special,
    'less-plugin.js': `functions.add('where', () => globalThis.where);`,
    'stylus-plugin.js': `module.exports = () => (style) => style.define('where', () => globalThis.where);`,
    'index.js': `console.log([${names.map((file) => `require('./${file}')`)}].slice(-4).join(''));`,
    'build.js': `globalThis.where = 'main';
      const sass = require(${JSON.stringify(requireTool.resolve('sass'))});
      const functions = { 'where()': () => new sass.SassString(globalThis.where) };
      const [stylusLoader, sassLoader, lessLoader] = ${JSON.stringify(languages.map(({ loader }) => requireBuilt.resolve(loader)))};
      const oneOf = [
        { test: /inline/, loader: lessLoader, options: { lessOptions: { javascriptEnabled: true } } },
        { test: /function/, loader: sassLoader, options: { implementation: sass, sassOptions: { functions } } },
        { test: /less$/, loader: lessLoader },
        { test: /styl$/, loader: stylusLoader },
        { test: /scss$/, loader: sassLoader, options: { implementation: sass } },
      ].map((each) => ({ ...each, type: 'asset/source' }));
      const config = { mode: 'development', entry: './index.js', module: { rules: [{ oneOf }] } };
      require(${JSON.stringify(requireTool.resolve('webpack'))})(config, () => require('./dist/main.js'));`,
  });
  const env = { ...process.env, X_LOADERS_TIMING: project.path('timing.json') };
  const options = { cwd: project.root, env, encoding: 'utf8', timeout: 60_000 } as const;
  const printed = execFileSync(process.execPath, ['build.js'], options);
  expect(printed.match(/top: ["']?main/g)).toHaveLength(4);

  const { steps, skipped } = JSON.parse(project.read('timing.json'));
  expect(steps.filter(({ inThreads }) => inThreads > 0)).toHaveLength(3);
  const keptBack = skipped.filter(({ shortcut }) => shortcut.startsWith('Worker threads'));
  expect(Object.fromEntries(keptBack.map(({ example, reason }) => [example, reason]))).toEqual({
    'plugin.less': expect.stringContaining('runs JavaScript with @plugin'),
    'use.styl': expect.stringContaining('runs JavaScript with use()'),
    'inline.less': expect.stringContaining('lessOptions.javascriptEnabled'),
    'function.scss': expect.stringContaining('sassOptions.functions holds a function'),
  });
});
