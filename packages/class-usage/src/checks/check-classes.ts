// Compares the classes that scripts read with those that their CSS Modules have.
import type { Compilation, Compiler } from 'webpack';
import { namesRead, whenBuilt } from '../reads/names-read';
import { passNamesOutward } from './old-extract-plugin';
import type { CheckOptions } from './options';
import { reportUnknownClasses } from './unknown-classes';
import { reportUnusedClasses } from './unused-classes';

const name = 'CheckClassesPlugin';

export function checkEachBuild(
  compiler: Compiler,
  check: (compilation: Compilation) => void,
): void {
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    whenBuilt(compilation, () => check(compilation));
  });
}

export function checkClasses(compiler: Compiler, options: CheckOptions): void {
  const { unknownClasses = 'warning', unusedClasses = false } = options;
  if (!unknownClasses && !unusedClasses) return;
  const unusedSeverity = unusedClasses === true ? 'warning' : unusedClasses;
  checkEachBuild(compiler, (compilation) => {
    const inner = passNamesOutward(compilation.modules);
    const sheets = namesRead(compilation).filter(({ module }) => !inner.has(module));
    if (unknownClasses) reportUnknownClasses(compilation, sheets, unknownClasses);
    if (unusedSeverity) reportUnusedClasses(compilation, sheets, unusedSeverity);
  });
}
