// Finds the loaders of the family, which are packages of their own.
import fs from 'node:fs';
import path from 'node:path';
import { findPackage } from '@x/loader-kit/common/implementation';
import { findSibling } from '@x/loader-kit/common/siblings';
import type { DeclarationsRequest } from '@x/loader-kit/hand-over/declarations';
import { cssRole } from '@x/loader-kit/hand-over/sheet';
import { UsageError } from '../options';

export interface CssLoader {
  handOver?: string;
  readOptions: DeclarationsRequest['readOptions'];
  standInFor(major: number): CssLoader;
}

/** Ours, or else what the project has under the usual name, which may be a stand-in. */
export function findLoader(name: string): string | undefined {
  const root = process.cwd();
  return findSibling(name) ?? findPackage(root, `@x/${name}`) ?? findPackage(root, name);
}

function ownCssLoaderPath(): string {
  const file = findSibling('css-loader') ?? findPackage(__dirname, '@x/css-loader');
  if (file) return file;
  throw new UsageError('@x/css-loader is missing. Install the dependencies of @x/css-types again.');
}

export function ownCssLoader(): CssLoader {
  return require(ownCssLoaderPath());
}

/** The inner loader of `@x/css-loader` that gives declarations in place of code. */
export function declarationsLoaderPath(): string {
  return path.join(path.dirname(ownCssLoaderPath()), 'declarations.js');
}

/** The module that reads options as the loader in `file` does, if that is a CSS loader. */
export function cssLoaderAt(file: string): CssLoader | undefined {
  let loader: CssLoader | undefined;
  try {
    loader = require(file);
  } catch {
    // It is an ES module, which no CSS loader is.
    return undefined;
  }
  if (loader?.handOver === cssRole) return loader;

  const manifest = path.resolve(file, '../../package.json');
  const { name, version } = fs.existsSync(manifest) ? require(manifest) : ({} as never);
  return name === 'css-loader' ? ownCssLoader().standInFor(parseInt(version, 10)) : undefined;
}

const ownPackages = ['@x/css-loader', '@x/style-rules', '@x/loaders'];

/**
 * Whose defaults count where no config says. A project that depends on `css-loader`, or on a
 * stand-in under that name, has the exports of that major.
 */
export function projectCssLoader(): CssLoader {
  const root = process.cwd();
  const manifest = path.join(root, 'package.json');
  const { dependencies, devDependencies } = fs.existsSync(manifest)
    ? require(manifest)
    : ({} as never);
  const listed = { ...dependencies, ...devDependencies };
  const usesUsualName = 'css-loader' in listed && !ownPackages.some((name) => name in listed);
  const file = usesUsualName && findPackage(root, 'css-loader');
  return (file && cssLoaderAt(file)) || ownCssLoader();
}
