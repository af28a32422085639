import type { Compiler } from 'webpack';

/** For plugins, which have no loader context. Rspack's compiler has a `webpack` property too. */
export function isRspackCompiler(compiler: Compiler): boolean {
  return 'rspack' in compiler;
}
