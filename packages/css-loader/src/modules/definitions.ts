import { orderEdits, type Edit } from '@x/css-syntax/edits';
import type { DefinedValue, LinkedName, Origin } from '@x/css-syntax/findings';
import { wordsIn } from '@x/css-syntax/icss/words';
import { dashedIdentsIn } from '@x/css-syntax/names/dashed-idents';
import { splitSwitchLists } from '@x/css-syntax/names/switch-lists';
import { switchListsTooLong } from '@x/css-syntax/statements/messages';
import { stringValue } from '@x/css-syntax/tokens';
import { nearest } from '@x/loader-kit/common/nearest';
import type { Stylesheet } from '../read/stylesheet';
import { wrapInLayer } from './layer';
import { maxExpansion } from './limits';
import { Scope, type ScopedName } from './scope';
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
  /** Other stylesheets can ask for it, but scripts get it under another name. */
  exported?: false;
}

/** A CSS Module as far as it is known without reading another file. */
export interface LocalModule {
  edits: Edit[];
  names: Map<string, ScopedName>;
  definitions: Map<string, Definition>;
  /** What each of the sheet's `words` stands for. */
  aliases: Map<string, Reference>;
  /** The files that it takes names from, and where it first names each. */
  paths: Map<string, number>;
}

/** An edit of a value's text. A `reference` takes the place of `text`. */
type ValueEdit = Edit & { reference?: Reference };

/** Rewrites each selector that has a list in `:global()` or `:local()`, ahead of scoping. */
function writeOutSwitchLists(sheet: Stylesheet): void {
  const { css, found } = sheet;
  if (found.switchLists.length === 0) return;
  let total = 0;
  const edits = found.switchLists.map((list) => {
    const text = splitSwitchLists(css, list);
    total += text?.length ?? 0;
    if (text === undefined || total > maxExpansion)
      throw sheet.diagnosticAt(list.start, switchListsTooLong);
    return { ...list, text };
  });
  const imported = new Set(found.words.map(({ value }) => value));
  sheet.rewrite(edits, imported.size > 0 ? imported : undefined);
}

class Definer implements LocalModule {
  readonly edits: Edit[];
  readonly names: Map<string, ScopedName>;
  definitions = new Map<string, Definition>();
  readonly aliases = new Map<string, Reference>();
  readonly paths = new Map<string, number>();
  private readonly values: Map<string, DefinedValue>;
  private readonly scope: Scope;

  constructor(private readonly sheet: Stylesheet) {
    this.values = writeOutValues(sheet);
    writeOutSwitchLists(sheet);
    sheet.throwFatalProblem();
    this.scope = new Scope(sheet);
    this.names = this.scope.names;
    this.edits = this.scope.edits;
    for (const edit of wrapInLayer(sheet)) this.edits.push(edit);

    this.defineValues();
    // Before the classes, because of two names that a convention exports alike the later one wins.
    if (sheet.settings.modules.dashedIdents) this.defineDashedNames();
    this.defineNames();
    this.addCompositions();
  }

  private defineValues(): void {
    const { importedValues, exportedValues } = this.sheet.found;
    for (const { alias, name, from, offset, exported } of importedValues) {
      const reference = { name, path: this.pathOf(from, offset), offset };
      this.aliases.set(alias, reference);
      if (exported) this.definitions.set(alias, { parts: [reference], offset, isClass: false });
    }
    for (const { name, text, offset } of this.values.values()) this.defineText(name, text, offset);
    // Imported and own values are exported in the order in which the file has them.
    this.definitions = new Map([...this.definitions].sort(([, a], [, b]) => a.offset - b.offset));
    for (const { name, text, offset } of exportedValues)
      this.defineText(name, withValues(text, this.values), offset);
  }

  private defineNames(): void {
    for (const [name, scoped] of this.names) {
      if (this.scope.dashed.has(scoped)) continue;
      const { generated, offset } = scoped;
      this.definitions.set(name, { parts: [generated], offset, isClass: true });
    }
  }

  private addCompositions(): void {
    for (const { owners, names } of this.sheet.found.compositions) {
      const parts = names.map((name) => this.composedPart(name));
      for (const owner of owners) {
        if (!this.names.has(owner)) continue;
        for (const part of parts) this.definitions.get(owner)!.parts.push(part);
      }
    }
  }

