import {
  describeProblem,
  warnOnce,
  type Problem,
  type Step,
} from '@x/loader-kit/compilers/problems';
import { placeAt, type Place } from '@x/loader-kit/common/diagnostics';
import type { LessError } from './less';
import type { Run } from './run';

function placeOf(
  { job, imports }: Run,
  { filename: file = job.entry.file, index, line }: LessError,
): Place {
  const text = imports?.contents[file];
  if (text === undefined || typeof index !== 'number' || Number.isNaN(index))
    return { file, line: line ?? undefined, source: text };
  if (file !== job.entry.file) return placeAt(file, text, index);
  const offset = index - (imports!.contentsIgnoredChars[file] ?? 0);
  if (offset < 0) return placeAt('lessOptions.globalVars', text.slice(0, index - offset), index);
  const { length } = job.entry.text;
  if (offset <= length + 1 || !text.startsWith(job.entry.text, index - offset))
    return placeAt(file, job.entry.text, offset);
  return placeAt(
    'lessOptions.modifyVars',
    text.slice(index - offset + length + 1),
    offset - length - 1,
  );
}

/** The imports that led to a file. Less does not say where they stand, so each is found by its words. */
function importsOf({ job, imports, importers }: Run, file: string): Step[] {
  const steps: Step[] = [];
  for (
    let next = importers.get(file);
    next && steps.length < importers.size;
    next = importers.get(next.file)
  ) {
    // A glob's list of imports is ours, not the user's.
    if (next.file.endsWith('*')) continue;
    const { request } = next;
    const text =
      next.file === job.entry.file ? job.entry.text : (imports?.contents[next.file] ?? '');
    const rules = [
      ...text.matchAll(/\/\*[^]*?\*\/|\/\/.*|@(?:import|plugin)\b[^;"']*["']([^"']*)/g),
    ];
    const rule = rules.find(([, written]) => written === request);
    steps.push({
      how: 'imported from',
      ...(rule ? placeAt(next.file, text, rule.index) : { file: next.file }),
    });
  }
  return steps;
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

function problemIn(run: Run, text: string): Problem {
  const [, message, file, line, column] =
    /^(?:[A-Z ]+: )?(.*) in (.+?) on line (\d+), column (\d+):/s.exec(text) ?? [];
  const { entry } = run.job;
  if (!file) return { file: entry.file, message: text.replace(/^WARNING: /, '') };
  const added =
    run.imports?.contents[file]?.slice(0, run.imports.contentsIgnoredChars[file] ?? 0) ?? '';
  return {
    file,
    line: Number(line) - (added.split('\n').length - 1),
    column: Number(column),
    message,
    trail: importsOf(run, file),
  };
}

/** Passes on what Less logged: to webpack's log or, if `asProblems`, warnings and errors to its stats. */
export function report(run: Run, asProblems: boolean): void {
  const { job } = run;
  for (const { level, text } of run.log) {
    if (asProblems && level === 'warn') warnOnce(job, problemIn(run, text));
    else if (asProblems && level === 'error')
      job.loader.emitError(describeProblem(job, problemIn(run, text)));
    else job.loader.getLogger?.('less-loader')[level === 'info' ? 'log' : level](text);
  }
}
