import type { Compilation } from 'webpack';
import { oncePerCompilation, type Loader } from '../host/context';
import { fileOfResolved, isAbsolutePath } from '../common/paths';
import { remember } from '../common/remember';

/** For webpack's resolver. Only JSON, so that it passes through `thread-loader`. */
export type ResolveOptions = NonNullable<Parameters<Loader['getResolve']>[0]>;

/** How to find one kind of thing: the options to try in turn, each only if the one before found a file of the wrong kind. */
export interface Target {
  attempts: ResolveOptions[];
  accepts?: (file: string) => boolean;
}

const exactly: ResolveOptions = { extensions: [], mainFiles: [], preferRelative: false };

/** An image, a font or a data file, named in full. */
export const assets: Target = {
  attempts: [{ ...exactly, dependencyType: 'url', conditionNames: ['asset', 'style', '...'] }],
};

export const folders: Target = {
  attempts: [{ ...exactly, resolveToContext: true, exportsFields: [] }],
};

/** `fields` are the language's names in a package.json, as main fields and as conditions of `exports`. */
export function stylesheets(
  dependencyType: string,
  fields: string[],
  extensions: string[],
  mainFiles = ['index'],
): Target {
  const names = [...fields, 'style'];
  const shared = {
    dependencyType,
    extensions,
    mainFiles: [...mainFiles, '...'],
    preferRelative: false,
  };
  return {
    attempts: [
      { ...shared, conditionNames: [...names, '...'], mainFields: [...names, 'main', '...'] },
      // A package whose `main` or `exports` leads to JavaScript may still have an index file.
      { ...shared, mainFields: names, exportsFields: [] },
    ],
    accepts: (file) => !/\.(?:[cm]?[jt]sx?|json|node)$/i.test(file),
  };
}

interface Answer {
  file?: string;
  /** The resolver's complaint, if it says more than "not found". */
  reason?: string;
  files: Set<string>;
  folders: Set<string>;
  missing: Set<string>;
}

interface Question {
  pending: Promise<Answer>;
  answer?: Answer;
}

type WebpackResolver = ReturnType<Compilation['resolverFactory']['get']>;

/** True for `pkg/a` and `@alias/a`, false for `./a` and `/a`. */
export function isBare(request: string): boolean {
  return !/^\.\.?(?:[\\/]|$)/.test(request) && !isAbsolutePath(request);
}

/** What to ask webpack for an import, in order. A `~` skips the importing folder, and may itself begin an alias. */
export function spellingsOf(request: string): string[] {
  if (/^~[^/]/.test(request)) return [request.slice(1), request];
  return isBare(request) ? [`./${request}`, request] : [request];
}

/** webpack's resolver, asked once a compilation for each request. A remembered answer is watched like a fresh one. */
export class Resolver {
  /** Why requests failed, where the resolver said. */
  readonly reasons = new Set<string>();
  private readonly base: WebpackResolver | undefined;
  private readonly questions: Map<Target, Map<string, Question>>;
  private readonly watched = new Set<Answer>();
  private readonly unanswered: Promise<string | undefined>[] = [];

  constructor(private readonly loader: Loader) {
    // Only webpack's own resolver tells what an answer depends on. Other hosts report that to the asking module, so they share nothing.
    const isWebpack = loader._compiler && !('rspack' in loader._compiler);
    this.base = isWebpack
      ? loader._compilation?.resolverFactory?.get('normal', loader._module?.resolveOptions)
      : undefined;
    this.questions = this.base ? oncePerCompilation(loader, this.base, () => new Map()) : new Map();
  }

  private run(
    options: ResolveOptions,
    folder: string,
    request: string,
    answer: Answer,
  ): Promise<unknown> {
    const { base, loader } = this;
    if (!base) return loader.getResolve?.(options)(folder, request);
    const log = {
      fileDependencies: answer.files,
      contextDependencies: answer.folders,
      missingDependencies: answer.missing,
    };
    return new Promise((done, fail) => {
      base
        .withOptions(options)
        .resolve({}, folder, request, log, (error, found) => (error ? fail(error) : done(found)));
    });
  }

  private async ask(
    { attempts, accepts }: Target,
    folder: string,
    request: string,
  ): Promise<Answer> {
    const answer: Answer = { files: new Set(), folders: new Set(), missing: new Set() };
    try {
      for (const options of attempts) {
        const found = await this.run(options, folder, request, answer);
        if (typeof found !== 'string') break;
        const file = fileOfResolved(found);
        if (accepts?.(file) ?? true) return { ...answer, file };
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

  /** For compilers that cannot wait, inside `untilAnswered`: what is not known yet counts as missing. */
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

  /** Runs `compile` again for as long as something that `resolveNow` called missing turns out to exist. */
  async untilAnswered<Result>(compile: () => Result | Promise<Result>): Promise<Result> {
    for (;;) {
      const outcome = (async () => compile())();
      await outcome.catch(() => {});
      const answers = await Promise.all(this.unanswered.splice(0));
      if (!answers.some(Boolean)) return outcome;
    }
  }
}
