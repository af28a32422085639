import { LoaderFileManager } from '../imports/file-manager';
import { completeCopies } from '../sharing/mixin-pruning';
import { restoreLastParser } from '../sharing/parse-cache';
import { hookInto, resume } from './hooks';
import type { Less, PluginManager } from './less-api';
import type { Run } from './run';

/** The loader's way into Less. `fail` ends the run where Less has no way to take an error. */
export function loaderPlugin(run: Run, fail: (error: unknown) => void): object {
  return {
    install(less: Less, plugins: PluginManager): void {
      run.less = less;
      run.imports = less.importManager;
      plugins.webpackLoaderContext = run.job.loader;
      hookInto(less);
      resume(run);
      new LoaderFileManager(run, plugins, fail).install(less);
      plugins.addVisitor({
        isPreEvalVisitor: true,
        run(root) {
          restoreLastParser(run);
          completeCopies(run, root, plugins.installedPlugins.length > 1);
        },
      });
    },
  };
}
