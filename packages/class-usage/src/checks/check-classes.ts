// Compares the classes that scripts read with those that their CSS Modules have.
import type { Compilation, Compiler } from 'webpack';
import {
  followChildBuilds,
  keepLoaderInputsWhole,
  namesInUseWith,
} from '../reads/build-time-reads';
import { namesRead, whenBuilt } from '../reads/names-read';
import type { CheckOptions } from './options';
import { logUncheckedSheets } from './unchecked-sheets';
import { reportReadsOfPlainSheets, reportUnknownClasses } from './unknown-classes';
import { reportUnusedClasses } from './unused-classes';
import { namesForScripts } from './usual-loaders';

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
  const childReads = unusedSeverity && followChildBuilds(compiler);

  checkEachBuild(compiler, (compilation) => {
    const namesOf = namesForScripts(compilation.modules);
    const sheets = namesRead(compilation, 'never', namesOf);
    logUncheckedSheets(compilation, sheets, compilation.getLogger(name));
    if (unknownClasses) reportUnknownClasses(compilation, sheets, unknownClasses);
    if (unknownClasses) reportReadsOfPlainSheets(compilation);
    if (!childReads) return;

    const followed = namesRead(compilation, 'as needed', namesOf);
    keepLoaderInputsWhole(compilation, followed);
    // By then, the child build of an HTML template has ended.
    compilation.hooks.afterProcessAssets.tap(name, () => {
      const used = namesInUseWith(childReads(), followed);
      reportUnusedClasses(compilation, followed, used, unusedSeverity);
    });
  });
}
