import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { standInFiles, standInsFolder } from '../scripts/stand-ins/files.mjs';
import { peers } from '../scripts/stand-ins/table.mjs';

function filesIn(folder) {
  return fs
    .readdirSync(path.join(standInsFolder, folder), { withFileTypes: true })
    .flatMap((entry) => {
      if (['node_modules', 'CHANGELOG.md', '.gitignore', 'README.md'].includes(entry.name))
        return [];
      const file = path.posix.join(folder, entry.name);
      return entry.isDirectory() ? filesIn(file) : [file];
    });
}

test('the committed stand-ins are what `node scripts/stand-ins.mjs` writes', () => {
  const read = (file) => fs.readFileSync(path.join(standInsFolder, file), 'utf8');
  const committed = filesIn('').map((file) => [file, read(file)]);
  expect(Object.fromEntries(committed)).toEqual(Object.fromEntries(standInFiles()));
});

const standIns = peers.flatMap(({ name, majors }) => majors.map((major) => [name, major]));

describe.each(standIns)('the stand-in for %s %i', (name, major) => {
  const ownName = `@x/${name}-${major}`;
  const require = createRequire(path.join(standInsFolder, `${name}-${major}/package.json`));

  test("has a version in the major, and the peer's name in its path", () => {
    expect(require(`${ownName}/package.json`).version).toMatch(new RegExp(`^${major}\\.`));
    expect(require.resolve(ownName)).toContain(path.join(path.sep, name, 'dist', path.sep));
  });

  test('loads, by its name and by the path that the peer has', () => {
    const { main } = require(`${ownName}/package.json`);
    expect(require(ownName)).toBeTypeOf('function');
    expect(require(`./${main}`)).toBe(require(ownName));
  });
});

test('the extracting loader is at the path that frameworks look for', () => {
  const require = createRequire(
    path.join(standInsFolder, 'mini-css-extract-plugin-2/package.json'),
  );
  const { loader } = require('@x/mini-css-extract-plugin-2');
  expect(loader).toBe(require.resolve('@x/mini-css-extract-plugin-2/dist/loader'));
  expect(loader).toMatch(/[\\/]mini-css-extract-plugin[\\/]dist[\\/]loader\.js$/);
  expect(require(loader).pitch).toBeTypeOf('function');
});
