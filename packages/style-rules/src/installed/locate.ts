import fs from 'node:fs';
import path from 'node:path';
import { findPackage } from '@x/loader-kit/common/implementation';
import { remember } from '@x/loader-kit/common/remember';
import { findSibling } from '@x/loader-kit/common/siblings';
import type { Compiler } from '../options';

/** Looks among this package's own dependencies and peers, then in the project. */
export function findDependency(request: string): string | undefined {
  return findPackage(__dirname, request) ?? findPackage(process.cwd(), request);
}

/** For a project that installs ours under an alias: `"sass-loader": "npm:@x/sass-loader"`. */
function findUnderPeerName(folder: string): string | undefined {
  const file = findDependency(folder);
  if (!file) return undefined;
  const manifest = path.resolve(file, '../../package.json');
  const isOurs = fs.existsSync(manifest) && require(manifest).name === `@x/${folder}`;
  return isOurs ? file : undefined;
}

/** The file of `@x/<name>-loader`, if it is installed. */
export function findLoader(name: string): string | undefined {
  const folder = `${name}-loader`;
  return findSibling(folder) ?? findDependency(`@x/${folder}`) ?? findUnderPeerName(folder);
}

/** A loader that fails with the install command, so only the files that need a package miss it. */
export function missingLoaderFor(name: Compiler | 'extract'): string {
  return path.join(__dirname, `missing-${name}.js`);
}

const located = new Map<string, string>();

export function locateLoader(name: 'style' | 'css' | 'postcss' | Compiler): string {
  return remember(located, name, () => {
    const isOptional = name === 'sass' || name === 'less' || name === 'stylus';
    // Where a dependency is missing, webpack's own message names it.
    return findLoader(name) ?? (isOptional ? missingLoaderFor(name) : `@x/${name}-loader`);
  });
}

export function locateExtractPlugin(): string {
  return findSibling('extract-plugin') ?? '@x/extract-plugin';
}
