// The one pass over a stylesheet. Each statement is respelt if it is understood, or else copied.
import { keywordAt, skipName, skipTrivia } from '@x/css-syntax/tokens';
import { remember } from '@x/loader-kit/common/remember';
import { atRules, Contents, shortPrelude } from './at-rules';
import { Blocks } from './blocks';
import { Byte } from './bytes';
import { copyValue, writeName, writeValue } from './declarations';
import { writerTable, writeTokens } from './dispatch';
import { notUnderstood, type Draft } from './draft';
import { findStop, skipBrackets, Stop } from './extent';
import { Role, type Outline } from './outline';
import { selectorGrammar, writeKeyframeSelector } from './selectors';

/** Copies up to `stop`, and the block that starts there. */
function copyThrough(blocks: Blocks, start: number, stop: number): number {
  const { draft } = blocks;
  let end = draft.input[stop] === Byte.OpenBrace ? skipBrackets(draft, stop) : stop;
  // The block may be the start of a value, as in `color: { var(--a) } b`.
  if (blocks.holdsDeclarations) end = skipTrivia(draft.text, end);
  // Browsers differ in where they take up again after it, and it may hold a `@layer`.
  blocks.fixRule();
  return draft.copy(start, end);
}

/** The value of a custom property may hold a block, so it can look like a rule. */
function startsDashedName({ text }: Draft, start: number): boolean {
  return keywordAt(text, start, skipName(text, start)).startsWith('--');
}

/** Where a statement that is not an at-rule ends (CSS Syntax §5.5.3 and §5.5.5). */
function stopsFor({ draft, isAtTop, holdsDeclarations }: Blocks, start: number): number {
  if (isAtTop) return Stop.OpenBrace;
  if (!holdsDeclarations) return Stop.OpenBrace | Stop.CloseBrace;
  const hasColon = draft.input[skipTrivia(draft.text, skipName(draft.text, start))] === Byte.Colon;
  if (hasColon && startsDashedName(draft, start)) return Stop.Semicolon | Stop.CloseBrace;
  return Stop.Semicolon | Stop.OpenBrace | Stop.CloseBrace;
}

function copyStatement(blocks: Blocks, start: number): number {
  const { draft, isAtTop } = blocks;
  // These are skipped between top-level rules (CSS Syntax §5.5.1).
  if (isAtTop && draft.text.startsWith('<!--', start)) return start + 4;
  if (isAtTop && draft.text.startsWith('-->', start)) return start + 3;
  return copyThrough(blocks, start, findStop(draft, start, stopsFor(blocks, start)));
}

function writeStyleRule(blocks: Blocks, start: number): number {
  const { draft } = blocks;
  const { length } = draft;
  const brace = writeTokens(draft, start, selectorGrammar);
  if (brace === notUnderstood) {
    draft.length = length;
    return copyStatement(blocks, start);
  }
  blocks.open(Role.Style, Contents.Declarations, length);
  return brace + 1;
}

function writeRuleUnlessDashed(blocks: Blocks, start: number): number {
  return (startsDashedName(blocks.draft, start) ? copyStatement : writeStyleRule)(blocks, start);
}

function writeKeyframe(blocks: Blocks, start: number): number {
  const brace = writeKeyframeSelector(blocks.draft, start);
  if (brace === notUnderstood) return copyStatement(blocks, start);
  blocks.open(Role.Style, Contents.Declarations, 0);
  return brace + 1;
}

const twoHyphens = (Byte.Hyphen << 8) | Byte.Hyphen;

/** What is not a declaration may be a nested rule (CSS Syntax §5.5.5). */
function writeDeclaration(blocks: Blocks, start: number): number {
  const { draft, current } = blocks;
  const { input, length } = draft;
  const isCustom = ((input[start] << 8) | input[start + 1]) === twoHyphens;
  const isExact = current.contents === Contents.ExactDeclarations;
  const write = isCustom || isExact ? copyValue : writeValue;
  const valueStart = writeName(draft, start);
  const end = valueStart === notUnderstood ? notUnderstood : write(draft, valueStart);
  if (end !== notUnderstood) return end;
  draft.length = length;
  return writeRuleUnlessDashed(blocks, start);
}

