import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { remember } from '@x/loader-kit/common/remember';
import { schema, type Options, type Replacement, type Replacer } from '../options';

/** One pass over the text. */
export interface Search {
  pattern: string | RegExp;
  /** For a plain string. A RegExp has its `g` flag. */
  all?: boolean;
  replace: string | Replacer;
  literal?: boolean;
  /** Under `strict`: given each text that matched, names what should have matched too. */
  unmatched?: (matched: Set<string>) => string[];
}

function invalid(problem: string): Diagnostic {
  return new Diagnostic(`Invalid options for ${schema.title}. ${problem}`);
}

function compile({ search, flags, all }: Replacement, prefix: string): string | RegExp {
  if (typeof search === 'string' && flags === undefined) return search;
  let pattern: RegExp;
  try {
    pattern = typeof search === 'string' ? new RegExp(search, flags) : search;
  } catch (error) {
    const cause = (error as Error).message;
    const advice = 'For plain text, use "all" and no "flags".';
    throw invalid(`"${prefix}flags" makes "${prefix}search" a pattern. ${cause}. ${advice}`);
  }
  return all && !pattern.global ? new RegExp(pattern, `${pattern.flags}g`) : pattern;
}

function replacementSearch(own: Partial<Replacement>, inherited: Options, prefix: string): Search {
  const { search, replace, flags } = own;
  const { all = inherited.all, literal = inherited.literal, strict = inherited.strict } = own;
  if (search === undefined) throw invalid(`"${prefix}search" is missing. Say what to look for.`);
  if (replace === undefined)
    throw invalid(`"${prefix}search" needs "${prefix}replace". To delete the match, set it to ''.`);
  const pattern = compile({ search, replace, flags, all }, prefix);
  const name = typeof pattern === 'string' ? JSON.stringify(pattern) : String(pattern);
  const unmatched = (matched: Set<string>): string[] => (matched.size > 0 ? [] : [name]);
  return { pattern, all, replace, literal, unmatched: strict ? unmatched : undefined };
}

const escapeForRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function valuesSearch({ values = {}, strict }: Options): Search[] {
  const keys = Object.keys(values);
  if (keys.length === 0) return [];
  if (keys.includes(''))
    throw invalid('"values" has an empty key, which would match everywhere. Remove it.');
  const longestFirst = keys.toSorted((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map(escapeForRegExp).join('|'), 'g');
  const replace: Replacer = function (key, ...rest) {
    const value = values[key];
    return typeof value === 'function' ? value.call(this, key, ...rest) : value;
  };
  const unmatched = (matched: Set<string>): string[] =>
    keys.filter((key) => !matched.has(key)).map((key) => JSON.stringify(key));
  return [{ pattern, replace, unmatched: strict ? unmatched : undefined }];
}

function listSearches(options: Options): Search[] {
  const searches = valuesSearch(options);
  if (options.multiple) {
    const listed = options.multiple.map((own, index) =>
      replacementSearch(own, options, `multiple[${index}].`),
    );
    return [...searches, ...listed];
  }
  const hasOwnSearch =
    options.search !== undefined ||
    options.replace !== undefined ||
    (options.strict && searches.length === 0);
  return hasOwnSearch ? [...searches, replacementSearch(options, {}, '')] : searches;
}

const searchesByOptions = new WeakMap<Options, Search[]>();

/** The passes that the options ask for, in order. */
export function searchesOf(options: Options): Search[] {
  return remember(searchesByOptions, options, () => listSearches(options));
}

/** `string-replace-loader` ignores these beside `multiple`. Obeying them would change a build. */
export function ignoredOptions(options: Options): string[] {
  if (!options.multiple) return [];
  const names = ['search', 'replace', 'flags'] as const;
  return names.filter((name) => options[name] !== undefined);
}
