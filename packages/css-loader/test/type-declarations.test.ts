import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from '@x/harness/build';
import { repository } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { expect, test } from 'vitest';
import { buildModule, buildSheet } from './sheets';

const css = '.title {}\n\n  .my-b, .class {}';

function typeErrors(project, code, compilerOptions = {}) {
  project.write({
    'use.ts': code,
    'tsconfig.json': JSON.stringify({
      files: ['use.ts'],
      compilerOptions: {
        noEmit: true,
        strict: true,
        module: 'preserve',
        types: [],
        ...compilerOptions,
      },
    }),
  });
  return spawnSync(process.execPath, [path.join(repository, 'node_modules/typescript/bin/tsc')], {
    cwd: project.root,
    encoding: 'utf8',
  }).stdout;
}

test('a right class compiles, and a mistyped one does not', async () => {
  const { project } = await buildModule(css, {}, { dts: true });
  expect(
    typeErrors(
      project,
      'import s, { title, "my-b" as b, class as c } from "./a.module.css"; ' +
        'export const all: string[] = [s.title, s["my-b"], title, b, c];',
    ),
  ).toBe('');
  const errors = typeErrors(
    project,
    'import s, { titel } from "./a.module.css"; export const all = [titel, s.nope];',
  );
  expect(errors).toMatch(/titel[^]*nope/);
});

test('a string names a folder, and the names follow the options', async () => {
  const { project } = await buildModule(css, {}, { dts: 'types', namedExport: false });
  expect(fs.existsSync(project.path('a.module.css.d.ts'))).toBe(false);
  const rootDirs = ['.', 'types'];
  expect(
    typeErrors(project, 'import s from "./a.module.css"; export const b: string = s.myB;', {
      rootDirs,
    }),
  ).toBe('');
  expect(typeErrors(project, 'export { myB } from "./a.module.css";', { rootDirs })).toContain(
    'myB',
  );
});

test('the declaration map leads from each name to its rule', async () => {
  const { project } = await buildModule(css, {}, { dts: 'types' });
  const [text, map] = [
    project.read('types/a.module.css.d.ts'),
    JSON.parse(project.read('types/a.module.css.d.ts.map')),
  ];
  expect(text).toContain('sourceMappingURL=a.module.css.d.ts.map');
  for (const name of ['"my-b":', '_1:', '"my-b" }'])
    expect(await originOf(text, map, name)).toEqual({
      source: '../a.module.css',
      line: 3,
      column: 3,
    });
});

test('a file that is only composed from gets the declarations of its own options', async () => {
  const files = { 'a.css': '.a { composes: b from "./b.css" }', 'b.css': '.b {}' };
  const { project } = await buildSheet(files, { exportType: 'string', modules: { dts: true } });
  expect(project.read('b.css.d.ts')).toContain('declare const styles: string;');
});

test('the file is written only when its text changes', async () => {
  const { project, result } = await buildModule(css, {}, { dts: true });
  const again = async (text) => {
    project.write({ 'a.module.css': text });
    project.age();
    const before = fs.statSync(project.path('a.module.css.d.ts')).mtimeMs;
    await build(project, { module: { rules: result.stats.compilation.options.module.rules } });
    return fs.statSync(project.path('a.module.css.d.ts')).mtimeMs !== before;
  };
  expect(await again(css.replace('{}', '{ top: 0 }'))).toBe(false);
  expect(await again(`${css} .more {}`)).toBe(true);
});
