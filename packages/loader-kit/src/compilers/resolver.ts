import path from 'node:path';
import { oncePerCompilation, type Loader } from '../host/context';
import { fileOfResolved, isAbsolutePath } from '../common/paths';
import { remember } from '../common/remember';
import { surroundingsOf, type ResolveOptions, type SharedResolver } from './surroundings';

/** How to find one kind of thing. */
export interface Target {
  /** The options to try in turn, each only if the one before found a file of the wrong kind. */
  attempts: ResolveOptions[];
  accepts?: (file: string) => boolean;
  /** `~kit/a` means `./kit/a` where that exists, as it does in the usual loaders. */
  tildeMayBeRelative?: boolean;
}

const exactly: ResolveOptions = { extensions: [], mainFiles: [], preferRelative: false };

/** An image, a font or a data file, named in full. */
export const assets: Target = {
  attempts: [{ ...exactly, dependencyType: 'url', conditionNames: ['asset', 'style', '...'] }],
};

export const folders: Target = {
  attempts: [{ ...exactly, resolveToContext: true, exportsFields: [] }],
};

/** Where a major of the usual loader looks up stylesheets otherwise than we do. */
export interface Lookup {
  /** False if `exports` is read without webpack's conditions, such as `development`. */
  hostConditions?: boolean;
  /** The fields of a package.json that come before `main`. */
  mainFields?: string[];
  /** False if an alias that leads to `kit/style` always means the package. */
  preferRelative?: boolean;
  tildeMayBeRelative?: boolean;
}

/** `fields` are the language's names in a package.json: main fields and `exports` conditions. */
export function stylesheets(
  dependencyType: string,
  fields: string[],
  extensions: string[],
  mainFiles = ['index'],
  lookup: Lookup = {},
): Target {
  const names = [...fields, 'style'];
  const { hostConditions = true, mainFields = names, tildeMayBeRelative } = lookup;
  const conditionNames = hostConditions ? [...names, '...'] : names;
  const shared = {
    dependencyType,
    extensions,
    mainFiles: [...mainFiles, '...'],
    // An alias may lead to `kit/style`, which in a stylesheet is a relative path first.
    preferRelative: lookup.preferRelative ?? true,
    // `resolve.restrictions` is usually meant for scripts. Of the usual loaders, only Less's obeys it.
    ...(dependencyType !== 'less' && { restrictions: [] }),
  };
  return {
    attempts: [
      { ...shared, conditionNames, mainFields: [...mainFields, 'main', '...'] },
      // A package whose `main` or `exports` leads to JavaScript may still have an index file.
      { ...shared, mainFields, exportsFields: [] },
    ],
    accepts: (file) => !/\.(?:[cm]?[jt]sx?|json|node)$/i.test(file),
    tildeMayBeRelative,
  };
}

/** What resolving one request gave, and the paths that were tried for it. */
interface Answer {
  file?: string;
  /** The resolver's complaint, if it says more than "not found". */
  reason?: string;
  files: Set<string>;
  folders: Set<string>;
  missing: Set<string>;
}

/** A request that is being resolved. `answer` lets a synchronous compiler read the result. */
interface Question {
  pending: Promise<Answer>;
  answer?: Answer;
}

/** True for `pkg/a` and `@alias/a`, false for `./a` and `/a`. */
export function isBare(request: string): boolean {
  return !/^\.\.?(?:[\\/]|$)/.test(request) && !isAbsolutePath(request);
}

/**
 * What to ask webpack for an import, in order. A `~` skips the importing folder, and may itself
 * begin an alias. A `#` begins a name from the `imports` of a package.json.
 */
export function spellingsOf(request: string): string[] {
  if (/^~[^/]/.test(request)) return [request.slice(1), request];
  // To the resolver, `./#a` would be the folder's index file with a fragment.
  if (request.startsWith('#')) return [request];
  return isBare(request) ? [`./${request}`, request] : [request];
}

const packageName = /^(?:@[^/]+\/)?[^/]+\/?$/;

/** True if `file` was found only by reading the bare `request` as a relative path. */
function isRelativeMatch(target: Target, folder: string, request: string, file: string): boolean {
  if (!isBare(request)) return false;
  if (target.tildeMayBeRelative && !packageName.test(request)) return false;
  const asRelative = path.resolve(folder, request);
  return file.startsWith(asRelative) && /^(?:$|[.\\/])/.test(file.slice(asRelative.length));
}

/**
 * webpack's resolver, asked once a compilation for each request. A remembered answer is watched
 * like a fresh one.
 */
export class Resolver {
  /** Why requests failed, where the resolver said. */
  readonly reasons = new Set<string>();
  private readonly base: SharedResolver | undefined;
  private readonly started: Promise<Answer>[] = [];
  private questions: Map<Target, Map<string, Question>>;
  private readonly watched = new Set<Answer>();
  private readonly unanswered: Promise<string | undefined>[] = [];

