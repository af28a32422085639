import { rootOf } from '@x/loader-kit/host/context';
import { nearest } from '@x/loader-kit/common/nearest';
import { relativePath } from '@x/loader-kit/common/paths';
import type { Stylesheet } from '../read/stylesheet';
import type { Definition, Reference } from '../modules/definitions';
import { maxChainLength, maxValueLength, tooDeep, tooLong } from '../modules/limits';

/** Text, and the file that holds it, from which a url in it is resolved. Class names have no file. */
export interface Piece {
  text: string;
  file?: string;
}

/** What one CSS Module tells another. */
export interface Exports {
  file: string;
  definitions: Map<string, Definition>;
  /** The module that a path in this file leads to. Missing if that has failed, which is reported already. */
  follow(path: string): Promise<Exports | undefined>;
}

export function textOf(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.at(-1);
  if (last && last.file === piece.file)
    pieces[pieces.length - 1] = { text: last.text + piece.text, file: piece.file };
  else pieces.push(piece);
}

/**
 * Follows `composes` and `@value` to their final text. The importer walks the whole graph itself,
 * and no module waits for another's links, so a cycle is an error and never a deadlock.
 */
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
    this.enter(name, module.file, definition);
    const { parts, isClass } = definition;
    const pieces: Piece[] = [];
    let length = 0;
    for (const part of parts) {
      const added =
        typeof part === 'string'
          ? [{ text: part, file: isClass ? undefined : module.file }]
          : await this.resolve(part, module);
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
    const hint = nearest(name, target.definitions.keys());
    const advice =
      hint === undefined
        ? 'It exports nothing: check that it is built as a CSS Module.'
        : `Did you mean "${hint}"?`;
    this.sheet.warn(offset, `"${name}" is not defined in ${path}, and is left out. ${advice}`);
  }

  private enter(name: string, file: string, definition: Definition): void {
    const first = this.chain.findIndex((step) => step.name === name && step.file === file);
    this.chain.push({ name, file, definition });
    if (this.chain.length > maxChainLength) throw this.failure(tooDeep(this.chain[0].name));
    if (first < 0) return;
    const steps = this.chain
      .slice(first)
      .map((step) => `${step.name} (${relativePath(rootOf(this.sheet.loader), step.file)})`);
    throw this.failure(
      `A cycle of ${definition.isClass ? 'composes' : '@value'}: ${steps.join(' → ')}. Remove one of these links.`,
    );
  }

  private failure(message: string): Error {
    return this.sheet.diagnosticAt(
      this.chain.find(({ file }) => file === this.own.file)?.definition.offset ?? 0,
      message,
    );
  }
}
