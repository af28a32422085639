// Compares what scripts get from each CSS Module. The CSS can be the same while `styles.card` is
// missing, or lacks a class that it composes.
import { relativePath } from '../../files/paths';
import type { Build } from '../builds/build';
import type { Difference } from './difference';
import { defaultExportOf, simulatePage } from './simulated-page';
import { respell } from './spelling';

/** The values of a file's names, by the way in which a script reads them: `default.card`. */
type Names = Map<string, string>;

function textsIn(object: unknown, prefix: string): [string, string][] {
  if (typeof object !== 'object' || object === null || Array.isArray(object)) return [];
  const entries = Object.entries(object).filter(([key, value]) => {
    return typeof value === 'string' && !key.startsWith('$name') && prefix + key !== 'default';
  });
  return entries.map(([key, value]) => [prefix + key, respell(value, 'value')]);
}

function namesIn(exports: unknown): Names {
  const main = defaultExportOf(exports);
  return new Map([
    ...textsIn(exports, ''),
    ...textsIn(main, 'default.'),
    ...textsIn(main?.locals, 'default.locals.'),
  ]);
}

function namesByFile({ observations, root }: Build, failures: Difference[]): Map<string, Names[]> {
  const files = new Map<string, Names[]>();
  for (const { modules, imported } of observations) {
    const { load } = simulatePage(modules);
    for (const index of imported) {
      const file = relativePath(root, modules[index].resource);
      try {
        // Several rules or compilers may each make a module of one file.
        files.set(file, [...(files.get(file) ?? []), namesIn(load(index))]);
      } catch (error) {
        const change = `its class names could not be read: ${(error as Error).message}`;
        failures.push({ kind: 'not-compared', file, change });
      }
    }
  }
  return files;
}

/** A name that only the second build has is harmless, since no script reads it. */
export function compareClassNames(
  before: Build,
  after: Build,
): { differences: Difference[]; count: number } {
  const differences: Difference[] = [];
  const newFiles = namesByFile(after, differences);
  let count = 0;
  for (const [file, modules] of namesByFile(before, differences)) {
    const entries = modules.flatMap((names) => [...names]);
    count += new Set(entries.map(([key]) => key.replace(/^default\.(?:locals\.)?/, ''))).size;
    for (const [property, old] of entries) {
      const values = (newFiles.get(file) ?? []).map((names) => names.get(property));
      if (values.includes(old)) continue;
      const now = values.find((value) => value !== undefined);
      const change = now === undefined ? 'an export is missing' : 'an export changed';
      differences.push({ kind: 'class-name', file, change, property, before: old, after: now });
    }
  }
  return { differences, count };
}
