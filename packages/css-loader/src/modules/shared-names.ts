// A user's `getLocalIdent` may answer differently each time, as one with a counter does. Where
// one file is built as several modules, the first makes its names and the others take them over.
import { remember } from '@x/loader-kit/common/remember';
import { hasChanged, isRspack, rootCompilationOf, rootCompilerOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { sheetKey } from '../read/sheet-key';
import type { CoreModules, Namer } from '../read/settings';
import { classNamer } from './class-names';

interface Naming {
  css: string;
  build: WeakRef<object>;
  names: Map<string, string>;
  /** The file's dependencies, with those that the user's function has added. */
  files: string[];
}

const namings = new WeakMap<object, Map<string, Naming>>();

function namingOf(loader: Loader, css: string, build: object): Naming {
  // Rspack builds a file's names and its CSS as two modules, and may rebuild just one of them.
  const owner = isRspack(loader) ? rootCompilerOf(loader)! : build;
  const byKey = remember(namings, owner, () => new Map<string, Naming>());
  const key = sheetKey(loader);
  const known = byKey.get(key);
  if (known?.css === css && (known.build.deref() === build || !hasChanged(loader, known.files))) {
    for (const file of known.files) loader.addDependency(file);
    return known;
  }
  const naming = { css, build: new WeakRef(build), names: new Map(), files: [] };
  byKey.set(key, naming);
  return naming;
}

export function withSharedNames(loader: Loader, modules: CoreModules, css: string): CoreModules {
  const build = (modules.getLocalIdent ?? modules.namer) && rootCompilationOf(loader);
  if (!build) return modules;

  const namer = (): Namer => {
    const naming = namingOf(loader, css, build);
    const makeName = classNamer(loader, modules);
    return (local) =>
      remember(naming.names, local, () => {
        const name = makeName(local);
        naming.files = loader.getDependencies();
        return name;
      });
  };
  return { ...modules, namer };
}
