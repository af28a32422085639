// A package's folders are the stages of a stylesheet's way, and each imports only from earlier ones.
import fs from 'node:fs';
import path from 'node:path';
import { repository } from '@x/harness/locations';
import { expect, test } from 'vitest';

const stagesByPackage = {
  'css-loader': `options.ts runtime read modules routes resolve declarations links generate majors
    pipeline entries index.ts`,
  'extract-plugin': `options.ts runtime model collect order chunks render minify lazy-links
    plugin entries index.ts`,
};

/** Each relative import in the folder, as the importer's path and the imported file's. */
function importsIn(source) {
  const files = fs.readdirSync(source, { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const text = fs.readFileSync(path.join(source, file), 'utf8');
      const requests = text.match(/(?<=(?:from |import[ (]|require\()')\.[^']*/g) ?? [];
      return requests.map((request) => [file, path.join(file, '..', `${request}.ts`)]);
    });
}

test.each(Object.entries(stagesByPackage))(
  'no import in %s leads to a later stage',
  (name, list) => {
    const source = path.join(repository, 'packages', name, 'src');
    const stages = list.split(/\s+/);
    expect(fs.readdirSync(source).sort()).toEqual(stages.toSorted());

    const stageOf = (file) => stages.indexOf(file.split(path.sep)[0]);
    const imports = importsIn(source);
    expect(imports.length).toBeGreaterThan(stages.length);
    expect(imports.filter(([from, to]) => stageOf(to) > stageOf(from))).toEqual([]);
  },
);
