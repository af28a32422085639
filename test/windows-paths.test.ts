import path from 'node:path';
import { runLoaders } from 'loader-runner';
import { expect, test } from 'vitest';
import { requireBuilt } from '@x/harness/locations';

const source = `@import '../shared/reset.css';\n.card { background: url(../images/dot.svg#top) }`;

/**
 * The module that the style and CSS loaders write for a project at `root`, on a file system that
 * exists only here.
 */
async function moduleAt(paths: path.PlatformPath, root: string): Promise<string> {
  const use = (name: string, options: object) => ({
    loader: requireBuilt.resolve(name),
    options,
    ident: name,
  });
  const loaders = [
    use('@x/style-loader', { insert: paths.join(root, 'tools/insert.js') }),
    use('@x/css-loader', { modules: { localIdentName: '[path][name]__[local]--[hash:base64:5]' } }),
  ];
  const fail = (error: Error) => expect.fail(error.message);
  const getResolve = () => async (folder: string, request: string) =>
    paths.resolve(folder, request);
  const context = {
    rootContext: root,
    mode: 'development',
    sourceMap: true,
    emitError: fail,
    emitWarning: fail,
    getResolve,
  };
  const resource = paths.join(root, 'src/cards/card.module.css');
  const code = await new Promise((done, failed) => {
    const readResource = (_, callback) => callback(null, Buffer.from(source));
    runLoaders({ resource, loaders, context, readResource }, (error, run) =>
      error ? failed(error) : done(run.result![0]),
    );
  });
  // The loaders' own files are on this machine, whatever the project's paths look like. A sheet's
  // id hashes the way to them.
  return String(code)
    .replace(/[./]*[^"!]*\/packages\//g, '')
    .replace(/"[\w+/-]+!\.\//g, '"./');
}

test.each(['C:\\work\\shop', 'd:\\My Shop', '\\\\server\\share\\shop'])(
  'a project at %s gets the module that it gets on POSIX',
  async (root) => {
    const expected = await moduleAt(path.posix, '/srv/shop');
    for (const text of [
      'src-cards-card-module__card--',
      '../shared/reset.css',
      '../images/dot.svg',
      '../../tools/insert.js',
    ]) {
      expect(expected).toContain(text);
    }
    expect(await moduleAt(path.win32, root)).toBe(expected);
  },
);
