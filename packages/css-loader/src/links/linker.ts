import { cssIdentifier } from '@x/css-syntax/escapes';
import { rootOf } from '@x/loader-kit/host/context';
import { nearest } from '@x/loader-kit/common/nearest';
import { relativePath } from '@x/loader-kit/common/paths';
import type { Stylesheet } from '../read/stylesheet';
import type { Definition, Reference } from '../modules/definitions';
import { maxChainLength, maxValueLength, tooDeep, tooLong } from '../modules/limits';
import type { Piece } from '../resolve/pieces';
import { canAsk } from '../routes/inner-requests';

/** What one CSS Module tells another. */
export interface Exports {
  file: string;
  definitions: Map<string, Definition>;
  /** The module that a path in this file leads to. Missing after a failure, which is reported. */
  follow(path: string): Promise<Exports | undefined>;
}

export function textOf(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

/** After a selector's `.` or `#`, a class stands without the classes that it composes. */
export function asWrittenAfter(character: string | undefined, pieces: Piece[]): Piece[] {
  const isClassList = pieces.length > 0 && pieces[0].file === undefined;
  if (!isClassList || (character !== '.' && character !== '#')) return pieces;
  const [own] = pieces[0].text.split(' ');
  return [{ text: cssIdentifier(own) }];
}

function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.at(-1);
  if (last && last.file === piece.file)
    pieces[pieces.length - 1] = { text: last.text + piece.text, file: piece.file };
  else pieces.push(piece);
}

/** Follows `composes` and `@value` to their final text, through as many files as it takes. */
export class Linker {
  private readonly done = new Map<Definition, Piece[]>();
  private readonly chain: { name: string; file: string; definition: Definition }[] = [];
  private readonly reported = new Set<number>();

  constructor(
    private readonly sheet: Stylesheet,
    private readonly own: Exports,
  ) {}

  async valueOf(name: string, module: Exports = this.own): Promise<Piece[]> {
    const definition = module.definitions.get(name)!;
    if (this.done.has(definition)) return this.done.get(definition)!;
    const cycleStart = this.chain.findIndex(
      (step) => step.name === name && step.file === module.file,
    );
    if (cycleStart >= 0) return this.closeCycle(cycleStart, module);
    this.chain.push({ name, file: module.file, definition });
    if (this.chain.length > maxChainLength) throw this.failure(tooDeep(this.chain[0].name));

    const { parts, isClass } = definition;
    const pieces: Piece[] = [];
    let length = 0;
    for (const part of parts) {
      const characterBefore = isClass ? ' ' : pieces.at(-1)?.text.at(-1);
      const added =
        typeof part === 'string'
          ? [{ text: part, file: isClass ? undefined : module.file }]
          : asWrittenAfter(characterBefore, await this.resolve(part, module));
      if (isClass && pieces.length > 0 && added.length > 0) append(pieces, { text: ' ' });
      for (const piece of added) {
        append(pieces, piece);
        length += piece.text.length;
      }
      if (parts.length > 1 && length > maxValueLength) throw this.failure(tooLong(name));
    }
    this.chain.pop();
    this.done.set(definition, pieces);
    return pieces;
  }

  async resolve(
    { name, path, offset, isUrl }: Reference,
    module: Exports = this.own,
  ): Promise<Piece[]> {
    const target = path === undefined ? module : await module.follow(path);
    if (!target) return [];
    if (!target.definitions.has(name)) {
      // Another file's faults are reported when that file is built.
      if (module === this.own && !this.reported.has(offset))
        this.warnOfMissing(name, path!, offset, target);
      return [];
    }
    const pieces = await this.valueOf(name, target);
    return isUrl ? [{ text: `url(${textOf(pieces)})`, file: pieces[0]?.file }] : pieces;
  }

  private warnOfMissing(name: string, path: string, offset: number, target: Exports): void {
    this.reported.add(offset);
    // The search for a similar name is slow in a large file.
    if (!this.sheet.showsWarnings) return;
    const hint = nearest(name, target.definitions.keys());
    const advice =
      hint === undefined
        ? 'It exports nothing: check that it is built as a CSS Module.'
        : `Did you mean "${hint}"?`;
    this.sheet.warn(offset, `"${name}" is not defined in ${path}, and is left out. ${advice}`);
  }

  /**
   * Gives the value of a name that leads back to itself. Classes of one file may compose each other,
   * as in `css-loader`. Any other cycle is an error.
   */
  private closeCycle(start: number, module: Exports): Piece[] {
    const { loader } = this.sheet;
    const cycle = [...this.chain.slice(start), this.chain[start]];
    const { isClass, parts, offset } = cycle[0].definition;
    const steps = cycle.map((step) => `${step.name} (${relativePath(rootOf(loader), step.file)})`);
    const kind = isClass ? 'composes' : '@value';
    const message = `A cycle of ${kind}: ${steps.join(' → ')}. Remove one of these links.`;

    const [ownName] = parts;
    const isInOneFile = cycle.every(({ file }) => file === module.file);
    if (isClass && isInOneFile && typeof ownName === 'string') {
      if (module === this.own) this.sheet.warn(offset, message);
      return [{ text: ownName }];
    }
    // Every file that leads to a cycle finds it. Only the cycle's first by path reports it.
    const [reporter] = cycle.map(({ file }) => file).sort();
    if (reporter !== this.own.file && canAsk(loader)) return [];
    throw this.failure(message);
  }

  private failure(message: string): Error {
    const ownStep = this.chain.find(({ file }) => file === this.own.file);
    return this.sheet.diagnosticAt(ownStep?.definition.offset ?? 0, message);
  }
}
