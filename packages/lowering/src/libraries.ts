// Loads the libraries that add prefixes and fallbacks, each only when a stylesheet needs it.
import { createRequire } from 'node:module';
import path from 'node:path';

/** The major version that this code is written for. */
const majors = {
  browserslist: 4,
  postcss: 8,
  autoprefixer: 10,
  'postcss-nesting': 13,
  'postcss-custom-media': 11,
  'postcss-custom-selectors': 8,
  '@csstools/postcss-media-minmax': 2,
  '@csstools/css-color-parser': 3,
  '@csstools/css-parser-algorithms': 3,
  '@csstools/css-tokenizer': 3,
};

export type Library = keyof typeof majors;

/** A stand-in does not install these, because that would change a project's locked browser data. */
export const libraries = Object.keys(majors) as Library[];

/** Our own copy comes first: the project's may be of another major, such as PostCSS 7. */
function findLibrary(name: Library, folder: string): string | undefined {
  for (const from of [__filename, path.join(folder, 'package.json')]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

const loaded = new Map<Library, unknown>();

export function loadLibrary<Exports>(name: Library, folder: string): Exports {
  if (!loaded.has(name)) loaded.set(name, require(findLibrary(name, folder) ?? name));
  const exported = loaded.get(name) as { __esModule?: boolean; default?: Exports };
  return ((exported.__esModule && exported.default) || exported) as Exports;
}

export function missingLibraries(names: Library[], folder: string): Library[] {
  return names.filter((name) => !loaded.has(name) && !findLibrary(name, folder));
}

export function installCommand(names: Library[]): string {
  return `npm install --save-dev ${names.map((name) => `${name}@${majors[name]}`).join(' ')}`;
}
