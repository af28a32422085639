import fs from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { packages, pnpm, scratch } from './release';

test('all packages get one version, and a dry run publishes all but the private ones', async () => {
  const clone = createProject();
  const manifestOf = (folder: string) => JSON.parse(clone.read(`${folder}/package.json`));
  await run(clone.root, 'git', 'clone', scratch('checkout'), '.');
  await pnpm(clone.root, 'install', '--frozen-lockfile');

  const [major, minor] = manifestOf('.').version.split('.').map(Number);
  const next = `${major}.${minor + 1}.0`;
  for (const file of fs.readdirSync(clone.path('.changeset'))) {
    const changeset = `.changeset/${file}`;
    clone.write({ [changeset]: clone.read(changeset).replace(/: major$/gm, ': minor') });
  }
  clone.write({ '.changeset/test.md': `---\n'@x/css-loader': minor\n---\n\nScan faster.\n` });
  await pnpm(clone.root, 'exec', 'changeset', 'version');

  const folders = ['.', ...packages.map((name) => `packages/${name}`)];
  expect(folders.map((folder) => manifestOf(folder).version)).toEqual(folders.map(() => next));
  expect(clone.read('packages/css-loader/CHANGELOG.md')).toContain('Scan faster.');
  await pnpm(clone.root, 'install', '--frozen-lockfile');

  const output = await pnpm(clone.root, '-r', 'publish', '--dry-run', '--force', '--no-git-checks');
  // A stand-in stays in the major of the package that it replaces.
  const standIns = fs.readdirSync(clone.path('stand-ins')).filter((name) => /-\d+$/.test(name));
  const expected = [
    ...[...packages, 'loaders'].map((name) => `@x/${name}@${next}`),
    ...standIns.map((name) => `@x/${name}@${name.split('-').at(-1)}.x`),
  ];
  const published = output.match(/(?<=^\+ ).+/gm) ?? [];
  const inMajors = published.map((name) => name.replace(/(-\d+@\d+)\..*/, '$1.x'));
  expect(inMajors.sort()).toEqual(expected.sort());
});
