import { Char } from './characters';
import type { Block, ScanState } from './scan-state';
import { readSelectors } from './selectors';
import type { Statement } from './statement';
import { skipSpace, skipSpaceBack, stringValue, textWithoutComments } from './tokens';
import { findWords } from './words';

/** A block that passes on all that its parent has, but for the right to compose. */
export function innerBlock(parent: Block, kind: Block['kind'], start: number): Block {
  const { local, insideRule, anchored, impure } = parent;
  return {
    kind,
    start,
    local,
    localAnimations: local,
    insideRule,
    anchored,
    impure,
    owners: undefined,
    from: undefined,
  };
}

export function reportImpure(state: ScanState, block: Block): void {
  const { start, end } = block.impure!;
  block.impure = undefined;
  state.fail(
    start,
    `The selector "${state.css.slice(start, end).trim()}" is not pure. In pure mode, each selector needs a local class or id.`,
  );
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
    block.local = block.localAnimations = selector.length === ':local'.length;
    state.remove(start, skipSpace(state.css, end + 1));
    state.importsAllowed = false;
    return block;
  }
  if (parent.kind !== 'sheet') return undefined;
  if (selector === ':export') return innerBlock(parent, 'export', start);
  const file = /^:import\((.+)\)$/s.exec(selector)?.[1].trim();
  if (!file) return undefined;
  return {
    ...innerBlock(parent, 'import', start),
    from: /^["']/.test(file) ? stringValue(file, 0) : file,
  };
}

export function openRule(state: ScanState, statement: Statement, parent: Block): Block {
  const { start, end } = statement;
  const special =
    state.options.mode && statement.colon === start && openSpecialBlock(state, statement, parent);
  if (special) return special;

  state.importsAllowed = false;
  const block = innerBlock(parent, 'rule', start);
  if (state.options.words) findWords(state, start, end, true);
  if (!state.scopes || parent.kind === 'keyframes') return block;

  const selectors = readSelectors(state, start, end, parent.local);
  block.insideRule = true;
  block.localAnimations = selectors.endsLocal;
  if (selectors.endsWithSwitch) block.local = selectors.endsLocal;
  block.anchored ||= selectors.allLocal;
  block.impure =
    state.checksPurity && !state.skipPureCheck && !block.anchored ? { start, end } : undefined;
  if (!parent.insideRule) block.owners = selectors.loneClasses;
  return block;
}

/** `last` is the statement that was read last, in this block or not. */
export function closeRule(state: ScanState, block: Block, last: Statement, brace: number): void {
  const { css } = state;
  if (block.kind === 'import' || block.kind === 'export')
    state.remove(block.start, skipSpace(css, brace + 1));
  else if (block.kind === 'unwrapped') {
    // A declaration that this brace ended would run on into the parent's next one.
    const text = last.end === brace ? ';' : '';
    state.found.rewrites.push({
      start: skipSpaceBack(css, brace, block.start),
      end: brace + 1,
      text,
    });
  } else if (block.impure?.start === last.start && css.charCodeAt(last.end) === Char.OpenBrace)
    reportImpure(state, block);
}
