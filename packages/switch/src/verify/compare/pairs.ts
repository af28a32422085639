// Finds each file's counterpart in the other build, where hashes and chunk ids may differ.
import { withoutChunkId } from './hashed-names';

/** Takes the pairs with equal keys out of both sets. */
export function takePairs<Item>(
  before: Set<Item>,
  after: Set<Item>,
  keyFor: (item: Item) => string,
): [Item, Item][] {
  const waiting = new Map<string, Item[]>();
  for (const item of after) {
    const key = keyFor(item);
    if (!waiting.has(key)) waiting.set(key, []);
    waiting.get(key)!.push(item);
  }
  const pairs: [Item, Item][] = [];
  for (const item of before) {
    const partner = waiting.get(keyFor(item))?.shift();
    if (partner === undefined) continue;
    pairs.push([item, partner]);
    before.delete(item);
    after.delete(partner);
  }
  return pairs;
}

/** Files that only one build has are paired with `undefined`. `partsOf` gives a file's content. */
export function pairFiles<File extends { name: string }>(
  oldFiles: File[],
  newFiles: File[],
  partsOf: (file: File) => string[],
): [File | undefined, File | undefined][] {
  const before = new Set(oldFiles);
  const after = new Set(newFiles);
  const contentOf = (file: File): string => partsOf(file).join('\n');
  const pairs: [File | undefined, File | undefined][] = [
    ...takePairs(before, after, (file) => `${file.name}\n${contentOf(file)}`),
    ...takePairs(before, after, (file) => `${withoutChunkId(file.name)}\n${contentOf(file)}`),
  ];

  // Of the files that are left and have such a name, the one with the most in common.
  for (const old of before) {
    const parts = new Set(partsOf(old));
    const likeness = (file: File): number =>
      partsOf(file).filter((part) => parts.has(part)).length + (file.name === old.name ? 0.5 : 0);
    const namesakes = [...after].filter(
      ({ name }) => withoutChunkId(name) === withoutChunkId(old.name),
    );
    const scores = namesakes.map(likeness);
    const closest = namesakes[scores.indexOf(Math.max(...scores))];
    after.delete(closest);
    pairs.push([old, closest]);
  }
  for (const file of after) pairs.push([undefined, file]);
  return pairs;
}
