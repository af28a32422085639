import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { describe, expect, test } from 'vitest';
import * as host from '../../src/host/build';
import { hostConfig, isStrictEsModule } from '../../src/host/config';
import * as others from '../../src/host/other-modules';
import { isAssetByRule } from '../../src/host/rule-types';

const files = {
  'index.js': 'import "./a.txt";',
  'a.txt': '',
  'b.txt': '',
  'call.js': 'module.exports = async function () { await this.query.call(this); return ""; };',
};

/** A rule whose loader gives its context to `call`. */
const calling = (call, rule = {}) => ({
  test: /\.txt$/,
  loader: './call.js',
  options: { call },
  ...rule,
});

describe.each(['webpack', 'webpack-oldest', '@rspack/core'])('on %s', (name) => {
  const isRspack = name === '@rspack/core';

  test('a loader sees the build, the config and its own module', async () => {
    let seen;
    const call = (loader) => {
      host.buildInfoOf(loader)!.note = 'kept';
      seen = {
        isRspack: host.isRspack(loader),
        isReal: host.hasRealCompilation(loader),
        isRoot: host.rootCompilationOf(loader) === host.compilationOf(loader),
        isWatching: host.isWatching(loader),
        salt: host.outputOptionsOf(loader)!.hashSalt,
        matched: host.matchResourceOf(loader)!.slice(-5),
        isStrict: isStrictEsModule(loader),
        seesIssuers: hostConfig(loader).rulesSeeIssuers,
        seesOthers: others.canSeeOtherModules(loader),
      };
    };
    const rules = [calling(call, { type: 'javascript/esm', issuer: /index/ })];
    const project = createProject({ ...files, 'index.js': 'import "./m.txt!=!./a.txt";' });
    const { stats } = await build(project, { module: { rules }, output: { hashSalt: 's' } }, name);
    expect(seen).toEqual({
      isRspack,
      isReal: true,
      isRoot: true,
      isWatching: false,
      salt: 's',
      matched: 'm.txt',
      isStrict: true,
      seesIssuers: true,
      seesOthers: !isRspack,
    });
    const notes = [...stats.compilation.modules].flatMap((each) => each.buildInfo?.note ?? []);
    expect(notes).toEqual(['kept']);
  });

  test('a watcher tells what has changed, and a late warning is reported', async () => {
    const project = createProject(files);
    const call = (loader) => {
      const paths = ['a.txt', 'b.txt'].map((file) => project.path(file));
      const changed = paths.map((path) => host.hasChanged(loader, [path]));
      host.warnAfterBuild(loader, (uses) => new Error(`${changed} ${paths.map(uses)}`));
    };
    const watcher = await watch(project, { module: { rules: [calling(call)] } }, name);
    expect(watcher.first.warnings).toHaveLength(1);
    const { warnings } = await watcher.after(
      () => project.write({ 'a.txt': 'new' }),
      (each) => each.warnings.length > 0,
    );
    expect(warnings).toEqual([expect.stringContaining('true,false true,false')]);
  });

  test('reading the rules gives the types that the host gives', async () => {
    const project = createProject(files);
    const requests = ['a.one', 'a.two', 'a.two?raw', 'lib/a.two', 'a.three'];
    project.write(Object.fromEntries(requests.map((each) => [each.split('?')[0], ''])));
    project.write({
      'index.js': ['a.txt', ...requests].map((each) => `import "./${each}";`).join(''),
    });
    let assets;
    const call = (loader) => {
      assets = requests.filter((request) => {
        const [file, query = ''] = request.split(/(?=\?)/);
        return isAssetByRule(loader, project.path(file), query);
      });
    };
    const oneOf = [
      { test: /two$/, exclude: project.path('lib'), resourceQuery: { not: [/raw/] } },
      { exclude: [/^$/, /\.(js|txt)$/], type: 'asset/source' },
    ];
    const rules = [calling(call), { oneOf }, { test: /three$/, type: 'javascript/auto' }];
    const { stats } = await build(project, { module: { rules } }, name);
    const modules: any[] = [...stats.compilation.modules];
    const built = modules.filter(({ type }) => type === 'asset/source');
    expect(assets).toEqual(['a.one', 'a.two?raw', 'lib/a.two']);
    expect(built.map(({ rawRequest }) => rawRequest.slice(2)).sort()).toEqual(assets);
  });

  test.skipIf(isRspack)('two modules that wait for each other both get an answer', async () => {
    const seen = {};
    const call = async (loader) => {
      const [own, other] = loader.resourcePath.endsWith('a.txt') ? 'ab' : 'ba';
      host.buildInfoOf(loader)!.note = own;
      const [byRule] = await others.loadersByRule(loader, `./${other}.txt`);
      const { note } = (await others.buildInfoOfOther(loader, `./${other}.txt`))!;
      seen[own] = [note, byRule.request === loader.loaders[0].request];
    };
    await build(createProject(files), { parallelism: 1, module: { rules: [calling(call)] } }, name);
    expect(seen).toEqual({ a: ['b', true], b: ['a', true] });
  });
});
