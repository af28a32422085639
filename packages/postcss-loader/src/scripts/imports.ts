// Which of the user's files a script imports, so that they can be watched and run again.
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Jiti } from 'jiti';
import { decodeText } from '@x/loader-kit/common/decode';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { isInstalled, manifestOf } from '../config/folders';
import type { Inputs } from './inputs';

/** A script and the user's scripts that it imports, with their text. Imports come first. */
export type ScriptGraph = Map<string, string>;

const comment = /\/\/.*|\/\*[^]*?\*\//;
const importRequest = /\b(?:from|import|(?:import|require)\s*\()\s*(['"`])([^'"`\n$]+)\1/;
const otherString = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/;
// Comments and other strings are matched only to be passed over.
const importOrSkipped = new RegExp(
  `${comment.source}|${importRequest.source}|${otherString.source}`,
  'g',
);

export function createTranspiler(file: string): Jiti {
  const { createJiti } = require('jiti') as typeof import('jiti');
  return createJiti(file, { interopDefault: true });
}

/** Resolves as `require` does and, failing that, as `import` and TypeScript do. */
export function resolveScript(request: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(request);
  } catch {
    const url = createTranspiler(importer).esmResolve(request, { try: true });
    return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
  }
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
  if (!isPath || (found && inputs.add(found))) return;
  const file = path.resolve(path.dirname(importer), request);
  for (const extension of ['', '.js', '.mjs', '.cjs', '.ts', '.json']) {
    if (!fs.existsSync(file + extension)) inputs.add(file + extension);
  }
}

/**
 * Node does not tell what an ES module imported, or what a script that threw had required,
 * so this finds imports in the text. `source` stands for the text of `entry`.
 */
export function scanScripts(
  loader: Loader,
  entry: string,
  inputs: Inputs,
  source?: string,
): ScriptGraph {
  const graph: ScriptGraph = new Map();
  const seen = new Set<string>();
  const readScript = (file: string): string => {
    const isScript = file === entry || /\.[cm]?[jt]sx?$/.test(file);
    return isScript ? decodeText(loader, fs.readFileSync(file), file) : '';
  };
  const visit = (file: string, given?: string): void => {
    if (seen.has(file)) return;
    seen.add(file);
    // A package is an input too: webpack's cache must not outlive a plugin's version.
    const exists = inputs.add(file);
    if (file !== entry && (!exists || isInstalled(file, rootOf(loader)))) return;
    const text = given ?? readScript(file);
    for (const [, , request] of text.matchAll(importOrSkipped)) {
      if (!request || isBuiltin(request)) continue;
      const found = resolveScript(request, file);
      if (found) visit(found);
      watchRequest(request, file, found, inputs);
    }
    graph.set(file, text);
  };
  visit(entry, source);
  return graph;
}

/** The user's own files that a CommonJS script did require, also by a computed name. */
export function requiredFiles(
  loader: Loader,
  file: string,
  found: Set<string> = new Set(),
): Set<string> {
  for (const { filename } of require.cache[file]?.children ?? []) {
    if (!filename || found.has(filename) || isInstalled(filename, rootOf(loader))) continue;
    found.add(filename);
    requiredFiles(loader, filename, found);
  }
  return found;
}
