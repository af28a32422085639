// A workspace whose page a switch does not change, for each package manager.
import { expect } from 'vitest';
import type { Installer } from './round-trip';
import { application, config, manifest } from './application';

export async function expectSameInWorkspace(installer: Installer, isSwitched: boolean) {
  const isPnpm = installer.family === 'pnpm';
  const root = { name: 'root', private: true, ...(!isPnpm && { workspaces: ['apps/*'] }) };
  const app = await application(
    {
      'package.json': JSON.stringify(root),
      ...(isPnpm && { 'pnpm-workspace.yaml': 'packages:\n  - apps/*\n' }),
      'apps/shop/package.json': manifest(),
      'apps/shop/my config.js': config(),
      'apps/shop/src/index.js': "import './a.css'; import './injected.css';",
      'apps/shop/src/a.css': '.a { color: red }',
      'apps/shop/src/injected.css': '.b { color: blue }',
    },
    installer,
  );
  await app.install();
  if (isSwitched) {
    await app.xSwitch();
    await app.install();
  }
  const { exitCode, stdout, stderr } = await app.verify(
    ['webpack', 'my config.js', '--json'],
    'apps/shop',
  );
  expect(exitCode, stdout + stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    same: true,
    installed: expect.arrayContaining(['@x/css-loader-7', '@x/style-loader-4']),
    compared: { rules: 2, cssFiles: 1, injectedRules: 1 },
  });
}
