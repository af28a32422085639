import { rootOf } from '../host/context';
import { describePlace, diagnostic, type Diagnostic, type Place } from '../common/diagnostics';
import { remember } from '../common/remember';
import { originalPlace } from '../common/source-maps';
import type { Job } from './job';
import { surroundingsOf } from './surroundings';

/** A step on the way to a problem: `imported from`, `called from`. */
export interface Step extends Place {
  how: string;
}

/** What a compiler reported, with places as the compiler saw them. */
export interface Problem extends Place {
  message: string;
  /** The nearest first. */
  trail?: Step[];
}

const longestTrail = 12;

/** The same place in the text that the user wrote. */
function userPlace(
  { entry, files, incomingMap }: Job,
  { file, line, column, source }: Place,
): Place {
  if (file !== entry.file) {
    const text = files.loaded.has(file) ? files.read(file).text : source;
    return { file, line, column, source: text };
  }
  if (!line) return { file };
  const position = entry.locate(line - 1, (column ?? 1) - 1);
  if (!position) return { file: 'additionalData', line, column, source: entry.text };
  const place = { file, line: position[0] + 1, column: position[1] + 1, source: entry.content };
  return originalPlace(place, incomingMap);
}

export function describeProblem(job: Job, problem: Problem): Diagnostic {
  const notes = (problem.trail ?? []).map((step) => {
    const place = describePlace(job.loader, userPlace(job, step));
    return `  ${step.how} ${place}`;
  });
  const excess = notes.length - longestTrail;
  if (excess > 0) notes.splice(longestTrail / 2, excess, `  … ${excess} more`);
  return diagnostic(job.loader, userPlace(job, problem), problem.message, notes);
}

/** The message for an import that leads nowhere. `option` is the compiler's list of folders. */
export function notFound(
  { loader, resolver, usesWebpack }: Job,
  request: string,
  option: string,
): string {
  const advice = usesWebpack
    ? `Correct the path, install its package, or add its folder to ${option} or resolve.alias.`
    : `Correct the path, or add its folder to ${option}. ` +
      'Aliases and "~" do not work with webpackImporter: false.';
  const reasons = [...resolver.reasons]
    .slice(-1)
    .map((reason) => reason.replaceAll(rootOf(loader), '.'));
  return [`Cannot find "${request}". ${advice}`, ...reasons].join('\n');
}

const warned = new WeakMap<object, Set<string>>();

/** A build shows one warning for each place and message, however many entries lead there. */
export function warnOnce(job: Job, problem: Problem): void {
  const subject = [problem.file, problem.line, problem.column, problem.message].join('\0');
  const subjects = remember(warned, job.files, () => new Set<string>());
  if (subjects.has(subject)) return;
  subjects.add(subject);
  surroundingsOf(job.loader).warn(describeProblem(job, problem), subject);
}
