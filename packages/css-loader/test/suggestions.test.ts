import { expect, test, vi } from 'vitest';
import { Linker } from '../src/links/linker';
import { Stylesheet } from '../src/read/stylesheet';

test('a similar name is looked for only where the warning is shown', async () => {
  const loader = { rootContext: '/', resourcePath: '/a.css', emitWarning: vi.fn() };
  const definitions = new Map([['button', {}]]);
  const search = vi.spyOn(definitions, 'keys');
  const own = { file: '/a.css', definitions: new Map(), follow: async () => ({ definitions }) };
  const linker = new Linker(new Stylesheet(loader, { modules: {} }, ' '.repeat(500)), own);
  for (let offset = 0; offset < 500; offset++)
    await linker.resolve({ name: 'buton', path: './b.css', offset });
  expect(loader.emitWarning.mock.calls[0][0].message).toContain('Did you mean "button"?');
  expect(loader.emitWarning).toHaveBeenCalledTimes(50);
  expect(search).toHaveBeenCalledTimes(50);
});
