// Builds one project in every way that takes another path through the loaders,
// and expects the same names, and the same rules in the same order, as Chromium reads them.
import fs from 'node:fs';
import { browserTest, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { describe, expect } from 'vitest';

const files = {
  'package.json': '{ "imports": { "#look/*": "./look/*" } }',
  'index.js': `
    import './page.css';
    import * as card from './card.module.css';
    import * as base from './look/base.module.css';
    import * as left from './left.module.css';
    const { default: _, ...all } = { ...card, ...base, ...left };
    export const names = all;`,
  'page.css': `
    @import './reset.css'; @import './wide.css' (min-width: 1px);
    body { top: 1px; background-image: url(./dot.svg) }`,
  'reset.css': 'html { top: 2px; content: "✓" }',
  'wide.css': 'main { top: 3px }',
  'dot.svg': '<svg/>',
  'card.module.css': `
    @value gap, chip from '#look/base.module.css';
    .card { composes: box from '#look/base.module.css', kit from 'kit/kit.module.css'; top: gap }
    .card-title .chip { top: 5px }`,
  'look/base.module.css': `
    @value gap: 4px;
    .box { top: 6px }
    .chip { composes: box; top: 7px }`,
  'left.module.css': '.left { composes: right from "./right.module.css"; top: 8px }',
  'right.module.css': '.right { composes: shown from global; top: 9px }',
  'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "sideEffects": false }',
  'node_modules/kit/kit.module.css': '.kit { top: 10px }',
};

const expected = {
  names: {
    gap: '4px',
    chip: 'H_chip H_box',
    box: 'H_box',
    card: 'H_card H_box H_kit',
    'card-title': 'H_card-title',
    left: 'H_left H_right shown',
  },
  rules: [
    'html { top: 2px; content: "✓"; }',
    '@media (min-width: 1px) { main { top: 3px; } }',
    'body { top: 1px; background-image: url("/dot.svg"); }',
    '.H_box { top: 6px; }',
    '.H_chip { top: 7px; }',
    '.H_kit { top: 10px; }',
    '.H_card { top: 4px; }',
    '.H_card-title .H_chip { top: 5px; }',
    '.H_right { top: 9px; }',
    '.H_left { top: 8px; }',
  ],
};

/** The watcher and the cache first see these, so that the last build is partly a rebuild. */
const drafts = {
  'look/base.module.css': '@value gap: 0px; .box { composes: old from global } .chip {}',
  'wide.css': 'main { top: 0px }',
  'left.module.css': '.left { top: 0px }',
};
const mended = Object.fromEntries(Object.keys(drafts).map((name) => [name, files[name]]));

const extractedBy = (Plugin, options = {}) => ({
  loader: Plugin.loader,
  plugins: [new Plugin(options)],
});

/** What stands in front of the CSS loader. To add a way, add a row here or to `histories`. */
const fronts = {
  fused: () => ({ loader: '@x/style-loader' }),
  list: () => ({ loader: 'style-loader' }),
  'extracted by ours': () => extractedBy(requireBuilt('@x/extract-plugin'), { minify: false }),
  'extracted by the usual plugin': (host) =>
    extractedBy(requireTool(host).CssExtractRspackPlugin ?? requireTool('mini-css-extract-plugin')),
};

/** Each gives the last build. `configure` makes a new config. */
const histories = {
  cold: (configure, host) => build(createProject(files), configure(), host),

  async watched(configure, host) {
    const project = createProject({ ...files, ...drafts });
    const watcher = await watch(project, configure(), host);
    const isMended = (result) => {
      const output = result.assets.map((name) => result.read(name)).join();
      return result.errors.length > 0 || !/top: 0px/.test(output);
    };
    // A watcher may build once more, and so rewrite its output while the browser reads it.
    const folder = createProject().root;
    const copyIfMended = (result) => {
      if (isMended(result)) fs.cpSync(result.folder, folder, { recursive: true });
      return isMended(result);
    };
    return { ...(await watcher.after(() => project.write(mended), copyIfMended)), folder };
  },

  async 'from the disk cache'(configure, host) {
    const project = createProject({ ...files, ...drafts });
    const directory = project.path('cache');
    const cache =
      host === 'webpack'
        ? { type: 'filesystem', cacheDirectory: directory }
        : { type: 'persistent', storage: { type: 'filesystem', directory } };
    await build(project, { ...configure(), cache }, host);
    expect(fs.readdirSync(directory)).not.toEqual([]);
    project.write(mended);
    await build(project, { ...configure(), cache }, host);
    return build(project, { ...configure(), cache }, host);
  },
};

function configFor(mode, { loader, plugins = [] }) {
  const modules = { auto: true, localIdentName: 'H_[local]' };
  return {
    mode,
    plugins,
    optimization: { minimize: false },
    output: { assetModuleFilename: '[name][ext]' },
    module: {
      rules: [
        { test: /\.css$/, use: [loader, { loader: '@x/css-loader', options: { modules } }] },
        { test: /\.svg$/, type: 'asset/resource' },
      ],
    },
  };
}

const readPage = `({
  names: entry.names,
  rules: [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .map((rule) => rule.cssText.replace(/\\s+/g, ' ').replace(location.origin, '')),
})`;

describe.each(['webpack', '@rspack/core'])('%s', (host) => {
  describe.each(['development', 'production'])('%s', (mode) => {
    for (const [frontName, front] of Object.entries(fronts)) {
      for (const [historyName, history] of Object.entries(histories)) {
        browserTest(`${frontName}, ${historyName}`, async () => {
          const result = await history(() => configFor(mode, front(host)), host);
          expect([...result.errors, ...result.warnings]).toEqual([]);
          expect(await (await openBuild(result)).evaluate(readPage)).toEqual(expected);
        });
      }
    }
  });
});