  /** The file's own `--names`, and those that it takes from other files. */
  private defineDashedNames(): void {
    const { found } = this.sheet;
    for (const [{ generated, offset }, name] of this.scope.dashed)
      this.exportDashedName(name, [generated], offset);
    for (const { start, end, value: name, from } of found.names) {
      if (from === undefined) continue;
      const reference = this.referenceTo(name, from, start);
      // No alias of a `@value` can hold a space, so this key is free.
      const key = `${name} from ${from}`;
      this.aliases.set(key, this.aliases.get(key) ?? reference);
      found.words.push({ start, end, value: key, isUrl: false });
      if (this.definitions.has(name)) continue;
      this.exportDashedName(name, [reference], start);
    }
  }

  /**
   * Scripts get `--gap` as `gap`, as in webpack's built-in CSS. If a class or a value is spelled
   * so, it keeps its dashes.
   */
  private exportDashedName(name: string, parts: Part[], offset: number): void {
    const bare = name.slice(2);
    const isTaken = this.definitions.has(bare) || this.names.has(bare);
    const definition: Definition = { parts, offset, isClass: true };
    if (isTaken) {
      this.definitions.set(name, definition);
      return;
    }
    // Written out, because a spread that adds a key is slow, and this runs for every name.
    this.definitions.set(name, { parts, offset, isClass: true, exported: false });
    this.definitions.set(bare, definition);
  }

  private referenceTo(name: string, path: string, offset: number): Reference {
    return { name, path: this.pathOf({ text: path, quoted: true }, offset), offset };
  }

  /** A word in place of a path is a `@value` that holds one. */
  private pathOf({ text, quoted }: Origin, offset: number): string {
    let path = text;
    if (!quoted) {
      const held = this.values.get(text)?.text ?? '';
      if (!/^["']/.test(held))
        throw this.sheet.diagnosticAt(offset, `"${text}" is not a path. Put the path in quotes.`);
      path = stringValue(held, 0);
    }
    if (!this.paths.has(path)) this.paths.set(path, offset);
    return path;
  }

  /** Other files and scripts use the text too, so its `--names` have to be those of the page. */
  private dashedEditsOf(text: string, offset: number): ValueEdit[] {
    const { mode, modules } = this.sheet.settings;
    if (!modules.dashedIdents || mode === 'icss') return [];
    const { names, rewrites } = dashedIdentsIn(text, mode !== 'global');
    const edits: ValueEdit[] = rewrites;
    for (const name of names) {
      const { start, end, value, from } = name;
      if (from !== undefined)
        edits.push({ start, end, text: '', reference: this.referenceTo(value, from, offset) });
      else if (!this.aliases.has(value) && this.scope.localityOf(name) === 'local')
        edits.push({ start, end, text: this.scope.rename(name, text, offset) });
    }
    return edits;
  }

  private defineText(name: string, text: string, offset: number): void {
    const edits = this.dashedEditsOf(text, offset);
    for (const { start, end, value, isUrl } of wordsIn(text, this.aliases))
      edits.push({ start, end, text: '', reference: { ...this.aliases.get(value)!, isUrl } });

    const parts: Part[] = [];
    let copied = 0;
    for (const edit of orderEdits(edits)) {
      parts.push(text.slice(copied, edit.start), edit.reference ?? edit.text);
      copied = edit.end;
    }
    parts.push(text.slice(copied));
    this.definitions.set(name, { parts: parts.filter(Boolean), offset, isClass: false });
  }

  private composedPart({ name, from, offset }: LinkedName): Part {
    if (from) {
      const isGlobal = !from.quoted && from.text === 'global';
      return isGlobal ? name : { name, path: this.pathOf(from, offset), offset };
    }
    if (this.aliases.has(name)) return this.aliases.get(name)!;
    if (this.names.has(name)) return { name, offset };
    if (this.sheet.found.classesInGlobalBlocks.has(name)) {
      this.sheet.warn(offset, `"${name}" is a global class. Write: composes: ${name} from global`);
      return name;
    }
    const hint = nearest(name, this.names.keys());
    throw this.sheet.diagnosticAt(
      offset,
      `This file has no class "${name}" to compose. Did you mean "${hint}"? ` +
        `For a global class, write: ${name} from global`,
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
