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

/** A loader that would take the script that ours make of a stylesheet for the file itself. */
const fileLoader = /(?:^|[\\/])(?:file|url|raw)-loader(?:$|[\\/?])/;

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

/** The conditions for the rest of a `oneOf`, which never sees the files that this rule takes. */
function conditionsAfter(rule: Rule, outer: Rule): Rule {
  const { resource, ...others } = conditionsOf(rule, {});
  if (!resource || Object.keys(others).length > 0) return outer;
  return { ...outer, resource: both(outer.resource, { not: resource }) };
}

function flatten(rules: unknown, place: string, around: Rule): PlacedRule[] {
  if (!Array.isArray(rules)) return [];
  let outer = around;
  return rules.flatMap((rule: unknown, index) => {
    if (!isObject(rule)) return [];
    const own = { place: `${place}[${index}]`, rule, conditions: conditionsOf(rule, outer) };
    if (place.endsWith('.oneOf')) outer = conditionsAfter(rule, outer);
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

function needsSourceFile(rule: Rule): boolean {
  const loaders = loadersOf(rule);
  if (loaders.some((name) => stylesheetLoader.test(name))) return true;
  // Without a `test`, an asset rule is one for all files that no other rule takes.
  if (rule.type === 'asset/source' && rule.test) return true;
  return fileLoader.test(loaders.at(-1) ?? '');
}

/** A function under `use` may choose its loaders by the file, so it is asked about each one. */
function needsSourceFileOf(use: Function, resource: string): boolean {
  const request = { resource, realResource: resource, resourceQuery: '', issuer: '' };
  try {
    return needsSourceFile({ use: use(request) });
  } catch {
    // The function reads a fact that only the real request has.
    return false;
  }
}

/** The conditions under which the rule and the plugin cannot both load a stylesheet, if any. */
function clashOf({ rule, conditions }: PlacedRule): Rule | undefined {
  const { use } = rule;
  if (typeof use !== 'function') return needsSourceFile(rule) ? conditions : undefined;
  const clashes = (file: string): boolean => needsSourceFileOf(use, file);
  return { ...conditions, resource: both(conditions.resource, clashes) };
}

/** Rules for the start of a `oneOf`. They add nothing, or only the warning about an old rule. */
export function rulesToStepAside(rules: unknown): RuleSetRule[] {
  const placed = flatten(rules, 'module.rules', {}).filter(({ rule }) => rule.enforce !== 'pre');
  const forOneForm = placed.filter(isForOneForm);
  const loader = path.join(__dirname, 'old-rule.js');
  const forOldRules = placed.flatMap((each) => {
    const clash = !forOneForm.includes(each) && clashOf(each);
    return clash ? [{ ...clash, use: [{ loader, options: { place: each.place } }] }] : [];
  });
  return [...forOneForm.map(({ conditions }) => conditions), ...forOldRules];
}
