// Less's functions that read a file cut its name off at the first `#`. That leaves nothing of a
// name from the `imports` of a package.json, so such a name is resolved before they see it.
import path from 'node:path';
import { currentRun } from '../run/current';
import type { FileInfo, Less, Tree } from '../run/less-api';
import type { Run } from '../run/run';
import { findFile } from './find-file';

const functionNames = ['data-uri', 'image-size', 'image-width', 'image-height'];

/** Stands for a `#` in a path on its way through Less. No path can hold this character. */
export const hiddenHash = '\0';

function withResolvedName(run: Run, from: FileInfo, node: Tree): Tree {
  const [, request, fragment] = /^(#[^#]+)(.*)$/s.exec(String(node?.value)) ?? [];
  if (!request) return node;
  const folder = path.resolve(from.currentDirectory);
  const file = findFile(run, { request, folder, purpose: 'data', options: {} });
  if (!file) return node;
  const value = file.replaceAll('#', hiddenHash) + fragment;
  return Object.assign(Object.create(node), { value });
}

export function findDataInImports(less: Less): void {
  const registry = less.functions.functionRegistry;
  for (const name of functionNames) {
    const original = registry.get(name);
    if (!original) continue;
    registry.add(name, function (...values) {
      const run = currentRun();
      const resolve = (node: Tree): Tree =>
        run ? withResolvedName(run, this.currentFileInfo, node) : node;
      return original.apply(this, values.map(resolve));
    });
  }
}
