import { expect, test } from 'vitest';
import { filesOf, installed, manifestOf, printed, xSwitch } from './installed';

const six = 'npm:@x/css-loader-6@^6.100.0';
const before = { name: 'é', dependencies: { scripts: '^5.0.0', 'css-loader': '^6.0.0', a: '1' } };
const after = {
  ...before,
  dependencies: { ...before.dependencies, 'css-loader': six },
  overrides: { 'css-loader@6': six },
};

const layouts: Record<string, (manifest: object) => string> = {
  'two spaces': printed,
  'four spaces and no final newline': (manifest) => JSON.stringify(manifest, null, 4),
  tabs: (manifest) => `${JSON.stringify(manifest, null, '\t')}\n\n`,
  CRLF: (manifest) => printed(manifest).replaceAll('\n', '\r\n'),
  'a byte-order mark': (manifest) => `\uFEFF${printed(manifest)}`,
  'one line': (manifest) => JSON.stringify(manifest),
  'parts that were laid out by hand': (manifest) =>
    printed(manifest).replace('"é",', '"\\u00e9",\n\n  "files": ["a",  "b"], "n": 1.0,'),
};

test.for(Object.keys(layouts))('a manifest keeps %s', async (name) => {
  const project = installed(layouts[name](before));
  await xSwitch(project.root);
  expect(project.read('package.json')).toBe(layouts[name](after));
  await xSwitch(project.root, '--undo');
  expect(project.read('package.json')).toBe(layouts[name](before));
});

test('an empty map of overrides is there again after --undo', async () => {
  const project = installed({ overrides: {}, ...before });
  const original = filesOf(project);
  await xSwitch(project.root);
  await xSwitch(project.root, '--undo');
  expect(filesOf(project)).toEqual(original);
});

test("later edits of the user's outlive a second run and --undo", async () => {
  const project = installed(before);
  await xSwitch(project.root);
  const edited = manifestOf(project);
  edited.overrides.b = '2';
  edited.scripts = { build: 'webpack' };
  project.write({ 'package.json': printed(edited) });

  expect((await xSwitch(project.root)).output).toContain('Nothing to change');
  expect(project.read('package.json')).toBe(printed(edited));

  edited.dependencies['css-loader'] = '^7.0.0';
  project.write({ 'package.json': printed(edited) });
  const { output } = await xSwitch(project.root, '--undo');
  expect(manifestOf(project)).toEqual({ ...edited, overrides: { b: '2' } });
  expect(output).toMatch(/Kept, because you have edited it\n.*css-loader +\^7\.0\.0/);
});
