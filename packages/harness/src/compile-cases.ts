import type { Configuration } from 'webpack';
import { build, type Build, type Host } from './build';
import type { Project } from './project';

export interface Case {
  file: string;
  loader: string;
  options?: object;
}

/** What a loader handed on, or the error that it failed with. */
export interface Outcome {
  css: string;
  map?: { sources: string[]; sourcesContent: (string | null)[]; mappings: string };
  error?: string;
}

interface Compiled {
  outcomes: Outcome[];
  build: Build;
}

const capture = `module.exports = function (css, map) {
  const parsedMap = typeof map === 'string' ? JSON.parse(map) : map;
  return 'module.exports = ' + JSON.stringify({ css: String(css), map: parsedMap });
};`;

/**
 * Writes an entry into the project, and gives a config that runs each case with its own loader and
 * options.
 */
export function casesConfig(
  project: Project,
  cases: Case[],
  config: Configuration = {},
): Configuration {
  const loads = cases.map(({ file }, index) => {
    const request = `./${file.replaceAll('#', '\0#')}?case=${index}.`;
    return `() => require(${JSON.stringify(request)})`;
  });
  project.write({
    'cases/capture.js': capture,
    'cases.js':
      `module.exports = [${loads}].map((load) => { try { return load(); } ` +
      'catch (error) { return { error: error.message }; } });',
  });
  project.age();
  const rules = cases.map(({ loader, options }, index) => ({
    resourceQuery: new RegExp(`case=${index}\\.`),
    type: 'javascript/auto',
    use: [project.path('cases/capture.js'), { loader, options }],
  }));
  return {
    entry: './cases.js',
    optimization: { minimize: false, emitOnErrors: true },
    ...config,
    module: { rules: [{ oneOf: rules }] },
  };
}

export function outcomesOf(result: Build): Outcome[] {
  // An error's first line is webpack's, and names the loader.
  return result
    .execute<Outcome[]>()
    .map((outcome) =>
      outcome.error ? { ...outcome, error: outcome.error.replace(/^Module .*\n/, '') } : outcome,
    );
}

/** Runs many cases in one build, which is far quicker than a build for each. */
export async function compileCases(
  project: Project,
  cases: Case[],
  config?: Configuration,
  host?: Host,
): Promise<Compiled> {
  const result = await build(project, casesConfig(project, cases, config), host);
  return { outcomes: outcomesOf(result), build: result };
}

/**
 * Runs each named case through `@x/<peer>` and through the peer, and gives what each made of it, by
 * name.
 */
export async function compareWithPeer(
  project: Project,
  peer: string,
  cases: Record<string, [file: string, options?: object]>,
  config?: Configuration,
): Promise<Record<'ours' | 'theirs', Record<string, string>>> {
  const side = async (loader: string): Promise<Record<string, string>> => {
    const list = Object.values(cases).map(([file, options]) => ({ file, loader, options }));
    const { outcomes, build: built } = await compileCases(project, list, config);
    const { errors } = built;
    if (errors.length > 0) throw new Error(`${loader} failed: ${errors.join('\n')}`);
    return Object.fromEntries(
      Object.keys(cases).map((name, index) => [name, outcomes[index].css.replace(/^\ufeff/, '')]),
    );
  };
  return { ours: await side(`@x/${peer}`), theirs: await side(peer) };
}

/** CSS without its layout, for short expectations. */
export function squeeze(css: string | undefined): string | undefined {
  return css
    ?.replace(/\s*([{}:;,])\s*/g, '$1')
    .replaceAll(';}', '}')
    .trim();
}
