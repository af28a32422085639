// The probe and the simulated page must find the CSS however a config puts it into scripts.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { repository } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { injectedCss } from '../../src/verify/compare/injected';
import { keyOf, readRules } from '../../src/verify/compare/rules';

const chains = {
  tag: 'STYLE!CSS',
  singleton: 'STYLE?injectType=singletonStyleTag!CSS',
  lazy: 'STYLE?injectType=lazyStyleTag!CSS',
  elsewhere: 'STYLE?insert=.styles!CSS',
  commonJs: 'STYLE?{"esModule":false}!CSS?{"esModule":false}',
  sourceMap: 'STYLE!CSS?{"sourceMap":true}',
  list: 'CSS',
  string: 'CSS?exportType=string',
  toString: 'to-string-loader!CSS?{"esModule":false}',
  vue: 'vue-style-loader!CSS?{"esModule":false}',
  older: 'style-loader2!css-loader5',
};

test.for(['', '@x/'])('with %scss-loader', (scope) => {
  const entries = Object.entries(chains).map(([name, chain]) => [
    name,
    `${chain.replace('STYLE', `${scope}style-loader`).replace('CSS', `${scope}css-loader`)}!./a.css`,
  ]);
  const probe = path.join(repository, 'packages/switch/dist/probe.js');
  const project = createProject({
    'a.css': '.a { background: url(dot.png) }',
    'dot.png': 'dot',
    'seen/.keep': '',
    'build.js': `
      require(${JSON.stringify(probe)}).start({ sandbox: __dirname, folder: 'seen' });
      const rules = [{ test: /png$/, type: 'asset/resource' }];
      const entry = ${JSON.stringify(Object.fromEntries(entries))};
      require('webpack')({ mode: 'development', devtool: false, entry, module: { rules }, experiments: { css: false } }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
  });
  execFileSync(process.execPath, ['build.js'], { cwd: project.root });

  const file = fs.readdirSync(project.path('seen')).find((name) => name.endsWith('.json'));
  const { pages, modules } = JSON.parse(project.read(`seen/${file}`));
  const found = pages.map((page) => [
    page.name,
    injectedCss(page, modules).flatMap(readRules).map(keyOf),
  ]);
  const rule = expect.stringMatching(/^\.a \{ background: url\(dot\.png~\w{8}\) \}$/);
  expect(Object.fromEntries(found)).toEqual(
    Object.fromEntries(entries.map(([name]) => [name, [rule]])),
  );
});
