import type { Job } from '@x/loader-kit/compilers/job';
import type { Problem, Step } from '@x/loader-kit/compilers/problems';
import type { Behaviour } from '../majors/table';
import type { StylusOptions } from '../options';
import type { Implementation, Node, NodePlace, Plugin, Stylus } from './stylus-api';

/** What to compile, and how. */
export interface Task {
  implementation: Implementation;
  stylus: Stylus;
  job: Job;
  behaviour: Behaviour;
  settings: StylusOptions;
  /** Those of `settings.use`, loaded. */
  plugins: Plugin[];
}

/** One call of Stylus. A task takes another if the first lacked an answer from webpack. */
export interface Run extends Task {
  /** The imports and calls being evaluated, the outermost first. An error leaves it as it was. */
  trail: Node[];
  warnings: Problem[];
  /**
   * Stylus gives a node that it makes during evaluation the place where parsing last stopped, so an
   * error there names the wrong line. With this on, such a node gets the place being evaluated.
   * That would change the map, so it is on only in a second run, after a failure.
   */
  tracksPlaces: boolean;
}

/** The key of Stylus's options under which the evaluator finds its run. */
export const runKey = 'webpack loader run';

/** The line of an import that the `import` option has made. */
export const noLine = -1;

const builtInFunctions = /[\\/]lib[\\/]functions[\\/]index\.styl$/;

function stepAt({ nodeName, filename, lineno, column }: Node): Step {
  return {
    how: nodeName === 'import' ? 'imported from' : 'called from',
    file: filename,
    line: lineno === noLine ? undefined : lineno,
    column,
  };
}

/** The way to `place`, without Stylus's own functions, whose lines would tell the user nothing. */
export function problemAt(run: Run, place: NodePlace, message: string): Problem {
  const outer = run.trail.filter((node) => node !== place).toReversed();
  const nodes = [place as Node, ...outer];
  const written = nodes.filter(({ filename }) => filename && !builtInFunctions.test(filename));
  const isOnNewLine = (step: Step, index: number, steps: Step[]): boolean =>
    step.file !== steps[index - 1]?.file || step.line !== steps[index - 1].line;
  const [first = { file: run.job.entry.file }, ...trail] = written.map(stepAt).filter(isOnNewLine);
  return { ...first, message, trail };
}
