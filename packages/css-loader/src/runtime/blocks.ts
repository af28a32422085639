import type { Conditions } from './sheet';

/** What opens the block for each kind of condition, in the order that style loaders nest them. */
export = {
  supports: (value: string): string => `@supports (${value}) {`,
  media: (value: string): string => `@media ${value} {`,
  layer: (value: string): string => `@layer${value && ' '}${value} {`,
  scope: (value: string): string =>
    `@scope ${/^(?:\(|to\s*\(|$)/.test(value) ? value : `(${value})`} {`,
} satisfies Record<keyof Conditions, unknown>;
