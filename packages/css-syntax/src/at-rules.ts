import { readWrappedName } from './animations';
import { Char, isQuote } from './characters';
import { unescapeCss } from './escapes';
import { readImportRule } from './import-rule';
import { innerBlock } from './rules';
import type { Block, ScanState } from './scan-state';
import { readSelectors } from './selectors';
import type { Statement } from './statement';
import { keywordAt, skipName, skipSpace, skipString, skipTrivia, stringValue } from './tokens';
import { readValueRule } from './value-rule';
import { findWords } from './words';

/** At-rules whose prelude selects elements. */
const selecting = new Set(['scope', 'nest', 'custom-selector']);

function readKeyframesName(state: ScanState, prelude: number, end: number, local: boolean): void {
  const { css, found } = state;
  const start = skipTrivia(css, prelude);
  const count = found.names.length;
  if (isQuote(css.charCodeAt(start)))
    state.addName(start, skipString(css, start), stringValue(css, start), 'keyframes', local);
  else if (readWrappedName(state, start, end, 'keyframes') < 0) {
    const nameEnd = skipName(css, start);
    if (nameEnd > start)
      state.addName(start, nameEnd, unescapeCss(css.slice(start, nameEnd)), 'keyframes', local);
  }
  if (state.checksPurity && !state.skipPureCheck && found.names[count]?.local === false) {
    state.fail(
      start,
      'Global keyframes are not allowed in pure mode. Make the name local, or move the rule to a global stylesheet.',
    );
  }
}

function readStatementRule(
  state: ScanState,
  name: string,
  { start, end }: Statement,
  prelude: number,
  parent: Block,
): void {
  const { css, found } = state;
  const whole = {
    start,
    end: css.charCodeAt(end) === Char.Semicolon ? skipSpace(css, end + 1) : end,
  };
  const atTop = parent.kind === 'sheet';
  if (name === 'value' && state.scopes) {
    readValueRule(state, prelude, end);
    return state.remove(whole.start, whole.end);
  }
  if (name === 'import' && atTop)
    return readImportRule(state, whole, { start: prelude, end }, parent.local);
  if (name === 'import')
    return state.warn(
      start,
      'An @import inside a block is not bundled, and a browser skips it. Move it to the top of the file.',
    );
  if (name === 'charset') {
    found.charsets.push(whole);
    return;
  }
  if (atTop && end === css.length) found.closing += ';';
  if (state.options.words) findWords(state, prelude, end);
  if (state.scopes && selecting.has(name)) readSelectors(state, prelude, end, parent.local);
  if (name === 'layer' && state.importsAllowed && found.imports.length === 0)
    found.leadingLayers.push(whole);
  else if (name === 'layer' || name === 'namespace') state.importsAllowed = false;
  if (name === 'namespace' && atTop) found.namespaces.push(whole);
}

/** Gives the block that the rule opens, if it has one. */
export function readAtRule(
  state: ScanState,
  statement: Statement,
  parent: Block,
  opensBlock: boolean,
): Block | undefined {
  const { start, end } = statement;
  const prelude = skipName(state.css, start + 1);
  const name = keywordAt(state.css, start + 1, prelude);
  if (name === 'layer') state.found.hasLayers = true;
  if (!opensBlock) return void readStatementRule(state, name, statement, prelude, parent);

  state.importsAllowed = false;
  const isKeyframes = /^(?:-\w+-)?keyframes$/.test(name);
  const block = innerBlock(parent, isKeyframes ? 'keyframes' : 'at-rule', start);
  if (name === 'import')
    state.warn(
      start,
      'An @import cannot have a block, so a browser skips it. End it with a semicolon.',
    );
  if (state.options.words) findWords(state, prelude, end, selecting.has(name));
  if (!state.scopes) return block;
  if (isKeyframes) {
    readKeyframesName(state, prelude, end, parent.local);
    block.impure = undefined;
  } else if (selecting.has(name) && readSelectors(state, prelude, end, parent.local).allLocal) {
    block.anchored = true;
    block.impure = undefined;
  }
  return block;
}