const identifierStart = /^(?:--|-?[^\d-])/;

function writeAtRule(blocks: Blocks, start: number): number {
  const { draft, isAtTop } = blocks;
  const { input, text, length } = draft;
  const nameEnd = skipName(text, start + 1);
  const name = text.slice(start + 1, nameEnd);
  // Without an identifier, the `@` is only the first token of a selector.
  if (!identifierStart.test(name)) return copyStatement(blocks, start);

  const stop = findStop(
    draft,
    nameEnd,
    Stop.Semicolon | Stop.OpenBrace | (isAtTop ? 0 : Stop.CloseBrace),
  );
  const known = atRules.get(name);
  if (!known || input[stop] !== Byte.OpenBrace) return copyAtRule(blocks, start, nameEnd, stop);

  // A few queries stand in a stylesheet many times.
  const prelude = remember(blocks.shortPreludes, text.slice(start, stop), () =>
    shortPrelude(text.slice(nameEnd, stop), known),
  );
  draft.write(`@${name}${prelude}`);
  // Each block without a name is a layer of its own (CSS Cascade §6.4.2.1).
  const isAnonymous = known.role === Role.Layer && !/^ [\w.-]+$/.test(prelude);
  // A rule with a layer nested in it gives that layer its place in the order.
  if (known.role === Role.Layer && blocks.current.contents !== Contents.Rules) blocks.fixRule();
  blocks.open(
    isAnonymous ? Role.Fixed : known.role,
    known.contents ?? blocks.current.contents,
    length,
  );
  return stop + 1;
}

/** One that is unknown, or has no block. */
function copyAtRule(blocks: Blocks, start: number, nameEnd: number, stop: number): number {
  const { draft } = blocks;
  const keyword = keywordAt(draft.text, start + 1, nameEnd);
  if (keyword === 'import' || keyword === 'namespace') blocks.lastImport = draft.length;
  if (draft.input[stop] !== Byte.Semicolon) return copyThrough(blocks, start, stop);
  // Only the very first bytes of a file name its encoding (CSS Syntax §3.2). A later `@charset` is
  // invalid, and must not become the first by losing what stands before it.
  if (keyword === 'charset' && start > 0 && blocks.isAtTop) return stop + 1;
  blocks.fixRule();
  return draft.copy(start, stop + 1);
}

function closeBlock(blocks: Blocks, offset: number): number {
  if (blocks.isAtTop) return copyStatement(blocks, offset);
  blocks.close();
  return offset + 1;
}

function writeSemicolon(blocks: Blocks, offset: number): number {
  blocks.writeSemicolon();
  return offset + 1;
}

function skipComment(blocks: Blocks, offset: number): number {
  return blocks.draft.startsComment(offset)
    ? blocks.draft.skipGap(offset)
    : copyStatement(blocks, offset);
}

const anywhere = { '@': writeAtRule, '}': closeBlock, '/': skipComment };
const inDeclarations = writerTable({ ...anywhere, ';': writeSemicolon }, writeDeclaration);

/** By the `Contents` of the block, and then by a statement's first byte. */
const statementWriters = [
  writerTable({ ...anywhere, '-\\': writeRuleUnlessDashed }, writeStyleRule),
  writerTable(anywhere, writeKeyframe),
  inDeclarations,
  inDeclarations,
];

function writeEach(blocks: Blocks, start: number): void {
  const { draft } = blocks;
  const { input } = draft;
  for (let offset = draft.skipSpaces(start); input[offset] !== Byte.End;) {
    blocks.mark(offset);
    const write = statementWriters[blocks.current.contents][input[offset]];
    offset = draft.skipSpaces(write(blocks, offset));
  }
}

/** Respells the input from `start` on. */
export function writeStatements(draft: Draft, start: number, wantsMarks: boolean): Outline {
  const blocks = new Blocks(draft, wantsMarks ? [] : undefined);
  writeEach(blocks, start);
  // A block that the file leaves open stays open.
  for (; blocks.current.outer; blocks.current = blocks.current.outer) blocks.fixRule();
  return blocks;
}
