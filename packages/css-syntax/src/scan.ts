import { findAnimationHints } from './animations';
import { readAtRule } from './at-rules';
import { Char } from './characters';
import { readComment } from './comments';
import { readDeclaration } from './declarations';
import type { Findings, ScanOptions } from './findings';
import { skipPlainText } from './plain-text';
import { closeRule, openRule } from './rules';
import { ScanState, type Block } from './scan-state';
import { Statement } from './statement';
import { skipSpace, startsComment } from './tokens';

const maxNesting = 1000;

const lineComment =
  'CSS has no // comments, so a browser drops the rule or declaration that follows this one. Write /* … */.';

function readBlocklessText(state: ScanState, statement: Statement, block: Block): void {
  if (block.kind !== 'sheet') return readDeclaration(state, statement, block);
  state.warn(
    statement.start,
    'This text is not a rule, and a browser drops it with the rule that follows. Remove it, or give it a { } block.',
  );
  if (statement.end === state.css.length) state.found.closing += '{}';
}

/** Reads a stylesheet once, per CSS Syntax Level 3, and reports what a loader has to change. It ends on any text. */
export function scan(css: string, options: ScanOptions = {}): Findings {
  const state = new ScanState(css, options);
  const { found } = state;
  const statement = new Statement(state);
  const local = options.mode !== 'global';
  const skipsPlainText = !options.mode && !options.marks && !options.words;
  const outer: Block[] = [];
  let block: Block = {
    kind: 'sheet',
    start: 0,
    local,
    localAnimations: local,
    insideRule: false,
    anchored: false,
  };

  for (let offset = skipSpace(css, 0); offset < css.length; offset = skipSpace(css, offset)) {
    if (skipsPlainText && outer.length < maxNesting) {
      const end = skipPlainText(css, offset, outer.length > 0);
      if (end > offset) {
        state.importsAllowed = state.ignoreUrls = false;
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
      if (outer.length === 0)
        state.warn(
          offset,
          'This } closes nothing, and a browser drops the rule that follows it. Remove it.',
        );
      else closeRule(state, block, statement, offset);
      block = outer.pop() ?? block;
      offset++;
    } else if (startsComment(css, offset)) {
      const end = statement.skipComment(offset);
      readComment(state, offset, end);
      offset = end;
    } else if (
      outer.length === 0 &&
      (code === Char.LessThan || code === Char.Hyphen) &&
      /^(?:<!--|-->)/.test(css.slice(offset, offset + 4))
    ) {
      offset += code === Char.LessThan ? 4 : 3;
    } else {
      if (code === Char.Slash && css.charCodeAt(offset + 1) === Char.Slash)
        state.warn(offset, lineComment);
      statement.read(offset, outer.length > 0);
      const opensBlock = css.charCodeAt(statement.end) === Char.OpenBrace;
      let inner: Block | undefined;
      if (code === Char.At) inner = readAtRule(state, statement, block, opensBlock);
      else if (opensBlock) inner = openRule(state, statement, block);
      else readBlocklessText(state, statement, block);
      state.ignoreUrls = state.skipPureCheck = false;
      if (inner) {
        if (outer.push(block) > maxNesting) {
          state.fail(
            offset,
            `Blocks are nested past the limit of ${maxNesting} levels. Flatten them.`,
          );
          return found;
        }
        block = inner;
      }
      offset = statement.end + Number(opensBlock);
    }
  }

  if (outer.length > 0) {
    if (!found.closing) state.warn(block.start, 'This block is never closed. Add }.');
    found.closing += '}'.repeat(outer.length);
  }
  findAnimationHints(state);
  return found;
}
