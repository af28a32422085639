import { repository } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

test('the tarball declares load! requests to TypeScript', () => {
  const project = createProject({
    'index.ts': `/// <reference types="@x/load-loader/client" />
      import all, { a } from 'load![./a, ./pages/**/*.js]';
      import lazy from 'load?lazy![./pages/*.js]';
      import * as scoped from '@x/load-loader![./a]';
      import manifest from '@x/load-loader?key=path!./list.txt';
      import other from 'loader![./a]';
      export default [all['dependency-1'], a, lazy.home(), scoped.a, manifest, other,
        import('load![./a]')];`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: 'preserve',
        lib: ['es2020'],
        types: [],
      },
      files: ['index.ts'],
    }),
  });
  const folder = path.join(repository, 'packages/load-loader');
  const [{ files }] = JSON.parse(
    execSync('npm pack --dry-run --json --ignore-scripts', { cwd: folder, encoding: 'utf8' }),
  );
  for (const file of files)
    project.write({
      [`node_modules/@x/load-loader/${file.path}`]: fs.readFileSync(path.join(folder, file.path)),
    });
  expect(files.map((file) => file.path)).toContain('client.d.ts');

  const { stdout } = spawnSync(
    process.execPath,
    [path.join(repository, 'node_modules/typescript/bin/tsc')],
    {
      cwd: project.root,
      encoding: 'utf8',
    },
  );
  expect(stdout.trim().split('\n')).toEqual([
    expect.stringContaining("Cannot find module 'loader![./a]'"),
  ]);
});
