import fs from 'node:fs';
import { expect, test } from 'vitest';
import { tarballFiles } from '../test/registry';
import { ours, published } from '../test/scenarios';
import { runSwitch } from '../test/command';
import { application } from './application';

async function switchedClone(manifest: object) {
  const { project, packages, run } = await application({
    'first/package.json': JSON.stringify(manifest),
    ...tarballFiles(ours, 'first/vendor'),
  });
  Object.assign(packages, published);
  await run(['npm', 'install'], 'first');
  await runSwitch(project.path('first'), '--from', 'vendor');
  await run(['npm', 'install'], 'first');
  project.remove('first/node_modules');
  fs.mkdirSync(project.path('other'));
  fs.renameSync(project.path('first'), project.path('other/clone'));
  const clone = project.path('other/clone');

  async function expectCleanInstall() {
    await run(['npm', 'ci'], 'other/clone');
    expect(project.read('other/clone/node_modules/css-loader/package.json')).toContain(
      '@x/css-loader-6',
    );
    expect((await runSwitch(clone)).output).toContain('the switch is complete');
    await runSwitch(clone, '--undo');
    expect(JSON.parse(project.read('other/clone/package.json'))).toEqual(manifest);
  }
  return { clone, expectCleanInstall };
}

const devDependencies = { scripts: '^5.0.0', 'string-replace-loader': '^3.0.0' };

test('npm: after --from, `npm ci` works in a clone in another place', async () => {
  const { clone, expectCleanInstall } = await switchedClone({ devDependencies });
  expect(await runSwitch(clone, '--from', 'vendor')).toEqual({
    exitCode: 0,
    output: expect.stringContaining('The paths of the tarballs are right'),
  });
  await expectCleanInstall();
});

test('npm: x-switch repairs the paths in overrides with nothing installed', async () => {
  const overrides = { 'css-loader': '^6.0.0' };
  const { clone, expectCleanInstall } = await switchedClone({ devDependencies, overrides });
  expect((await runSwitch(clone, '--from', 'vendor')).output).toContain('Changed');
  await expectCleanInstall();
});
