// `first-record/` holds an npm project before and after the x-switch of commit 8ce5043 ran in it.
// The files are as that version and npm wrote them. Their suffix keeps formatters away.
import fs from 'node:fs';
import path from 'node:path';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { filesOf, xSwitch } from './installed';

function fixture(state: string): Record<string, string> {
  const folder = path.join(import.meta.dirname, 'first-record', state);
  const read = (name: string) => fs.readFileSync(path.join(folder, name), 'utf8');
  return Object.fromEntries(
    fs.readdirSync(folder).map((name) => [path.basename(name, '.txt'), read(name)]),
  );
}

test('--undo takes back all that the first released record holds', async () => {
  const original = fixture('original');
  const project = createProject(fixture('switched'));
  expect((await xSwitch(project.root, '--undo')).exitCode).toBe(0);

  expect(Object.keys(filesOf(project)).sort()).toEqual(['package-lock.json', 'package.json']);
  expect(project.read('package.json')).toBe(original['package.json']);
  // The next install rewrites the root's own entry.
  const { '': _root, ...locked } = JSON.parse(original['package-lock.json']).packages;
  expect(Object.keys(locked)).toContain('node_modules/css-loader');
  expect(JSON.parse(project.read('package-lock.json')).packages).toMatchObject(locked);
});
