// Runs TypeScript, and any other script that Node refuses, through jiti.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Jiti, TransformOptions } from 'jiti';
import type { Place } from '@x/loader-kit/common/diagnostics';
import { originalPlace, type SourceMap } from '@x/loader-kit/common/source-maps';
import { recordLoad } from './records';

const recorderName = `postcss script recorder of ${__filename}`;

/** jiti loads a script's imports itself, so each script first swaps in functions that record. */
const prologue =
  `[require, jitiImport] = globalThis[Symbol.for(${JSON.stringify(recorderName)})]` +
  '(__filename, require);';

const inlineMap = /\n\/\/# sourceMappingURL=data:[^,\n]*,([\w+/=]*)[^\n]*\s*$/;

/** By transpiled script: its source map, in Base64. */
const encodedMaps = new Map<string, string>();

function recordingLoaders(importer: string, jiti: Jiti): [Jiti, Jiti['import']] {
  const record = (request: string, conditions: string[]): void => {
    const url = jiti.esmResolve(request, { try: true, conditions });
    const found = url?.startsWith('file:') ? fileURLToPath(url) : undefined;
    recordLoad({ importer, request, found });
  };
  const requireRecorded = (request: string): unknown => {
    record(request, ['node', 'require']);
    return jiti(request);
  };
  const importRecorded: Jiti['import'] = (request, options) => {
    record(String(request), ['node', 'import']);
    return jiti.import(request, options);
  };
  return [Object.assign(requireRecorded, jiti), importRecorded];
}

function createTranspiler(file: string): Jiti {
  const { createJiti } = require('jiti') as typeof import('jiti');
  Reflect.set(globalThis, Symbol.for(recorderName), recordingLoaders);
  const plain = createJiti(file, { interopDefault: true, sourceMaps: true });
  const transform = ({ source, filename, ts, async, jsx }: TransformOptions) => {
    const transpiled = plain.transform({ source, filename, ts, async, jsx });
    encodedMaps.set(filename!, inlineMap.exec(transpiled)?.[1] ?? '');
    const code = transpiled.replace(inlineMap, '');
    // jiti's wrapper and the prologue get a line of their own, so that no column moves.
    const directive = /^["']use strict["'];/.exec(code)?.[0] ?? '';
    return { code: `${directive}${prologue}\n${code.replace(/^#!/, '//')}` };
  };
  // `plain` keeps the cache on disk, whose files other tools read too and must find unchanged.
  return createJiti(file, { interopDefault: true, fsCache: false, transform });
}

export async function importTranspiled(file: string, source?: string): Promise<unknown> {
  const text = source ?? fs.readFileSync(file, 'utf8');
  const options = { filename: file, async: true, forceTranspile: true };
  return createTranspiler(file).evalModule(text, options);
}

export function requireTranspiled(file: string): unknown {
  if (require.cache[file]?.loaded) return require.cache[file].exports;
  const options = { filename: file, forceTranspile: true };
  return createTranspiler(file).evalModule(fs.readFileSync(file, 'utf8'), options);
}

/** From a place in a stack trace to that in the user's text. */
export function placeInSource(place: Place): Place {
  const encoded = encodedMaps.get(place.file);
  if (!encoded || !place.line) return place;
  const map: SourceMap = JSON.parse(Buffer.from(encoded, 'base64').toString());
  const { line, column } = originalPlace({ ...place, line: place.line - 1 }, map);
  return { ...place, line, column };
}

export function forgetTranspiled(file: string): void {
  encodedMaps.delete(file);
}
