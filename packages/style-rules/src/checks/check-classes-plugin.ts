import { namesRead, whenBuilt } from '@x/loader-kit/reads/names-read';
import type { Compilation, Compiler } from 'webpack';
import { checkOptions } from '../rules/check-options';
import { passNamesOutward } from './old-extract-plugin';
import { checkSchema, type CheckOptions } from './options';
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

/** Compares the classes that scripts read with those that their CSS Modules have. */
export class CheckClassesPlugin {
  constructor(private readonly options: CheckOptions = {}) {
    checkOptions(checkSchema, options, "{ unknownClasses: 'error' }");
  }

  apply(compiler: Compiler): void {
    const { unknownClasses = 'warning', unusedClasses = false } = this.options;
    if (!unknownClasses && !unusedClasses) return;
    const unusedSeverity = unusedClasses === true ? 'warning' : unusedClasses;
    checkEachBuild(compiler, (compilation) => {
      const inner = passNamesOutward(compilation.modules);
      const sheets = namesRead(compilation).filter(({ module }) => !inner.has(module));
      if (unknownClasses) reportUnknownClasses(compilation, sheets, unknownClasses);
      if (unusedSeverity) reportUnusedClasses(compilation, sheets, unusedSeverity);
    });
  }
}
