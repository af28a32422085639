import { build } from '@x/harness/build';
import { rulesOf } from '@x/harness/compare-css';
import { requireBuilt } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { peerOf, standIn } from '@x/harness/stand-ins';
import { beforeAll, describe, expect, test } from 'vitest';
import { casesFor, sharedFiles } from './majors-cases';

/** The peers escape more characters of a name than they need to. */
const unescaped = (text) =>
  text.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gis, (_, hex, character) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : character,
  );
const cssOf = (text) => rulesOf(text).map(unescaped);

function comparable(exports) {
  const { default: main, ...named } = exports.__esModule ? exports : { default: exports };
  const isEsModule = Boolean(exports.__esModule);
  if (typeof main === 'string') return { isEsModule, named, css: cssOf(main) };
  if (!Array.isArray(main)) return { isEsModule, named, main };
  const items = main.map(([, css, media, , ...rest]) => [
    cssOf(css),
    media || '',
    rest[0],
    rest[1],
  ]);
  return { isEsModule, named, locals: main.locals, items };
}

function describeArguments(given) {
  return JSON.stringify(given, (key, value) => {
    // The loader context is named by its file. We have no PostCSS node to pass.
    if (key === 'node') return undefined;
    return value?.resourcePath ?? value;
  });
}

describe.each([5, 6, 7])('css-loader %i', (major) => {
  const names = Object.keys(casesFor(major, () => {}));
  let ours, peers;

  async function buildWith(project, loader) {
    const calls = new Set();
    const spy =
      (result) =>
      (...given) => {
        calls.add(describeArguments(given));
        return typeof result === 'function' ? result(...given) : result;
      };
    const rules = Object.values(casesFor(major, spy)).map(([, options], index) => ({
      test: /\.css$/,
      include: project.path(`case${index}/`),
      loader,
      options,
    }));
    const assets = [
      { test: /\.png$/, type: 'asset/inline' },
      { test: /\.svg$/, dependency: { not: 'url' }, loader: project.path('url-maker.js') },
      { test: /\.svg$/, dependency: 'url', type: 'asset/inline' },
    ];
    const result = await build(project, { module: { rules: [...rules, ...assets] } });
    expect(result.errors).toEqual([]);
    return { sheets: result.execute(), calls: [...calls].sort() };
  }

  beforeAll(async () => {
    const files = { 'url-maker.js': `module.exports = () => 'export default "/made.svg"';` };
    Object.values(casesFor(major, () => {})).forEach(([css, , request = './sub/a.css'], index) => {
      const own = { [request.replace(/.*!|[?#].*/g, '')]: css };
      const entry = { 'index.js': `module.exports = require(${JSON.stringify(request)});` };
      for (const [name, text] of Object.entries({ ...sharedFiles, ...own, ...entry })) {
        files[`case${index}/${name}`] = text;
      }
    });
    const entries = names.map((_, index) => `() => require('./case${index}')`);
    const project = createProject({ ...files, 'index.js': `module.exports = [${entries}];` });
    peers = await buildWith(project, peerOf('css-loader', major));
    ours = await buildWith(project, standIn('css-loader', major));
  });

  test.each(names.map((name, index) => [name, index]))('%s', (_, index) => {
    expect(comparable(ours.sheets[index]())).toEqual(comparable(peers.sheets[index]()));
  });

  test("the user's functions get the same arguments", () => {
    expect(peers.calls.length).toBeGreaterThan(30);
    expect(ours.calls).toEqual(peers.calls);
  });
});

test.each([
  [5, { exportType: 'string' }, 'Unknown option "exportType"'],
  [5, { url: { filter: () => true } }, 'options.url'],
  [5, { modules: { mode: 'icss' } }, 'cannot be "icss"'],
  [5, { modules: { localIdentHashSalt: 's' } }, 'Did you mean "modules.localIdentHashPrefix"'],
  [6, { url: () => true }, 'options.url'],
  [6, { modules: { compileType: 'icss' } }, 'Unknown option "modules.compileType"'],
  [6, { modules: { exportLocalsConvention: 'as-is' } }, 'Did you mean "asIs"'],
])('like css-loader %i, its stand-in refuses %j', async (major, options, cause) => {
  const project = createProject({ 'a.css': '', 'index.js': 'import "./a.css";' });
  const rules = [{ test: /\.css$/, loader: peerOf('css-loader', major), options }];
  expect((await build(project, { module: { rules } })).errors[0]).toContain('Invalid options');
  const loader = standIn('css-loader', major);
  const [error] = (await runChain(project, 'a.css', [{ loader, options }])).errors;
  expect(error).toContain(`@x/css-loader-${major}`);
  expect(error).toContain(cause);
});

test('there is one loader for each major, and none for an unknown one', () => {
  const { standInFor } = requireBuilt('@x/css-loader');
  expect(standInFor(6)).toBe(requireBuilt(standIn('css-loader', 6)));
  expect(standInFor(6)).not.toBe(standInFor(5));
  expect(() => standInFor(4)).toThrow('stands in for css-loader 5 to 7, not for 4.');
});
