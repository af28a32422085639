import type { Logger } from 'sass';
import { describeProblem, warnOnce, type Problem } from '@x/loader-kit/compilers/problems';
import { surroundingsOf, type LogLevel } from '@x/loader-kit/compilers/surroundings';
import type { Task } from '../prepare/task';
import { isGlobUrl } from '../resolve/importers';
import { isInPackage } from '../resolve/through-webpack';
import type { LineOffsets } from './line-offsets';
import { isSilent, summaryOf, tellLogger } from './own-logger';
import { problemOf, type Message } from './places';

/** As many of each deprecation as Sass itself shows. */
export const shownOfEach = 5;

const sassLeftSomeOut = /^\d+ repetitive deprecation warnings omitted/;
// In Sass's words, which a config's `ignoreWarnings` may look for.
const someLeftOut: Problem = {
  file: 'Sass',
  message:
    'Some repetitive deprecation warnings omitted.\nSet sassOptions.verbose to see them all.',
};

const foundByParser = new Set([
  'duplicate-var-flags',
  'elseif',
  'if-function',
  'import',
  'moz-document',
  'strict-unary',
]);

/** True for a deprecation that a file has however it is reached, even if its code never runs. */
export function isAboutSyntax({ deprecationId }: Message): boolean {
  return foundByParser.has(deprecationId ?? '');
}

/** Holds messages back until it is known that their run is the one that counts. */
export function collectInto(messages: Message[]): Logger {
  return {
    warn(text, options) {
      const { span, stack, deprecation } = options;
      const deprecationId = options.deprecation ? options.deprecationType?.id : undefined;
      messages.push({
        text,
        span,
        stack,
        isDeprecation: deprecation,
        deprecationId,
        details: options,
      });
    },
    debug(text, { span }) {
      messages.push({ text, span, isDebug: true });
    },
  };
}

/** Sass saves the work of wording its warnings if it is given its own silent logger. */
export function loggerFor({ sass, settings }: Task, messages: Message[]): Logger {
  return isSilent(sass, settings.logger) ? sass.Logger.silent : collectInto(messages);
}

function isSilenced({ settings, dependencies }: Task, { isDeprecation, span }: Message): boolean {
  if (!isDeprecation) return false;
  // A glob's `@import`s are ours, not the user's.
  if (isGlobUrl(span?.url)) return true;
  const silencesPackages = Boolean(settings.quietDeps) && dependencies === 'packages';
  return silencesPackages && isInPackage(String(span?.url));
}

/** Sass shows a few of each deprecation, but in a shared run it has to give them all. */
function withoutRepeats({ settings }: Task, messages: Message[]): Message[] {
  const counts = new Map<string, number>();
  const shown = messages.filter(({ deprecationId }) => {
    if (!deprecationId || settings.verbose) return true;
    const count = (counts.get(deprecationId) ?? 0) + 1;
    counts.set(deprecationId, count);
    return count <= shownOfEach;
  });
  const leftOut = messages.length - shown.length;
  return leftOut > 0 ? [...shown, summaryOf(leftOut)] : shown;
}

/** Sass and `sass-loader` both print these words, and many configs' `ignoreWarnings` look for them. */
function labelledText({ text, isDeprecation, deprecationId }: Message): string {
  if (!isDeprecation) return text;
  const name = deprecationId ? ` [${deprecationId}]` : '';
  return `${text}\n\nDeprecation Warning${name}`;
}

export function report(task: Task, messages: Message[], offsets: LineOffsets): void {
  const { job, emitsWarnings } = task;
  const log = (level: LogLevel, text: string): void =>
    surroundingsOf(job.loader).log('sass-loader', level, text);

  function warn(problem: Problem): void {
    if (emitsWarnings) warnOnce(job, problem);
    else log('warn', describeProblem(job, problem).message);
  }

  const wanted = messages.filter((message) => !isSilenced(task, message));
  for (const message of withoutRepeats(task, wanted)) {
    if (tellLogger(task, message, offsets)) continue;
    if (message.isDebug) log('debug', message.text);
    else if (sassLeftSomeOut.test(message.text)) warn(someLeftOut);
    else {
      const stack = isAboutSyntax(message) ? undefined : message.stack;
      warn(problemOf(task, { ...message, text: labelledText(message), stack }, offsets));
    }
  }
}
