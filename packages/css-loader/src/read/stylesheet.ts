import { applyEdits, offsetBeforeEdits, type Edit } from '@x/css-syntax/edits';
import type { Findings, Problem, ScanOptions } from '@x/css-syntax/findings';
import { scan } from '@x/css-syntax/scan';
import type { Loader } from '@x/loader-kit/host/context';
import { diagnostic, type Diagnostic, type Place } from '@x/loader-kit/common/diagnostics';
import { mapFromMarks, shiftMap } from '@x/loader-kit/common/edit-maps';
import {
  normalizeMap,
  placeTracer,
  type IncomingMap,
  type SourceMap,
} from '@x/loader-kit/common/source-maps';
import { warnOfLoaderOrder } from './loader-order';
import type { Settings } from './settings';

/** Finding a place reads the text up to it, so a file full of faults would take quadratic time. */
const maxReports = 50;

/** The text being built, what the scanner found in it, and the way back to the user's file. */
export class Stylesheet {
  css: string;
  found: Findings;
  /** Each text that was rewritten ahead of scoping, the user's own first. */
  private readonly rewrites: { css: string; marks: number[]; edits: Edit[] }[] = [];
  private readonly scanOptions: ScanOptions;
  private readonly unclosed: Problem[] = [];
  private reports = 0;

  constructor(
    readonly loader: Loader,
    readonly settings: Settings,
    css: string,
    private readonly incomingMap?: IncomingMap,
  ) {
    this.scanOptions = { mode: settings.mode, marks: settings.sourceMap, scoped: settings.modules };
    this.css = css;
    this.found = scan(css, this.scanOptions);
    const { closing, problems } = this.found;
    if (!closing) return;
    // What the file leaves open is closed and read again. Its warnings must outlive that.
    this.css += closing;
    this.found = scan(this.css, this.scanOptions);
    const remaining = new Set(this.found.problems.map(({ offset, message }) => offset + message));
    this.unclosed = problems.filter(({ offset, message }) => !remaining.has(offset + message));
  }

  /** Scans again, to find where `words` are used. */
  findWords(words: ScanOptions['words']): void {
    this.scanOptions.words = words;
    this.found = scan(this.css, this.scanOptions);
  }

  /** Changes the text ahead of scoping, and scans the result for `words`. */
  rewrite(edits: Edit[], words: ScanOptions['words']): void {
    this.rewrites.push({ css: this.css, marks: this.found.marks, edits });
    this.css = applyEdits(this.css, edits);
    this.findWords(words);
  }

  /** Reads the text and the incoming map once, however many offsets there are. */
  placesOf(offsets: number[]): Map<number, Place> {
    const { loader, rewrites } = this;
    const source = rewrites[0]?.css ?? this.css;
    const trace = placeTracer(normalizeMap(loader, this.incomingMap));
    const places = new Map<number, Place>();
    let line = 1;
    let lineStart = 0;
    let newline = source.indexOf('\n');
    for (const offset of offsets.toSorted((a, b) => a - b)) {
      const position = rewrites.reduceRight(
        (at, { edits }) => offsetBeforeEdits(at, edits),
        offset,
      );
      while (newline >= 0 && newline < position) {
        line++;
        lineStart = newline + 1;
        newline = source.indexOf('\n', lineStart);
      }
      const column = position - lineStart + 1;
      places.set(offset, trace({ file: loader.resourcePath, source, line, column }));
    }
    return places;
  }

  diagnosticAt(offset: number, message: string): Diagnostic {
    return diagnostic(this.loader, this.placesOf([offset]).get(offset)!, message);
  }

  /** False once the file has had its share of warnings. */
  get showsWarnings(): boolean {
    return this.reports < maxReports;
  }

  warn(offset: number, message: string): void {
    if (!this.showsWarnings) return;
    this.reports++;
    const last =
      this.reports === maxReports
        ? ` (Only the first ${maxReports} warnings of a file are shown.)`
        : '';
    this.loader.emitWarning(this.diagnosticAt(offset, message + last));
  }

  /** Fails the build, but goes on, so that one build shows every missing file. */
  error(offset: number, message: string): void {
    this.loader.emitError(this.diagnosticAt(offset, message));
  }

  throwFatalProblem(): void {
    const fatal = this.found.problems.find((problem) => problem.fatal);
    if (fatal) throw this.diagnosticAt(fatal.offset, fatal.message);
  }

  warnOfProblems(): void {
    const problems = [...this.found.problems, ...this.unclosed];
    if (problems.length > 0 && this.showsWarnings && warnOfLoaderOrder(this.loader)) return;
    for (const { offset, message } of problems) this.warn(offset, message);
  }

  /** The map from the text after `edits` to the user's files. */
  mapAfter(edits: Edit[]): SourceMap {
    const { loader } = this;
    const incoming = normalizeMap(loader, this.incomingMap);
    const [first, ...later] = [...this.rewrites, { css: this.css, marks: this.found.marks, edits }];
    const map = incoming
      ? shiftMap(incoming, first.css, first.edits)
      : mapFromMarks(loader.resourcePath, first.css, first.marks, first.edits);
    return later.reduce((shifted, step) => shiftMap(shifted, step.css, step.edits), map);
  }
}
