// Many entries can lead to the same warning in one partial. Each module must keep its own copy, or
// the warning would vanish when the one module that holds it changes or leaves the build. So the
// repeats are taken out of the finished compilation instead.
import { stripVTControlCharacters } from 'node:util';
import type { Compilation, Compiler } from 'webpack';
import { compilerOf, hasRealCompilation, isRspack } from './build';
import type { Loader } from './context';

/** For each compiler, the subject of every warning's text. It outlives builds, as modules do. */
const subjectsByCompiler = new WeakMap<Compiler, Map<string, string>>();

/** Rspack wraps a message's lines, colours them, and draws a bar before each. */
function withoutLayout(text: string): string {
  return stripVTControlCharacters(text).replace(/[\s│|]+/g, '');
}

/** The host puts a line of its own first: "Module Warning (from …):". */
function textOf({ message }: Error): string {
  return withoutLayout(message.replace(/^.*?\):\S*\n/s, ''));
}

function dropRepeats(compilation: Compilation, subjects: Map<string, string>): void {
  const texts = compilation.warnings.map(textOf);
  // The order of warnings follows timing, so the copy that stays is chosen by its text.
  const keptIndexes = new Map<string, number>();
  for (const [index, text] of texts.entries()) {
    const subject = subjects.get(text);
    if (subject === undefined) continue;
    const kept = keptIndexes.get(subject);
    if (kept === undefined || text < texts[kept]) keptIndexes.set(subject, index);
  }
  for (let index = texts.length - 1; index >= 0; index--) {
    const subject = subjects.get(texts[index]);
    const isRepeat = subject !== undefined && keptIndexes.get(subject) !== index;
    if (isRepeat) compilation.warnings.splice(index, 1);
  }
}

function subjectsOf(loader: Loader): Map<string, string> {
  const compiler = compilerOf(loader)!;
  const known = subjectsByCompiler.get(compiler);
  if (known) return known;
  const subjects = new Map<string, string>();
  subjectsByCompiler.set(compiler, subjects);
  const name = 'one warning for each place';
  if (isRspack(loader)) {
    // Rspack does not call an `afterCompile` that is tapped during the compilation.
    const beforeReporters = { name, stage: -Infinity };
    compiler.hooks.done.tap(beforeReporters, (stats) => dropRepeats(stats.compilation, subjects));
  } else {
    compiler.hooks.afterCompile.tap(name, (compilation) => dropRepeats(compilation, subjects));
  }
  return subjects;
}

/** Warns from this module. Of all warnings with the same `subject`, a build shows one. */
export function emitSharedWarning(loader: Loader, warning: Error, subject: string): void {
  loader.emitWarning?.(warning);
  if (!compilerOf(loader)?.hooks || !hasRealCompilation(loader)) return;
  subjectsOf(loader).set(withoutLayout(warning.message), subject);
}
