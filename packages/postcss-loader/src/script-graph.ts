import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Jiti } from 'jiti';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { decodeText } from '@x/loader-kit/common/decode';
import { isInstalled } from './folders';
import type { Inputs } from './inputs';

/** The user's own scripts that one script imports, by file, each with its text. Imports come before their importers. */
export type ScriptGraph = Map<string, string>;

// Comments and other strings are matched only to be passed over.
const importOrSkipped =
  /\/\/.*|\/\*[^]*?\*\/|\b(?:from|import|(?:import|require)\s*\()\s*(['"`])([^'"`\n$]+)\1|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/g;

export function createTranspiler(file: string): Jiti {
  return (require('jiti') as typeof import('jiti')).createJiti(file, { interopDefault: true });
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

/** Watches the places where a file that a relative request does not find may yet be created. */
export function awaitScript(request: string, importer: string, inputs: Inputs): void {
  if (!request.startsWith('.') && !path.isAbsolute(request)) return;
  const file = path.resolve(path.dirname(importer), request);
  for (const extension of ['', '.js', '.mjs', '.cjs', '.ts', '.json']) {
    if (!fs.existsSync(file + extension)) inputs.add(file + extension);
  }
}

/**
 * Finds imports in the text, since Node does not tell what an ES module imported, or what a script that threw had required.
 * `source` stands for the text of `entry`.
 */
export function scanScripts(
  loader: Loader,
  entry: string,
  inputs: Inputs,
  source?: string,
): ScriptGraph {
  const graph: ScriptGraph = new Map();
  const seen = new Set<string>();
  const visit = (file: string, given?: string): void => {
    if (seen.has(file)) return;
    seen.add(file);
    // A package is an input too: a new version of a plugin must not be served from webpack's cache.
    const exists = inputs.add(file);
    if (file !== entry && (!exists || isInstalled(file, rootOf(loader)))) return;
    const isScript = file === entry || /\.[cm]?[jt]sx?$/.test(file);
    const text = given ?? (isScript ? decodeText(loader, fs.readFileSync(file), file) : '');
    for (const [, , request] of text.matchAll(importOrSkipped)) {
      if (!request || isBuiltin(request)) continue;
      const found = resolveScript(request, file);
      if (found) visit(found);
      if (!found || !inputs.add(found)) awaitScript(request, file, inputs);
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
