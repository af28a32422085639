// Sorts what one build wrote into stylesheets, bundled scripts and other files, each in a form that
// can be compared with the other build's.
import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { isObject } from '../../files/format';
import { isInside, relativePath } from '../../files/paths';
import type { Build } from '../builds/build';
import type { Difference } from './difference';
import { digestOf, HashedNames } from './hashed-names';
import { injectedCss } from './injected';
import { readRules, type Rule } from './rules';

export interface Sheet {
  name: string;
  rules: Rule[];
  isFile: boolean;
  /** It has text outside ASCII and names no encoding, so a page that is not UTF-8 garbles it. */
  lacksEncoding?: boolean;
}

export interface OtherFile {
  name: string;
  text: string;
}

export interface Output {
  sheets: Sheet[];
  others: OtherFile[];
  /** The CSS files of each entry point, `import()` and HTML file, in their order. */
  loadOrders: { name: string; sheets: Sheet[] }[];
  gzipped: { css: number; js: number };
  /** Styles that could not be read. */
  failures: Difference[];
}

const webpackRuntime = /webpackChunk|__webpack_|webpackJsonp/;
const script = /\.[cm]?js$/;

/** These follow the scripts, or repeat a file that is compared itself. */
const derivedFile =
  /\.[cm]?js\.map$|\.(?:[cm]?js|css|html|json|map|txt)\.(?:gz|br)$|\.tsbuildinfo$|(?:^|\/)\.(?:eslint|stylelint)cache$/;

function isBundled(
  name: string,
  content: Buffer,
  { root, observations, baseline }: Build,
): boolean {
  if (!script.test(name)) return false;
  const file = path.resolve(root, name);
  if (observations.some(({ outputFolder }) => isInside(outputFolder, file))) return true;
  if (observations.length === 0 && !baseline.read(name)) return true;
  return webpackRuntime.test(content.toString());
}

/** webpack's stats, whole or in part. They list the loaders' own modules. */
function isStats(content: unknown): boolean {
  if (!isObject(content)) return false;
  const startsWith = (list: unknown, key: string): boolean =>
    Array.isArray(list) && isObject(list[0]) && key in list[0];
  return (
    'assetsByChunkName' in content ||
    startsWith(content.modules, 'moduleType') ||
    startsWith(content.chunks, 'rendered')
  );
}

const bundleName = /\.(?:[cm]?js|css)(?:\.map)?$/;

/**
 * A manifest may give the size or the hash of a script or a stylesheet, which are meant to change.
 * The file's name is the entry's key, or one of its values.
 */
function comparableEntries(entry: object, place: string): [string, unknown][] {
  const texts = [place, ...Object.values(entry)].filter((value) => typeof value === 'string');
  const isForBundle = texts.some((text) => bundleName.test(text));
  return Object.entries(entry).filter(
    ([key]) => !isForBundle || (key !== 'size' && key !== 'hash'),
  );
}

/** One value a line, in sorted lines, because a manifest's order follows the hashed names. */
function comparableJson(text: string, names: HashedNames): string {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch {
    return names.inListing(text);
  }
  if (isStats(content)) return '';
  const lines: string[] = [];
  (function addLines(value: unknown, place: string): void {
    const isList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
    if (typeof value !== 'object' || value === null || isList) {
      lines.push(names.inListing(`${place}: ${JSON.stringify(value)}`));
    } else {
      for (const [key, inner] of comparableEntries(value, place))
        addLines(inner, `${place} › ${key}`);
    }
  })(content, '');
  return lines.sort().join('\n').replace(/^ › /gm, '');
}

const styleElement = /(?<=<style\b[^>]*>)[^]*?(?=<\/style>)/gi;
const scriptElement = /(?<=<script\b[^>]*>)[^]*?(?=<\/script>)/gi;

function comparableHtml(html: string, names: HashedNames): string {
  const withoutBundles = html
    .replace(styleElement, '')
    .replace(scriptElement, (code) => (webpackRuntime.test(code) ? '' : code));
  // Minified HTML is one line, and a difference is shown by its line.
  return names.inListing(withoutBundles).replace(/>\s*</g, '>\n<');
}

function comparableText(name: string, content: Buffer, names: HashedNames): string {
  // A stylesheet's map names the loaders' modules. Only its presence is compared.
  if (name.endsWith('.map')) return '';
  if (!isUtf8(content)) return `${content.length} bytes, ${digestOf(content)}`;
  const text = content.toString();
  if (/\.html?$/.test(name)) return comparableHtml(text, names);
  return name.endsWith('.json') ? comparableJson(text, names) : names.inListing(text);
}

