// Finds the declarations that we once wrote, and would not write today.
import fs from 'node:fs';
import path from 'node:path';
import { isOurs, stylesheetPathOf } from '@x/loader-kit/hand-over/declarations';
import type { Outcome } from '../compile/outcome';
import { listFolder, type Inputs } from '../find/inputs';

/** A folder whose declarations mirror the project at `root`. */
export interface Mirror {
  root: string;
  folder: string;
}

export interface Leftover {
  file: string;
  reason: string;
}

/**
 * A build may have written into a mirror that this run was not told of. No stylesheet lies beside
 * those declarations, so they look like leftovers, but their maps lead to a file that exists.
 */
function leadsToStylesheet(file: string, name: string): boolean {
  try {
    const { sources } = JSON.parse(fs.readFileSync(`${file}.map`, 'utf8')) as { sources: string[] };
    const namesakes = sources.filter((source) => path.basename(source) === name);
    return namesakes.some((source) => fs.existsSync(path.resolve(path.dirname(file), source)));
  } catch {
    return false;
  }
}

/** Why the file is a leftover, if it is one. A stylesheet that was not read keeps what it has. */
function reasonFor(file: string, stylesheet: string, outcome?: Outcome): string | undefined {
  if (!fs.existsSync(stylesheet))
    return leadsToStylesheet(file, path.basename(stylesheet))
      ? undefined
      : 'its stylesheet is gone';
  if (!outcome || outcome.errors.length > 0) return undefined;
  if (!outcome.declarations) return 'its stylesheet is not a CSS Module';
  return outcome.declarations.file === file ? undefined : 'the declarations now go to another file';
}

/** `amongInputs` are the declarations in the folders of `inputs`, which may hold a mirror too. */
export function findLeftovers(
  inputs: Inputs,
  amongInputs: string[],
  mirrors: Mirror[],
  outcomes: Map<string, Outcome>,
): Leftover[] {
  const stylesheets = new Map<string, string>();
  for (const file of amongInputs) stylesheets.set(file, stylesheetPathOf(file, ''));
  for (const { root, folder } of mirrors) {
    for (const file of listFolder(path.resolve(root, folder)).declarations)
      stylesheets.set(file, stylesheetPathOf(file, root, folder));
  }

  const leftovers: Leftover[] = [];
  for (const file of [...stylesheets.keys()].sort()) {
    const stylesheet = stylesheets.get(file)!;
    if (!inputs.covers(stylesheet)) continue;
    const reason = reasonFor(file, stylesheet, outcomes.get(stylesheet));
    if (reason && isOurs(file)) leftovers.push({ file, reason });
  }
  return leftovers;
}
