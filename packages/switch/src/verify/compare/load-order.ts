// Compares which CSS files a page loads, and in which order. Every file can be the same while the
// cascade is reversed, and a name such as `12.css` does not tell which file it is in the other build.
import type { Difference } from './difference';
import type { Output, Sheet } from './output';
import { keyOf } from './rules';

export function loadOrderDifferences(
  before: Output,
  after: Output,
  pairs: [Sheet | undefined, Sheet | undefined][],
): Difference[] {
  // A file that only one build has is reported already, and one without rules has no effect.
  const identities = new Map<Sheet, string>();
  for (const [old, now] of pairs) {
    if (!old || !now || old.rules.length === 0) continue;
    const identity = old.rules.map(keyOf).join('\n');
    identities.set(old, identity).set(now, identity);
  }
  const orderOf = (sheets: Sheet[]): string =>
    sheets.flatMap((sheet) => identities.get(sheet) ?? []).join('\0');
  const print = (sheets: Sheet[]): string =>
    sheets.map(({ name, rules }) => `${name} (${rules[0]?.selector ?? ''} …)`).join(', ');

  return before.loadOrders.flatMap(({ name, sheets }): Difference[] => {
    // Two compilers may each have an entry point of one name.
    const namesakes = after.loadOrders.filter((other) => other.name === name);
    const order = orderOf(sheets);
    if (namesakes.length === 0 || namesakes.some((other) => orderOf(other.sheets) === order)) {
      return [];
    }
    const change = 'other CSS files are loaded, or the same files in another order';
    const values = { before: print(sheets), after: print(namesakes[0].sheets) };
    return [{ kind: 'css', file: name, change, ...values }];
  });
}
