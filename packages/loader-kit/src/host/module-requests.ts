// The requests that lead to a built module and from it, as their importers wrote them.
import type { Compilation, Module, ModuleGraphConnection } from 'webpack';

function requestOf({ dependency }: ModuleGraphConnection): string | undefined {
  return (dependency as { request?: string } | null)?.request;
}

/** Each is as written, even if a plugin has changed it before it was resolved. */
export function requestsTo(compilation: Compilation, module: Module): string[] {
  const connections = [...compilation.moduleGraph.getIncomingConnections(module)];
  const requests = connections.flatMap((connection) => requestOf(connection) ?? []);
  return [...new Set(requests)];
}

/** By each request in `module`: the type of what it led to, such as `asset/resource`. */
export function importedModuleTypes(compilation: Compilation, module: Module): Map<string, string> {
  const { moduleGraph } = compilation;
  const types = new Map<string, string>();
  const connections = [...moduleGraph.getOutgoingConnections(module)];
  for (const connection of connections) {
    const request = requestOf(connection);
    if (request && connection.module) types.set(request, connection.module.type);
  }
  return types;
}
