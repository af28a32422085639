// Sass's `NodePackageImporter` looks for a package as Node does, but does not follow links.
import path from 'node:path';
import { ancestors } from '@x/loader-kit/common/paths';
import type { Job } from '@x/loader-kit/compilers/job';

/** The folder in a `node_modules` that a `pkg:` URL leads into. */
export function packageFolderOf(job: Job, request: string, importer: string): string | undefined {
  const name = /^pkg:((?:@[^/]+\/)?[^/]+)/.exec(request)?.[1] ?? '';
  const folders = ancestors(path.dirname(importer)).map((each) =>
    path.join(each, 'node_modules', name),
  );
  return folders.find((folder) => job.files.isFile(path.join(folder, 'package.json')));
}

/** The path that the importer would give a `file` that webpack has found for a `pkg:` URL. */
export function throughPackageLink(
  job: Job,
  request: string,
  importer: string,
  file: string,
): string {
  const folder = packageFolderOf(job, request, importer);
  if (!folder) return file;
  const real = path.dirname(job.files.followLinks(path.join(folder, 'package.json')));
  return file.startsWith(real + path.sep) ? folder + file.slice(real.length) : file;
}
