import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isObject, type Format, type Value } from './format';
import { json } from './json';
import { UserError } from './user-error';
import { yaml } from './yaml';

const byteOrderMark = '\uFEFF';

/** A file of the project. Edits stay in memory until `Documents.save`. */
export class Document {
  /** The text on disk. It is empty for a missing file. */
  private readonly savedText: string;
  private readonly mark: string;
  private readonly format: Format;
  /** An empty text removes the file. */
  text: string;

  constructor(readonly file: string) {
    const content = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
    this.mark = content.startsWith(byteOrderMark) ? byteOrderMark : '';
    this.savedText = content.slice(this.mark.length);
    this.text = this.savedText;
    this.format = /\.ya?ml$/.test(file) ? yaml : json;
  }

  get isChanged(): boolean {
    return this.text !== this.savedText;
  }

  read<Content = Record<string, unknown>>(): Content {
    const content = this.format.parse(this.text, this.file);
    if (isObject(content)) return content as Content;
    throw new UserError(`${this.file} must hold an object. Fix the file, and run x-switch again.`);
  }

  get(keys: string[]): unknown {
    let value: unknown = this.read();
    for (const key of keys) value = isObject(value) ? value[key] : undefined;
    return value;
  }

  /** Without a value, it removes the key. */
  set(keys: string[], value: Value | undefined): void {
    this.text =
      value === undefined
        ? this.format.remove(this.text, keys)
        : this.format.set(this.text, keys, value);
  }

  /** Undoing edits and making them again can reorder keys, which is no reason to write. */
  keepIfEquivalent(): void {
    if (!this.isChanged || !this.savedText) return;
    const saved = this.format.parse(this.savedText, this.file);
    if (isDeepStrictEqual(saved, this.read())) this.text = this.savedText;
  }

  save(): void {
    if (this.text) fs.writeFileSync(this.file, this.mark + this.text);
    else fs.rmSync(this.file);
  }
}

export class Documents {
  private readonly opened = new Map<string, Document>();

  constructor(readonly root: string) {}

  open(fileFromRoot: string): Document {
    const file = path.resolve(this.root, fileFromRoot);
    if (!this.opened.has(file)) this.opened.set(file, new Document(file));
    return this.opened.get(file)!;
  }

  changed(): Document[] {
    return [...this.opened.values()].filter((document) => document.isChanged);
  }

  keepEquivalents(): void {
    for (const document of this.changed()) document.keepIfEquivalent();
  }

  /** Looks at every file first, so that one read-only file does not leave half a switch. */
  save(): void {
    const changed = this.changed();
    for (const { file } of changed) assertWritable(file);
    for (const document of changed) document.save();
  }
}

function assertWritable(file: string): void {
  try {
    fs.accessSync(fs.existsSync(file) ? file : path.dirname(file), fs.constants.W_OK);
  } catch {
    throw new UserError(`${file} is not writable. Change its permissions, and run x-switch again.`);
  }
}
