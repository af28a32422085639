// Finds the warnings and errors that only the second build has. The `@x` loaders word a message in
// their own way, so a message is old if an earlier one has nearly all the words of its cause.
import type { Build } from '../builds/build';
import type { Difference } from './difference';

/** webpack's frame around a loader's message, and lines that only name a file. */
const framing =
  /^(?:Module (?:Warning|Error|build failed)\b.*|\S+|.*\bon line \d+, column \d+ of .*)$/;

function causeOf(message: string): string {
  const lines = message.split('\n').map((line) => line.trim());
  return lines.find((line) => line !== '' && !framing.test(line)) ?? message;
}

/** Paths, positions and sizes are left out. */
function wordsOf(text: string): string[] {
  const prose = text.replace(/\S*[\\/]\S*|\S+:\d+:\d+\S*/g, ' ').toLowerCase();
  return prose.match(/(?<![\w-])[a-z][a-z-]+(?![\w-])/g) ?? [];
}

/** Both extraction plugins report this in very different words, but they name the stylesheets. */
const orderConflict = /Conflicting order/;
const stylesheetName = /[\w.-]+\.(?:p?css|s[ac]ss|less|styl)\b/g;

/** Sass says this once for each stylesheet, and `@x/sass-loader` once for the whole build. */
const omittedWarnings = /repetitive deprecation warnings omitted/;

/** The probe puts the module that has a message on its first line. */
const moduleOf = (message: string): string | undefined => /^(\.\S*)\n/.exec(message)?.[1];

export function newMessages(before: string[], after: string[]): string[] {
  const known = [...new Set(before)].map((message) => ({
    module: moduleOf(message),
    words: new Set(wordsOf(message)),
  }));
  const conflicts = before.filter((message) => orderConflict.test(message)).join('\n');

  return [...new Set(after)].filter((message) => {
    if (orderConflict.test(message)) {
      const stylesheets = message.match(stylesheetName) ?? [];
      return !conflicts || stylesheets.some((name) => !conflicts.includes(name));
    }
    if (omittedWarnings.test(message)) return !before.some((old) => omittedWarnings.test(old));
    const module = moduleOf(message);
    const words = wordsOf(causeOf(message));
    const inSameModule = known.filter((old) => !module || !old.module || old.module === module);
    return !inSameModule.some(
      (old) => words.filter((word) => old.words.has(word)).length >= words.length * 0.8,
    );
  });
}

/** Without the probe, as with Rspack, the command's output is all there is. */
function messagesOf({ observations, output }: Build, kind: 'warning' | 'error'): string[] {
  if (observations.length > 0) return observations.flatMap((each) => each[`${kind}s`]);
  const heading = new RegExp(`^${kind} in [^]*?(?=\\n\\n|$(?![^]))`, 'gim');
  return output.match(heading) ?? [];
}

export function messageDifferences(before: Build, after: Build): Difference[] {
  return (['error', 'warning'] as const).flatMap((kind) =>
    newMessages(messagesOf(before, kind), messagesOf(after, kind)).map((message) => {
      const text = message.replaceAll(after.root, '.');
      const [, file = 'webpack', rest = text] = /^(\.\S*)\n([^]*)/.exec(text) ?? [];
      const withoutFrame = rest.replace(/^Module (?:Warning|Error|build failed).*\n/, '');
      return { kind, file, change: `a new ${kind}`, after: withoutFrame.trim() };
    }),
  );
}
