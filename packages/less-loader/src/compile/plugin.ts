import { LoaderFileManager } from '../imports/file-manager';
import { completeCopies } from '../sharing/mixin-pruning';
import { restoreLastParser } from '../sharing/parse-cache';
import { resume } from '../run/current';
import { hookInto } from './hooks';
import type { Less, PluginManager, Tree } from '../run/less-api';
import type { Run } from '../run/run';

/**
 * After evaluation, Less walks the tree four times, and only the last walk removes variables and
 * mixins. With a library imported they are most of the tree, so this removes them first.
 */
function dropDefinitions(root: Tree): void {
  const isVariable = (rule: Tree): boolean => rule.type === 'Declaration' && rule.variable === true;
  root.rules = root.rules.filter((rule) => !isVariable(rule) && rule.type !== 'MixinDefinition');
}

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
      if (!run.job.shares) return;

      const hasOtherPlugins = (): boolean => plugins.installedPlugins.length > 1;
      plugins.addVisitor({
        isPreEvalVisitor: true,
        run(root) {
          restoreLastParser(run);
          completeCopies(run, root, hasOtherPlugins());
        },
      });
      plugins.addVisitor({
        isPreVisitor: true,
        run(root) {
          if (!hasOtherPlugins()) dropDefinitions(root);
        },
      });
    },
  };
}
