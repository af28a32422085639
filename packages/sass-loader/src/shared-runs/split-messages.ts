// Sass gives each warning of its own once a run, to the first entry that meets it. Only `@warn` and
// `@debug` come every time. So a warning in a shared file says nothing about the later entries,
// unless they are certain to meet it too. If they are not, the run is of no use.
import { pathToFileURL } from 'node:url';
import { lineStartsOf, positionAt } from '@x/loader-kit/common/positions';
import type { LineOffsets } from '../compile/line-offsets';
import { isAboutSyntax, shownOfEach } from '../compile/messages';
import type { Message, Span } from '../compile/places';
import type { Link, Plan } from './plan';
import { sheetUrls, type Sheet, type Sheets, type Target } from './sheets';

/** A message that every entry gets from the load rule with this index. */
interface CommonMessage extends Message {
  rule: number;
}

function framesOf({ stack }: Message): string[] {
  return stack?.trimEnd().split('\n') ?? [];
}

/** The line and column of a frame, as in `3:5`. */
function positionIn(frame = ''): string | undefined {
  return / (\d+:\d+) +\S.*$/.exec(frame)?.[1];
}

function linksOf({ task, files }: Plan): Link[] {
  return files.get(task.job.entry.file)!.links;
}

/** A rule that Sass is at, and the sheet that has it. */
type Step = [sheet: Sheet, link: Link];

/** A sheet and all that it loads, in Sass's order. Each has the rules that first lead to it. */
function inLoadOrder(
  sheet: Sheet,
  way: Step[] = [],
  seen = new Map<Sheet, Step[]>(),
): Map<Sheet, Step[]> {
  seen.set(sheet, way);
  for (const target of sheet.targets)
    if (!seen.has(target.sheet)) inLoadOrder(target.sheet, [...way, [sheet, target.link!]], seen);
  return seen;
}

export class MessageSplitter {
  /** The entry that Sass is at. It is -1 during the prelude. */
  private current = -1;
  private isInDoubt = false;
  private readonly aboutSyntax = new Map<Sheet | undefined, Message[]>();
  private readonly common: CommonMessage[] = [];
  private readonly own: Message[][];

  constructor(
    private readonly plans: Plan[],
    private readonly entries: Sheet[],
    private readonly sheets: Sheets,
    private readonly boundaryFile: string,
    private readonly offsets: LineOffsets,
    private readonly sharesLibrary: boolean,
  ) {
    this.own = plans.map(() => []);
  }

  /** Where an entry's load rule is, as Sass would print it. */
  private positionOfRule(entry: number, rule: number): string {
    const { file, text } = this.plans[entry].task.job.entry;
    const { start } = linksOf(this.plans[entry])[rule];
    const [line, column] = positionAt(lineStartsOf(text), start);
    return `${this.offsets.linesBefore(file) + line + 1}:${column + 1}`;
  }

  /** True if all entries start by loading the same sheets, up to this rule, and so do the same. */
  private isCommonStart(lastRule: number): boolean {
    const expected = this.entries[0].targets.slice(0, lastRule + 1);
    return this.entries.every(({ targets }, entry) => {
      const isSame = ({ sheet, fromImport }: Target, rule: number): boolean =>
        !sheet.isPrivate &&
        targets[rule]?.sheet === sheet &&
        targets[rule].fromImport === fromImport;
      return expected.every(isSame) && linksOf(this.plans[entry])[lastRule].isLeading;
    });
  }

  /** Takes a warning that the first entry met in an `@import` with which all entries start. */
  private takeFromCommonStart(message: Message, frames: string[]): boolean {
    if (this.current !== 0) return false;
    const position = positionIn(frames.at(-1));
    const isThere = (_: Link, rule: number): boolean => this.positionOfRule(0, rule) === position;
    const rule = linksOf(this.plans[0]).findIndex(isThere);
    if (rule < 0 || !this.isCommonStart(rule)) return false;
    this.common.push({ ...message, rule, stack: frames.slice(0, -1).join('\n') });
    return true;
  }

  /** True if every entry has had more of this deprecation than is shown. */
  private isPastLimit({ deprecationId }: Message): boolean {
    // The user's logger is told how many were left out, so each one counts.
    const { verbose, logger } = this.plans[0].task.settings;
    if (!deprecationId || verbose || logger) return false;
    const earlier = this.common.filter((each) => each.deprecationId === deprecationId);
    return earlier.length > shownOfEach;
  }