  constructor(private readonly loader: Loader) {
    const surroundings = surroundingsOf(loader);
    this.base = surroundings.sharedResolver;
    const byResolver = oncePerCompilation(loader, Resolver, () => new Map());
    this.questions = this.base ? remember(byResolver, this.base.id, () => new Map()) : new Map();
    surroundings.beforeEnd(() => this.stopSharing());
  }

  /** Other entries may wait for this one's questions, so those must all get their answers. */
  private stopSharing(): Promise<unknown> {
    this.questions = new Map();
    return Promise.all(this.started);
  }

  private async run(
    options: ResolveOptions,
    folder: string,
    request: string,
    answer: Answer,
  ): Promise<unknown> {
    const { base, loader } = this;
    if (!base) return loader.getResolve?.(options)(folder, request);
    const resolution = await base.resolve(options, folder, request);
    for (const kind of ['files', 'folders', 'missing'] as const)
      for (const tried of resolution[kind]) answer[kind].add(tried);
    if (resolution.complaint !== undefined) throw new Error(resolution.complaint);
    return resolution.found;
  }

  /** The first file of the right kind. Throws where the resolver finds nothing. */
  private async attempt(
    { attempts, accepts }: Target,
    folder: string,
    request: string,
    answer: Answer,
  ): Promise<string | undefined> {
    for (const options of attempts) {
      const found = await this.run(options, folder, request, answer);
      if (typeof found !== 'string') return undefined;
      const file = fileOfResolved(found);
      if (accepts?.(file) ?? true) return file;
    }
    return undefined;
  }

  private async ask(target: Target, folder: string, request: string): Promise<Answer> {
    const answer: Answer = { files: new Set(), folders: new Set(), missing: new Set() };
    try {
      answer.file = await this.attempt(target, folder, request, answer);
      // The relative reading has a spelling of its own, so here a package of that name wins.
      if (answer.file && isRelativeMatch(target, folder, request, answer.file)) {
        const attempts = target.attempts.map((options) => ({ ...options, preferRelative: false }));
        const inPackage = await this.attempt({ ...target, attempts }, folder, request, answer);
        answer.file = inPackage ?? answer.file;
      }
    } catch (error) {
      const { message } = error as Error;
      if (!/Can't resolve|Cannot find|NotFound/.test(message)) answer.reason = message;
    }
    return answer;
  }

  private question(target: Target, folder: string, request: string): Question {
    const asked = remember(this.questions, target, () => new Map<string, Question>());
    return remember(asked, `${folder}\0${request}`, () => {
      const question: Question = {
        pending: this.ask(target, folder, request).then((answer) => (question.answer = answer)),
      };
      this.started.push(question.pending);
      return question;
    });
  }

  private take(answer: Answer): string | undefined {
    if (!this.watched.has(answer)) {
      this.watched.add(answer);
      for (const file of answer.files) this.loader.addDependency(file);
      for (const folder of answer.folders) this.loader.addContextDependency(folder);
      for (const file of answer.missing) this.loader.addMissingDependency(file);
      if (answer.reason) this.reasons.add(answer.reason);
    }
    return answer.file;
  }

  /** The first of `requests` that leads to something other than `except`. */
  async resolve(
    target: Target,
    folder: string,
    requests: string[],
    except?: string,
  ): Promise<string | undefined> {
    for (const request of requests) {
      const file = this.take(await this.question(target, folder, request).pending);
      if (file && file !== except) return file;
    }
    return undefined;
  }

  /** Fetches answers that `resolveNow` may want, and does not yet depend on them. */
  async prepare(target: Target, folder: string, requests: string[]): Promise<string | undefined> {
    for (const request of requests) {
      const { file } = await this.question(target, folder, request).pending;
      if (file) return file;
    }
    return undefined;
  }

  /**
   * webpack's resolver is asynchronous, and some compilers cannot wait. So a request that has no
   * answer yet counts as missing, and `untilAnswered` compiles again if it turns out to exist.
   */
  resolveNow(
    target: Target,
    folder: string,
    requests: string[],
    except?: string,
  ): string | undefined {
    for (const request of requests) {
      const { answer } = this.question(target, folder, request);
      if (!answer) {
        this.unanswered.push(this.resolve(target, folder, requests, except));
        return undefined;
      }
      const file = this.take(answer);
      if (file && file !== except) return file;
    }
    return undefined;
  }

  /** Runs `compile` again while something that `resolveNow` called missing turns out to exist. */
  async untilAnswered<Result>(compile: () => Result | Promise<Result>): Promise<Result> {
    for (;;) {
      const outcome = (async () => compile())();
      await outcome.catch(() => {});
      const answers = await Promise.all(this.unanswered.splice(0));
      if (!answers.some(Boolean)) return outcome;
    }
  }
}
