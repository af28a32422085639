// Which file a script's request names.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestOf } from '../config/folders';
import type { Inputs } from './inputs';

const extensions = ['', '.js', '.mjs', '.cjs', '.ts', '.json'];

export function resolveAsRequire(request: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(request);
  } catch {
    return undefined;
  }
}

/** Resolves as `require` does and, failing that, as `import` and TypeScript do. */
export function resolveScript(request: string, importer: string): string | undefined {
  const required = resolveAsRequire(request, importer);
  if (required) return required;
  const { createJiti } = require('jiti') as typeof import('jiti');
  const url = createJiti(importer, { fsCache: false }).esmResolve(request, { try: true });
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

/** Adds to `inputs` the files that decide what a request finds. `found` is what it finds now. */
export function watchRequest(
  request: string,
  importer: string,
  found: string | undefined,
  inputs: Inputs,
): void {
  const manifest = request.startsWith('#') && manifestOf(path.dirname(importer));
  if (manifest) inputs.add(manifest);
  const isPath = request.startsWith('.') || path.isAbsolute(request);
  // Node remembers where it found a file, even after that is deleted.
  if (!isPath || (found && fs.existsSync(found))) return;
  const file = path.resolve(path.dirname(importer), request);
  for (const extension of extensions) {
    if (!fs.existsSync(file + extension)) inputs.add(file + extension);
  }
}
