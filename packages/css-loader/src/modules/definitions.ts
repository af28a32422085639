import type { Edit } from '@x/css-syntax/edits';
import type { DefinedValue, LinkedName, Origin } from '@x/css-syntax/findings';
import { stringValue } from '@x/css-syntax/tokens';
import { wordsIn } from '@x/css-syntax/words';
import { nearest } from '@x/loader-kit/common/nearest';
import type { Stylesheet } from '../read/stylesheet';
import { scopeNames, type ScopedName } from './scope';
import { withValues, writeOutValues } from './values';

/** Another export, by its name as written: of this file, or of the one at `path`. */
export interface Reference {
  name: string;
  path?: string;
  offset: number;
  /** It stands in `url()`. */
  isUrl?: boolean;
}

export type Part = string | Reference;

export interface Definition {
  parts: Part[];
  offset: number;
  /** A class list, whose parts are joined by spaces and never hold a url. */
  isClass: boolean;
}

/** A CSS Module as far as it is known without reading another file. */
export interface LocalModule {
  edits: Edit[];
  names: Map<string, ScopedName>;
  definitions: Map<string, Definition>;
  aliases: Map<string, Reference>;
  /** The files that it takes names from, and where it first names each. */
  paths: Map<string, number>;
}

class Definer implements LocalModule {
  readonly edits: Edit[];
  readonly names: Map<string, ScopedName>;
  readonly definitions = new Map<string, Definition>();
  readonly aliases = new Map<string, Reference>();
  readonly paths = new Map<string, number>();
  private readonly values: Map<string, DefinedValue>;

  constructor(private readonly sheet: Stylesheet) {
    this.values = writeOutValues(sheet);
    sheet.throwFatalProblem();
    ({ edits: this.edits, names: this.names } = scopeNames(sheet));
    const { importedValues, exportedValues, compositions } = sheet.found;

    for (const { alias, name, from, offset, exported } of importedValues) {
      const reference = { name, path: this.pathOf(from, offset), offset };
      this.aliases.set(alias, reference);
      if (exported) this.definitions.set(alias, { parts: [reference], offset, isClass: false });
    }
    for (const { name, text, offset } of this.values.values()) this.defineText(name, text, offset);
    for (const { name, text, offset } of exportedValues)
      this.defineText(name, withValues(text, this.values), offset);
    for (const [name, { generated, offset }] of this.names)
      this.definitions.set(name, { parts: [generated], offset, isClass: true });
    for (const { owners, names } of compositions) {
      const parts = names.map((name) => this.composedPart(name));
      for (const owner of owners)
        if (this.names.has(owner))
          for (const part of parts) this.definitions.get(owner)!.parts.push(part);
    }
  }

  private pathOf({ text, quoted }: Origin, offset: number): string {
    const held = quoted ? undefined : this.values.get(text)?.text;
    if (!quoted && !/^["']/.test(held ?? ''))
      throw this.sheet.diagnosticAt(offset, `"${text}" is not a path. Put the path in quotes.`);
    const path = held ? stringValue(held, 0) : text;
    if (!this.paths.has(path)) this.paths.set(path, offset);
    return path;
  }

  private defineText(name: string, text: string, offset: number): void {
    const parts: Part[] = [];
    let copied = 0;
    for (const { start, end, value, isUrl } of wordsIn(text, this.aliases)) {
      parts.push(text.slice(copied, start), { ...this.aliases.get(value)!, isUrl });
      copied = end;
    }
    this.definitions.set(name, {
      parts: [...parts, text.slice(copied)].filter(Boolean),
      offset,
      isClass: false,
    });
  }

  private composedPart({ name, from, offset }: LinkedName): Part {
    if (from)
      return !from.quoted && from.text === 'global'
        ? name
        : { name, path: this.pathOf(from, offset), offset };
    if (this.aliases.has(name)) return this.aliases.get(name)!;
    if (this.names.has(name)) return { name, offset };
    const hint = nearest(name, this.names.keys());
    throw this.sheet.diagnosticAt(
      offset,
      `This file has no class "${name}" to compose. Did you mean "${hint}"? For a global class, write: ${name} from global`,
    );
  }
}

export function defineModule(sheet: Stylesheet): LocalModule {
  return new Definer(sheet);
}

/** A module that an earlier loader has scoped. */
export function moduleFromClassMap(
  sheet: Stylesheet,
  classMap: Record<string, string>,
): LocalModule {
  const module = defineModule(sheet);
  for (const [name, value] of Object.entries(classMap))
    module.definitions.set(name, { parts: [value], offset: 0, isClass: true });
  return module;
}
