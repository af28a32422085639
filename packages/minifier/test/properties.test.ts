import { browserTest } from '@x/harness/browser';
import { minify } from '@x/minifier/minify';
import fc from 'fast-check';
import { expect } from 'vitest';
import { check } from '../../css-syntax/test/arbitraries';
import { broken, generated, mutated } from './arbitraries';
import { differenceFinder } from './chromium-view';

async function holdsFor(sheets) {
  const differences = await differenceFinder();
  await check(
    fc.asyncProperty(sheets, async (css) => {
      const minified = minify(Buffer.from(css)).code.toString();
      expect(await differences(css, minified), minified).toEqual([]);
    }),
  );
}

browserTest('Chromium finds the same rules and styles in generated sheets', () =>
  holdsFor(generated),
);

browserTest('Chromium finds the same rules and styles in broken sheets', () => holdsFor(broken));

browserTest('Chromium finds the same rules and styles in damaged parts of published sheets', () =>
  holdsFor(mutated),
);
