import { browserTest, computedStyle } from '@x/harness/browser';
import { expect } from 'vitest';
import {
  buildCleanly,
  cssFiles,
  extracting,
  green,
  imports,
  load,
  openEntry,
  webpacks,
} from './setup';

for (const host of webpacks) {
  browserTest(`a chunkFilename function can name a shared sheet's file, on ${host}`, async () => {
    const files = {
      'index.js': `window.load = () => Promise.all([
        import(/* webpackChunkName: "One" */ './one.js'),
        import(/* webpackChunkName: "Two" */ './two.js')]);`,
      'one.js': imports('shared.css', 'one.css'),
      'two.js': imports('shared.css', 'two.css'),
      'shared.css': 'p { color: green }',
      'one.css': 'a { top: 0 }',
      'two.css': 'b { top: 0 }',
    };
    const chunkFilename = ({ chunk }) => `css/${chunk.name.toLowerCase()}.css`;
    const result = await buildCleanly(files, extracting({ plugin: { chunkFilename } }), host);
    expect(cssFiles(result)).toEqual(['css/one.css', 'css/shared_css.css', 'css/two.css']);
    const page = await openEntry(result);
    await load(page, 'both');
    expect(await computedStyle(page, 'p', 'color')).toBe(green);
  });
}
