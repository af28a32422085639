import { applyEdits, orderEdits } from '@x/css-syntax/edits';
import { cssIdentifier, cssString, unescapeCss } from '@x/css-syntax/escapes';
import { scan } from '@x/css-syntax/scan';
import { skipName, skipString, stringValue } from '@x/css-syntax/tokens';
import fc from 'fast-check';
import postcss from 'postcss';
import selectorParser from 'postcss-selector-parser';
import valueParser from 'postcss-value-parser';
import { expect, test } from 'vitest';
import { check, mutated, noise, stylesheet } from './arbitraries';

const anyText = fc.oneof(noise, mutated, fc.string({ unit: 'binary' }));
const mode = fc.constantFrom(undefined, 'local', 'global', 'pure', 'icss' as const);

test('the scanner ends on any text, with every position inside it', () =>
  check(
    fc.property(anyText, mode, (text, chosen) => {
      const css = text + scan(text).closing;
      const found = scan(css, { mode: chosen, marks: true, words: new Set(['a', 'b']) });
      const spans = [
        found.urls,
        found.imports,
        found.names,
        found.words,
        found.rewrites,
        found.charsets,
      ].flat();
      expect(
        spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= css.length)),
      ).toEqual([]);
      expect(found.marks).toEqual(found.marks.toSorted((a, b) => a - b));
    }),
  ));

test('after its closing, a sheet cannot reach into the next one', () =>
  check(
    fc.property(anyText, (text) => {
      const closed = text + scan(text).closing;
      const { urls, closing } = scan(`${closed}next{b:url(next)}`);
      expect([urls.at(-1)?.value, closing]).toEqual(['next', '']);
    }),
  ));

test('skipping plain text changes no finding', () =>
  check(
    fc.property(fc.oneof(anyText, stylesheet), (css) => {
      // Asking for marks turns the skipping off.
      expect({ ...scan(css) }).toEqual({ ...scan(css, { marks: true }), marks: [] });
    }),
  ));

test('it finds the same urls, classes and ids as PostCSS', () =>
  check(
    fc.property(stylesheet, (css) => {
      const urls = [];
      const names = [];
      postcss.parse(css).walk((node) => {
        if (node.type === 'rule')
          selectorParser((root) =>
            root.walk((part) => void (/^(class|id)$/.test(part.type) && names.push(part.value))),
          ).processSync(node.selector);
        if (node.type === 'decl')
          valueParser(node.raws.value?.raw ?? node.value).walk(
            (part) =>
              void (
                part.type === 'function' &&
                /^url$/i.test(part.value) &&
                urls.push(part.nodes[0].value)
              ),
          );
      });
      const found = scan(css, { mode: 'local' });
      expect(found.problems).toEqual([]);
      expect(found.urls.map(({ value }) => value)).toEqual(urls);
      expect(found.names.map(({ value }) => value)).toEqual(names);
      expect(applyEdits(css, orderEdits(found.rewrites))).toBe(css);
    }),
  ));

test('any name can be written as an identifier or a string, and read again', () =>
  check(
    fc.property(
      fc
        .oneof(noise, fc.string({ unit: 'grapheme' }))
        .filter((name) => name !== '' && !name.includes('\0')),
      (name) => {
        const [identifier, string] = [cssIdentifier(name), cssString(name)];
        expect([skipName(`${identifier}{`, 0), unescapeCss(identifier)]).toEqual([
          identifier.length,
          name,
        ]);
        expect([skipString(`${string}"`, 0), stringValue(string, 0)]).toEqual([
          string.length,
          name,
        ]);
      },
    ),
  ));
