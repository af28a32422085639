import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { libraries } from '@x/lowering/libraries';
import { describe, expect, test } from 'vitest';
import { standInVersion } from '../src/version.mjs';
import { peers } from '../src/table.mjs';
import { generatedFolder } from '../src/write.mjs';

test("a stand-in's version stays in its major, and rises with each release", () => {
  const releases = ['0.0.0', '0.1.0', '1.0.0-rc.1', '1.0.0', '1.2.3', '12.99.99'];
  expect(releases.map((release) => standInVersion(6, release))).toEqual([
    '6.100.0',
    '6.100.100',
    '6.100.10000-rc.1',
    '6.100.10000',
    '6.100.10203',
    '6.100.129999',
  ]);
  expect(() => standInVersion(6, '1.100.0')).toThrow('must be below 100');
});

const standIns = peers.flatMap(({ name, majors }) => majors.map((major) => [name, major]));

describe.each(standIns)('the stand-in for %s %i', (name, major) => {
  const ownName = `@x/${name}-${major}`;
  const require = createRequire(path.join(generatedFolder, `${name}-${major}/package.json`));

  test("has a version in the major, and the peer's name in its path", () => {
    expect(require(`${ownName}/package.json`).version).toMatch(new RegExp(`^${major}\\.`));
    expect(require.resolve(ownName)).toContain(path.join(path.sep, name, 'dist', path.sep));
  });

  test('has what npm shows: a README, keywords and a published version of its core', () => {
    const { keywords, dependencies } = require(`${ownName}/package.json`);
    const { core, leavesOut } = peers.find((peer) => peer.name === name);
    const readme = path.join(generatedFolder, `${name}-${major}/README.md`);
    expect(fs.readFileSync(readme, 'utf8')).toContain(`${name}@npm:${ownName}`);
    expect(keywords).toContain(name);
    const { version } = require(`${core}/package.json`);
    expect(dependencies[core]).toBe(leavesOut ? undefined : `^${version}`);
  });

  test('loads, by its name and by the path that the peer has', () => {
    const { main } = require(`${ownName}/package.json`);
    expect(require(ownName)).toBeTypeOf('function');
    expect(require(`./${main}`)).toBe(require(ownName));
  });
});

test('the extracting loader is at the path that frameworks look for', () => {
  const require = createRequire(
    path.join(generatedFolder, 'mini-css-extract-plugin-2/package.json'),
  );
  const { loader } = require('@x/mini-css-extract-plugin-2');
  expect(loader).toBe(require.resolve('@x/mini-css-extract-plugin-2/dist/loader'));
  expect(loader).toMatch(/[\\/]mini-css-extract-plugin[\\/]dist[\\/]loader\.js$/);
  expect(require(loader).pitch).toBeTypeOf('function');
});

test('the libraries for prefixes come with @x/extract-plugin, and not with its stand-in', () => {
  const require = createRequire(
    path.join(generatedFolder, 'mini-css-extract-plugin-2/package.json'),
  );
  const installedBy = (name) =>
    libraries.filter((library) => library in require(`${name}/package.json`).dependencies);
  expect(installedBy('@x/extract-plugin')).toEqual(libraries);
  expect(installedBy('@x/mini-css-extract-plugin-2')).toEqual([]);
});
