// One `additionalData` serves a whole rule, so it has to suit files of all three syntaxes.
import { withFinalSemicolon, type Piece, type Prepend } from '@x/loader-kit/compilers/entry';
import { toIndented } from './indented-syntax';
import type { Syntax } from './settings';
import { splitStatements, type Statement } from './statements';

const moduleRule = /^@(?:use|forward)\b/;
const mayPrecedeModules = /^(?:@(?:use|forward|charset)\b|(?:[\w-]+\.)?\$|;?$)/;
const mixinDefinition = /^(?:@mixin\b|=)/;
const sassRules = String.raw`use|forward|import(?!\s*url\()|mixin|function|include`;
const controlRules = 'if|else|each|for|while|warn|debug';
const notPlainCss = new RegExp(String.raw`^(?:\$|;?$|@(?:${sassRules}|${controlRules})\b)`);

const loadsModule = ({ code }: Statement): boolean => moduleRule.test(code);

/** The same for two rules that differ only in white space, quotes or the file's extension. */
function spellingOf({ code }: Statement): string {
  const compact = code.replace(/[\s;]/g, '').replaceAll("'", '"');
  return compact.replace(/(?:\.s[ac]ss)?"(?=as|$)/, '"');
}

/** The file's statements up to its last `@use` or `@forward`. */
function headOf(content: string, isIndented: boolean): Statement[] {
  if (!/@(?:use|forward)\b/.test(content)) return [];
  const statements = splitStatements(content, isIndented);
  const firstRule = statements.findIndex(({ code }) => !mayPrecedeModules.test(code));
  const opening = firstRule < 0 ? statements : statements.slice(0, firstRule);
  return opening.slice(0, opening.findLastIndex(loadsModule) + 1);
}

/** Splits the prefix into what may stand before a file's module rules, and what must follow. */
function splitPrefix(prefix: string, isIndented: boolean): { before: string; after: string } {
  let before = '';
  let after = '';
  let isPastRule = false;
  for (const statement of splitStatements(prefix, isIndented)) {
    const { start, end, code } = statement;
    const mayPrecede = mayPrecedeModules.test(code);
    // A variable keeps its meaning if it moves past a mixin's definition, but past nothing else.
    isPastRule ||= !mayPrecede && !mixinDefinition.test(code);
    const written = prefix.slice(start, end);
    const text = isIndented ? `${written.trimEnd()}\n` : written;
    if (loadsModule(statement) || (mayPrecede && !isPastRule)) before += text;
    else after += text;
  }
  return { before, after };
}

/** Sass wants `@use` and `@forward` before all but variables, so the prefix goes round them. */
function aroundModuleRules(prefix: string, content: string, isIndented: boolean): Piece[] {
  const head = headOf(content, isIndented);
  if (head.length === 0) return [`${prefix}\n`, { start: 0, end: content.length }];

  // Loading a module twice under one name is an error. Of such a rule, only the comments stay.
  const loaded = new Set(splitStatements(prefix, isIndented).filter(loadsModule).map(spellingOf));
  const kept = head.map((rule) => {
    const codeStart = content.lastIndexOf(rule.code, rule.end - rule.code.length);
    return { start: rule.start, end: loaded.has(spellingOf(rule)) ? codeStart : rule.end };
  });

  const { before, after } = splitPrefix(prefix, isIndented);
  const last = head.at(-1)!;
  const separator = isIndented || last.code.endsWith(';') ? '\n' : '\n;';
  const afterHead = after ? [`${separator}${after}\n`] : [];
  return [`${before}\n`, ...kept, ...afterHead, { start: last.end, end: content.length }];
}

function prependToScss(prefix: string, content: string): Piece[] {
  return aroundModuleRules(withFinalSemicolon(prefix), content, false);
}

function prependToIndented(prefix: string, content: string): Piece[] {
  const unit = /^\t/m.test(content) ? '\t' : '  ';
  return aroundModuleRules(toIndented(prefix, unit), content, true);
}

function prependToCss(prefix: string, content: string): Piece[] {
  const banner = /^\s*\/\*[^]*?\*\//.exec(prefix) ?? [];
  const statements = splitStatements(prefix, false).map(({ code }) => code);
  const plain = statements.filter((code) => !notPlainCss.test(code));
  return [[...banner, ...plain, ''].join('\n'), { start: 0, end: content.length }];
}

export const prependFor: Record<Syntax, Prepend> = {
  scss: prependToScss,
  indented: prependToIndented,
  css: prependToCss,
};
