// The root of a shared run is a made-up stylesheet. It loads the prelude and then each entry, with
// a boundary before and after each. A boundary leaves a mark in the CSS and one among the messages.
import path from 'node:path';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { callSass, type ModernOptions } from '../compile/call-sass';
import { isSassError } from '../compile/errors';
import { LineOffsets } from '../compile/line-offsets';
import { loggerFor, report } from '../compile/messages';
import type { Message } from '../compile/places';
import { addLibrary } from './libraries';
import { addStateKeeper } from './module-state';
import type { Plan } from './plan';
import { reasons } from './reasons';
import { Sheets, type Sheet } from './sheets';
import { MessageSplitter } from './split-messages';
import { boundaryRule, splitOutput } from './split-output';

/** Reports an entry's warnings, and gives its output. */
export type Finish = () => Compiled;

/**
 * Compiles the entries in one call of Sass, and gives each the result that it would have alone.
 * Gives the reason instead if the output or a warning cannot be assigned to its entry for certain.
 */
export async function runTogether(
  plans: Plan[],
  sharesLibrary: boolean,
): Promise<Finish[] | string> {
  const tasks = plans.map(({ task }) => task);
  const [{ job, settings }] = tasks;
  const offsets = new LineOffsets(tasks, job.wantsMap);
  const sheets = new Sheets(offsets);
  const madeUpFile = path.join(path.dirname(job.entry.file), 'x-loader-shared-run');

  const entries = plans.map((plan) => sheets.addEntry(plan));
  // All entries have the same prelude, and module rules come first in a file.
  const preludeTargets = entries[0].targets.slice(0, plans[0].prelude.length);
  const prelude = preludeTargets.map(({ sheet }) => sheet);
  if (sharesLibrary) prelude.push(addLibrary(sheets, madeUpFile, entries));
  const keeper = addStateKeeper(sheets, madeUpFile, prelude);
  const boundary = `@debug 0; ${boundaryRule}`;
  const addBoundary = (): Sheet =>
    keeper
      ? sheets.addLoading(madeUpFile, '@use', [keeper], `@include m0.restore; ${boundary}`)
      : sheets.addLoading(madeUpFile, '@use', [], boundary);
  const bounded = entries.flatMap((entry) => [addBoundary(), entry]);
  const root = sheets.addLoading(madeUpFile, '@use', [...prelude, ...bounded, addBoundary()]);
  if (sheets.hasConflict) return reasons.twoMeanings;

  const messages: Message[] = [];
  const splitter = new MessageSplitter(plans, entries, sheets, madeUpFile, offsets, sharesLibrary);
  function stopIfInDoubt(): void {
    if (!splitter.accepts(messages.splice(0))) throw new Error('A warning is in doubt.');
  }

  const options = {
    ...settings,
    url: root.url,
    syntax: 'scss',
    importer: sheets.importer('root', stopIfInDoubt),
    importers: [sheets.importer('dependencies', stopIfInDoubt)],
    loadPaths: [],
    logger: loggerFor(tasks[0], messages),
    // Sass limits repeated warnings for the whole run. `report` does so for each entry instead.
    verbose: true,
    sourceMap: job.wantsMap,
    sourceMapIncludeSources: false,
  } as ModernOptions;

  let output: Compiled;
  try {
    output = await callSass(tasks[0], root.text, options);
  } catch (error) {
    // The entries that are at fault report it from runs of their own.
    if (!isSassError(error)) throw error;
    return splitter.accepts([]) ? reasons.error : reasons.warning;
  }

  const parts = splitOutput(output, plans.length, settings.style === 'compressed');
  if (!parts) return reasons.output;
  if (!splitter.accepts(messages)) return reasons.warning;
  return parts.map(({ css, map }, index) => () => {
    report(tasks[index], splitter.messagesOf(index), offsets);
    return { css, map: map && offsets.removeFrom(map) };
  });
}
