import fs from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { standIns } from '../../packages/stand-ins/src/write.mjs';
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

  const dryRun = ['--dry-run', '--force'];
  const output = [
    await pnpm(clone.root, '-r', 'publish', ...dryRun, '--no-git-checks'),
    await run(clone.root, 'node', 'packages/stand-ins/src/publish.mjs', ...dryRun),
  ].join('\n');
  // A stand-in stays in the major of the package that it replaces.
  const patch = major * 10_000 + (minor + 1) * 100;
  const expected = [
    ...[...packages, 'loaders'].map((name) => `@x/${name}@${next}`),
    ...standIns.map((each) => `@x/${each.peer.name}-${each.major}@${each.major}.100.${patch}`),
  ];
  expect(output.match(/(?<=^\+ ).+/gm).sort()).toEqual(expected.sort());
  const { dependencies } = manifestOf('packages/stand-ins/generated/css-loader-6');
  expect(dependencies).toEqual({ '@x/css-loader': `^${next}` });
});
