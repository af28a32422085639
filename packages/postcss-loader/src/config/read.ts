import fs from 'node:fs';
import path from 'node:path';
import { isUtf8 } from 'node:buffer';
import { decodeText } from '@x/loader-kit/common/decode';
import { diagnostic, placeAt } from '@x/loader-kit/common/diagnostics';
import { isObject } from '@x/loader-kit/common/schema';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import type { Job } from '../majors/conventions';
import { stampOf } from '../scripts/inputs';
import { runConfigScript } from '../scripts/load';
import { configError } from './mistakes';

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return (error as Error).message.startsWith('Unexpected token');
  }
}

/**
 * Node gives no position for an unexpected token. So this bisects for the shortest start of the
 * text that fails in that way, whose last character is the fault.
 */
function offsetOfFault(text: string, message: string): number {
  const position = /position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (hasUnexpectedToken(text.slice(0, middle + 1))) high = middle;
    else low = middle + 1;
  }
  return low;
}

function parseJson(loader: Loader, file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const place = placeAt(file, text, offsetOfFault(text, message));
    // Node quotes the text around the fault, which the diagnostic shows itself.
    const cause = message.replace(/, (?:\.\.\.)?"[^]* is not valid JSON$/, '');
    throw diagnostic(loader, place, `This is not valid JSON: ${cause}.`);
  }
}

function parseYaml(loader: Loader, file: string, text: string): unknown {
  const { parseDocument } = require('yaml') as typeof import('yaml');
  const document = parseDocument(text, { prettyErrors: false, merge: true });
  const [error] = document.errors;
  if (!error) return document.toJS();
  const place = placeAt(file, text, error.pos[0]);
  throw diagnostic(loader, place, `This is not valid YAML: ${error.message}.`);
}

/** A byte that is not UTF-8, as in a comment, is no reason to refuse a config. */
function readText(loader: Loader, file: string): string {
  const bytes = fs.readFileSync(file);
  const isUtf16 = bytes.includes(0);
  return decodeText(loader, isUtf8(bytes) || isUtf16 ? bytes : bytes.toString(), file);
}

/** The config in a JSON or YAML file, or under a `package.json`'s `postcss` key. */
export function readDataFile(loader: Loader, file: string): unknown {
  const text = readText(loader, file).replace(/\r\n?/g, '\n');
  if (path.basename(file) === 'package.json') {
    const manifest = parseJson(loader, file, text) as { postcss?: unknown } | null;
    return manifest?.postcss;
  }
  if (file.endsWith('.json')) return parseJson(loader, file, text);
  try {
    // Most `.postcssrc` files are JSON, and need not wait for the YAML parser to load.
    return JSON.parse(text);
  } catch {
    return parseYaml(loader, file, text) ?? {};
  }
}

async function readOneFile(job: Job, file: string): Promise<unknown> {
  const { loader, conventions } = job;
  if (/\.[cm]?[jt]s$/.test(file)) {
    const exported = await runConfigScript(job, file, conventions.runsConfigFor);
    const readsDefault = conventions.readsDefaultExport || file.endsWith('ts');
    return readsDefault ? withoutDefaultKey(exported) : exported;
  }
  loader.addDependency(file);
  return oncePerCompilation(loader, `postcss data ${file}`, () => readDataFile(loader, file));
}

/** An import of CommonJS that has `exports.default` holds the config two levels deep. */
function withoutDefaultKey(exported: unknown, depth = 2): unknown {
  const inner = (exported as { default?: unknown } | null | undefined)?.default;
  return inner && depth > 0 ? withoutDefaultKey(inner, depth - 1) : exported;
}

/** Lists are joined, and plain objects are merged at every depth. */
function merged(base: unknown, own: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(own)) return [...base, ...own];
  if (!isObject(base) || !isObject(own)) return own;
  const entries = Object.entries(own).map(([key, value]) => [key, merged(base[key], value)]);
  return { ...base, ...Object.fromEntries(entries) };
}

function locateImport(job: Job, request: unknown, importers: string[]): string {
  const configFile = importers.at(-1)!;
  const mistake = (cause: string): Error =>
    configError({ ...job, configFile }, `"$import" ${cause}`);
  if (typeof request !== 'string') throw mistake('must be a path, or a list of paths.');
  const file = path.resolve(path.dirname(configFile), request);
  if (importers.includes(file)) throw mistake(`of ${request} goes in a circle. Remove it.`);
  if (stampOf(file)) return file;
  job.loader.addMissingDependency(file);
  throw mistake(`names ${request}, which does not exist. Correct the path.`);
}

/** What a config file holds or exports, on top of the configs that its `$import` key names. */
export async function readConfigFile(
  job: Job,
  file: string,
  importers: string[] = [],
): Promise<unknown> {
  const config = await readOneFile(job, file);
  if (!job.conventions.followsImports || !isObject(config) || !('$import' in config)) return config;
  const { $import: requests, ...own } = config;
  const chain = [...importers, file];
  let base: unknown = {};
  for (const request of [requests].flat()) {
    const imported = await readConfigFile(job, locateImport(job, request, chain), chain);
    base = merged(base, imported);
  }
  return merged(base, own);
}
