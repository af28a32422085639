import { readAnimation, readTransitionClasses } from './animations';
import { Char } from './characters';
import { readComposes } from './composes';
import { reportImpure } from './rules';
import type { Block, ScanState } from './scan-state';
import type { Statement } from './statement';
import { skipName, skipSpace, skipSpaceBack, skipTrivia, textWithoutComments } from './tokens';
import { findUrls } from './urls';
import { findWords } from './words';

/** The first letters of the properties that CSS Modules read, so that the others cost no string. */
const watchedInitials = new Set([...'aAcCvV-\\'].map((letter) => letter.charCodeAt(0)));

function propertyOf(css: string, { start, colon }: Statement): string {
  const text = css.slice(start, colon);
  return text.includes('/*') ? textWithoutComments(css, start, colon) : text.trim();
}

function readIcssEntry(state: ScanState, statement: Statement, { from }: Block): void {
  const name = propertyOf(state.css, statement);
  const text = textWithoutComments(state.css, statement.colon + 1, statement.end);
  if (from === undefined) state.found.exportedValues.push({ name, text, offset: statement.start });
  else
    state.found.importedValues.push({
      alias: name,
      name: text,
      from: { text: from, quoted: true },
      offset: statement.start,
      exported: false,
    });
}

function removeDeclaration(state: ScanState, { start, end }: Statement): void {
  const { css } = state;
  if (css.charCodeAt(end) === Char.Semicolon) return state.remove(start, skipSpace(css, end + 1));
  const before = skipSpaceBack(css, start, 0);
  state.remove(
    css.charCodeAt(before - 1) === Char.Semicolon ? before - 1 : before,
    skipSpaceBack(css, end, start),
  );
}

function readScopedNames(state: ScanState, statement: Statement, block: Block): void {
  const written = propertyOf(state.css, statement);
  const start = statement.colon + 1;
  const { end } = statement;
  const property = written.toLowerCase();
  // By its ending, as in `css-loader`. That takes in vendor prefixes, and custom properties such as `--spinner-animation-name`.
  const isShorthand = property.endsWith('animation');
  if (isShorthand || property.endsWith('animation-name'))
    readAnimation(state, start, end, block.localAnimations, isShorthand);
  else if (written.startsWith('--')) state.customProperties.push({ name: written, start, end });
  else if (property === 'view-transition-class') readTransitionClasses(state, start, end);
  else if (property === 'composes' || property === 'compose-with') {
    readComposes(state, statement, block);
    removeDeclaration(state, statement);
  }
}

/** Two declarations that have run into one, which a browser drops without a word. */
function warnOfMissingSemicolon(state: ScanState, { start, colon, secondColon }: Statement): void {
  const { css } = state;
  // From the second character, since the first may be that of an old hack, as in `*zoom`.
  if (skipTrivia(css, skipName(css, start + 1)) < colon) {
    state.warn(
      start,
      'This is not the name of a property, so a browser skips the declaration. Look for a stray word or a missing semicolon.',
    );
  } else if (
    secondColon >= 0 &&
    !css.startsWith('--', start) &&
    !/progid:/i.test(css.slice(colon, secondColon + 1))
  ) {
    state.warn(
      secondColon,
      'This value holds a colon, so a browser skips the declaration. Look for a missing semicolon.',
    );
  }
}

export function readDeclaration(state: ScanState, statement: Statement, block: Block): void {
  const { css } = state;
  const { start, colon, end } = statement;
  if (colon < 0) {
    const text = css.slice(start, Math.min(end, start + 40)).trim();
    return state.warn(
      start,
      `"${text}" is not a declaration, so a browser skips it. Write it as property: value, or remove it.`,
    );
  }
  if (block.kind === 'import' || block.kind === 'export')
    return readIcssEntry(state, statement, block);
  if (!css.startsWith('//', start)) warnOfMissingSemicolon(state, statement);
  if (block.impure) reportImpure(state, block);
  if (statement.mayHaveUrls)
    findUrls(
      state,
      colon + 1,
      end,
      css.startsWith('--', start) || css.startsWith('initial-value', start),
    );
  if (state.options.words) findWords(state, colon + 1, end);
  if (state.scopes && watchedInitials.has(css.charCodeAt(start)))
    readScopedNames(state, statement, block);
}
