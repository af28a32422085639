import type { Compilation, Module } from 'webpack';
import { nameOf } from '../host/modules';
import type { Severity } from './options';

/** Nobody can fix an installed package from here. */
export function isInstalled(compilation: Compilation, module: Module): boolean {
  return nameOf(compilation, module).split('/').includes('node_modules');
}

export function report(compilation: Compilation, severity: Severity, message: string): void {
  const problem = new compilation.compiler.webpack.WebpackError(message);
  // An empty stack is what makes webpack and Rspack print the message alone.
  problem.stack = '';
  const problems = severity === 'error' ? compilation.errors : compilation.warnings;
  problems.push(problem);
}