function lacksEncoding(css: string): boolean {
  if (css.startsWith('\uFEFF') || css.startsWith('@charset "')) return false;
  return /[\u0080-\uffff]/.test(css.replace(/\/\*[^]*?\*\//g, ''));
}

function addInjected(build: Build, names: HashedNames, output: Output): void {
  for (const { pages, modules, outputFolder } of build.observations) {
    for (const page of pages) {
      const pageName = page.name.replaceAll(build.root + path.sep, '');
      const folder = relativePath(build.root, outputFolder) || '.';
      const name = names.withoutHashes(`styles in the scripts of "${pageName}" (${folder})`);
      try {
        const texts = injectedCss(page, modules);
        const rules = texts.flatMap((css) => readRules(names.withoutHashes(css)));
        if (rules.length > 0) output.sheets.push({ name, rules, isFile: false });
      } catch (error) {
        const change = `their code could not be run outside a browser: ${(error as Error).message}`;
        output.failures.push({ kind: 'not-compared', file: name, change });
      }
    }
  }
}

const linkedFile = /(?<=<link\b[^>]*?\shref=["']?)[^\s"'>?#]+/gi;

/** `sheets` has the CSS files by their paths, and `pages` has the HTML files' texts. */
function loadOrdersOf(
  { root, observations }: Build,
  sheets: Map<string, Sheet>,
  pages: Map<string, string>,
): Output['loadOrders'] {
  const ofChunks = observations
    .flatMap(({ loadedFiles }) => loadedFiles)
    .map(({ name, files }) => ({
      name: name.replaceAll(root + path.sep, ''),
      sheets: files.flatMap((file) => sheets.get(relativePath(root, file)) ?? []),
    }));
  // A url may start with any public path, so only its file name is looked up.
  const byName = new Map([...sheets].map(([file, sheet]) => [path.basename(file), sheet]));
  const ofPages = [...pages].map(([name, html]) => ({
    name,
    sheets: (html.match(linkedFile) ?? []).flatMap((url) => byName.get(path.basename(url)) ?? []),
  }));
  return [...ofChunks, ...ofPages];
}

/** The files that either build touched, as this build left them. */
function filesAfter(build: Build, touched: Set<string>): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  for (const name of touched) {
    const content = build.written.has(name) ? build.written.get(name) : build.baseline.read(name);
    if (content) files.set(name, content);
  }
  return files;
}

export function readOutput(build: Build, other: Build): Output {
  const caches = [build, other].flatMap(({ observations }) =>
    observations.flatMap(({ cacheFolder }) => cacheFolder ?? []),
  );
  const isCached = (name: string): boolean =>
    caches.some((folder) => isInside(folder, path.resolve(build.root, name)));
  // A hashed file from an earlier build is no part of this one, even if the other build wrote it.
  const known = [build, other].flatMap(({ observations }) =>
    observations.flatMap(({ hashes }) => hashes),
  );
  const allNames = new HashedNames(new Map(), known);
  const fromOther = [...other.written.keys()].filter(
    (name) => allNames.withoutHashes(name) === name,
  );
  const touched = [...build.written.keys(), ...fromOther].filter((name) => !isCached(name));

  const files = filesAfter(build, new Set(touched.sort()));
  const names = new HashedNames(
    files,
    build.observations.flatMap(({ hashes }) => hashes),
  );
  const output: Output = {
    sheets: [],
    others: [],
    loadOrders: [],
    gzipped: { css: 0, js: 0 },
    failures: [],
  };
  const cssFiles = new Map<string, Sheet>();
  const pages = new Map<string, string>();

  for (const [file, content] of files) {
    const name = names.withoutHashes(file);
    const rulesOf = (css: string): Rule[] => readRules(names.withoutHashes(css));
    if (derivedFile.test(file)) continue;
    if (isBundled(file, content, build)) {
      output.gzipped.js += gzipSync(content).length;
    } else if (file.endsWith('.css')) {
      output.gzipped.css += gzipSync(content).length;
      const css = content.toString();
      const sheet = { name, rules: rulesOf(css), isFile: true, lacksEncoding: lacksEncoding(css) };
      output.sheets.push(sheet);
      cssFiles.set(file, sheet);
    } else {
      output.others.push({ name, text: comparableText(file, content, names) });
      if (!/\.html?$/.test(file)) continue;
      pages.set(name, content.toString());
      const styles = content.toString().match(styleElement);
      const rules = (styles ?? []).flatMap(rulesOf);
      if (rules.length > 0)
        output.sheets.push({ name: `<style> in ${name}`, rules, isFile: false });
    }
  }
  addInjected(build, names, output);
  output.loadOrders = loadOrdersOf(build, cssFiles, pages);
  return output;
}
