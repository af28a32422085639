import type { Syntax } from '../prepare/settings';
import { bareUrlPattern, blockCommentPattern, stringPattern } from '../prepare/statements';

export interface Load {
  request: string;
  /** True for `@import`, false for `@use` and `@forward`. */
  fromImport: boolean;
}

/** The files that a stylesheet loads, found by a quick search that accepts any text. */
export interface Outline {
  loads: Load[];
  /** It names `meta.load()` or `meta.load-css()`, under any namespace or none. */
  mayLoadByValue: boolean;
}

const skipped = String.raw`\/\/.*|${stringPattern}|${bareUrlPattern}`;
const wanted = String.raw`@(?<rule>use|forward|import)(?![\w-])|(?<byValue>load[-_]css|(?<![\w$-])load\()`;
const inScss = new RegExp(`${blockCommentPattern}|${skipped}|${wanted}`, 'g');
// A block comment in the indented syntax needs no end, so none is skipped.
// An import too many does less harm than one too few.
const inIndented = new RegExp(`${skipped}|${wanted}`, 'g');

const gap = String.raw`(?:\s|${blockCommentPattern}|\/\/.*\n)*`;
/** A rule's argument, and the first character after it on its line. */
const argument = new RegExp(String.raw`${gap}(${stringPattern}|[^\s,;]+)[ \t]*(,|[^\s;}/])?`, 'y');

/** An `@import` of one of these stays in the output. */
const cssRequest = /^url\(|^(?:https?:)?\/\/|\.css$/i;

function loadsOfRule(text: string, start: number, fromImport: boolean, syntax: Syntax): Load[] {
  const loads: Load[] = [];
  argument.lastIndex = start;
  for (let match; (match = argument.exec(text));) {
    const [, written, next] = match;
    const request = written.replace(/^(["'])(.*)\1$/, '$2');
    const hasMediaQuery = next !== undefined && next !== ',';
    const staysCss = fromImport && (syntax === 'css' || hasMediaQuery || cssRequest.test(request));
    if (!staysCss && !request.startsWith('sass:')) loads.push({ request, fromImport });
    if (!fromImport || next !== ',') break;
  }
  return loads;
}

export function outlineOf(text: string, syntax: Syntax): Outline {
  const outline: Outline = { loads: [], mayLoadByValue: false };
  for (const match of text.matchAll(syntax === 'indented' ? inIndented : inScss)) {
    const { rule, byValue } = match.groups!;
    const end = match.index + match[0].length;
    if (byValue) outline.mayLoadByValue = true;
    if (rule) outline.loads.push(...loadsOfRule(text, end, rule === 'import', syntax));
  }
  return outline;
}
