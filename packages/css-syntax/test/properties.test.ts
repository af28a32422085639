import { applyEdits, orderEdits } from '@x/css-syntax/edits';
import { cssIdentifier, cssString, unescapeCss } from '@x/css-syntax/escapes';
import { splitSwitchLists } from '@x/css-syntax/names/switch-lists';
import { scan } from '@x/css-syntax/scan';
import { skipName, skipString, stringValue, textWithoutComments } from '@x/css-syntax/tokens';
import { requireTool } from '@x/harness/locations';
import fc from 'fast-check';
import postcss from 'postcss';
import selectorParser from 'postcss-selector-parser';
import valueParser from 'postcss-value-parser';
import { expect, test } from 'vitest';
import { check, mutated, noise, stylesheet } from './arbitraries';

const anyText = fc.oneof(noise, mutated, fc.string({ unit: 'binary' }));
const mode = fc.constantFrom(undefined, 'local', 'global', 'pure', 'icss' as const);
const scoped = { dashedIdents: true, container: true, grid: true, customIdents: true };

test('the scanner ends on any text, with every position inside it', () =>
  check(
    fc.property(anyText, mode, (text, chosen) => {
      const css = text + scan(text).closing;
      const found = scan(css, { mode: chosen, scoped, marks: true, words: new Set(['a', 'b']) });
      const spans = [
        found.urls,
        found.imports,
        found.names,
        found.words,
        found.rewrites,
        found.charsets,
        found.switchLists,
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
                /^(url|src)$/i.test(part.value) &&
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

test('the options add names, and change no other finding', () =>
  check(
    fc.property(stylesheet, (css) => {
      const found = scan(css, { mode: 'local', scoped });
      const added = found.names.filter(({ kind }) => kind !== 'selector');
      const names = found.names.filter((name) => !added.includes(name));
      expect({ ...found, names }).toEqual({ ...scan(css, { mode: 'local' }) });

      let dashed = 0;
      postcss.parse(css).walkDecls(({ prop, value }) => {
        dashed += `${prop}:${value}`.split('--x').length - 1;
      });
      expect(added.map(({ start, end }) => css.slice(start, end))).toEqual(
        Array(dashed).fill('--x'),
      );
    }),
  ));

/** The tokens of a value by Lightning CSS, without white space. */
function tokensOf(value) {
  let tokens;
  const visitor = { Rule: { unknown: ({ prelude }) => void (tokens = prelude) } };
  const code = Buffer.from(`@x ${value};`);
  requireTool('lightningcss').transform({ filename: '', code, visitor });
  const text = (token) => JSON.stringify(token, (key, part) => (key === 'loc' ? undefined : part));
  return tokens.map(text).filter((token) => !/"(white-space|comment)"/.test(token));
}

test('without its comments, a value has the same tokens', () => {
  const token = fc.constantFrom(
    ...'a e 1 1e 1px .5 +2 -3 % - + . / * # , (b) f(b) \\31 é "/*" url(a/*b*/)'.split(' '),
  );
  const gap = fc.constantFrom('/**/', ' ', '/* a *//* b */', ' /**/');
  const value = fc.array(fc.tuple(token, gap)).map((pairs) => `a ${pairs.flat().join('')}`);
  return check(
    fc.property(value, (text) => {
      const stripped = textWithoutComments(text, 0, text.length);
      expect(stripped.replaceAll(/"\/\*"|url\(a\/\*b\*\/\)/g, '')).not.toContain('/*');
      expect(tokensOf(stripped)).toEqual(tokensOf(text));
    }),
  );
});

test('a selector is repeated for each choice from its lists', () => {
  const item = fc.constantFrom('.a', 'p > .b', '[c=","]', ':is(.d, .e)', '.f/* , */');
  const lists = fc.array(fc.array(item, { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
  });
  return check(
    fc.property(lists, (parts) => {
      const css = parts.map((items) => `:global(${items.join(',')})`).join(' ');
      const choices = parts.reduce(
        (heads, items) => heads.flatMap((head) => items.map((each) => `${head} :global(${each})`)),
        [''],
      );
      const split = splitSwitchLists(css, { start: 0, end: css.length });
      expect(split).toBe(choices.map((choice) => choice.trim()).join(', '));
      expect(scan(`${split}{}`, { mode: 'local' }).switchLists).toEqual([]);
      const needsSplit = parts.some((items) => items.length > 1);
      expect(scan(`${css}{}`, { mode: 'local' }).switchLists).toHaveLength(Number(needsSplit));
    }),
  );
});

test('the name of an animation is found at any depth of if() and first-valid()', () => {
  const { value } = fc.letrec<any>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('name', '1s ease name', 'name both', 'none', 'revert-rule', 'steps(2, end)'),
      fc.tuple(tie('value'), tie('value')).map(([a, b]) => `if(style(--a: no): ${a}; else: ${b})`),
      fc.tuple(tie('value'), tie('value')).map(([a, b]) => `first-valid(${a},/* no */${b})`),
    ),
  }));
  return check(
    fc.property(value, (text: string) => {
      const { names } = scan(`a{animation:${text}}`, { mode: 'local' });
      const expected = (text.match(/name/g) ?? []).map(() => 'use name');
      expect(names.map(({ role, value: name }) => `${role} ${name}`)).toEqual(expected);
    }),
  );
});

test('webpackIgnore in any gap before a url skips it, and no later declaration', () => {
  const tokens = ['', 'b', ':', 'red ', 'var(', '--a', ',', 'src(', '"no"', '))'];
  for (let gap = 0; gap < tokens.indexOf('"no"'); gap++) {
    const declaration = tokens.toSpliced(gap + 1, 0, '/* webpackIgnore: true */').join('');
    const { urls } = scan(`a{${declaration};c:url(yes)}`);
    expect(urls.map(({ value, ignored }) => `${value} ${ignored}`)).toEqual([
      'no true',
      'yes false',
    ]);
  }
});
