import fs from 'node:fs';
import path from 'node:path';
import { declarationsHeader, stylesheetPathOf } from '@x/loader-kit/hand-over/declarations';
import { listFolder, type Inputs } from './inputs';

/** A folder whose declarations mirror the project at `root`. */
export interface Mirror {
  root: string;
  folder: string;
}

function isOurs(file: string): boolean {
  return fs.readFileSync(file, 'utf8').startsWith(declarationsHeader);
}

/**
 * The declarations that we wrote for a stylesheet that is gone. `amongInputs` are the declarations
 * in the folders of `inputs`, which may hold a mirror too.
 */
export function findOrphans(inputs: Inputs, amongInputs: string[], mirrors: Mirror[]): string[] {
  const stylesheets = new Map<string, string>();
  for (const file of amongInputs) stylesheets.set(file, stylesheetPathOf(file, ''));
  for (const { root, folder } of mirrors) {
    for (const file of listFolder(path.resolve(root, folder)).declarations)
      stylesheets.set(file, stylesheetPathOf(file, root, folder));
  }

  const orphans: string[] = [];
  for (const [file, stylesheet] of stylesheets) {
    if (fs.existsSync(stylesheet) || !inputs.covers(stylesheet)) continue;
    if (isOurs(file) && !leadsToStylesheet(file)) orphans.push(file);
  }
  return orphans.sort();
}

/**
 * A build may have written into a mirror that this run was not told of. No stylesheet lies beside
 * those declarations, so they look like orphans, but their maps lead to a file that exists.
 */
function leadsToStylesheet(file: string): boolean {
  const name = path.basename(file, '.d.ts');
  try {
    const { sources } = JSON.parse(fs.readFileSync(`${file}.map`, 'utf8')) as { sources: string[] };
    const namesakes = sources.filter((source) => path.basename(source) === name);
    return namesakes.some((source) => fs.existsSync(path.resolve(path.dirname(file), source)));
  } catch {
    return false;
  }
}
