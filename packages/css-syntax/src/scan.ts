import { Char } from './characters';
import type { Findings, ScanOptions } from './findings';
import { readCustomProperties } from './names/custom-properties';
import { readAtRule } from './statements/at-rules';
import { readComment } from './statements/comments';
import { readDeclaration } from './statements/declarations';
import * as messages from './statements/messages';
import { skipPlainText } from './statements/plain-text';
import { closeRule, openRule } from './statements/rules';
import { ScanState, sheetBlock, type Block } from './statements/scan-state';
import { Statement } from './statements/statement';
import { skipSpace, startsComment } from './tokens';

/** The length of the `<!--` or `-->` at `offset`, or 0. A browser skips them between rules. */
function htmlMarkerLength(css: string, offset: number): number {
  const code = css.charCodeAt(offset);
  if (code === Char.LessThan && css.startsWith('<!--', offset)) return 4;
  return code === Char.Hyphen && css.startsWith('-->', offset) ? 3 : 0;
}

/** Gives the block that the statement opens, if it has one. */
function readStatement(state: ScanState, statement: Statement, block: Block): Block | undefined {
  const { css } = state;
  const { start, end } = statement;
  const opensBlock = css.charCodeAt(end) === Char.OpenBrace;
  if (css.charCodeAt(start) === Char.At) return readAtRule(state, statement, block, opensBlock);
  if (opensBlock) return openRule(state, statement, block);
  if (block.kind === 'sheet') {
    state.warn(start, messages.notARule);
    if (end === css.length) state.found.closing += '{}';
  } else readDeclaration(state, statement, block);
  return undefined;
}

/**
 * Reads a stylesheet once, per CSS Syntax Level 3, and reports what a loader has to change.
 * It takes any text, and reports faults as problems.
 */
export function scan(css: string, options: ScanOptions = {}): Findings {
  const state = new ScanState(css, options);
  const { found } = state;
  const statement = new Statement(state);
  const skipsPlainText = !options.mode && !options.marks && !options.words;
  const outer: Block[] = [];
  let block = sheetBlock(options.mode !== 'global');

  for (let offset = skipSpace(css, 0); offset < css.length; offset = skipSpace(css, offset)) {
    const inBlock = outer.length > 0;
    if (skipsPlainText) {
      const end = skipPlainText(css, offset, inBlock);
      if (end > offset) {
        state.section = 'rules';
        state.ignoreUrls = false;
        offset = end;
        continue;
      }
    }
    const code = css.charCodeAt(offset);
    if (code === Char.Semicolon) {
      offset++;
      continue;
    }
    if (options.marks) found.marks.push(offset);
    if (code === Char.CloseBrace) {
      if (inBlock) closeRule(state, block, statement, offset);
      else {
        state.warn(offset, messages.strayBrace);
        found.strayBraces.push(offset);
      }
      state.ignoreUrls = false;
      block = outer.pop() ?? block;
      offset++;
    } else if (startsComment(css, offset)) {
      const end = statement.skipComment(offset);
      readComment(state, offset, end);
      offset = end;
    } else if (!inBlock && htmlMarkerLength(css, offset) > 0) {
      offset += htmlMarkerLength(css, offset);
    } else {
      if (code === Char.Slash && css.charCodeAt(offset + 1) === Char.Slash)
        state.warn(offset, messages.lineComment);
      statement.read(offset, inBlock);
      const inner = readStatement(state, statement, block);
      state.ignoreUrls = state.skipPureCheck = false;
      if (inner) {
        outer.push(block);
        block = inner;
      }
      offset = inner ? statement.end + 1 : statement.end;
    }
  }

  if (outer.length > 0) {
    if (!found.closing) state.warn(block.start, messages.unclosedBlock);
    found.closing += '}'.repeat(outer.length);
  }
  readCustomProperties(state);
  return found;
}
