import {
  describeProblem,
  warnOnce,
  type Problem,
  type Step,
} from '@x/loader-kit/compilers/problems';
import { surroundingsOf } from '@x/loader-kit/compilers/surroundings';
import { placeAt, type Place } from '@x/loader-kit/common/diagnostics';
import type { LessError } from '../run/less-api';
import type { Importer, Run } from '../run/run';

function placeOf(
  { job, imports }: Run,
  { filename: file = job.entry.file, index, line }: LessError,
): Place {
  const text = imports?.contents[file];
  if (text === undefined || typeof index !== 'number' || Number.isNaN(index))
    return { file, line: line ?? undefined, source: text };
  if (file !== job.entry.file) return placeAt(file, text, index);

  // Less puts `globalVars` before the entry's text, and `modifyVars` on a line after it.
  const entryStart = imports!.contentsIgnoredChars[file] ?? 0;
  const varsStart = entryStart + job.entry.text.length + 1;
  if (index < entryStart)
    return placeAt('lessOptions.globalVars', text.slice(0, entryStart), index);
  const isInVars = index > varsStart && text.startsWith(job.entry.text, entryStart);
  if (isInVars) return placeAt('lessOptions.modifyVars', text.slice(varsStart), index - varsStart);
  return placeAt(file, job.entry.text, index - entryStart);
}

const importOrComment = /\/\*[^]*?\*\/|\/\/.*|@(?:import|plugin)\b[^;"']*["']([^"']*)/g;

/** Less does not say where an import stands, so it is found by its words. */
function placeOfImport({ job, imports }: Run, { file, request }: Importer): Place {
  const text = file === job.entry.file ? job.entry.text : (imports?.contents[file] ?? '');
  const rule = [...text.matchAll(importOrComment)].find(([, written]) => written === request);
  return rule ? placeAt(file, text, rule.index) : { file };
}

/** The imports that led to a file, the nearest first. */
function importsOf(run: Run, file: string): Step[] {
  const chain = new Set<Importer>();
  let next = run.importers.get(file);
  while (next && !chain.has(next)) {
    chain.add(next);
    next = run.importers.get(next.file);
  }
  // A glob's list of imports is ours, not the user's.
  const written = [...chain].filter((importer) => !importer.file.endsWith('*'));
  return written.map((importer) => ({ how: 'imported from', ...placeOfImport(run, importer) }));
}

export function describeError(run: Run, error: LessError): Error {
  // Less drops the message of a JavaScript error on its way out of a mixin.
  const cause = String(error.message ?? run.thrown[0]?.message);
  const message = cause.startsWith('Maximum call stack')
    ? 'Mixins call each other without end. Add a guard that stops them.'
    : cause;
  const inMixins = run.thrown.filter(
    (thrown) => thrown.filename && thrown.message === error.message,
  );
  const [place, ...calls] = [...inMixins, error].map((each) => placeOf(run, each));
  const trail = [
    ...calls.map((call) => ({ how: 'called from', ...call })),
    ...importsOf(run, (calls.at(-1) ?? place).file),
  ];
  return describeProblem(run.job, { ...place, message, trail });
}

const loggedPlace = /^(?:[A-Z ]+: )?(.*) in (.+?) on line (\d+), column (\d+):/s;

/** Less logs text only, so the place is read back from it. */
function problemIn(run: Run, text: string): Problem {
  const [, message, file, line, column] = loggedPlace.exec(text) ?? [];
  if (!file) return { file: run.job.entry.file, message: text.replace(/^WARNING: /, '') };
  const addedLength = run.imports?.contentsIgnoredChars[file] ?? 0;
  const added = run.imports?.contents[file]?.slice(0, addedLength) ?? '';
  const addedLines = added.split('\n').length - 1;
  return {
    file,
    line: Number(line) - addedLines,
    column: Number(column),
    message,
    trail: importsOf(run, file),
  };
}

/** Passes on what Less logged: to webpack's log or, with `lessLogAsWarnOrErr`, to its stats. */
export function report(run: Run): void {
  const { job, logsAsProblems } = run;
  for (const { level, text } of run.log) {
    if (logsAsProblems && level === 'warn') {
      warnOnce(job, problemIn(run, text));
    } else if (logsAsProblems && level === 'error') {
      job.loader.emitError(describeProblem(job, problemIn(run, text)));
    } else {
      surroundingsOf(job.loader).log('less-loader', level === 'info' ? 'log' : level, text);
    }
  }
}
