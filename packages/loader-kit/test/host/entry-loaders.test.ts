import path from 'node:path';
import { expect, test } from 'vitest';
import { build, createCompiler } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { replaceEntryLoaders, reportOf } from '@x/loader-kit/host/entry-loaders';
import { isRspackCompiler } from '@x/loader-kit/host/extraction';

const files = {
  'a.txt': '',
  'b.txt': '',
  'data.json': '{}',
  'parts/one.txt': '',
  'by-rule.js': `module.exports = () => 'module.exports = "by rule";';`,
  'replacement.js': `module.exports = function () {
    this.addDependency(this.rootContext + '/data.json');
    this.addContextDependency(this.rootContext + '/parts');
    this.addMissingDependency(this.rootContext + '/gone.txt');
    this.emitWarning(Object.assign(new Error('a warning'), { stack: '' }));
    this.emitError(Object.assign(new Error('an error'), { stack: '' }));
    return 'module.exports = ["replaced", require("./b.txt")];';
  };`,
};

test.each(['webpack-oldest', 'webpack'])(
  '%s runs other loaders for an entry alone, and reports on its module',
  async (host) => {
    const project = createProject(files);
    const seen = [];
    const replace = (file, chain) => {
      seen.push([file, ...chain.map(({ loader }) => loader)].map((each) => path.basename(each)));
      return [{ loader: project.path('replacement.js') }];
    };
    const plugins = [(compiler) => replaceEntryLoaders(compiler, 'test', replace)];
    const rules = [{ test: /\.txt$/, loader: project.path('by-rule.js') }];
    const result = await build(project, { entry: './a.txt', module: { rules }, plugins }, host);
    expect(seen).toEqual([['a.txt', 'by-rule.js']]);
    expect(result.execute()).toEqual(['replaced', 'by rule']);

    const reports = [...result.stats.compilation.modules].map(reportOf);
    expect(reports.find(({ file }) => file === project.path('a.txt'))).toEqual({
      file: project.path('a.txt'),
      errors: ['an error'],
      warnings: ['a warning'],
      dependencies: {
        files: expect.arrayContaining([project.path('data.json')]),
        folders: [project.path('parts')],
        missing: [project.path('gone.txt')],
      },
    });
  },
);

test.each([
  ['webpack-oldest', false],
  ['webpack', false],
  ['@rspack/core', true],
])('a plugin can tell whether %s is Rspack', (host, expected) => {
  expect(isRspackCompiler(createCompiler(createProject(), {}, host))).toBe(expected);
});
