import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

const source = path.join(import.meta.dirname, '../src');

/** In the order of a stylesheet's way. Each may import only from those before it. */
const stages = `options.ts runtime read modules routes resolve declarations links generate majors
  pipeline entries index.ts`.split(/\s+/);

test('no import leads to a later stage', () => {
  expect(fs.readdirSync(source).sort()).toEqual(stages.toSorted());
  const stageOf = (file) => stages.indexOf(file.split(path.sep)[0]);
  const files = fs.readdirSync(source, { recursive: true, encoding: 'utf8' });
  const backward = files
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const text = fs.readFileSync(path.join(source, file), 'utf8');
      const requests = text.match(/(?<=(?:from |require\()')\.[^']*/g) ?? [];
      const imported = requests.map((request) => path.join(file, '..', `${request}.ts`));
      return imported.filter((each) => stageOf(each) > stageOf(file)).map((each) => [file, each]);
    });
  expect(backward).toEqual([]);
});
