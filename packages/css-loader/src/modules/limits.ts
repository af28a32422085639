/** Characters in one `@value`, or in the class list that `composes` gives one class. */
export const maxValueLength = 1_000_000;

/** Characters that all the uses of `@value`s add to one file. */
export const maxExpansion = 32_000_000;

/** Steps from one name to the next, through `@value` or `composes`. */
export const maxChainLength = 1000;

export const tooLong = (name: string): string =>
  `"${name}" expands past the limit of ${maxValueLength / 1e6} million characters. ` +
  'Look for names that repeat each other.';

export const tooMuch =
  `The @values of this file expand past the limit of ${maxExpansion / 1e6} million characters. ` +
  'Use a custom property for long values.';

export const tooDeep = (name: string): string =>
  `"${name}" leads through more names than the limit of ${maxChainLength}. Shorten the chain.`;
