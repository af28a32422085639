import fs from 'node:fs';
import path from 'node:path';
import type { Loader } from '@x/loader-kit/host/context';
import { decodeText } from '@x/loader-kit/common/decode';
import { diagnostic, placeAt } from '@x/loader-kit/common/diagnostics';
import type { Inputs } from './inputs';
import { loadScript } from './scripts';

function parseJson(loader: Loader, file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message);
    throw diagnostic(
      loader,
      position ? placeAt(file, text, Number(position[1])) : { file },
      `This is not valid JSON: ${message}.`,
    );
  }
}

function parseYaml(loader: Loader, file: string, text: string): unknown {
  const { parseDocument } = require('yaml') as typeof import('yaml');
  const document = parseDocument(text, { prettyErrors: false, merge: true });
  const [error] = document.errors;
  if (error)
    throw diagnostic(
      loader,
      placeAt(file, text, error.pos[0]),
      `This is not valid YAML: ${error.message}.`,
    );
  return document.toJS();
}

/** The config in a JSON or YAML file, or under a `package.json`'s `postcss` key. */
export function readDataFile(loader: Loader, file: string): unknown {
  const text = decodeText(loader, fs.readFileSync(file), file).replace(/\r\n?/g, '\n');
  if (path.basename(file) === 'package.json')
    return (parseJson(loader, file, text) as { postcss?: unknown } | null)?.postcss;
  if (file.endsWith('.json')) return parseJson(loader, file, text);
  try {
    // Most `.postcssrc` files are JSON, and need not wait for the YAML parser to load.
    return JSON.parse(text);
  } catch {
    return parseYaml(loader, file, text) ?? {};
  }
}

/** What a config file holds or exports. */
export async function readConfigFile(
  loader: Loader,
  file: string,
  inputs: Inputs,
): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(file)) return loadScript(loader, file, inputs);
  inputs.add(file);
  return readDataFile(loader, file);
}
