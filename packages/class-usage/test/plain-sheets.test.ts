import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';

const { StylesPlugin } = requireBuilt('@x/style-rules');
const sheet = '.title { top: 0 } .a-b { top: 0 }';
const optimization = { minimize: false };

describe.each(['webpack', 'webpack-oldest', '@rspack/core'])('on %s', (host) => {
  test.each([
    ['development', {}],
    ['production', {}],
    ['production', { server: true }],
    ['development', { unknownClasses: 'error' }],
  ])('a class of a plain stylesheet gives one warning, in %s with %j', async (mode, options) => {
    const project = createProject({
      'index.js': `import s from './a.css';\nkeep(s['a-b'], s.title); import './quiet.js';`,
      'quiet.js': `import s from './a.css'; keep(s, s.locals || {});`,
      'a.css': sheet,
    });
    const config = { mode, optimization, plugins: [new StylesPlugin(options)] };
    const { errors, warnings } = await build(project, config, host);
    expect(errors).toEqual([]);
    expect(warnings).toEqual([
      expect.stringMatching(/index.js:2:9: a.css is not a CSS Module.* rename it to a.module.css/),
    ]);
  });

  test('the text, the url and a lazy sheet have members of their own', async () => {
    const project = createProject({
      'index.js': `import text from './a.css?inline'; import raw from './a.css?raw';
        import url from './a.css?url'; import lazy from './lazy.css';
        keep(text.length, raw.length, url.length, lazy.use, lazy.unuse);`,
      'a.css': sheet,
      'lazy.css': sheet,
    });
    const styles = [{ test: /lazy\.css$/, style: { injectType: 'lazyStyleTag' } }, { type: 'css' }];
    const { errors, warnings } = await build(
      project,
      { plugins: [new StylesPlugin({ styles })] },
      host,
    );
    expect([...errors, ...warnings]).toEqual([]);
  });
});

test.each(['development', 'production'])(
  'a named import gets the same advice in %s',
  async (mode) => {
    const project = createProject({
      'index.js': `import { title } from './a.css';\nkeep(title);`,
      'a.css': sheet,
    });
    const { warnings } = await build(project, {
      mode,
      optimization,
      plugins: [new StylesPlugin()],
    });
    expect(warnings).toEqual([expect.stringContaining('index.js:2:6: a.css is not a CSS Module')]);
  },
);
