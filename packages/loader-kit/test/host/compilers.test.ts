import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { emitSharedWarning } from '@x/loader-kit/host/repeated-warnings';
import { followsLinks, webpackResolverOf } from '@x/loader-kit/host/resolving';

/** Builds `a.txt` and `b.txt` with a loader that calls `inspect` with its context. */
function buildWith(host, inspect, { rule, resolve } = {}) {
  const project = createProject({
    'index.js': `require('./a.txt'); require('./b.txt');`,
    'a.txt': '',
    'b.txt': '',
    'loader.js':
      `module.exports = async function () { ` + `await this.query.inspect(this); return ''; };`,
  });
  const use = { loader: project.path('loader.js'), options: { inspect } };
  return build(project, { resolve, module: { rules: [{ test: /\.txt$/, use, ...rule }] } }, host);
}

describe.each(['webpack-oldest', 'webpack', '@rspack/core'])('%s', (host) => {
  test('shows one warning for each subject, and leaves other warnings alone', async () => {
    const { warnings } = await buildWith(host, (loader) => {
      const name = loader.resourcePath.at(-5);
      emitSharedWarning(loader, new Diagnostic(`shared, from ${name}`), 'shared');
      loader.emitWarning(new Diagnostic('plain'));
    });
    const texts = warnings.map((text) => /shared, from \w|plain/.exec(text)[0]);
    expect(texts.sort()).toEqual(['plain', 'plain', 'shared, from a']);
  });

  test('tells whether links are followed', async () => {
    const answers = new Set();
    const inspect = (loader) => answers.add(followsLinks(loader));
    await buildWith(host, inspect);
    expect([...answers]).toEqual([true]);
    answers.clear();
    await buildWith(host, inspect, { resolve: { symlinks: false } });
    expect([...answers]).toEqual([false]);
  });

  test('has a resolver that knows the module’s rule, unless it is Rspack', async () => {
    const aliases = [];
    const inspect = (loader) => aliases.push(webpackResolverOf(loader)?.options.alias);
    await buildWith(host, inspect, { rule: { resolve: { alias: { skin: './dark' } } } });
    expect(aliases[0]).toEqual(
      host === '@rspack/core' ? undefined : [expect.objectContaining({ name: 'skin' })],
    );
  });
});
