import { checkClasses } from '@x/class-usage/checks/check-classes';
import { checkSchema, type CheckOptions } from '@x/class-usage/checks/options';
import type { Compiler } from 'webpack';
import { checkOptions } from '../rules/check-options';

/** Compares the classes that scripts read with those that their CSS Modules have. */
export class CheckClassesPlugin {
  constructor(private readonly options: CheckOptions = {}) {
    checkOptions(checkSchema, options, "{ unknownClasses: 'error' }");
  }

  apply(compiler: Compiler): void {
    checkClasses(compiler, this.options);
  }
}
