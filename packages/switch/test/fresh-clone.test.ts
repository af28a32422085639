import fs from 'node:fs';
import { expect, test } from 'vitest';
import { tarballFiles } from './real-installs/registry';
import { ours, published } from './real-installs/scenarios';
import { runSwitch } from './command';
import { application } from './verify/application';

test('npm: in a clone in another place, x-switch repairs the paths of --from with nothing installed', async () => {
  const devDependencies = { scripts: '^5.0.0', 'string-replace-loader': '^3.0.0' };
  const { project, packages, run } = await application({
    'first/package.json': JSON.stringify({ devDependencies }),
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
  expect((await runSwitch(clone, '--from', 'vendor')).exitCode).toBe(0);
  await run(['npm', 'ci'], 'other/clone');
  expect(project.read('other/clone/node_modules/css-loader/package.json')).toContain(
    '@x/css-loader-6',
  );
  expect((await runSwitch(clone)).output).toContain('the switch is complete');
  await runSwitch(clone, '--undo');
  expect(JSON.parse(project.read('other/clone/package.json'))).toEqual({ devDependencies });
});
