import fs from 'node:fs';
import { rootOf } from '@x/loader-kit/host/context';
import { relativePath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import type { Stylesheet } from '../read/stylesheet';
import type { ScopedName } from './scope';

interface Registry {
  owners: Map<string, { file: string; name: string; resource: string }>;
  byResource: Map<string, string[]>;
}

// For each compiler, because a rebuild in watch mode runs the loader only on the files that changed.
const registries = new WeakMap<object, Registry>();

/** Warns when two classes get one name in the page, where each would take on the other's styles. */
export function warnOfCollisions(sheet: Stylesheet, names: Map<string, ScopedName>): void {
  const { _compiler: compiler, resourcePath: file, resource } = sheet.loader;
  const host = compiler ?? sheet.loader;
  const { owners, byResource } = remember(registries, host, (): Registry => ({
    owners: new Map(),
    byResource: new Map(),
  }));
  for (const generated of byResource.get(resource) ?? [])
    if (owners.get(generated)?.resource === resource) owners.delete(generated);

  const claimed: string[] = [];
  for (const [name, { generated, offset, local }] of names) {
    if (!local) continue;
    const owner = owners.get(generated);
    if (!owner || !fs.existsSync(owner.file)) {
      owners.set(generated, { file, name, resource });
      claimed.push(generated);
    } else if (owner.file !== file || owner.name !== name) {
      const [here, there] = [file, owner.file].map((each) =>
        relativePath(rootOf(sheet.loader), each),
      );
      sheet.warn(
        offset,
        `"${name}" in ${here} and "${owner.name}" in ${there} both become "${generated}". Rename one, or put a longer [hash] in localIdentName.`,
      );
      // The warning has to go when the other file is mended.
      sheet.loader.addDependency(owner.file);
    }
  }
  byResource.set(resource, claimed);
}
