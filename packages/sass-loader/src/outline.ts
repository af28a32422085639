import type { Syntax } from './settings';
import { bareUrlPattern, blockCommentPattern, stringPattern } from './statements';

export interface Load {
  request: string;
  /** True for `@import`, false for `@use` and `@forward`. */
  fromImport: boolean;
}

/** What a stylesheet loads, as far as its text shows without compiling it. */
export interface Outline {
  loads: Load[];
  /** It calls `meta.load-css()`, whose argument is known only to Sass. */
  loadsMore: boolean;
  /** It has an `@import` that stays in the output. */
  hasCssImport: boolean;
}

const rules = String.raw`\/\/.*|${stringPattern}|${bareUrlPattern}|@(use|forward|import)(?![\w-])|(load[-_]css)`;
const inScss = new RegExp(`${blockCommentPattern}|${rules}`, 'g');
// A comment in the indented syntax needs no end, so none is skipped: an import too many does less harm than one too few.
const inIndented = new RegExp(rules, 'g');
const argument = new RegExp(
  String.raw`(?:\s|${blockCommentPattern}|\/\/.*\n)*(${stringPattern}|[^\s,;]+)[ \t]*(,|[^\s;}/])?`,
  'y',
);

export function outlineOf(text: string, syntax: Syntax): Outline {
  const outline: Outline = { loads: [], loadsMore: false, hasCssImport: false };
  for (const { 0: keyword, 1: rule, 2: loadCss, index } of text.matchAll(
    syntax === 'indented' ? inIndented : inScss,
  )) {
    if (loadCss) outline.loadsMore = true;
    if (!rule) continue;
    argument.lastIndex = index + keyword.length;
    for (let match; (match = argument.exec(text));) {
      const [, written, next] = match;
      const request = written.replace(/^(["'])(.*)\1$/, '$2');
      const fromImport = rule === 'import';
      const staysCss =
        syntax === 'css' ||
        (next && next !== ',') ||
        /^url\(|^(?:https?:)?\/\/|\.css$/i.test(request);
      if (fromImport && staysCss) outline.hasCssImport = true;
      else if (!request.startsWith('sass:')) outline.loads.push({ request, fromImport });
      if (!fromImport || next !== ',') break;
    }
  }
  return outline;
}
