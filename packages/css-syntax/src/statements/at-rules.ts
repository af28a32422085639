import { Char } from '../characters';
import type { Span } from '../findings';
import { readValueRule } from '../icss/value-rule';
import { findWords } from '../icss/words';
import { readKeyframesName } from '../names/animations';
import { noteParameterDefaults } from '../names/custom-properties';
import { readPreludeNames } from '../names/preludes';
import { readSelectors } from '../names/selectors';
import { keywordAt, skipName, skipSpace, skipTrivia } from '../tokens';
import { readImportRule } from './import-rule';
import * as messages from './messages';
import { innerBlock, type Block, type ScanState } from './scan-state';
import type { Statement } from './statement';

/** At-rules whose prelude selects elements. */
const selecting = new Set(['scope', 'nest', 'custom-selector']);

/** Notes the place of a `@layer` or `@namespace` statement, which decides what may follow it. */
function readHeaderRule(state: ScanState, name: string, whole: Span, atTop: boolean): void {
  const { found } = state;
  if (name === 'layer') {
    const isLeading = state.section === 'imports' && found.imports.length === 0;
    if (isLeading) found.leadingLayers.push(whole);
    else state.section = 'rules';
  } else if (name === 'namespace' && atTop) {
    found.namespaces.push(whole);
    if (state.section === 'rules') return;
    state.section = 'namespaces';
    found.headerEnd = whole.end;
  }
}

/** An at-rule without a block. */
function readStatementRule(
  state: ScanState,
  name: string,
  start: number,
  prelude: Span,
  parent: Block,
): void {
  const { css, found } = state;
  const { end } = prelude;
  const hasSemicolon = css.charCodeAt(end) === Char.Semicolon;
  const whole = { start, end: hasSemicolon ? skipSpace(css, end + 1) : end };
  const atTop = parent.kind === 'sheet';
  if (name === 'value' && state.scopes) {
    readValueRule(state, prelude.start, end);
    return state.remove(whole.start, whole.end);
  }
  if (name === 'import') {
    if (atTop) return readImportRule(state, whole, prelude, parent.local);
    return state.warn(start, messages.importInBlock);
  }
  if (name === 'charset') {
    found.charsets.push(whole);
    if (start === 0) found.headerEnd = whole.end;
    return;
  }
  if (atTop && end === css.length) found.closing += ';';
  if (state.options.words) findWords(state, prelude.start, end);
  if (state.scopes && selecting.has(name)) readSelectors(state, prelude.start, end, parent.local);
  else if (state.scoped) readPreludeNames(state, name, prelude, parent.localValues);
  readHeaderRule(state, name, whole, atTop);
}

/** Reads the names in the prelude of an at-rule with a block, and fills in `block`. */
function scopeBlockRule(state: ScanState, name: string, prelude: Span, block: Block): void {
  const { css, found } = state;
  const { local } = block;
  const firstName = found.names.length;
  if (selecting.has(name)) {
    if (!readSelectors(state, prelude.start, prelude.end, local).allLocal) return;
    block.anchored = true;
    block.impure = undefined;
    return;
  }

  const isKeyframes = block.kind === 'keyframes';
  if (isKeyframes) readKeyframesName(state, prelude, local);
  if (state.scoped)
    readPreludeNames(state, isKeyframes ? 'keyframes' : name, prelude, block.localValues);
  const start = skipTrivia(css, prelude.start);
  if (isKeyframes) {
    const isGlobal = found.names[firstName]?.local === false;
    if (isGlobal && state.checksPurity && !state.skipPureCheck) {
      // `css-loader` refuses only `:global(name)`.
      if (css.charCodeAt(start) === Char.Colon) state.fail(start, messages.impureKeyframes);
      else state.warn(start, messages.impureKeyframes);
    }
    block.impure = undefined;
  } else if (name === 'property' || name === 'function') {
    block.defines = css.slice(start, skipName(css, start));
    noteParameterDefaults(state, prelude, block.localValues);
  }
}

/** Gives the block that the rule opens, if it has one. */
export function readAtRule(
  state: ScanState,
  { start, end }: Statement,
  parent: Block,
  opensBlock: boolean,
): Block | undefined {
  const prelude = { start: skipName(state.css, start + 1), end };
  const name = keywordAt(state.css, start + 1, prelude.start);
  if (name === 'layer') state.found.hasLayers = true;
  if (!opensBlock) {
    readStatementRule(state, name, start, prelude, parent);
    return undefined;
  }

  state.section = 'rules';
  const isKeyframes = name.endsWith('keyframes');
  const block = innerBlock(parent, isKeyframes ? 'keyframes' : 'at-rule', start);
  block.atRule = name;
  // CSS keeps gaining conditional rules, so an unknown one counts as conditional too.
  if (name !== 'layer') block.condition = name;
  if (name === 'import') state.warn(start, messages.importWithBlock);
  if (state.options.words) findWords(state, prelude.start, end, selecting.has(name));
  if (state.scopes) scopeBlockRule(state, name, prelude, block);
  return block;
}
