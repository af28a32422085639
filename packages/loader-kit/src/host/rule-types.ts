// Rspack shows a file's rules only by building it, and emits what it has built if the rules make
// it an asset. So that much has to be read from the config beforehand.
import { hostOptionsOf } from './build';
import type { Loader } from './context';

type Rule = Record<string, unknown>;

/** Conditions on facts that a stylesheet's plain import does not have. */
const neverMet = ['mimetype', 'scheme', 'with', 'descriptionData'];

/** Whether a rule's condition, such as its `test`, holds for the value. A missing one does. */
export function meets(condition: unknown, value: string): boolean {
  if (condition === undefined) return true;
  if (typeof condition === 'string') return condition ? value.startsWith(condition) : !value;
  if (typeof condition === 'function') return condition(value);
  if (condition instanceof RegExp) return value.search(condition) >= 0;
  if (Array.isArray(condition)) return condition.some((each) => meets(each, value));
  const { and = [], or, not } = condition as { and?: unknown[]; or?: unknown; not?: unknown };
  const isExcluded = not !== undefined && meets(not, value);
  return !isExcluded && meets(or, value) && and.every((each) => meets(each, value));
}

/** Whether the last rule that gives the file a `type` makes it an asset. */
export function isAssetByRule(loader: Loader, file: string, query: string): boolean {
  const applies = (rule: Rule): boolean =>
    meets({ and: [rule.test, rule.include, rule.resource], not: rule.exclude }, file) &&
    meets(rule.resourceQuery, query) &&
    meets(rule.issuer, loader.resourcePath) &&
    meets(rule.dependency, 'loaderImport') &&
    neverMet.every((name) => rule[name] === undefined);
  const applying = (rules: unknown = []): Rule[] =>
    (rules as Rule[]).filter((rule) => rule && applies(rule));
  const typesOf = (rule: Rule): unknown[] => {
    const nested = [...applying(rule.rules), ...applying(rule.oneOf).slice(0, 1)];
    return [rule.type, ...nested.flatMap(typesOf)];
  };
  const types = typesOf({ rules: hostOptionsOf(loader).module?.rules });
  return String(types.findLast(Boolean)).startsWith('asset');
}
