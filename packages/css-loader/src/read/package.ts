// The `package.json` files above a stylesheet.
import fs from 'node:fs';
import path from 'node:path';
import { remember } from '@x/loader-kit/common/remember';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';

export interface Manifest {
  file: string;
  name?: string;
  type?: string;
}

function readManifest(folder: string): Manifest[] {
  const file = path.join(folder, 'package.json');
  try {
    const { name, type } = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\ufeff/, ''));
    return [{ file, name, type }];
  } catch {
    // Most folders have none, and webpack's resolver reports one that is broken.
    return [];
  }
}

/** The nearest comes first. */
export function manifestsAbove(loader: Loader): Manifest[] {
  const known = oncePerCompilation(loader, manifestsAbove, () => new Map<string, Manifest[]>());
  const above = (folder: string): Manifest[] =>
    remember(known, folder, () => {
      const parent = path.dirname(folder);
      return [...readManifest(folder), ...(parent === folder ? [] : above(parent))];
    });
  return above(path.dirname(loader.resourcePath));
}

/** The name of the package that holds the stylesheet, or an empty string. */
export function packageNameOf(loader: Loader): string {
  const manifest = manifestsAbove(loader).find(({ name }) => name);
  if (manifest) loader.addDependency(manifest.file);
  return manifest?.name ?? '';
}
