// Names are exported without `export` statements. A loader in front brings those back, to compare.
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { describe, expect, test } from 'vitest';
import { buildCleanly, extracting, production, webpacks } from './setup';

const sheet = '.one { top: 0 } .a-b { top: 0 } .class { top: 0 }';
const files = {
  'index.js': `
    import { one } from './named.module.css';
    import whole from './default.module.css';
    import * as space from './space.module.css';
    import { renamed, one as starred } from './barrel.js';
    import script from './script.cjs';
    export { one as passedOn } from './twice.module.css';
    export * from './star.module.css';
    const key = String('a-b');
    export const read = [one, whole[key], whole, { ...space }, renamed, starred, script];
    export const later = import(/* webpackMode: 'eager' */ './eager.module.css');`,
  'barrel.js': `export { 'a-b' as renamed } from './twice.module.css';
    export * from './barrel.module.css';`,
  'script.cjs': `module.exports = [require('./required.module.css'),
    require('./twice.module.css').one];`,
  'untouched.cjs': 'module.exports = (code) => code;',
};
for (const name of ['named', 'default', 'space', 'twice', 'star', 'eager', 'barrel', 'required'])
  files[`${name}.module.css`] = sheet;

describe.each(webpacks)('on %s', (host) => {
  test.each([
    ['development', {}],
    ['production', production],
    ['production, unjoined', { ...production, optimization: { concatenateModules: false } }],
  ])('every way of importing gives the same names in %s', async (_, config) => {
    const project = createProject(files);
    async function exportsWith(rules) {
      const exports = (
        await buildCleanly(project, extracting({ ...config, rules }), host)
      ).execute();
      return JSON.parse(JSON.stringify({ ...exports, later: await exports.later }));
    }
    const inFront = { test: /\.css$/, enforce: 'post', loader: project.path('untouched.cjs') };
    const exports = await exportsWith([]);
    expect(exports).toEqual(await exportsWith([inFront]));
    expect(exports.read.slice(0, 2)).toEqual(['named-module_one', 'default-module_a-b']);
  });

  test('a stylesheet can be the entry, and unused names are not shipped', async () => {
    const entry = await buildCleanly(files, extracting({ entry: './star.module.css' }), host);
    expect(entry.execute().default.class).toBe('star-module_class');

    const index = `import s from './star.module.css'; export default s.one;`;
    const result = await buildCleanly(
      { ...files, 'index.js': index },
      extracting(production),
      host,
    );
    expect(result.read('main.js').match(/star-module_[\w-]+/g)).toEqual(['star-module_one']);
  });

  test('a rebuild has the new names', async () => {
    const index = `export * from './star.module.css';`;
    const project = createProject({ ...files, 'index.js': index });
    const { after } = await watch(project, extracting(), host);
    const rebuilt = await after(
      () => project.write({ 'star.module.css': '.two { top: 0 }' }),
      (result) => result.read('main.css').includes('two'),
    );
    expect({ ...rebuilt.execute() }).toEqual({ two: 'star-module_two' });
  });
});
