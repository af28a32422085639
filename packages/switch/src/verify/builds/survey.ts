// What is installed in the copy. `entries/survey.ts` runs this in a process of its own, because
// reading a Plug'n'Play install changes `fs` for the rest of a process.
import { Documents } from '../../files/documents';
import { isOurs, standInsFor } from '../../plan/stand-ins';
import { readGraph } from '../../project/dependency-graph';
import { findWorkspace } from '../../project/workspace';

/** A package's dependency, and the version that it gets. */
export interface Resolution {
  dependent: string;
  name: string;
  version: string;
}

export interface Survey {
  /** Without the loaders themselves, which are meant to change. */
  resolutions: Resolution[];
  /** The names of the installed `@x` packages. */
  ours: string[];
  webpackFolders: string[];
}

export function survey(folder: string): Survey {
  const workspace = findWorkspace(folder);
  const { packages } = readGraph(workspace, new Documents(workspace.root));
  const dependencies = packages
    .flatMap((parent) => (isOurs(parent) ? [] : parent.dependencies))
    .filter(({ installed }) => !isOurs(installed) && standInsFor(installed.name).length === 0);
  return {
    resolutions: dependencies.map(({ parent, name, installed }) => ({
      dependent: parent.isOwn ? parent.name : `${parent.name}@${parent.version}`,
      name,
      version: installed.version,
    })),
    ours: [...new Set(packages.filter(isOurs).map(({ name }) => name))],
    webpackFolders: packages.filter(({ name }) => name === 'webpack').map((each) => each.folder),
  };
}
