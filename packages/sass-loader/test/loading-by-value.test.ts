import { expect, test } from 'vitest';
import { compile } from './compile';

const files = {
  'ui/_card.scss': '.card { top: 0 }',
  'ui/_broken.scss': '.k { top: $nope }',
  'node_modules/kit/package.json': '{ "sass": "main.scss" }',
  'node_modules/kit/main.scss': '.kit { top: 0 }',
  'node_modules/theme/_index.scss': '$from: root;',
  'deep/node_modules/theme/_index.scss': '.deep { top: 0 }',
  'deep/_inner.scss': `@use "sass:meta";
    @include meta.css(meta.call(meta.get-function("lo" + "ad", $module: meta), "theme"));`,
  'alias.scss': '@use "sass:meta"; @include meta.css(meta.load("@ui/card"));',
  'package.scss': '@use "sass:meta" as *; @include css(load("kit"));',
  'unknown.scss': `@use "sass:meta";
    @include meta.apply(meta.get-mixin("load" + "-css", meta), "@ui/card");`,
  'same-name.scss': '@use "theme"; @use "deep/inner";',
  'broken.scss': '@use "sass:meta";\n$m: meta.load("@ui/broken");',
  'missing.scss': '@use "sass:meta";\n$m: meta.load("@ui/nope");',
};

test.each(['sass-embedded', 'sass'])(
  'in %s, every way of loading reaches webpack',
  async (implementation) => {
    const names = ['alias', 'package', 'unknown', 'same-name', 'broken', 'missing'];
    const entries = names.map((name) => [`${name}.scss`, { implementation }]);
    const { results, build, project } = await compile(files, entries);
    expect(results).toEqual([
      '.card{top:0}',
      '.kit{top:0}',
      '.card{top:0}',
      '.deep{top:0}',
      expect.stringMatching(/^ui\/_broken.scss:1:11: Undefined[^]*imported from broken.scss:2:5$/),
      expect.stringMatching(/^missing.scss:2:5: Cannot find "@ui\/nope"/),
    ]);
    expect([...build.stats.compilation.fileDependencies]).toEqual(
      expect.arrayContaining([project.path('ui/_card.scss'), project.path('ui/_broken.scss')]),
    );
  },
);
