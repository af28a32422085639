import { originOf } from '@x/harness/maps';
import {
  mergeMaps,
  normalizeMap,
  originalPlace,
  wantsSourceMap,
} from '@x/loader-kit/common/source-maps';
import { SourceMapGenerator } from 'source-map';
import { describe, expect, test } from 'vitest';

const loader = { rootContext: '/app', context: '/app/src' };
const windows = { rootContext: 'C:\\app', context: 'C:\\app\\src' };

function generatorOf(source, content, ...mappings) {
  const generator = new SourceMapGenerator();
  generator.setSourceContent(source, content);
  for (const [line, column, fromLine, fromColumn] of mappings) {
    generator.addMapping({
      source,
      generated: { line, column },
      original: { line: fromLine, column: fromColumn },
    });
  }
  return generator;
}

test('the option wins over devtool', () => {
  const wants = (sourceMap, option) => wantsSourceMap({ sourceMap }, option);
  expect([wants(true), wants(undefined), wants(true, false), wants(false, true)]).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

describe('normalizeMap', () => {
  test.each([
    [loader, 'a.scss', undefined, '/app/src/a.scss'],
    [loader, 'a.scss', '../styles', '/app/styles/a.scss'],
    [loader, 'a.scss', '/styles/', '/styles/a.scss'],
    [loader, 'a.scss', 'file:///my%20styles/', '/my styles/a.scss'],
    [loader, '/lib/a.scss', 'styles', '/lib/a.scss'],
    [loader, 'file:///app/caf%C3%A9%20%231.scss', '', '/app/café #1.scss'],
    [loader, 'webpack://./ui/a.scss', '', '/app/ui/a.scss'],
    [loader, 'webpack://../a.scss', '', '/a.scss'],
    [loader, 'data:;charset=utf-8,a', '', 'data:;charset=utf-8,a'],
    [loader, 'file://other-machine/a.scss', '', 'file://other-machine/a.scss'],
    [windows, '../ui/a.scss', '', 'C:\\app\\ui\\a.scss'],
    [windows, 'D:\\a.scss', '', 'D:\\a.scss'],
    [windows, 'webpack://./a.scss', '', 'C:\\app\\a.scss'],
    [windows, 'file:///C:/app/a%20b.scss', '', 'C:\\app\\a b.scss'],
  ])('%#: makes a source absolute', (context, source, sourceRoot, expected) => {
    expect(normalizeMap(context, { sources: [source], sourceRoot, mappings: '' }).sources).toEqual([
      expected,
    ]);
  });

  test('takes an object, JSON or a generator, and changes none', () => {
    const generator = generatorOf('a.scss', 'text', [1, 0, 1, 0]);
    const expected = {
      version: 3,
      sources: ['/other/a.scss'],
      sourcesContent: ['text'],
      names: [],
      mappings: 'AAAA',
    };
    const object = generator.toJSON();
    for (const map of [object, generator.toString(), generator])
      expect(normalizeMap(loader, map, '/other')).toEqual(expected);
    expect(object).toEqual(generator.toJSON());
  });

  test.each([undefined, null, '', {}, 'null'])('%j is no map', (map) => {
    expect(normalizeMap(loader, map)).toBeUndefined();
  });
});

describe('with an earlier map', () => {
  const earlier = normalizeMap(loader, generatorOf('é #1.scss', 'scss', [2, 4, 7, 2]));

  test.each(['/app/src/é #1.scss', 'C:\\app\\a.scss'])(
    'mergeMaps leads through both steps to %s',
    async (source) => {
      const step = generatorOf('/app/src/a.css', 'css', [1, 2, 2, 4]).toJSON();
      const merged = mergeMaps(step, { ...earlier, sources: [source] });
      expect(merged).toMatchObject({ sources: [source], sourcesContent: ['scss'] });
      expect(await originOf('a{top:0}', merged, 'top')).toMatchObject({ line: 7, column: 2 });
      expect(mergeMaps(step, undefined)).toBe(step);
    },
  );

  test('originalPlace follows a mapping, and keeps a place that has none', () => {
    expect(originalPlace({ file: '/a.css', line: 2, column: 5 }, earlier)).toEqual({
      file: '/app/src/é #1.scss',
      line: 7,
      column: 3,
      source: 'scss',
    });
    for (const place of [
      { file: '/a.css' },
      { file: '/a.css', line: 2, column: 4 },
      { file: '/a.css', line: 9, column: 1 },
    ]) {
      expect(originalPlace(place, earlier)).toBe(place);
    }
  });

  test('originalPlace takes a line with no column to its first mapping', () => {
    expect(originalPlace({ file: '/a.css', line: 2 }, earlier)).toMatchObject({
      file: '/app/src/é #1.scss',
      line: 7,
    });
  });
});
