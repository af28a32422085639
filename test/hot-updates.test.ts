// After any edit under the dev server, the open page must be what a reload would give.
import { browserTest, newPage } from '@x/harness/browser';
import { serve } from '@x/harness/dev-server';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { expect } from 'vitest';
import {
  filesOf,
  firstApp,
  fixedFiles,
  properties,
  randomEdits,
  remoteSheet,
} from './hot/random-edits';

const seeds = (process.env.X_HOT_SEEDS ?? '1').split(',').map(Number);
const editCount = Number(process.env.X_HOT_EDITS ?? 24);
const soon = { timeout: 15_000, interval: 20 };

function configFor(front, plugins, reader) {
  const HtmlPlugin = requireTool('html-webpack-plugin');
  const modules = { auto: true, localIdentName: '[name]_[local]' };
  const use = [front, { loader: reader, options: { modules } }];
  const rules = [
    { test: /\.css$/, use },
    { test: /\.scss$/, use: [...use, '@x/sass-loader'] },
    { test: /\.less$/, use: [...use, '@x/less-loader'] },
  ];
  const html = new HtmlPlugin({ templateContent: '<head></head><body><p></p></body>' });
  return { module: { rules }, plugins: [html, ...plugins], watchOptions: { aggregateTimeout: 10 } };
}

const extractingWith = (Plugin) => configFor(Plugin.loader, [new Plugin()], '@x/css-loader');
const setUps = {
  injected: () => configFor('@x/style-loader', [], '@x/css-loader'),
  extracted: () => extractingWith(requireTool('@x/extract-plugin')),
};

function answerRemoteSheets(page) {
  return page.route('https://remote.test/*', (route) => {
    const [index] = /\d+/.exec(route.request().url());
    return route.fulfill({ contentType: 'text/css', body: remoteSheet(index) });
  });
}

/** Gives nothing while the page is reloading. */
function stylesOf(page) {
  const read = async (names) => {
    await window.loaded;
    const element = document.querySelector('p');
    const style = getComputedStyle(element);
    const values = names.map((name) => [name, style.getPropertyValue(name)]);
    return { classes: [...element.classList].sort().join(), ...Object.fromEntries(values) };
  };
  return page.evaluate(read, properties).catch(() => undefined);
}

const changesBetween = (before, after) =>
  Object.fromEntries(Object.entries(after).filter(([name, text]) => before[name] !== text));

for (const [name, makeConfig] of Object.entries(setUps)) {
  for (const seed of seeds) {
    browserTest(
      `${name}: after each edit the page equals a fresh load (seed ${seed})`,
      async () => {
        let files = filesOf(firstApp());
        const served = await serve(createProject({ ...fixedFiles, ...files }), makeConfig());
        const { page } = served;
        const fresh = await newPage();
        await Promise.all([page, fresh].map(answerRemoteSheets));
        let reloads = 0;
        page.on('load', () => reloads++);
        const history = [];
        let isBroken = false;

        for (const edit of randomEdits(seed, editCount)) {
          const changes = changesBetween(files, edit.files);
          if (Object.keys(changes).length === 0) continue;
          const [reloadsBefore, wasBroken] = [reloads, isBroken];
          files = edit.files;
          history.push(
            `${edit.kind}: ${JSON.stringify(changes).replace(/--p\d.*?--own/g, '--own')}`,
          );
          const message = history.join('\n');
          // A stylesheet that nothing imports is not watched, so a script is saved unchanged too.
          await served.edit({ ...changes, 'show.js': fixedFiles['show.js'] });
          isBroken = served.lastBuild().hasErrors();
          if (isBroken) continue;

          const hotState = () => page.evaluate('window.hotState?.()').catch(() => undefined);
          await expect.poll(hotState, { ...soon, message }).toBe(`${served.lastBuild().hash} idle`);
          await fresh.goto(page.url());
          const differences = async () =>
            changesBetween((await stylesOf(page)) ?? {}, await stylesOf(fresh));
          await expect.poll(differences, { ...soon, message }).toEqual({});
          await fresh.goto('about:blank');
          if (!wasBroken) expect(reloads, message).toBe(reloadsBefore);
        }
        expect(history.length).toBeGreaterThan(editCount / 2);
      },
    );
  }
}

for (const [name, makeConfig] of Object.entries(setUps)) {
  browserTest(`${name}: all importers get new names when one of them is saved too`, async () => {
    const script = (id, note = '') => `import * as s from './x.module.css'; ${note}
      window.${id} = Object.keys(s).join(); import.meta.webpackHot.accept();`;
    const project = createProject({
      'index.js': 'import "./a.js"; import "./z.js";',
      'a.js': script('first'),
      'z.js': script('second'),
      'x.module.css': '.old {}',
    });
    const { page, edit } = await serve(project, makeConfig());
    await edit({ 'x.module.css': '.fresh {}', 'a.js': script('first', 'window.wasSaved = true;') });
    const hasNewName = () => page.evaluate('[first, second].map((keys) => keys.includes("fresh"))');
    await expect.poll(hasNewName, soon).toEqual([true, true]);
  });
}

for (const [name, makeConfig] of Object.entries(setUps)) {
  browserTest(`${name}: a script that is edited during an error has its class names`, async () => {
    const script = (version) => `import * as s from './x.module.scss';
      window.seen = '${version} ' + s.card; import.meta.webpackHot.accept();`;
    const project = createProject({
      'index.js': 'import "./a.js"; window.hash = () => __webpack_hash__;',
      'a.js': script(1),
      'x.module.scss': '.card { top: 1px }',
    });
    const { page, edit, lastBuild } = await serve(project, makeConfig());
    await edit({ 'x.module.scss': '.card { top: (' });
    await edit({ 'a.js': script(2) });
    await edit({ 'x.module.scss': '.card { top: 2px }' });
    const state = () => page.evaluate('[hash(), seen]').catch(() => undefined);
    await expect.poll(state, soon).toEqual([lastBuild().hash, '2 x-module_card']);
  });
}
