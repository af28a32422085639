// The installed package that a file belongs to.
import fs from 'node:fs';
import path from 'node:path';
import { remember } from '@x/loader-kit/common/remember';

export interface Package {
  name: string;
  major: number;
}

const packageFolder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;

const packagesByFolder = new Map<string, Package | undefined>();

function readPackage(folder: string): Package | undefined {
  try {
    const { name, version } = JSON.parse(
      fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
    );
    return { name, major: Number.parseInt(version) };
  } catch {
    return undefined;
  }
}

/** Goes by the manifest, since a package may be installed under an alias. */
export function packageOf(file: string): Package | undefined {
  const folder = packageFolder.exec(file)?.[0];
  return folder ? remember(packagesByFolder, folder, () => readPackage(folder)) : undefined;
}
