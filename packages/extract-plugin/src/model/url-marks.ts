// The loader writes a mark where the start of a url depends on the output options or on the file.
// So a cached stylesheet stays right when those change.
import type { Compilation } from 'webpack';
import type { Settings } from './settings';
import type { Sheet } from './sheet';

export const urlMarks = {
  /** `output.publicPath` */
  output: '__x_output_public_path__',
  /** The way from the CSS file to the output folder */
  auto: '__x_auto_path__',
  /** Comes before a relative url that has no public path, and which an entry's `baseUri` resolves */
  base: '__x_base_uri__',
  /** Takes the place of `base` where the url is a file's path from the output folder */
  emitted: '__x_emitted_file__',
};

export function hasUrlMark(text: string): boolean {
  return text.includes('__x_') && Object.values(urlMarks).some((mark) => text.includes(mark));
}

/** A public path as it can stand in any `url()`, with or without quotes. */
export function escapedPath(publicPath: string): string {
  return publicPath.replace(/["'()\\\s]/g, (character) => escape(character));
}

export function hasBaseUri({ entries }: Compilation): boolean {
  return [...entries.values()].some(({ options }) => options.baseUri);
}

/** What each mark stands for, if that is the same in all files of the build. */
function knownMarks(compilation: Compilation, { isStandIn }: Settings): [string, string][] {
  const { publicPath } = compilation.outputOptions;
  const needsBase = hasBaseUri(compilation);
  const known: [string, string][] = [[urlMarks.emitted, needsBase ? urlMarks.base : urlMarks.auto]];
  if (!needsBase) known.push([urlMarks.base, '']);
  // A function or a template may need the hash of the build.
  if (typeof publicPath !== 'string' || publicPath.includes('[')) return known;
  if (publicPath === 'auto') return [...known, [urlMarks.output, urlMarks.auto]];
  // The usual plugin does not resolve a public path against `baseUri`.
  if (needsBase && !isStandIn) return known;
  return [...known, [urlMarks.output, escapedPath(publicPath)]];
}

/** Sheets outlive a build, and a rebuild hashes only those that are new objects. */
const settled = new WeakMap<Sheet, { key: string; sheet: Sheet }>();

/** The sheet with all that is known written out, as plugins that read its module expect. */
export function withKnownUrls(sheet: Sheet, compilation: Compilation, settings: Settings): Sheet {
  if (!hasUrlMark(sheet.css)) return sheet;
  const known = knownMarks(compilation, settings);
  const key = JSON.stringify(known);
  if (settled.get(sheet)?.key !== key) {
    const css = known.reduce((text, [mark, path]) => text.replaceAll(mark, () => path), sheet.css);
    settled.set(sheet, { key, sheet: { ...sheet, css } });
  }
  return settled.get(sheet)!.sheet;
}
