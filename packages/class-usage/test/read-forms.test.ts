import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { built, webpacks } from './setup';

const sheet = '.a { top: 1px } .b { top: 2px } .c-d { top: 3px }';
const namesIn = (text) => [...new Set(text.match(/(?<=s-module_)(?:a|b|c-d)\b/g))].sort();
const projectWith = (code) => ({
  's.module.css': sheet,
  'barrel.js': `export { default as t } from './s.module.css';`,
  'index.js': `import s from './s.module.css'; import { t } from './barrel.js'; ${code}`,
});

describe.each(webpacks)('on %s', (host) => {
  test.each([
    [`export const got = [s?.a, s?.['c-d']?.length];`, ['s-module_a', 12], ['a', 'c-d']],
    [`import { a } from './s.module.css'; export const got = a?.5:1;`, 0.5, ['a']],
    [`export const got = t?.b;`, 's-module_b', ['b']],
    [`const { b } = s; export const got = b;`, 's-module_b', ['b']],
    [`delete s?.a; export const got = s.a;`, undefined, ['a']],
    [
      `const key = String('b'); const { a, [key]: z } = s; export const got = [a, z];`,
      ['s-module_a', 's-module_b'],
      ['a', 'b', 'c-d'],
    ],
  ])('%s ships only what it may read', async (code, value, names) => {
    const result = await built(projectWith(code), {}, host);
    expect(result.execute().got).toEqual(value);
    expect(namesIn(result.read('main.css'))).toEqual(names);
    expect(namesIn(result.read('main.js'))).toEqual(names);
  });

  test.each([
    `let a; export const got = ({ a } = s).b;`,
    `let a, all; all = { a } = s; export const got = all.b;`,
    `let a; const all = () => ({ a } = s); export const got = all().b;`,
    `const { a, ...rest } = s; export const got = rest.b;`,
    `const { ['b']: z, a } = s; export const got = z;`,
    `const { b = 'none' } = s; export const got = b;`,
    `export const got = (({ b } = s) => b)();`,
    `const { valueOf } = s; export const got = s?.valueOf().b;`,
  ])('%s keeps its class', async (code) => {
    const result = await built(projectWith(code), {}, host);
    expect(result.execute().got).toBe('s-module_b');
    expect(namesIn(result.read('main.css'))).toContain('b');
  });

  test('a cached stylesheet exports the name that an edited script now reads', async () => {
    const project = createProject(projectWith(''));
    const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
    const optimization = { minimize: false, concatenateModules: false };
    for (const name of ['a', 'b']) {
      const code = `const { ${name} } = s; export const got = ${name};`;
      project.write({ 'index.js': projectWith(code)['index.js'] });
      const result = await built(project, { cache, optimization }, host);
      expect(result.execute().got).toBe(`s-module_${name}`);
    }
  });
});
