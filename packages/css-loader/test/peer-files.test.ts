// Libraries and configs require files of `css-loader` by their paths.
import { createRequire } from 'node:module';
import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { peerOf, standIn } from '@x/harness/stand-ins';
import { describe, expect, test } from 'vitest';

const filesOf = (entry, name) => (file) => createRequire(entry)(`${name}/dist/${file}`);
const standInFiles = (major) => filesOf(standIn('css-loader', major), `@x/css-loader-${major}`);
const peerFiles = (major) => filesOf(peerOf('css-loader', major), '..');
const ownFiles = (file) => requireBuilt(`@x/css-loader/dist/${file}`);

function assemble(load, major) {
  const [api, getUrl] = [load('runtime/api.js'), load('runtime/getUrl')];
  const textOf = load(major === 5 ? 'runtime/cssWithMappingToString' : 'runtime/sourceMaps.js');
  const urls = [
    getUrl({ __esModule: true, default: 'a (1).png' }),
    getUrl('"b.svg"', { hash: '#c' }),
    getUrl('c.png', { needQuotes: true }),
    getUrl(undefined),
  ];
  const map = { version: 3, sources: [], mappings: 'é' };
  const list = api(textOf);
  list.push([1, '.one {}', '', map]);
  list.i('.text {}', 'print');
  list.i(
    [
      [1, '.known {}'],
      [2, '.new {}'],
    ],
    '',
    true,
  );
  if (major > 5) {
    list.i([[3, '.a {}', 'screen', undefined, 'top: 0', 'inner']], 'print', false, 'left: 0', '');
    list.push([4, load('runtime/noSourceMaps')([4, '.b {}', '', map])]);
  }
  return { urls, text: String(list), ids: list.map(([id]) => id) };
}

test.each([5, 6, 7])('the runtime files of css-loader %i work alike', (major) => {
  expect(assemble(standInFiles(major), major)).toEqual(assemble(peerFiles(major), major));
});

test('our own name has the runtime files of the newest major', () => {
  expect(assemble(ownFiles, 7)).toEqual(assemble(peerFiles(7), 7));
});

describe.each([
  [6, standIn('css-loader', 6), standInFiles(6)],
  [7, '@x/css-loader', ownFiles],
])('css-loader %i', (major, loader, files) => {
  async function nameThrough(loader, load) {
    const project = createProject({ 'a.css': '.a {}', 'index.js': 'export { a } from "./a.css"' });
    const getLocalIdent = (...given) => `x-${load('utils').defaultGetLocalIdent(...given)}`;
    const modules = { localIdentName: '[name]-[local]-[hash:5]', namedExport: true, getLocalIdent };
    const rules = [{ test: /\.css$/, loader, options: { modules } }];
    return (await build(project, { module: { rules } })).execute().a;
  }

  test('getLocalIdent can build on defaultGetLocalIdent', async () => {
    const expected = await nameThrough(peerOf('css-loader', major), peerFiles(major));
    expect(expected).toMatch(/^x-a-\[local\]-\w{5}$/);
    expect(await nameThrough(loader, files)).toBe(expected);
  });
});

test('dist/index.js has the loader as its default export', () => {
  const files = standInFiles(6);
  expect(files('index.js').default).toBe(files('cjs.js'));
});
