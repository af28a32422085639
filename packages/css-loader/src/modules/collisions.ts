// Warns when two classes get one name in the page, where each would take on the other's styles.
import { relativePath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import {
  compilerOf,
  hasRealCompilation,
  isWatching,
  rootCompilationOf,
  warnAfterBuild,
} from '@x/loader-kit/host/build';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import type { Stylesheet } from '../read/stylesheet';
import { templateNamer } from './class-names';
import type { ScopedName } from './scope';

/** One build of one file. */
interface Claimant {
  file: string;
  build: WeakRef<object>;
  dependencies: string[];
  names: string[];
}

interface Claim {
  claimant: Claimant;
  written: string;
}

class Claims {
  readonly byName = new Map<string, Claim>();
  private readonly byResource = new Map<string, Claimant>();

  /** Drops the claims of the file's last build. */
  replace(resource: string, claimant: Claimant): void {
    const earlier = this.byResource.get(resource);
    this.byResource.set(resource, claimant);
    for (const name of earlier?.names ?? [])
      if (this.byName.get(name)?.claimant === earlier) this.byName.delete(name);
  }
}

// For each compiler, because a rebuild in watch mode runs the loader only on files that changed.
const registries = new WeakMap<object, Claims>();

function messageFor(loader: Loader, written: string, generated: string, other: Claim): string {
  const here = relativePath(rootOf(loader), loader.resourcePath);
  const there = relativePath(rootOf(loader), other.claimant.file);
  return (
    `"${written}" in ${here} and "${other.written}" in ${there} both become "${generated}". ` +
    'Rename one, or put a longer [hash] in localIdentName.'
  );
}

/**
 * The local names that the template has made, and that are thus meant to be unique. The others are
 * shared on purpose: `getLocalIdent` has chosen them, or they stay as written, as with `[local]`.
 */
export function namesMeantToDiffer(
  { loader, settings: { modules } }: Stylesheet,
  names: Map<string, ScopedName>,
): Map<string, ScopedName> {
  const byTemplate = modules.getLocalIdent && templateNamer(loader, modules);
  const unique = [...names].filter(([written, { generated, local }]) => {
    if (!local || generated === written) return false;
    return !byTemplate || generated.includes(byTemplate(written.replace(/^--/, '')));
  });
  return new Map(unique);
}

export function warnOfCollisions(sheet: Stylesheet, names: Map<string, ScopedName>): void {
  const { loader } = sheet;
  const file = loader.resourcePath;
  const build = hasRealCompilation(loader) ? rootCompilationOf(loader)! : loader;
  const claims = remember(registries, compilerOf(loader) ?? loader, () => new Claims());
  const dependencies = loader.getDependencies();
  const claimant: Claimant = { file, dependencies, build: new WeakRef(build), names: [] };
  claims.replace(loader.resource, claimant);

  for (const [written, { generated, offset }] of names) {
    const claim = (): void => {
      claims.byName.set(generated, { claimant, written });
      claimant.names.push(generated);
    };
    const other = claims.byName.get(generated);
    if (!other) claim();
    if (!other || (other.claimant.file === file && other.written === written)) continue;

    const message = messageFor(loader, written, generated, other);
    if (other.claimant.build.deref() === build) {
      sheet.warn(offset, message);
      // The warning has to go when the other file is mended, or is no longer imported.
      if (other.claimant === claimant) continue;
      if (isWatching(loader)) loader.cacheable(false);
      else for (const each of other.claimant.dependencies) loader.addDependency(each);
      continue;
    }

    // An earlier build's claim may be stale: this one may yet rebuild that file, or leave it out.
    loader.cacheable(false);
    warnAfterBuild(loader, (usesFile) => {
      const holder = claims.byName.get(generated);
      if (holder && holder.claimant.file !== file && usesFile(holder.claimant.file))
        return sheet.diagnosticAt(offset, messageFor(loader, written, generated, holder));
      claim();
      return undefined;
    });
  }
}
