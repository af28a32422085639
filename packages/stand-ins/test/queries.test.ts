import fs from 'node:fs';
import path from 'node:path';
import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { generatedFolder } from '../src/write.mjs';

test.for([
  ['a stand-in', 'css-loader', 'stylus-loader?paths=node_modules/kit'],
  [
    'our own name',
    '@x/css-loader',
    '@x/stylus-loader?{"stylusOptions":{"paths":["node_modules/kit/"]}}',
  ],
])('a rule may give %s its options as a query', async ([, cssLoader, stylusLoader]) => {
  const project = createProject({
    'index.js': 'module.exports = require("./a.styl").locals;',
    'a.styl': '.card\n  top 0\n',
    'node_modules/kit/index.styl': '',
  });
  for (const standIn of ['css-loader-6', 'stylus-loader-3']) {
    const installed = project.path(`node_modules/${standIn.replace(/-\d+$/, '')}`);
    fs.symlinkSync(path.join(generatedFolder, standIn), installed, 'junction');
  }
  const query = '?{"esModule":false,"modules":{"localIdentName":"[name]--[local]"}}';
  const rules = [{ test: /\.styl$/, use: [cssLoader + query, stylusLoader] }];
  const result = await build(project, { module: { rules } });
  expect(result.errors).toEqual([]);
  expect(result.execute()).toEqual({ card: 'a--card' });
});
