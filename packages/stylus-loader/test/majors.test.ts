import { expect, test } from 'vitest';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { lookups, resultsByName, standIn } from '../../loader-kit/test/compilers/majors';

const { files, cases: lookupCases, configFor } = lookups('styl', 'stylus');
const sources = {
  ...files,
  'value.styl': '.k\n  top $x\n',
  'search.styl': '@import "found"\n',
  'one/found.styl': '.one\n  top 0\n',
  'two/found.styl': '.two\n  top 0\n',
  'urls.styl': '@import "ui/urls"\n',
  'ui/urls.styl':
    '.u\n  a url(dot.svg)\n  b url("!!dot.svg")\n' +
    '  c url("file?a=b!./dot.svg?c#d")\n  d url("-!a!b!../up.svg")\n',
};
const stylus = requireTool('stylus');
const peerOf = (major) => requireTool.resolve(`stylus-loader${major === 8 ? '' : major}`);

test.each([4, 5, 6, 7, 8, 9])('major %i acts as the peer does', async (major) => {
  const project = createProject(sources);
  const [one, two] = [project.path('one'), project.path('two')];
  // The peer changes the options that it is given, so each side gets its own.
  const set = (make) => ({ stylusOptions: make });
  const defining = (value) => (renderer) => renderer.define('$x', value);
  const includingTwo = (renderer) => renderer.include(two);
  const importingTwo = (renderer) => renderer.import(`${two}/found`);
  const cases = {
    ...lookupCases,
    defaults: ['value.styl'],
    'as Vue CLI asks': ['value.styl', { sourceMap: false }],
    urls: ['urls.styl'],
    dest: ['urls.styl', set(() => ({ dest: project.path('ui') }))],
    'two plugins': ['value.styl', set(() => ({ use: [defining(1), defining(2)] }))],
    'plugin and define': ['value.styl', set(() => ({ use: [defining(1)], define: { $x: 2 } }))],
    'plugin and include': ['search.styl', set(() => ({ use: [includingTwo], include: [one] }))],
    'plugin and paths': ['search.styl', set(() => ({ use: [includingTwo], paths: [one] }))],
    'plugin and import': [
      'value.styl',
      set(() => ({ use: [importingTwo], import: [`${one}/found`] })),
    ],
    'no webpack': ['src/7.styl', { webpackImporter: false }],
    'wrapped implementation': [
      'src/7.styl',
      major < 6 ? {} : { implementation: (...given) => stylus(...given) },
    ],
  };
  const run = async (loader) => {
    // The peer loses track of imports if anything in its process has filled Stylus's own cache.
    stylus.Parser.cache = undefined;
    return (await resultsByName(project, loader, cases, configFor(project))).results;
  };
  const ours = await run(standIn('stylus-loader', major));
  expect(ours).toEqual(await run(peerOf(major)));
  expect(ours).toMatchObject({
    mode: major <= 6 ? '.b{top:0}' : '.a{top:0}',
    'plugin and define': major >= 8 ? '.k{top:1}' : '.k{top:2}',
    'wrapped implementation': '.card{top:0}',
    urls: expect.stringContaining('url("!!ui/dot.svg")'),
  });
});

test('a major gives one loader, and an unknown one an error', () => {
  const { standInFor } = requireBuilt('@x/stylus-loader');
  expect(standInFor(6)).toBe(standInFor(6));
  expect(standInFor(6).raw).toBe(true);
  expect(() => standInFor(10)).toThrow('stands in for stylus-loader 3 to 9, not for 10');
});

test('an implementation may call Stylus later, and change what it gives', async () => {
  const implementation = (text, options) => ({
    render(done) {
      const renderer = stylus(text, options);
      setImmediate(() => renderer.render((error, css) => done(error, `${css}.added{top:0}`)));
    },
  });
  const project = createProject(sources);
  const cases = { late: ['src/7.styl', { implementation }] };
  const { results } = await resultsByName(project, '@x/stylus-loader', cases, configFor(project));
  expect(results.late).toBe('.card{top:0}.added{top:0}');
});

test('each version of Stylus imports a glob in its own order', async () => {
  const names = ['_base', 'alert', 'Button', 'z/a', 'z-a'];
  const text = '@import "set/**/*"\n';
  const project = createProject({
    'a.styl': text,
    '[id]/a.styl': text,
    ...Object.fromEntries(
      names.flatMap((name) =>
        ['', '[id]/'].map((folder) => [`${folder}set/${name}.styl`, `.k\n  name "${name}"\n`]),
      ),
    ),
  });
  const orderIn = (css) => [...css.matchAll(/"(.+?)"/g)].map(([, name]) => name);
  const orders = [];
  for (const version of ['stylus-0.55', 'stylus-0.57', 'stylus']) {
    const implementation = requireTool(version);
    const cases = {
      plain: ['a.styl', { implementation }],
      odd: ['[id]/a.styl', { implementation }],
    };
    const { results } = await resultsByName(project, '@x/stylus-loader', cases);
    const alone = orderIn(implementation.render(text, { filename: project.path('a.styl') }));
    expect([orderIn(results.plain), orderIn(results.odd)]).toEqual([alone, alone]);
    orders.push(alone.slice(0, 3).join());
  }
  expect(orders).toEqual(['_base,alert,Button', '_base,alert,Button', 'Button,_base,alert']);
});
