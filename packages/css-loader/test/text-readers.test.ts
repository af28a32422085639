// Loaders that read the CSS loader's generated text, behind each major and its stand-in.
import fs from 'node:fs';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { peerOf, standIn } from '@x/harness/stand-ins';
import { describe, expect, test, vi } from 'vitest';
import { buildModule } from './sheets';

const sheet = `
  @import "./plain.css" print;
  @value gap: 4px;
  @value wide from "./base.css";
  @value late: 1;
  @keyframes fade { to { opacity: 0 } }
  .title { content: "key"; background: url(./i.png) }
  .sub-title { composes: base from "./base.css" }
  .require, .zebra { animation: spin 1s }
  @keyframes spin { to { top: 0 } }`;

const linked = {
  'plain.css': 'p { top: 0 }',
  'base.css': '@value wide: 9px; .base { top: 1px }',
  'i.png': 'image',
};

const typeWriters = [
  ['css-modules-typescript-loader', {}, '.d.ts'],
  ['@teamsupercell/typings-for-css-modules-loader', { formatter: 'none' }, '.d.ts'],
  ['dts-css-modules-loader', {}, '.d.ts'],
  ['dts-css-modules-loader', { namedExport: true }, '.d.ts'],
  ['css-modules-flow-types-loader', {}, '.flow'],
];

const settings = [
  { modules: true },
  { modules: { namedExport: false }, sourceMap: true },
  { modules: { namedExport: true, exportLocalsConvention: 'camelCaseOnly' } },
  { modules: { namedExport: false, exportLocalsConvention: 'camelCase' }, esModule: false },
  { modules: { exportOnlyLocals: true }, esModule: false },
];

describe.each([5, 6, 7])('in front of css-loader %i', (major) => {
  const cases = typeWriters.flatMap((writer) => settings.map((options) => ({ writer, options })));

  async function typesWith(loader) {
    const project = createProject({
      ...linked,
      ...Object.fromEntries(cases.map((_, index) => [`a${index}.css`, sheet])),
      'index.js': cases.map((_, index) => `require("./a${index}.css");`).join(''),
    });
    const rules = cases.map(({ writer: [name, writerOptions], options }, index) => ({
      test: project.path(`a${index}.css`),
      use: [
        { loader: requireTool.resolve(name), options: writerOptions },
        { loader, options },
      ],
    }));
    expect((await build(project, { module: { rules } })).errors).toEqual([]);
    const files = cases.map(({ writer }, index) => project.path(`a${index}.css${writer[2]}`));
    // The Flow loader does not wait for its file.
    const flowFiles = files.filter((file) => file.endsWith('.flow'));
    await vi.waitFor(() => expect(flowFiles.every((file) => fs.statSync(file).size)).toBe(true));
    return files.map((file) => fs.existsSync(file) && fs.readFileSync(file, 'utf8'));
  }

  test('loaders that write types write the same files', async () => {
    const ours = await typesWith(standIn('css-loader', major));
    expect(ours).toEqual(await typesWith(peerOf('css-loader', major)));
    for (const name of new Set(typeWriters.map(([name]) => name))) {
      const written = ours.filter((_, index) => cases[index].writer[0] === name);
      expect(written.join()).toContain('subTitle');
    }
  });

  test('extract-loader gives the same CSS', async () => {
    async function extractedWith(loader) {
      const project = createProject({
        'index.js': 'require("./a.css"); require("./b.css");',
        'a.css': '@import "./c.css" print; .a { background: url(./i.png) }',
        'b.css': '@import "./d.css"; .b { top: 0 }',
        'c.css': '.c { background: url(./i.png) }',
        'd.css': '.d { top: 0 }',
        'i.png': 'image',
      });
      const files = { loader: 'file-loader', options: { name: '[name].[ext]', esModule: false } };
      const rules = [
        {
          test: /a\.css$/,
          use: [files, 'extract-loader', { loader, options: { esModule: false } }],
        },
        { test: /b\.css$/, use: [files, 'extract-loader', loader] },
        { test: /\.png$/, use: [files], type: 'javascript/auto' },
      ];
      const result = await build(project, { module: { rules } });
      expect(result.errors).toEqual([]);
      return [result.read('a.css'), result.read('b.css')].map((css) => css.replace(/\s+/g, ''));
    }
    const ours = await extractedWith(standIn('css-loader', major));
    expect(ours).toEqual(await extractedWith(peerOf('css-loader', major)));
    expect(ours).toEqual([
      '@mediaprint{.c{background:url(/i.png)}}.a{background:url(/i.png)}',
      '.d{top:0}.b{top:0}',
    ]);
  });
});

test.each([true, false])('any word can be a class, with namedExport: %s', async (namedExport) => {
  const words = ['module', 'require', 'URL', 'await', '_1', '_2', 'a-b', '__proto__', 'undefined'];
  const css = `${words.map((word) => `.${word}`)} { background: url(./i.png) }`;
  const modules = { namedExport, exportLocalsConvention: 'as-is' };
  const built = await buildModule(css, linked, modules);
  expect(built.css).toContain('url(http://localhost/i.png)');
  for (const word of words) expect(built.names[word]).toBe(`H_${word}`);
});
