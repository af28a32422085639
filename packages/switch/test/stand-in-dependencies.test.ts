// To satisfy a new dependency, npm upgrades a package that the project has locked. So a stand-in
// must bring nothing but our own packages.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { repository } from '@x/harness/locations';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { standIns } from '../src/plan/stand-ins';

function folderOf(name: string): string {
  const places = ['packages', 'packages/stand-ins/generated'];
  return places
    .map((place) => path.join(repository, place, name.slice('@x/'.length)))
    .find(fs.existsSync)!;
}

const manifestOf = (name: string) =>
  JSON.parse(fs.readFileSync(path.join(folderOf(name), 'package.json'), 'utf8'));

const installed = new Set(standIns.map(({ name }) => name));
for (const name of installed) {
  for (const each of Object.keys(manifestOf(name).dependencies ?? {})) {
    if (each.startsWith('@x/')) installed.add(each);
  }
}

test('the stand-ins depend on no library that could move a locked one', () => {
  const brought = [...installed].flatMap((name) =>
    Object.entries(manifestOf(name).dependencies ?? {}),
  );
  const others = brought
    .filter(([name]) => !name.startsWith('@x/'))
    .map((entry) => entry.join('@'));
  // less-loader 6 depends on that Less itself, and every webpack 5 brings some tapable 2.
  expect([...new Set(others)].sort()).toEqual(['less@^3.11.3', 'tapable@^2.0.0']);
});

test.for([...installed].filter((name) => !/-\d+$/.test(name)))(
  '%s has a copy of each library that it requires',
  (name) => {
    const { dependencies, peerDependencies } = manifestOf(name);
    const dist = path.join(folderOf(name), 'dist');
    const code = globSync('*.js', { cwd: dist, absolute: true }).map((file) =>
      fs.readFileSync(file, 'utf8'),
    );
    const requests = Array.from(
      code.join('\n').matchAll(/\brequire\("([^"]+)"\)/g),
      ([, request]) => request,
    );
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    const isThere = (request: string) =>
      isBuiltin(request) ||
      declared.some((each) => `${request}/`.startsWith(`${each}/`)) ||
      fs.existsSync(path.join(dist, request));
    expect(requests).toContain('./vendor/schema-utils.js');
    expect(requests.filter((request) => !isThere(request))).toEqual([]);
  },
);
