import { withFinalSemicolon, type Piece, type Prepend } from '@x/loader-kit/compilers/entry';
import type { Syntax } from './settings';
import { splitStatements, toIndented, type Statement } from './statements';

const loadsModule = /^@(?:use|forward)\b/;
const mayPrecedeModules = /^(?:@(?:use|forward|charset)\b|(?:[\w-]+\.)?\$|;?$)/;
const sassOnly =
  /^(?:\$|;?$|@(?:use|forward|import(?!\s*url\()|mixin|function|include|if|else|each|for|while|warn|debug)\b)/;

const spelling = ({ code }: Statement): string =>
  code
    .replace(/[\s;]/g, '')
    .replaceAll("'", '"')
    .replace(/(?:\.s[ac]ss)?"(?=as|$)/, '"');

/**
 * Sass wants `@use` and `@forward` before all else but variables. So the prefix is cut in two,
 * and what may not stand before the file's own module rules goes after them.
 */
function aroundModuleRules(prefix: string, content: string, isIndented: boolean): Piece[] {
  const whole = { start: 0, end: content.length };
  if (!/@(?:use|forward)\b/.test(content)) return [`${prefix}\n`, whole];
  const own = splitStatements(content, isIndented);
  const firstRule = own.findIndex(({ code }) => !mayPrecedeModules.test(code));
  const opening = firstRule < 0 ? own : own.slice(0, firstRule);
  const head = opening.slice(0, opening.findLastIndex(({ code }) => loadsModule.test(code)) + 1);
  if (head.length === 0) return [`${prefix}\n`, whole];

  const added = splitStatements(prefix, isIndented);
  let [before, after, isPastRule] = ['', '', false];
  for (const { start, end, code } of added) {
    // A variable can move past a mixin's definition, and past nothing else, with no change of meaning.
    isPastRule ||= !mayPrecedeModules.test(code) && !/^(?:@mixin\b|=)/.test(code);
    const text = isIndented ? `${prefix.slice(start, end).trimEnd()}\n` : prefix.slice(start, end);
    if (loadsModule.test(code) || (!isPastRule && mayPrecedeModules.test(code))) before += text;
    else after += text;
  }

  // Loading a module twice under one name is an error.
  const loaded = new Set(added.filter(({ code }) => loadsModule.test(code)).map(spelling));
  const kept = head.map((rule) => {
    const end = loaded.has(spelling(rule))
      ? content.lastIndexOf(rule.code, rule.end - rule.code.length)
      : rule.end;
    return { start: rule.start, end };
  });
  const last = head.at(-1)!;
  const separator = isIndented || last.code.endsWith(';') ? '\n' : '\n;';
  return [
    `${before}\n`,
    ...kept,
    after && `${separator}${after}\n`,
    { start: last.end, end: content.length },
  ].filter(Boolean);
}

/** One prefix serves a whole rule, so it has to suit files of all three syntaxes. */
export function prependFor(syntax: Syntax): Prepend {
  return (prefix, content) => {
    if (syntax === 'scss') return aroundModuleRules(withFinalSemicolon(prefix), content, false);
    if (syntax === 'indented')
      return aroundModuleRules(
        toIndented(prefix, /^\t/m.test(content) ? '\t' : '  '),
        content,
        true,
      );
    const plain = splitStatements(prefix, false).filter(({ code }) => !sassOnly.test(code));
    const banner = /^\s*\/\*[^]*?\*\//.exec(prefix)?.[0];
    return [
      [banner ?? [], plain.map(({ code }) => code), ''].flat().join('\n'),
      { start: 0, end: content.length },
    ];
  };
}
