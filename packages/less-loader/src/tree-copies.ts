import { remember } from '@x/loader-kit/common/remember';
import type { FileInfo, Less, Tree } from './less';

type Fields = Record<string | number, unknown>;

interface Part {
  /** Nothing for an array. */
  Blank: (new () => Fields) | undefined;
  fields: Fields;
  /** Keys whose values are other parts, each followed by that part's number. */
  links: (string | number)[];
}

export interface Recording {
  /** Makes a tree like the recorded one, for another entry. */
  copy(fileInfo: FileInfo, parent?: Tree): Tree;
  /** The text of every node but comments. */
  words: string;
}

const [fileInfoPart, parentPart, rootPart] = [0, 1, 2];
const blanks = new Map<object, new () => Fields>();

/** V8 learns how much room a constructor's objects need. With `Object.create`, it grows each one again and again. */
function blankOf(prototype: object): new () => Fields {
  return remember(
    blanks,
    prototype,
    () => Object.assign(function () {}, { prototype }) as unknown as new () => Fields,
  );
}

/**
 * Less changes a tree while it evaluates it, so each entry needs its own. This records a freshly parsed tree as a flat list,
 * from which copies are made with no recursion and no look-ups, several times faster than by parsing.
 */
export function recordTree(less: Less, tree: Tree): Recording {
  const numbers = new Map<object, number>(
    [{}, tree.parent ?? {}, tree].map((object, number) => [object, number]),
  );
  const isCopied = (value: unknown): value is object =>
    value instanceof less.tree.Node ||
    Array.isArray(value) ||
    (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

  const parts: Part[] = [];
  let words = '';
  // A Map's iterator goes on to the objects that are added on the way.
  for (const [original, number] of numbers) {
    const isArray = Array.isArray(original);
    const fields = (isArray ? [...original] : { ...(number >= rootPart && original) }) as Fields;
    const links: Part['links'] = [];
    if (typeof fields.value === 'string' && (original as Tree).type !== 'Comment')
      words += ` ${fields.value}`;
    for (const name in fields) {
      const value = fields[name];
      if (!isCopied(value) || name === 'functionRegistry') continue;
      links.push(
        isArray ? Number(name) : name,
        name === '_fileInfo' ? fileInfoPart : remember(numbers, value, () => numbers.size),
      );
      fields[name] = null;
    }
    parts.push({
      Blank: isArray ? undefined : blankOf(Object.getPrototypeOf(original)),
      fields,
      links,
    });
  }

  function copy(fileInfo: FileInfo, parent?: Tree): Tree {
    const copies: any[] = parts.map(({ Blank, fields }) =>
      Blank ? Object.assign(new Blank(), fields) : (fields as unknown as []).slice(),
    );
    copies[fileInfoPart] = fileInfo;
    copies[parentPart] = parent;
    for (let number = rootPart; number < parts.length; number++) {
      const { links } = parts[number];
      for (let at = 0; at < links.length; at += 2)
        copies[number][links[at]] = copies[links[at + 1] as number];
    }
    return copies[rootPart];
  }
  return { copy, words };
}
