// What each chunk's file holds. It is worked out on first use, when the chunks are final.
import { createHash } from 'node:crypto';
import { remember } from '@x/loader-kit/common/remember';
import type { Chunk, Compilation } from 'webpack';
import { keepsChunksSteady } from '../chunks/arrange';
import { findRepeats, type Repeats } from '../chunks/repeats';
import { findSharedFiles } from '../chunks/shared-files';
import type { CssModule } from '../model/css-module';
import { mayRepeat } from '../model/placement';
import type { Settings } from '../model/settings';
import { inOrderOf, sheetsIn } from '../order/group-orders';
import { mergeOrders } from '../order/merge';
import { isImportedFile, layOut, type Slot } from './layout';

export class ChunkContents {
  private readonly orders = new Map<Chunk, CssModule[]>();
  private readonly fingerprints = new Map<Chunk, string>();
  private readonly layouts = new Map<Chunk, Slot[]>();
  private repeats?: Map<Chunk, Repeats>;
  private sharedFiles?: Map<CssModule, CssModule[]>;

  constructor(
    private readonly compilation: Compilation,
    private readonly settings: Settings,
  ) {
    compilation.hooks.unseal.tap('ChunkContents', () => {
      this.orders.clear();
      this.fingerprints.clear();
      this.layouts.clear();
      this.repeats = undefined;
      this.sharedFiles = undefined;
    });
  }

  sheetsOf(chunk: Chunk): CssModule[] {
    return remember(this.orders, chunk, () => {
      const sheets = sheetsIn(this.compilation, chunk);
      if (sheets.length === 0) return sheets;
      const orders = [...chunk.groupsIterable].map((group) => inOrderOf(group, sheets));
      const { order } = mergeOrders(orders);
      if (order.length === sheets.length) return order;
      // Another plugin has put sheets here that no import of this chunk's groups asks for.
      const byName = sheets.sort((one, other) => (one.sheet.id < other.sheet.id ? -1 : 1));
      return [...new Set([...order, ...byName])];
    });
  }

  /** Nothing, unless another file on the same page may hold some of this chunk's sheets too. */
  repeatsOf(chunk: Chunk): Repeats | undefined {
    if (!this.settings.keepsCascade || !this.settings.runtime) return undefined;
    this.repeats ??= findRepeats(this.compilation, (each) => this.sheetsOf(each));
    return this.repeats.get(chunk);
  }

  layoutOf(chunk: Chunk): Slot[] {
    return remember(this.layouts, chunk, () => {
      this.sharedFiles ??= this.findSharedFiles();
      const sharedFiles = chunk.canBeInitial() ? undefined : this.sharedFiles;
      return layOut(this.sheetsOf(chunk), this.settings, sharedFiles);
    });
  }

  /** Changes with the text of the chunk's file or of its map, and with nothing else. */
  fingerprintOf(chunk: Chunk): string {
    return remember(this.fingerprints, chunk, () =>
      this.hashSlots(this.layoutOf(chunk), this.repeatsOf(chunk)?.switches),
    );
  }

  hashSlots(slots: Slot[], switches?: Repeats['switches']): string {
    const { outputOptions, requestShortener } = this.compilation;
    const hash = createHash('sha1');
    for (const slot of slots) {
      if (isImportedFile(slot)) {
        hash.update(`${this.hashSlots(slot.sheets, switches)}${slot.isShared},`);
        continue;
      }
      hash.update(`${slot.fingerprint()}${switches?.get(slot) ?? ''},`);
      if (outputOptions.pathinfo) hash.update(slot.readableIdentifier(requestShortener));
    }
    return hash.digest('hex');
  }

  private findSharedFiles(): Map<CssModule, CssModule[]> {
    const { compilation, settings } = this;
    const isNeeded = settings.keepsCascade && settings.runtime && keepsChunksSteady(compilation);
    if (!isNeeded) return new Map();
    const lazyChunks = [...compilation.chunks].filter((chunk) => !chunk.canBeInitial());
    const orders = lazyChunks.map((chunk) => this.sheetsOf(chunk));
    return findSharedFiles(orders, (sheet) => mayRepeat(sheet, settings));
  }
}
