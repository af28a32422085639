import { scan } from '@x/css-syntax/scan';
import { requireBuilt } from '@x/harness/locations';
import fc from 'fast-check';
import { SourceMapConsumer } from 'source-map';
import { expect, test } from 'vitest';
import { check, mutated, noise, stylesheet } from '../../css-syntax/test/arbitraries';

const loader = requireBuilt('@x/css-loader');

/**
 * Calls the loader with no files around it, since a build for each of many thousand texts would be
 * too slow.
 */
async function run(css, options) {
  const errors = [];
  const context = {
    query: { esModule: false, import: false, url: false, ...options },
    resourcePath: '/app/a.css',
    resource: '/app/a.css',
    context: '/app',
    rootContext: '/app',
    loaders: [{ request: 'css' }],
    loaderIndex: 0,
    emitWarning() {},
    getDependencies: () => [],
    emitError: (error) => errors.push(error),
    getResolve: () => () => Promise.reject(new Error('There are no files.')),
  };
  const [error, code] = await new Promise<any>((done) =>
    loader.call(
      {
        ...context,
        async:
          () =>
          (...result) =>
            done(result),
      },
      Buffer.from(css),
    ),
  );
  if (error ?? errors[0]) return { error: error ?? errors[0] };
  const module = { id: 1, exports: {} as any };
  new Function('module', 'require', code)(module, (request) =>
    requireBuilt(request.slice('..'.length)),
  );
  return { item: module.exports.at(-1) };
}

const anyText = fc
  .oneof(noise, mutated, stylesheet)
  .filter((text) => text.isWellFormed() && !text.includes('\0'));

test('with nothing to edit, the output is the input', () =>
  check(
    fc.asyncProperty(
      anyText.filter((text) => !/\r|@charset|sourceMappingURL/.test(text)),
      async (css) => {
        expect((await run(css, { modules: false })).item[1]).toBe(css + scan(css).closing);
      },
    ),
  ));

test('any text gives a module whose map is in range, or an error with a place', () =>
  check(
    fc.asyncProperty(
      anyText,
      fc.constantFrom('local', 'global', 'pure', 'icss'),
      fc.boolean(),
      async (css, mode, on) => {
        const kinds = { dashedIdents: on, container: on, grid: on, customIdents: on };
        const modules = { mode, ...kinds, layer: () => on && 'kit' };
        const { error, item } = await run(css, { modules, sourceMap: true });
        if (error) return void expect(error.message).toMatch(/^a\.css:\d+:\d+: /);
        const [generated, original] = [item[1].split('\n'), item[3].sourcesContent[0].split('\n')];
        await SourceMapConsumer.with(item[3], null, (consumer) =>
          consumer.eachMapping(
            ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
              expect(generatedColumn).toBeLessThanOrEqual(generated[generatedLine - 1].length);
              expect(originalColumn).toBeLessThanOrEqual(original[originalLine - 1].length);
            },
          ),
        );
      },
    ),
  ));
