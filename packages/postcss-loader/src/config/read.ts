import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '@x/loader-kit/common/decode';
import { diagnostic, placeAt } from '@x/loader-kit/common/diagnostics';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import type { Job } from '../majors/conventions';
import type { Inputs } from '../scripts/inputs';
import { defaultExport, runConfigScript } from '../scripts/load';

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

/** The config in a JSON or YAML file, or under a `package.json`'s `postcss` key. */
export function readDataFile(loader: Loader, file: string): unknown {
  const decoded = decodeText(loader, fs.readFileSync(file), file);
  const text = decoded.replace(/\r\n?/g, '\n');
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

/** What a config file holds or exports. */
export async function readConfigFile(job: Job, file: string, inputs: Inputs): Promise<unknown> {
  const { loader, conventions } = job;
  if (/\.[cm]?[jt]s$/.test(file)) {
    const exported = await runConfigScript(loader, file, inputs, conventions.runsConfigFor);
    const readsDefault = conventions.readsDefaultExport || file.endsWith('ts');
    return readsDefault ? defaultExport(exported) : exported;
  }
  inputs.add(file);
  const data = oncePerCompilation(loader, `postcss data ${file}`, () => readDataFile(loader, file));
  // A plugin may write to its options.
  return structuredClone(data);
}
