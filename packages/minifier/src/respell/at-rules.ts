// What the minifier knows of at-rules. One that is not listed is copied as it is written.
import { Role } from './outline';

/** What stands in a block. */
export const enum Contents {
  Rules,
  Keyframes,
  /** And nested rules. */
  Declarations,
  /** Declarations whose values may become those of a custom property. */
  ExactDeclarations,
}

export interface AtRule {
  role: Role;
  /** Without it, the block holds what the block around it holds. */
  contents?: Contents;
  /** Its prelude is a query or a list of names, and so has no selector. */
  hasQuery?: boolean;
}

const condition: AtRule = { role: Role.Condition, hasQuery: true };
const keyframes: AtRule = { role: Role.Definition, contents: Contents.Keyframes };
const definition: AtRule = { role: Role.Definition, contents: Contents.Declarations };

export const atRules = new Map<string, AtRule>([
  ['media', condition],
  ['supports', condition],
  ['container', condition],
  ['starting-style', condition],
  ['layer', { role: Role.Layer, hasQuery: true }],
  ['-moz-document', { role: Role.Fixed }],
  ['keyframes', keyframes],
  ['-webkit-keyframes', keyframes],
  ['-moz-keyframes', keyframes],
  ['-o-keyframes', keyframes],
  ['font-face', definition],
  ['counter-style', definition],
  ['font-palette-values', definition],
  ['page', definition],
  ['position-try', definition],
  ['scope', definition],
  ['view-transition', definition],
  ['property', { role: Role.Definition, contents: Contents.ExactDeclarations }],
]);

/** It has no string, escape, comment or function. `style()` and `selector()` stay as written. */
const plainQuery = /^(?:[ \t\n\r\f\w:,.)<>=/-]|(?<![\w-])\()*$/;
const spaceRuns = /[ \t\n\r\f]+/g;
/** Older browsers read `(--a: )` and `(--a:)` differently. */
const needlessSpace = / $| (?=,)|(?<=\() |(?<=[:,]) (?!\))|(?<![:,]) (?=\))/g;
/** Only spaces, since a line break may be what ends an unclosed string. */
const outerSpace = /^[ \t\n\r\f]+|(?<! ) +$/g;

/** The text between an at-rule's name and its block or semicolon. */
export function shortPrelude(prelude: string, { hasQuery }: AtRule): string {
  if (hasQuery && plainQuery.test(prelude))
    return prelude.replace(spaceRuns, ' ').replace(needlessSpace, '');
  if (prelude.includes('\\')) return prelude;
  const isEnd = (space: string, offset: number): boolean =>
    offset + space.length === prelude.length;
  return prelude.replace(outerSpace, (space, offset) => (isEnd(space, offset) ? '' : ' '));
}
