// What each chunk's file holds. It is worked out on first use, when the chunks are final.
import { createHash } from 'node:crypto';
import { remember } from '@x/loader-kit/common/remember';
import type { Chunk, Compilation } from 'webpack';
import { findRepeats, type Repeats } from '../chunks/repeats';
import type { CssModule } from '../modules/css-module';
import { inOrderOf, sheetsIn } from '../order/group-orders';
import { mergeOrders } from '../order/merge';
import type { Settings } from '../plugin/settings';

export class ChunkContents {
  private readonly orders = new Map<Chunk, CssModule[]>();
  private readonly fingerprints = new Map<Chunk, string>();
  private repeats?: Map<Chunk, Repeats>;

  constructor(
    private readonly compilation: Compilation,
    private readonly settings: Settings,
  ) {
    compilation.hooks.unseal.tap('ChunkContents', () => {
      this.orders.clear();
      this.fingerprints.clear();
      this.repeats = undefined;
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

  /** Changes with the text of the chunk's file or of its map, and with nothing else. */
  fingerprintOf(chunk: Chunk): string {
    return remember(this.fingerprints, chunk, () => this.hashSheets(chunk));
  }

  private hashSheets(chunk: Chunk): string {
    const switches = this.repeatsOf(chunk)?.switches;
    const { outputOptions, requestShortener } = this.compilation;
    const hash = createHash('sha1');
    for (const sheet of this.sheetsOf(chunk)) {
      hash.update(`${sheet.fingerprint()}${switches?.get(sheet) ?? ''},`);
      if (outputOptions.pathinfo) hash.update(sheet.readableIdentifier(requestShortener));
    }
    return hash.digest('hex');
  }
}