  /** False if it is not known which entries the message belongs to. */
  private take(message: Message): boolean {
    const sheet = this.sheets.at(message.span?.url);
    if (sheet?.file === this.boundaryFile) {
      // Any other message is about a made-up `@import`.
      if (message.isDebug) this.current++;
      return true;
    }
    if (this.current === this.entries.length) return false;
    // Without its name, a deprecation cannot be counted as Sass counts it.
    if (message.isDeprecation && !message.deprecationId) return false;

    if (isAboutSyntax(message)) {
      this.aboutSyntax.set(sheet, [...(this.aboutSyntax.get(sheet) ?? []), message]);
      return sheet !== undefined;
    }

    const frames = framesOf(message);
    const rootFrame = frames.pop();
    // A library is made up too, and has the entries' rules one a line.
    const ruleFrame = this.current < 0 && this.sharesLibrary ? frames.pop() : rootFrame;
    const withoutRoot = { ...message, stack: frames.join('\n') };
    if (this.current < 0) {
      // The root has one rule a line, so its line tells which of the prelude's modules this is.
      const rootLine = parseInt(positionIn(ruleFrame) ?? '');
      const rule = message.isDebug ? 0 : rootLine - 1;
      this.common.push({ ...withoutRoot, rule });
      return rule >= 0;
    }

    const isWarnRule = !message.isDeprecation && !message.span;
    const comesEveryTime = message.isDebug || isWarnRule;
    if (comesEveryTime || sheet?.isPrivate) {
      this.own[this.current].push(withoutRoot);
      return true;
    }
    return this.isPastLimit(message) || this.takeFromCommonStart(message, frames);
  }

  /** Takes the run's next messages. False from the first that is in doubt. */
  accepts(messages: Message[]): boolean {
    this.isInDoubt ||= !messages.every((message) => this.take(message));
    return !this.isInDoubt;
  }

  private withFileUrls(message: Message): Message {
    const fileUrl = (url: URL | string): URL => pathToFileURL(this.sheets.at(url)!.file);
    const inFile = ({ url, start, end, text, context }: Span): Span => {
      return { url: url && fileUrl(url), start, end, text, context };
    };
    const { span, stack } = message;
    return {
      ...message,
      span: span && inFile(span),
      stack: stack?.replace(sheetUrls, (url) => fileUrl(url).href),
    };
  }

  /** A warning about a file's syntax, with the stack that it has at the end of this `way`. */
  private reachedBy(way: Step[], message: Message): Message {
    // Only the user's logger is shown this stack.
    if (!this.plans[0].task.settings.logger || !message.stack) return message;
    const rulePlaces = way.map(([sheet, { start }]) => {
      const offset = this.offsets.linesBefore(sheet.file) + start;
      const [line, column] = positionAt(lineStartsOf(sheet.text), offset);
      return `${sheet.url} ${line + 1}:${column + 1}`;
    });
    const places = [...rulePlaces, `${message.span!.url} ${positionIn(framesOf(message)[0])}`];
    const names = ['root stylesheet', ...way.map(([, { keyword }]) => `@${keyword}`)];
    const frames = places.map((place, index) => `${place}  ${names[index]}`);
    return { ...message, stack: frames.toReversed().join('\n') };
  }

  /** What Sass would say about this entry by itself. */
  messagesOf(entry: number): Message[] {
    const sheet = this.entries[entry];
    const loaded = this.aboutSyntax.size > 0 ? [...inLoadOrder(sheet)] : [];
    const aboutSyntax = loaded.flatMap(([each, way]) =>
      (this.aboutSyntax.get(each) ?? []).map((message) => this.reachedBy(way, message)),
    );
    const common = this.common.map((message) => {
      if (message.isDebug) return message;
      const frame = `${sheet.url} ${this.positionOfRule(entry, message.rule)}  root stylesheet`;
      return { ...message, stack: `${message.stack}\n${frame}` };
    });
    // In the run an entry is a module, and by itself it is the root.
    const own = this.own[entry].map((message) => {
      return { ...message, stack: message.stack?.replace(/@use$/, 'root stylesheet') };
    });
    const all = [...aboutSyntax, ...common, ...own];
    return all.map((message) => this.withFileUrls(message));
  }
}
