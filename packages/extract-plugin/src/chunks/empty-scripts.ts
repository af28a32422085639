// Leaves a stylesheet's script module out of the bundle, unless a script reads one of its exports.
//
// To do so, each import of the stylesheet is marked `TRANSITIVE_ONLY`: webpack skips the module, and
// keeps its CSS. A mark on the stylesheet itself would spread to every script without side effects,
// and webpack would loop forever on a cycle of such scripts.
import type { Compilation, Module } from 'webpack';
import { classesFor } from '../model/classes';
import type { Settings } from '../model/settings';

type ConnectionState = ReturnType<Module['getSideEffectsConnectionState']>;

function onlyBringsCss(compilation: Compilation, module: Module): boolean {
  const { SheetDependency } = classesFor(compilation.compiler.webpack);
  const others = module.dependencies.filter((each) => !(each instanceof SheetDependency));
  if (others.length === module.dependencies.length) return false;
  return others.every((each) => !each.getModuleEvaluationSideEffectsState(compilation.moduleGraph));
}

function hasNoEffects(module: Module, { isStandIn }: Settings): boolean {
  const isParsedAsPure = Boolean(module.buildMeta?.sideEffectFree);
  if (!isStandIn) return isParsedAsPure || Boolean(module.buildInfo?.xOnlyExports);
  // The usual plugin keeps the script in development, and where `sideEffects` lists the stylesheet.
  return isParsedAsPure && module.factoryMeta?.sideEffectFree !== false;
}

export function skipEmptyScripts(compilation: Compilation, settings: Settings): void {
  const { TRANSITIVE_ONLY } = compilation.compiler.webpack.ModuleGraphConnection;
  for (const module of compilation.modules) {
    if (!hasNoEffects(module, settings) || !onlyBringsCss(compilation, module)) continue;
    for (const connection of compilation.moduleGraph.getIncomingConnections(module)) {
      const isBareImport = connection.dependency?.type === 'harmony side effect evaluation';
      if (isBareImport) connection.addCondition(() => TRANSITIVE_ONLY as ConnectionState);
    }
  }
}
