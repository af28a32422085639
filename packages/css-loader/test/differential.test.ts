import { build } from '@x/harness/build';
import { rulesOf } from '@x/harness/compare-css';
import { createProject } from '@x/harness/project';
import { beforeAll, expect, test } from 'vitest';
import { cases, sharedFiles } from './differential-cases';

const table = Object.entries(cases).map(
  ([name, [css, options, request = './page-1.css']], index) => ({
    name,
    css,
    options,
    request,
    folder: `case${index}`,
  }),
);
let ours, peers;

function comparable(exports) {
  const { default: main, ...named } = exports.__esModule ? exports : { default: exports };
  if (typeof main === 'string') return { named, rules: rulesOf(main) };
  // With `exportOnlyLocals` and named exports, only we have a default export too.
  if (!Array.isArray(main)) return Object.keys(named).length > 0 ? { named } : { main };
  const items = main.map(([, css, media, , supports, layer]) => ({
    rules: rulesOf(css),
    media: media || '',
    supports,
    layer,
  }));
  return { named, locals: main.locals, items };
}

beforeAll(async () => {
  const files = { 'root.png': 'root', 'ui/dot.svg': '<svg id="ui"/>' };
  for (const { css, request, folder } of table) {
    for (const [name, text] of Object.entries(sharedFiles)) files[`${folder}/${name}`] = text;
    files[`${folder}/${request.replace(/.*!|[?#].*/g, '')}`] = css;
    files[`${folder}/index.js`] = `module.exports = require(${JSON.stringify(request)});`;
  }
  files['index.js'] =
    `module.exports = [${table.map(({ folder }) => `() => require("./${folder}")`)}];`;
  const project = createProject(files);
  const buildWith = (loader, folder) =>
    build(project, {
      resolve: { alias: { '@ui': project.path('ui') } },
      output: { path: project.path(folder), assetModuleFilename: '[path][name][ext][query]' },
      module: {
        rules: [
          ...table.map(({ options, folder: name }) => ({
            test: /\.css$/,
            include: project.path(`${name}/`),
            loader,
            options,
          })),
          { test: /\.(png|svg|eot)$/, type: 'asset/resource' },
        ],
      },
    });
  [ours, peers] = [
    await buildWith('@x/css-loader', 'ours'),
    await buildWith('css-loader', 'peers'),
  ];
  for (const result of [ours, peers]) result.sheets = result.execute();
});

test('both build every case, and emit the same assets', () => {
  expect(peers.errors).toEqual([]);
  expect(ours.errors).toEqual([]);
  expect(ours.assets).toEqual(peers.assets);
  expect(ours.assets.length).toBeGreaterThan(20);
});

test.each(table.map(({ name }, index) => [name, index]))('%s', (_, index) => {
  expect(comparable(ours.sheets[index]())).toEqual(comparable(peers.sheets[index]()));
});
