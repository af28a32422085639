import { types } from 'node:util';

function isCopyableWithin(value: unknown, parents: unknown[]): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return false;
  if (typeof value !== 'object' || value === null) return true;
  if (parents.includes(value) || types.isProxy(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === RegExp.prototype) return true;
  if (prototype !== Object.prototype && prototype !== Array.prototype) return false;
  return Reflect.ownKeys(value).every((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    if (Array.isArray(value) && key === 'length') return true;
    const isPlain = typeof key === 'string' && property.enumerable && 'value' in property;
    return isPlain && isCopyableWithin(property.value, [...parents, value]);
  });
}

/**
 * Whether another thread would get an equal value: plain data and regular expressions. Node copies
 * more than that, but silently drops classes, getters and symbols.
 */
export function isCopyable(value: unknown): boolean {
  return isCopyableWithin(value, []);
}
