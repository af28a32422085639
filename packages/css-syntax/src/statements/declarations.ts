import { Char } from '../characters';
import { readComposes } from '../icss/composes';
import { definedText } from '../icss/value-rule';
import { findWords } from '../icss/words';
import { readAnimationHints, readAnimationName, readAnimationShorthand } from '../names/animations';
import { readTransitionClasses } from '../names/custom-idents';
import { hasOrigin, readDashedIdents } from '../names/dashed-idents';
import { syntaxKeywords } from '../names/property-readers';
import { readOptionalNames } from '../names/properties';
import { skipName, skipSpace, skipSpaceBack, skipTrivia, textWithoutComments } from '../tokens';
import { findUrls } from '../urls';
import * as messages from './messages';
import { reportImpure } from './rules';
import type { Block, ScanState } from './scan-state';
import { propertyOf, type Statement } from './statement';

/** The first letters of the properties that CSS Modules read, so that the others cost no string. */
const watchedInitials = new Set([...'aAcCvV-\\'].map((letter) => letter.charCodeAt(0)));

/** An entry of `:export` or `:import`. */
function readIcssEntry(state: ScanState, statement: Statement, { from }: Block): void {
  const { css, found } = state;
  const { start: offset, colon, end } = statement;
  const key = propertyOf(css, statement);
  if (from === undefined) {
    found.exportedValues.push({ name: key, text: definedText(state, colon + 1, end), offset });
    return;
  }
  const name = textWithoutComments(css, colon + 1, end);
  const origin = { text: from, quoted: true };
  found.importedValues.push({ alias: key, name, from: origin, offset, exported: false });
}

/** The last declaration of a block may have no semicolon, and then takes the one before it. */
function removeDeclaration(state: ScanState, { start, end }: Statement): void {
  const { css } = state;
  if (css.charCodeAt(end) === Char.Semicolon) return state.remove(start, skipSpace(css, end + 1));
  const before = skipSpaceBack(css, start, 0);
  const followsSemicolon = css.charCodeAt(before - 1) === Char.Semicolon;
  state.remove(followsSemicolon ? before - 1 : before, skipSpaceBack(css, end, start));
}

/** The property's value has been read. This has the `style()` queries for it read too. */
function noteRenamedProperty(state: ScanState, name: string, at: number, block: Block): void {
  state.propertyValues.push({ name, value: { start: at, end: at }, local: block.localValues });
  state.propertyUses.push({ name, reader: readAnimationHints });
}

/** The declarations that every CSS Module reads, whatever its options. */
function readModuleDeclaration(state: ScanState, statement: Statement, block: Block): void {
  const written = propertyOf(state.css, statement);
  const property = written.toLowerCase();
  const value = { start: statement.colon + 1, end: statement.end };
  // Animations are known by the property's ending, as in `css-loader`. That takes in vendor
  // prefixes, and custom properties such as `--spinner-animation-name`.
  if (property.endsWith('animation') || property.endsWith('animation-name')) {
    const read = property.endsWith('name') ? readAnimationName : readAnimationShorthand;
    read(state, value, block.localAnimations);
    if (written.startsWith('--')) noteRenamedProperty(state, written, value.end, block);
  } else if (written.startsWith('--')) {
    state.propertyValues.push({ name: written, value, local: block.localValues });
  } else if (property === 'view-transition-class') {
    readTransitionClasses(state, value, block.localValues);
  } else if (property === 'composes' || property === 'compose-with') {
    if (readComposes(state, statement, block)) removeDeclaration(state, statement);
  }
}

/**
 * The `initial-value` of a `@property`, or the `result` of a `@function`, is its name's value. So
 * is each word that the `syntax` allows.
 */
function readDefinedValue(state: ScanState, statement: Statement, block: Block): void {
  const descriptor = propertyOf(state.css, statement).toLowerCase();
  const value = { start: statement.colon + 1, end: statement.end };
  const { defines: name = '', localValues: local } = block;
  if (descriptor === 'initial-value' || descriptor === 'result')
    state.propertyValues.push({ name, value, local });
  if (descriptor !== 'syntax') return;
  for (const keyword of syntaxKeywords(state.css, value)) {
    state.propertyValues.push({ name, value: keyword, local });
    if (state.scoped?.dashedIdents) readDashedIdents(state, keyword, 'use', local);
  }
}

/** Two declarations that have run into one, which a browser drops without a word. */
function warnOfMissingSemicolon(state: ScanState, { start, colon, secondColon }: Statement): void {
  const { css } = state;
  // From the second character, since the first may be that of an old hack, as in `*zoom`.
  const nameEnd = skipName(css, start + 1);
  if (skipTrivia(css, nameEnd) < colon) {
    const setsForeignProperty = state.scoped?.dashedIdents && hasOrigin(css, start, nameEnd);
    if (!setsForeignProperty) state.warn(start, messages.notAProperty);
  } else if (secondColon >= 0 && !css.startsWith('--', start)) {
    const isOldFilter = /progid:/i.test(css.slice(colon, secondColon + 1));
    if (!isOldFilter) state.warn(secondColon, messages.colonInValue);
  }
}

export function readDeclaration(state: ScanState, statement: Statement, block: Block): void {
  const { css } = state;
  const { start, colon, end } = statement;
  if (colon < 0) {
    const excerpt = css.slice(start, Math.min(end, start + 40));
    return state.warn(start, messages.notADeclaration(excerpt.trim()));
  }
  if (block.kind === 'import' || block.kind === 'export')
    return readIcssEntry(state, statement, block);
  if (!css.startsWith('//', start)) warnOfMissingSemicolon(state, statement);
  if (block.impure) reportImpure(state, block);
  if (statement.mayHaveUrls) {
    const mayBeMissing = css.startsWith('--', start) || css.startsWith('initial-value', start);
    // From the end of the property, since a `webpackIgnore` comment may stand before the colon.
    findUrls(state, skipName(css, start), end, mayBeMissing);
  }
  if (state.options.words) {
    // In `--gap from theme: 0`, the path may be a `@value`.
    const mayHaveOrigin = state.scoped?.dashedIdents && css.startsWith('--', start);
    findWords(state, mayHaveOrigin ? skipName(css, start) : colon + 1, end);
  }
  if (!state.scopes) return;
  if (watchedInitials.has(css.charCodeAt(start))) readModuleDeclaration(state, statement, block);
  else if (block.defines) readDefinedValue(state, statement, block);
  if (state.scoped) readOptionalNames(state, statement, block);
}
