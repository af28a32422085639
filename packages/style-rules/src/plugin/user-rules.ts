// webpack applies every rule that matches a file. So where one of the user's own rules already
// handles a stylesheet, the plugin's rule has to step aside, under the same conditions.
import path from 'node:path';
import { isObject } from '@x/loader-kit/common/schema';
import { meets } from '@x/loader-kit/host/rule-types';
import type { RuleSetRule } from 'webpack';

type Rule = Record<string, unknown>;

/** A rule with the conditions of the rules around it. */
interface PlacedRule {
  /** Such as `module.rules[2].oneOf[0]`. */
  place: string;
  rule: Rule;
  conditions: Rule;
}

const textConditions = `resource realResource resourceQuery resourceFragment scheme mimetype issuer
  issuerLayer compiler dependency descriptionRelativePath phase`.split(/\s+/);
const objectConditions = ['with', 'assert', 'descriptionData'];

/** A loader that reads a stylesheet, and so cannot run on the script that ours make of it. */
const stylesheetLoader = /(?:^|[\\/])(?:css|postcss|sass|less|stylus)-loader(?:$|[\\/?-])/;

const both = (one: unknown, other: unknown): unknown => (one ? { and: [one, other] } : other);

function conditionsOf(rule: Rule, outer: Rule): Rule {
  const conditions = { ...outer };
  const ofResource = [rule.test, rule.include, rule.exclude && { not: rule.exclude }];
  for (const each of ofResource) if (each) conditions.resource = both(conditions.resource, each);
  for (const key of textConditions)
    if (rule[key] !== undefined) conditions[key] = both(conditions[key], rule[key]);
  for (const key of objectConditions)
    if (isObject(rule[key])) conditions[key] = { ...(outer[key] as object), ...rule[key] };
  if (rule.glob !== undefined) conditions.glob = rule.glob;
  return conditions;
}

function flatten(rules: unknown, place: string, outer: Rule): PlacedRule[] {
  if (!Array.isArray(rules)) return [];
  return rules.flatMap((rule: unknown, index) => {
    if (!isObject(rule)) return [];
    const own = { place: `${place}[${index}]`, rule, conditions: conditionsOf(rule, outer) };
    const inner = (key: string): PlacedRule[] =>
      flatten(rule[key], `${own.place}.${key}`, own.conditions);
    return [own, ...inner('rules'), ...inner('oneOf')];
  });
}

function loadersOf({ use, loader }: Rule): string[] {
  const items = [use, loader].flat().map((item) => (isObject(item) ? item.loader : item));
  return items.filter((item) => typeof item === 'string');
}

/** Whether the rule is for one of the ways to import a file, and not for a plain import. */
function isForOneForm({ rule, conditions }: PlacedRule): boolean {
  const { resourceQuery, dependency } = conditions;
  const loaders = loadersOf(rule);
  const handlesFile =
    rule.type !== undefined || loaders.some((name) => stylesheetLoader.test(name));
  if (!handlesFile && loaders.length === 0 && typeof rule.use !== 'function') return false;
  if (conditions.with || conditions.assert) return true;
  if (!meets(dependency, 'esm')) return meets(dependency, 'url');
  if (meets(resourceQuery, '')) return false;
  return handlesFile || ['?inline', '?raw', '?url'].some((query) => meets(resourceQuery, query));
}

function readsStylesheets({ rule }: PlacedRule): boolean {
  return loadersOf(rule).some((name) => stylesheetLoader.test(name));
}

/** Rules for the start of a `oneOf`. They add nothing, or only the warning about an old rule. */
export function rulesToStepAside(rules: unknown): RuleSetRule[] {
  const placed = flatten(rules, 'module.rules', {}).filter(({ rule }) => rule.enforce !== 'pre');
  const forOneForm = placed.filter(isForOneForm);
  const old = placed.filter((each) => !forOneForm.includes(each) && readsStylesheets(each));
  const loader = path.join(__dirname, 'old-rule.js');
  return [
    ...forOneForm.map(({ conditions }) => conditions),
    ...old.map(({ place, conditions }) => ({
      ...conditions,
      use: [{ loader, options: { place } }],
    })),
  ];
}
