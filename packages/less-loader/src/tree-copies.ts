import type { FileInfo, Less, Tree } from './less';

type Fields = Record<string | number, unknown>;

interface Part {
  /** Nothing for an array. */
  prototype: object | undefined;
  fields: Fields;
  /** Keys whose values are other parts, each followed by that part's number. */
  links: (string | number)[];
}

/** Makes a tree like the first, for another entry. */
export type TreeMaker = (fileInfo: FileInfo) => Tree;

const fileInfoPart = 0;

/**
 * Less changes a tree while it evaluates it, so each entry needs its own. This records a freshly parsed tree as a flat list,
 * from which copies are made with no recursion and no look-ups, several times faster than by parsing.
 */
export function recordTree(less: Less, tree: Tree): TreeMaker {
  const numbers = new Map<object, number>([[{}, fileInfoPart], [tree, 1]]);
  const isCopied = (value: unknown): value is object =>
    value instanceof less.tree.Node || Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

  const parts: Part[] = [];
  // A Map's iterator goes on to the objects that are added on the way.
  for (const original of numbers.keys()) {
    const isArray = Array.isArray(original);
    const fields = (isArray ? [...original] : { ...original }) as Fields;
    const links: Part['links'] = [];
    for (const [name, value] of Object.entries(fields)) {
      if (!isCopied(value) || name === 'functionRegistry') continue;
      if (name !== '_fileInfo' && !numbers.has(value)) numbers.set(value, numbers.size);
      links.push(isArray ? Number(name) : name, name === '_fileInfo' ? fileInfoPart : numbers.get(value)!);
      fields[name] = null;
    }
    parts.push({ prototype: isArray ? undefined : Object.getPrototypeOf(original), fields, links });
  }

  return (fileInfo) => {
    const copies: Fields[] = parts.map(({ prototype, fields }) => (prototype ? Object.assign(Object.create(prototype), fields) : (fields as unknown as []).slice()));
    copies[fileInfoPart] = fileInfo as unknown as Fields;
    for (let index = 1; index < parts.length; index++) {
      const { links } = parts[index];
      for (let at = 0; at < links.length; at += 2) copies[index][links[at]] = copies[links[at + 1] as number];
    }
    return copies[1];
  };
}
