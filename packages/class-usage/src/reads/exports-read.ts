// Which of a module's exports the other modules read, followed through re-exports.
import type { Module, ModuleGraph, ModuleGraphConnection } from 'webpack';
import { remember } from '@x/loader-kit/common/remember';
import { usesOf, type ImportUse } from '../host/import-uses';

export interface ExportRead {
  /**
   * The export and its members, as far as the script spells them out: `['default', 'title']`.
   * What it leads to may be used in any way, so an empty path stands for all of the module.
   */
  path: string[];
  /** Leads from the script that reads. */
  connection: ModuleGraphConnection;
  /** The name need not exist here: the script only tests for it, or it came through `export *`. */
  optional?: boolean;
  /** The end of the path stands in a pattern: `const { title } = styles`. */
  destructured?: boolean;
}

/** The reads of a module that re-exports. An index, since such a module may have thousands. */
interface ReadsByExport {
  all: ExportRead[];
  byName: Map<string | undefined, ExportRead[]>;
}

function indexByExport(all: ExportRead[]): ReadsByExport {
  const byName = new Map<string | undefined, ExportRead[]>();
  for (const read of all) remember(byName, read.path[0], () => []).push(read);
  return { all, byName };
}

export class ExportsRead {
  private readonly reExporters = new Map<Module, ReadsByExport>();
  private readonly visiting = new Set<Module>();

  constructor(private readonly graph: ModuleGraph) {}

  of(module: Module): ExportRead[] {
    this.visiting.add(module);
    const reads = usesOf(this.graph, module).flatMap((use) => this.readsIn(use));
    this.visiting.delete(module);
    return reads;
  }

  private readsIn(use: ImportUse): ExportRead[] {
    const { connection } = use;
    switch (use.kind) {
      case 'none':
        return [];
      case 'test':
        return [{ connection, path: use.path, optional: true }];
      case 'read':
        if (!use.members?.length) return [{ connection, path: use.path }];
        return use.members.map((member) => ({
          connection,
          path: [...use.path, member],
          destructured: true,
        }));
      case 're-export':
        return this.readsThrough(connection, use.path, use.name);
      default:
        return [{ connection, path: [] }];
    }
  }

  private readsThrough(
    connection: ModuleGraphConnection,
    path: string[],
    name: string | null,
  ): ExportRead[] {
    const reExporter = connection.originModule;
    // Modules that re-export each other are not worth following.
    if (!reExporter || this.visiting.has(reExporter)) return [{ connection, path }];
    const { all, byName } = remember(this.reExporters, reExporter, () =>
      indexByExport(this.of(reExporter)),
    );

    if (name === null) {
      const passedOn = all.filter((read) => read.path[0] !== 'default');
      return passedOn.map((read) => ({ ...read, optional: true }));
    }
    if (byName.has(undefined)) return [{ connection, path }];
    const ofName = byName.get(name) ?? [];
    return ofName.map((read) => ({ ...read, path: [...path, ...read.path.slice(1)] }));
  }
}
