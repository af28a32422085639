import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { remember } from '@x/loader-kit/common/remember';
import { schema, type Options, type Replacement, type Replacer } from './options';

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
    throw invalid(
      `"${prefix}flags" makes "${prefix}search" a pattern. ${(error as Error).message}. For plain text, use "all" and no "flags".`,
    );
  }
  return all && !pattern.global ? new RegExp(pattern, `${pattern.flags}g`) : pattern;
}

function replacementSearch(own: Partial<Replacement>, inherited: Options, prefix: string): Search {
  const {
    search,
    replace,
    flags,
    all = inherited.all,
    literal = inherited.literal,
    strict = inherited.strict,
  } = own;
  if (search === undefined) throw invalid(`"${prefix}search" is missing. Say what to look for.`);
  if (replace === undefined)
    throw invalid(`"${prefix}search" needs "${prefix}replace". To delete the match, set it to ''.`);
  const pattern = compile({ search, replace, flags, all }, prefix);
  const name = typeof pattern === 'string' ? JSON.stringify(pattern) : String(pattern);
  return {
    pattern,
    all,
    replace,
    literal,
    unmatched: strict ? (matched) => (matched.size > 0 ? [] : [name]) : undefined,
  };
}

function valuesSearch({ values = {}, strict }: Options): Search[] {
  const keys = Object.keys(values);
  if (keys.length === 0) return [];
  if (keys.includes(''))
    throw invalid('"values" has an empty key, which would match everywhere. Remove it.');
  const longestFirst = keys
    .toSorted((a, b) => b.length - a.length)
    .map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const replace: Replacer = function (key, ...rest) {
    const value = values[key];
    return typeof value === 'function' ? value.call(this, key, ...rest) : value;
  };
  const unmatched = (matched: Set<string>): string[] =>
    keys.filter((key) => !matched.has(key)).map((key) => JSON.stringify(key));
  return [
    {
      pattern: new RegExp(longestFirst.join('|'), 'g'),
      replace,
      unmatched: strict ? unmatched : undefined,
    },
  ];
}

function listSearches(options: Options): Search[] {
  const searches = valuesSearch(options);
  if (options.multiple)
    return [
      ...searches,
      ...options.multiple.map((own, index) =>
        replacementSearch(own, options, `multiple[${index}].`),
      ),
    ];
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

/** `string-replace-loader` passes over these beside `multiple`, so obeying them would change a working build. */
export function ignoredOptions(options: Options): string[] {
  return options.multiple
    ? (['search', 'replace', 'flags'] as const).filter((name) => options[name] !== undefined)
    : [];
}
