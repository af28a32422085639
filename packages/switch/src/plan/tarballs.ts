import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { list } from 'tar';
import { UserError } from '../files/user-error';
import type { Manifest } from '../project/manifest';

interface Tarball {
  file: string;
  manifest: Manifest;
}

const howToPack = 'To get the tarballs, run `npm run tarballs` in a checkout of the @x loaders.';

function manifestIn(file: string): Manifest {
  const chunks: Buffer[] = [];
  try {
    list({
      file,
      sync: true,
      strict: true,
      filter: (entry) => entry === 'package/package.json',
      onReadEntry: (entry) => entry.on('data', (chunk) => chunks.push(chunk)),
    });
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new UserError(`${file} is not the tarball of a package. ${howToPack}`);
  }
}

export class TarballFolder {
  private readonly files: string[];

  constructor(readonly folder: string) {
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UserError(`--from takes a folder of tarballs, and ${folder} is not a folder.`);
    }
    this.files = fs.readdirSync(folder);
  }

  /** The newest tarball of a package, by the file names that `pack` gives. */
  find(name: string): Tarball {
    const prefix = `${name.slice(1).replace('/', '-')}-`;
    const versions = this.files
      .filter((file) => file.startsWith(prefix) && file.endsWith('.tgz'))
      .map((file) => file.slice(prefix.length, -'.tgz'.length))
      // x-css-loader-6-6.100.0.tgz has the prefix of @x/css-loader too.
      .filter((version) => semver.valid(version));
    const [newest] = semver.rsort(versions);
    if (!newest) throw new UserError(`${this.folder} has no tarball of ${name}. ${howToPack}`);
    const file = path.join(this.folder, `${prefix}${newest}.tgz`);
    return { file, manifest: manifestIn(file) };
  }

  /** Our packages that this one depends on. The registry would be asked for them otherwise. */
  dependenciesOf(start: string): string[] {
    const found = new Set([start]);
    for (const name of found) {
      const dependencies = Object.keys(this.find(name).manifest.dependencies ?? {});
      for (const each of dependencies) if (each.startsWith('@x/')) found.add(each);
    }
    return [...found].slice(1);
  }
}
