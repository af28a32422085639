// What the scanner tells the user. Each message gives the cause, and what to do.

export const lineComment =
  'CSS has no // comments, so a browser drops the rule or declaration that follows this one. ' +
  'Write /* … */.';

export const notARule =
  'This text is not a rule, and a browser drops it with the rule that follows. ' +
  'Remove it, or give it a { } block.';

export const strayBrace =
  'This } closes nothing, and a browser drops the rule that follows it. Remove it.';

export const unclosedBlock = 'This block is never closed. Add }.';

export const unclosedComment =
  'This comment is never closed, so it hides the rest of the file. Add */.';

export const unclosedString =
  'This string is not closed on its line, so a browser drops what holds it. Add the closing quote.';

export const unclosedBracket = (opener: string, closer: string): string =>
  `This ${opener} is never closed, so it takes in the rest of the file. Add ${closer}.`;

export const notADeclaration = (text: string): string =>
  `"${text}" is not a declaration, so a browser skips it. ` +
  'Write it as property: value, or remove it.';

export const notAProperty =
  'This is not the name of a property, so a browser skips the declaration. ' +
  'Look for a stray word or a missing semicolon.';

export const colonInValue =
  'This value holds a colon, so a browser skips the declaration. Look for a missing semicolon.';

export const malformedUrl =
  'A url without quotes cannot hold a quote or a bracket, so a browser drops it. Put it in quotes.';

export const importWithoutUrl =
  'This @import does not start with a url, so a browser skips it. ' +
  'Write it as: @import "./file.css";';

export const unknownUrlModifier = (modifier: string): string =>
  `A browser ignores this @import because of "${modifier}" in its url(), so it is not bundled. ` +
  'Remove that text.';

export const importInBlock =
  'An @import inside a block is not bundled, and a browser skips it. ' +
  'Move it to the top of the file.';

export const importWithBlock =
  'An @import cannot have a block, so a browser skips it. End it with a semicolon.';

// CSS Modules

export const impureSelector = (selector: string): string =>
  `The selector "${selector}" is not pure. In pure mode, each selector needs a local class or id.`;

export const impureKeyframes =
  'Global keyframes are not allowed in pure mode. ' +
  'Make the name local, or move the rule to a global stylesheet.';

export const emptySwitch = (keyword: string): string =>
  `:${keyword}() is empty. Put a selector inside it.`;

export const switchListsTooLong =
  "The lists in this selector's :global() and :local() multiply past the limit of 1 million " +
  'characters. Put :is() around each list, inside the brackets.';

export const composesMisplaced =
  'composes works only in a rule that is not nested, and whose selector is one local class. ' +
  'Move it to such a rule.';

export const composesOutsideRule =
  'This composes is in no class, so it does nothing. Move it into a rule such as .name { … }, ' +
  'or remove it.';

export const composesUnderCondition = (atRule: string): string =>
  `composes adds a class to the element, so it applies whether or not this @${atRule} does. ` +
  'Move it out of the rule, or write the declarations here.';

export const malformedComposes =
  'composes takes class names, as in: composes: a b from "./file.css". ' +
  'Leave out the dot, and put the path in quotes.';

export const malformedValueImport =
  'This @value import cannot be read. Write it as: @value a, b as c from "./file.css";';

export const strayTextInValueImport = (name: string): string =>
  `The text after "${name}" is ignored. Write it as: @value a, b as c from "./file.css";`;

export const valueWithoutName =
  'This @value has no name, so it is left out. Write it as: @value name: text;';

export const emptyValue = (name: string): string =>
  `The @value "${name}" is empty. Give it a value.`;

export const notAnOrigin = 'This is not a path. Put the path in quotes, or write: from global';

export const functionsTooDeep = (limit: number): string =>
  `Functions are nested past the limit of ${limit} levels, so the names in here are not scoped. ` +
  'Flatten them.';
