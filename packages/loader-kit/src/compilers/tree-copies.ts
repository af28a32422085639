// Less and Stylus change a parsed tree while they evaluate it, so entries cannot share one. This
// records a fresh tree as a flat list of objects, from which copies are made far faster than by
// parsing. No copy has a node in common with the original or with another copy.
import { remember } from '../common/remember';

export interface Recorder {
  /** False for what is no part of the tree, and stays the same object in every copy. */
  isCopied(value: object, key: string): boolean;
  /** For a reference out of the tree that differs by copy: its index in that copy's `outside`. */
  outsideIndex(value: object, key: string): number | undefined;
  /** Sees each object of the tree. */
  onObject?(original: object): void;
}

/** Builds objects that have the same prototype, keys and kinds of value. */
interface Shape {
  create(values: unknown[]): object;
  /** Replaces each number that stands for another object with that object's copy. */
  link(copy: object, values: unknown[], copies: object[], outside: unknown[]): void;
}

/** A field holds a plain value, an object of the tree, or something outside the tree. */
type FieldKind = 'value' | 'copies' | 'outside';

const shapes = new WeakMap<object, Map<string, Shape>>();

/** A loop over keys would be several times slower, since V8 could not specialise it by shape. */
function compileShape(prototype: object, keys: string[], kinds: FieldKind[]): Shape {
  const fields = keys.map((key, index) => ({
    target: `[${JSON.stringify(key)}]`,
    value: `values[${index}]`,
    kind: kinds[index],
  }));
  const assignments = fields.map(
    ({ target, value, kind }) => `this${target} = ${kind === 'value' ? value : 'null'};`,
  );
  const links = fields
    .filter(({ kind }) => kind !== 'value')
    .map(({ target, value, kind }) => `copy${target} = ${kind}[${value}];`);
  const Copy = new Function('values', assignments.join('')) as new (values: unknown[]) => object;
  Copy.prototype = prototype;
  return {
    create: (values) => new Copy(values),
    link: new Function('copy', 'values', 'copies', 'outside', links.join('')) as Shape['link'],
  };
}

function objectShape(prototype: object, keys: string[], kinds: FieldKind[]): Shape {
  const known = remember(shapes, prototype, () => new Map<string, Shape>());
  const signature = `${keys.join('\0')}\0${kinds.join()}`;
  return remember(known, signature, () => compileShape(prototype, keys, kinds));
}

function arrayShape(kinds: FieldKind[]): Shape {
  return {
    create: (values) => values.slice(),
    link(copy, values, copies, outside) {
      for (let index = 0; index < kinds.length; index++) {
        if (kinds[index] === 'value') continue;
        const source = kinds[index] === 'copies' ? copies : outside;
        (copy as unknown[])[index] = source[values[index] as number];
      }
    },
  };
}

export function isPlainData(value: object): boolean {
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

/** Gives a function that makes copies of `root` as it is now. */
export function recordTree<Tree extends object>(
  root: Tree,
  recorder: Recorder,
): (outside: unknown[]) => Tree {
  const numbers = new Map<object, number>([[root, 0]]);

  function describe(value: unknown, key: string): [kind: FieldKind, value: unknown] {
    if (typeof value !== 'object' || value === null) return ['value', value];
    const outsideIndex = recorder.outsideIndex(value, key);
    if (outsideIndex !== undefined) return ['outside', outsideIndex];
    if (!recorder.isCopied(value, key)) return ['value', value];
    return ['copies', remember(numbers, value, () => numbers.size)];
  }

  const parts: { shape: Shape; values: unknown[] }[] = [];
  // A Map's iterator goes on to the objects that `describe` adds on the way.
  for (const original of numbers.keys()) {
    recorder.onObject?.(original);
    const isArray = Array.isArray(original);
    const keys = isArray ? Array.from(original.keys(), String) : Object.keys(original);
    const fields = keys.map((key) => describe((original as Record<string, unknown>)[key], key));
    const kinds = fields.map(([kind]) => kind);
    const shape = isArray
      ? arrayShape(kinds)
      : objectShape(Object.getPrototypeOf(original), keys, kinds);
    parts.push({ shape, values: fields.map(([, value]) => value) });
  }

  return (outside) => {
    const copies = parts.map(({ shape, values }) => shape.create(values));
    for (let number = 0; number < parts.length; number++) {
      const { shape, values } = parts[number];
      shape.link(copies[number], values, copies, outside);
    }
    return copies[0] as Tree;
  };
}
