import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { languages, rule } from './languages';

const warningPartials = {
  styl: 'warn("careful")\n',
  scss: '@warn "careful";\n',
  less: '.careful() { top: 0 }\n.k { .careful; }\n',
};

describe.each(languages)('$name', ({ ext, load, loader }) => {
  const names = Array.from({ length: 20 }, (_, index) => `e${index}.${ext}`);
  const indexOf = (entries) => entries.map((name) => `require('./${name}');`).join('\n');
  const use = ext === 'scss' ? '@use "p";\n' : load('p');
  const files = {
    'index.js': indexOf(names),
    [`p.${ext}`]: warningPartials[ext],
    ...Object.fromEntries(names.map((name) => [name, use])),
  };
  const options = ext === 'less' ? { lessLogAsWarnOrErr: true } : {};
  const rules = [{ test: new RegExp(`\\.${ext}$`), type: 'asset/source', loader, options }];
  const once = [expect.stringContaining('careful')];

  /** The entry in whose name the build shows the warning. */
  function reporterIn({ stats }) {
    const [{ moduleName }] = stats.toJson({ all: false, warnings: true }).warnings;
    return moduleName.replace('./', '');
  }

  test.each(['webpack', '@rspack/core'])(
    'on %s, a partial’s warning comes once, for as long as any entry imports it',
    async (host) => {
      const project = createProject(files);
      const watcher = await watch(project, { module: { rules } }, host);
      expect(watcher.first.warnings).toEqual(once);

      const edited = await watcher.after(
        () => project.write({ [reporterIn(watcher.first)]: rule('edited') }),
        (next) => next.read('main.js').includes('.edited'),
      );
      expect(edited.warnings).toEqual(once);

      const others = names.filter((name) => name !== reporterIn(edited));
      const removed = await watcher.after(
        () => project.write({ 'index.js': `${indexOf(others)} window.removed = 1;` }),
        (next) => next.read('main.js').includes('window.removed'),
      );
      expect(removed.warnings).toEqual(once);

      const mended = await watcher.after(
        () => project.write({ [`p.${ext}`]: rule('mended') }),
        (next) => next.read('main.js').includes('.mended'),
      );
      expect(mended.warnings).toEqual([]);
    },
  );

  test('the disk cache keeps the warning when the entry that showed it has left', async () => {
    const project = createProject({ ...files, 'index.js': indexOf(names.slice(0, 2)) });
    const cache = { type: 'filesystem', cacheDirectory: project.path('.cache') };
    const first = await build(project, { cache, module: { rules } });
    const other = names.slice(0, 2).filter((name) => name !== reporterIn(first));
    project.write({ 'index.js': indexOf(other) });
    expect((await build(project, { cache, module: { rules } })).warnings).toEqual(once);
  });
});
