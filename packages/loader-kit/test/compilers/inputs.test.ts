// What a config or a request may give the three loaders, beyond a plain file and plain options.
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { squeeze } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { compile, languages, rule } from './languages';

describe.each(languages)('$name', (language) => {
  const { ext, field, loader, load, withPaths } = language;
  const entry = `a.${ext}`;

  test('the implementation may be a file: URL or an ES module', async () => {
    const compilerUrl = pathToFileURL(requireTool.resolve(field)).href;
    const reexport = `import compiler from '${compilerUrl}'; await 0; export default compiler;`;
    const project = createProject({
      [entry]: rule('k'),
      'late.mjs': reexport,
      'node_modules/only-import/package.json': '{ "exports": { "import": "./index.mjs" } }',
      'node_modules/only-import/index.mjs': reexport,
    });
    const implementations = [
      compilerUrl,
      './late.mjs',
      pathToFileURL(project.path('late.mjs')).href,
      'only-import',
      { default: requireTool(field) },
      Promise.resolve({ default: requireTool(field) }),
      pathToFileURL(project.path('nope.mjs')).href,
    ];
    const entries = implementations.map((implementation) => [entry, { implementation }]);
    const { results } = await compile(language, project, entries);
    expect(results.pop()).toMatch(/option names file:.*nope.mjs, which does not exist/);
    expect(results).toEqual(Array(6).fill('.k{top:0}'));
  });

  test('a data: resource imports from the folder of the module that asks for it', async () => {
    const request = `data:text/x-${ext},${encodeURIComponent(load('./part') + rule('own'))}`;
    const project = createProject({
      'index.js': 'module.exports = require("./src/inner.js");',
      'src/inner.js': `module.exports = require(${JSON.stringify(request)});`,
      [`src/part.${ext}`]: rule('inner'),
      [`part.${ext}`]: rule('root'),
    });
    const rules = [{ mimetype: `text/x-${ext}`, type: 'asset/source', use: [loader] }];
    const built = await build(project, { module: { rules } });
    expect(built.errors).toEqual([]);
    expect(squeeze(built.execute())).toBe('.inner{top:0}.own{top:0}');
  });

  test('sloppy options build, with a warning where something is lost', async () => {
    const settings = `${field}Options`;
    const { results, build: built } = await compile(language, { [entry]: rule('k') }, [
      [entry, { [settings]: () => false }],
      [entry, withPaths([undefined, false])],
      [entry, { [settings]: { sourcemap: null, importers: false, plugins: null, define: null } }],
      [entry, { [settings]: () => 'text' }],
      [entry, { additionalData() {} }],
    ]);
    expect(results).toEqual([...Array(4).fill('.k{top:0}'), '']);
    expect(built.warnings.map((warning) => warning.split('\n')[1]).sort()).toEqual([
      expect.stringContaining(`The "${settings}" function returned "text", which was ignored.`),
      expect.stringContaining(`${entry}: The "additionalData" function returned undefined`),
    ]);
  });
});

test('text/x-sass is the indented syntax', async () => {
  const requests = [
    'data:text/x-sass,.a%0A  top: 0',
    `data:text/x-sass;base64,${btoa('.b\n  top: 0')}`,
  ];
  const project = createProject({
    'index.js': `module.exports = [${requests.map((request) => `require("${request}")`)}];`,
  });
  const rules = [{ mimetype: 'text/x-sass', type: 'asset/source', use: ['@x/sass-loader'] }];
  const built = await build(project, { module: { rules } });
  expect(built.errors).toEqual([]);
  expect(built.execute().map(squeeze)).toEqual(['.a{top:0}', '.b{top:0}']);
});
