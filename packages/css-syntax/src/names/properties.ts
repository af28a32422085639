// Finds the declarations that hold the kinds of name which are local only if an option says so.
import type { Block, ScanState } from '../statements/scan-state';
import { propertyOf, type Statement } from '../statements/statement';
import { keywordAt, skipName } from '../tokens';
import { containerProperties } from './containers';
import {
  counterStyleDescriptors,
  customIdentProperties,
  fontFeatureTypes,
  readFontFeatureName,
  readNamingFunctions,
} from './custom-idents';
import { readDashedIdents } from './dashed-idents';
import { gridProperties } from './grid';

const readersByOption = [
  ['container', containerProperties],
  ['grid', gridProperties],
  ['customIdents', customIdentProperties],
] as const;

const namingProperties = new Map(
  readersByOption.flatMap(([option, readers]) =>
    Object.entries(readers).map(([property, read]) => [property, { option, read }] as const),
  ),
);

// Most declarations hold none of these names. A search of the whole file for what they have in
// common is far cheaper than a look at each. An escape may spell anything.
const dashes = /--|\\/g;
const functionEnds =
  /\((?<=(?:counters?|string|element|running|istic|set|variant|swash|ments|ation)\()|\\/gi;
const propertyStarts = /grid|container|counter-|list-style|view-tr|page|string-|copy-|flow-|\\/gi;

/** Properties that give a `--name` to an element. The others use one. */
const definesDashedIdent = /^(?:anchor-name|(?:scroll|view)-timeline(?:-name)?)$/i;

function readDashedDeclaration(state: ScanState, statement: Statement, local: boolean): void {
  const { css } = state;
  const { start, colon, end } = statement;
  const isCustom = css.startsWith('--', start);
  if (isCustom || state.mentions(dashes, start, colon))
    readDashedIdents(state, { start, end: colon }, 'definition', local);
  if (!state.mentions(dashes, colon, end)) return;
  const defines = !isCustom && definesDashedIdent.test(propertyOf(css, statement));
  readDashedIdents(state, { start: colon + 1, end }, defines ? 'definition' : 'use', local);
}

/** The declarations of `@counter-style`, and of the blocks in `@font-feature-values`. */
function readDescriptor(state: ScanState, statement: Statement, block: Block): void {
  const { start, colon, end } = statement;
  if (block.atRule === 'counter-style') {
    const descriptor = propertyOf(state.css, statement).toLowerCase();
    const read = counterStyleDescriptors.get(descriptor);
    read?.(state, { start: colon + 1, end }, block.localValues);
  } else if (fontFeatureTypes.has(block.atRule!)) {
    readFontFeatureName(state, { start, end: colon }, block.localValues);
  }
}

export function readOptionalNames(state: ScanState, statement: Statement, block: Block): void {
  const { css } = state;
  const { start, colon, end } = statement;
  const scoped = state.scoped!;
  const local = block.localValues;
  // Scripts start the types of view transitions by name, so those stay as they are written.
  if (block.atRule === 'view-transition') return;
  if (scoped.dashedIdents && state.mentions(dashes, start, end))
    readDashedDeclaration(state, statement, local);

  if (state.mentions(propertyStarts, start, colon)) {
    const property = namingProperties.get(keywordAt(css, start, skipName(css, start)));
    const isWanted = property && scoped[property.option];
    const mayHaveDashedLines = property?.option === 'grid' && scoped.dashedIdents;
    if (isWanted || mayHaveDashedLines) property.read(state, { start: colon + 1, end }, local);
  }
  if (!scoped.customIdents) return;
  if (block.atRule) readDescriptor(state, statement, block);
  if (state.mentions(functionEnds, colon, end))
    readNamingFunctions(state, { start: colon + 1, end }, local);
}
