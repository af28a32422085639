import type { Compiler } from 'webpack';
import { oncePerCompilation, rootOf } from '../host/context';
import { describePlace, diagnostic, type Diagnostic, type Place } from '../common/diagnostics';
import { originalPlace } from '../common/source-maps';
import type { Job } from './job';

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
  if (file !== entry.file)
    return { file, line, column, source: files.loaded.has(file) ? files.read(file).text : source };
  if (!line) return { file };
  const position = entry.locate(line - 1, (column ?? 1) - 1);
  if (!position) return { file: 'additionalData', line, column, source: entry.text };
  return originalPlace(
    { file, line: position[0] + 1, column: position[1] + 1, source: entry.content },
    incomingMap,
  );
}

export function describeProblem(job: Job, problem: Problem): Diagnostic {
  const notes = (problem.trail ?? []).map(
    (step) => `  ${step.how} ${describePlace(job.loader, userPlace(job, step))}`,
  );
  if (notes.length > longestTrail)
    notes.splice(
      longestTrail / 2,
      notes.length - longestTrail,
      `  … ${notes.length - longestTrail} more`,
    );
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
    : `Correct the path, or add its folder to ${option}. Aliases and "~" do not work with webpackImporter: false.`;
  const reasons = [...resolver.reasons]
    .slice(-1)
    .map((reason) => reason.replaceAll(rootOf(loader), '.'));
  return [`Cannot find "${request}". ${advice}`, ...reasons].join('\n');
}

const reported = Symbol('reported warnings');
const headlines = new WeakMap<Compiler, Set<string>>();

/** In watch mode, a module that was not rebuilt keeps its copy of a warning that a rebuilt one now repeats. */
function dropRepeatsInLaterBuilds(compiler: Compiler, headline: string): void {
  const known = headlines.get(compiler) ?? new Set();
  known.add(headline);
  if (headlines.has(compiler)) return;
  headlines.set(compiler, known);
  compiler.hooks.afterCompile.tap('one warning for each place', (compilation) => {
    const seen = new Set<string>();
    for (let index = 0; index < compilation.warnings.length; index++) {
      // webpack's own line comes first: "Module Warning (from …):".
      const line = compilation.warnings[index].message.split('\n', 2)[1];
      if (seen.has(line)) compilation.warnings.splice(index--, 1);
      else if (known.has(line)) seen.add(line);
    }
  });
}

/** Warns once a compilation for each place and message, however many entries lead there. */
export function warnOnce(job: Job, problem: Problem): void {
  const { loader } = job;
  const seen = oncePerCompilation(loader, reported, () => new Set<string>());
  const key = [problem.file, problem.line, problem.column, problem.message].join('\0');
  if (seen.has(key)) return;
  seen.add(key);
  const warning = describeProblem(job, problem);
  loader.emitWarning?.(warning);
  const compiler = loader._compiler;
  if (compiler?.watchMode && !('rspack' in compiler))
    dropRepeatsInLaterBuilds(compiler, warning.message.split('\n', 1)[0]);
}
