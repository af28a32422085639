// The module that holds a sheet in webpack's graph. Its class name, type and fields are those that
// plugins and frameworks know from `mini-css-extract-plugin`.
import { createHash } from 'node:crypto';
import { fileOfResolved, pathsLike } from '@x/loader-kit/common/paths';
import type { Compiler, Module } from 'webpack';
import { moduleType, sheetFromParts, type Sheet, type SheetParts } from './sheet';

export interface CssModule extends Module {
  readonly sheet: Sheet;
  content: Buffer;
  /** `content` as text. */
  css: string;
  media?: string;
  supports?: string;
  layer: string | null;
  /** A hash of all that goes into the file and its map. */
  fingerprint(): string;
}

export type CssModuleClass = new (source: Sheet | SheetParts) => CssModule;

const sourceTypes = new Set([moduleType]);
const noRequirements = new Set<string>();

/** Sheets outlive a build, so a rebuild hashes only those that have changed. */
const fingerprints = new WeakMap<Sheet, string>();

function fingerprintOf({ css, media, supports, layer, sheet }: CssModule, map = ''): string {
  const conditions = JSON.stringify([media, supports, layer, sheet.hasCharset]);
  return createHash('sha1').update(conditions).update(css).update(map).digest('base64');
}

export function defineCssModule(webpack: Compiler['webpack']): CssModuleClass {
  return class CssModule extends webpack.Module {
    readonly sheet: Sheet;
    css: string;
    media?: string;
    supports?: string;
    private readonly file: string;
    private readonly name: string;

    constructor(source: Sheet | SheetParts) {
      const sheet = 'css' in source ? source : sheetFromParts(source);
      const file = fileOfResolved(sheet.request.slice(sheet.request.lastIndexOf('!') + 1));
      super(moduleType, sheet.context ?? pathsLike(file).dirname(file));
      this.sheet = sheet;
      this.file = file;
      this.name = `css|${sheet.id}`;
      this.css = sheet.css;
      this.media = sheet.media;
      this.supports = sheet.supports;
      this.layer = sheet.layer ?? null;
      this.needId = false;
      this.buildMeta = {};
      this.buildInfo = { cacheable: true, xNames: sheet.names };
    }

    /** Private in `mini-css-extract-plugin`, but cache groups in the wild read it. */
    get _identifier(): string {
      return this.sheet.request;
    }

    get content(): Buffer {
      return Buffer.from(this.css);
    }

    set content(content: Buffer) {
      this.css = content.toString();
    }

    get sourceMap(): Buffer | undefined {
      return this.sheet.map === undefined ? undefined : Buffer.from(this.sheet.map);
    }

    fingerprint(): string {
      const { sheet } = this;
      const isUntouched = this.css === sheet.css && this.media === sheet.media;
      const known = isUntouched && fingerprints.get(sheet);
      if (known) return known;
      const fingerprint = fingerprintOf(this, sheet.map);
      if (isUntouched) fingerprints.set(sheet, fingerprint);
      return fingerprint;
    }

    override identifier(): string {
      return this.name;
    }

    override readableIdentifier(shortener: Parameters<Module['readableIdentifier']>[0]): string {
      const conditions = (['layer', 'supports', 'media'] as const)
        .filter((kind) => this[kind])
        .map((kind) => ` (${kind} ${this[kind]})`);
      return `css ${shortener.shorten(this.sheet.request)}${conditions.join('')}`;
    }

    override nameForCondition(): string {
      return this.file;
    }

    override getSourceTypes(): Set<string> {
      return sourceTypes;
    }

    override size(): number {
      return Buffer.byteLength(this.css);
    }

    /** The loader has done the work. A module that is never built is never cached either. */
    override needBuild(...[, callback]: Parameters<Module['needBuild']>): void {
      callback(null, false);
    }

    override build(...[, , , , callback]: Parameters<Module['build']>): void {
      callback();
    }

    /** The text goes into the file by another way. Hot replacement compares the `hash`. */
    override codeGeneration(): ReturnType<Module['codeGeneration']> {
      return { sources: new Map(), runtimeRequirements: noRequirements, hash: this.fingerprint() };
    }

    override updateHash(...[hash]: Parameters<Module['updateHash']>): void {
      hash.update(this.fingerprint());
    }
  };
}
