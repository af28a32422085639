import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { browserTest } from '@x/harness/browser';
import { buildFixture, checkAppPage } from '@x/harness/fixtures';

browserTest(
  'the app looks the same injected as extracted, minified, hashed and gzipped',
  async () => {
    const [development, production] = [
      await buildFixture('app', 'development'),
      await buildFixture('app', 'production'),
    ];
    expect(development.assets.filter((name) => name.includes('.css'))).toEqual([]);

    const sheets = production.assets.filter((name) => name.endsWith('.css'));
    expect(sheets).toEqual([
      expect.stringMatching(/^admin\.[\da-f]{8}\.css$/),
      expect.stringMatching(/^main\.[\da-f]{8}\.css$/),
    ]);
    for (const sheet of sheets) {
      const css = production.read(sheet);
      expect([
        css.includes('body{'),
        css.includes('-moz-user-select:none'),
        css.match(/padding:6px 14px/g)?.length,
      ]).toEqual([true, true, 1]);
      expect(String(gunzipSync(fs.readFileSync(path.join(production.folder, `${sheet}.gz`))))).toBe(
        css,
      );
    }

    for (const entry of ['main', 'admin'] as const) {
      expect(await checkAppPage(production.folder, entry)).toEqual(
        await checkAppPage(development.folder, entry),
      );
    }
  },
);
