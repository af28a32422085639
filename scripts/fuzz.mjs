// npm run fuzz -- [minutes]: runs the properties of the scanner, the CSS loader and the minifier
// with fresh seeds. A failure prints its shrunken input.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './workspace.mjs';

const minutes = Number(process.argv[2] ?? 10);
const packages = ['css-syntax', 'css-loader', 'minifier'];
const files = packages.map((name) => `packages/${name}/test/properties.test.ts`);
const sources = files.map((file) => fs.readFileSync(path.join(root, file), 'utf8'));
const propertyCount = sources.flatMap(
  (source) => source.match(/^(?:test|browserTest)\(/gm) ?? [],
).length;

const vitest = [
  path.join(root, 'node_modules/vitest/vitest.mjs'),
  'run',
  '--maxWorkers=1',
  '--testTimeout=0',
  '--reporter=verbose',
  ...files,
];
const env = { ...process.env, FUZZ_SECONDS: String((minutes * 60) / propertyCount) };
const { status } = spawnSync(process.execPath, vitest, { cwd: root, env, stdio: 'inherit' });
process.exitCode = status ?? 1;
