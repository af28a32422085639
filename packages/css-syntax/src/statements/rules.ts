import { Char } from '../characters';
import { findWords } from '../icss/words';
import { readSelectors } from '../names/selectors';
import { skipSpace, skipSpaceBack, stringValue, textWithoutComments } from '../tokens';
import * as messages from './messages';
import { innerBlock, type Block, type ScanState } from './scan-state';
import type { Statement } from './statement';

export function reportImpure(state: ScanState, block: Block): void {
  const { start, end, inGlobalBlock } = block.impure!;
  const selector = state.css.slice(start, end).trim();
  block.impure = undefined;
  // `css-loader` does not know that a `:global` block makes its rules global, and builds them.
  if (inGlobalBlock) state.warn(start, messages.impureSelector(selector));
  else state.fail(start, messages.impureSelector(selector));
}

/** `:export`, `:import(…)`, and a bare `:global` or `:local`. */
function openSpecialBlock(
  state: ScanState,
  { start, end }: Statement,
  parent: Block,
): Block | undefined {
  const selector = textWithoutComments(state.css, start, end);
  if (state.scopes && /^:(?:global|local)$/i.test(selector)) {
    const block = innerBlock(parent, 'unwrapped', start);
    const isLocal = selector.toLowerCase() === ':local';
    block.local = block.localValues = block.localAnimations = isLocal;
    state.remove(start, skipSpace(state.css, end + 1));
    state.section = 'rules';
    return block;
  }
  if (parent.kind !== 'sheet') return undefined;
  if (selector === ':export') return innerBlock(parent, 'export', start);

  const file = /^:import\((.+)\)$/s.exec(selector)?.[1].trim();
  if (!file) return undefined;
  const block = innerBlock(parent, 'import', start);
  block.from = /^["']/.test(file) ? stringValue(file, 0) : file;
  return block;
}

export function openRule(state: ScanState, statement: Statement, parent: Block): Block {
  const { start, end } = statement;
  const mayBeSpecial = state.options.mode && statement.colon === start;
  const special = mayBeSpecial && openSpecialBlock(state, statement, parent);
  if (special) return special;

  state.section = 'rules';
  const block = innerBlock(parent, 'rule', start);
  if (state.options.words) findWords(state, start, end, true);
  if (!state.scopes || parent.kind === 'keyframes') return block;

  const selectors = readSelectors(state, start, end, parent.local);
  block.insideRule = true;
  block.localValues = block.localAnimations = selectors.endsLocal;
  if (selectors.endsWithSwitch) block.local = selectors.endsLocal;
  block.anchored ||= selectors.allLocal;
  const isImpure = state.checksPurity && !state.skipPureCheck && !block.anchored;
  block.impure = isImpure ? { start, end, inGlobalBlock: !parent.local } : undefined;
  if (!parent.insideRule) block.owners = selectors.loneClasses;
  return block;
}

/** `last` is the statement that was read last, in this block or not. */
export function closeRule(state: ScanState, block: Block, last: Statement, brace: number): void {
  const { css } = state;
  if (block.kind === 'import' || block.kind === 'export') {
    state.remove(block.start, skipSpace(css, brace + 1));
  } else if (block.kind === 'unwrapped') {
    // Without the brace, a declaration that it ended would run on into the parent's next one.
    const text = last.end === brace ? ';' : '';
    const start = skipSpaceBack(css, brace, block.start);
    state.found.rewrites.push({ start, end: brace + 1, text });
  } else if (block.impure) {
    // An impure selector is reported at its first declaration, and an empty rule has none.
    const isEmpty = block.impure.start === last.start;
    if (isEmpty && css.charCodeAt(last.end) === Char.OpenBrace) reportImpure(state, block);
  }
}
