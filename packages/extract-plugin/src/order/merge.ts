// Orders the stylesheets of a CSS file that several entries or `import()`s share.
// Each of those may import the stylesheets in another order.
import { remember } from '@x/loader-kit/common/remember';

/** `first` was placed as the list `wantedBy` asks, though `deniedBy` has `second` before it. */
export interface Conflict<Item> {
  first: Item;
  second: Item;
  wantedBy: number;
  deniedBy: number;
}

interface Queue<Item> {
  index: number;
  items: Item[];
  /** Where the first item that is not placed yet stands. */
  head: number;
}

class Merger<Item> {
  readonly placed = new Set<Item>();
  readonly conflicts: Conflict<Item>[] = [];
  /** For each item, its place in each list that has it. */
  private readonly places = new Map<Item, Map<Queue<Item>, number>>();
  /** For each item, in how many lists another one is still ahead of it. */
  private readonly waits = new Map<Item, number>();
  private queues: Queue<Item>[];
  /** The lists whose next item waits for nothing. The earliest list is last. */
  private readonly free: Queue<Item>[] = [];

  constructor(lists: Item[][]) {
    this.queues = lists.map((items, index) => ({ index, items, head: 0 }));
    for (const queue of this.queues) {
      for (const [place, item] of queue.items.entries()) {
        remember(this.places, item, () => new Map()).set(queue, place);
        this.waits.set(item, (this.waits.get(item) ?? 0) + (place > 0 ? 1 : 0));
      }
    }
    for (const item of [...this.places.keys()].reverse()) this.noteIfFree(item);
    while (this.placed.size < this.places.size) {
      const { items, head } = this.free.pop() ?? this.breakTie();
      this.place(items[head]);
    }
  }

  private noteIfFree(item: Item): void {
    if (this.waits.get(item) !== 0) return;
    const [earliest] = this.places.get(item)!.keys();
    const place = this.free.findLastIndex(({ index }) => index > earliest.index) + 1;
    this.free.splice(place, 0, earliest);
  }

  private place(item: Item): void {
    this.placed.add(item);
    for (const [queue, place] of this.places.get(item)!) {
      if (place !== queue.head) continue;
      const { items } = queue;
      while (queue.head < items.length && this.placed.has(items[queue.head])) queue.head++;
      if (queue.head === items.length) continue;
      const next = items[queue.head];
      this.waits.set(next, this.waits.get(next)! - 1);
      this.noteIfFree(next);
    }
  }

  /** The unplaced items that some list has before `item`, and that list. Stops at `limit`. */
  private blockersOf(item: Item, limit: number): Map<Item, Queue<Item>> {
    const blockers = new Map<Item, Queue<Item>>();
    for (const [queue, place] of this.places.get(item)!) {
      if (blockers.size >= limit) break;
      for (let before = queue.head; before < place && blockers.size < limit; before++) {
        if (!this.placed.has(queue.items[before])) blockers.set(queue.items[before], queue);
      }
    }
    return blockers;
  }

  /** Every list waits for another. The one whose next item overtakes the fewest goes on. */
  private breakTie(): Queue<Item> {
    this.queues = this.queues.filter(({ items, head }) => head < items.length);
    let [chosen] = this.queues;
    let fewest = this.blockersOf(chosen.items[chosen.head], Infinity);
    // A thousand lists may have the same few items next.
    const tried = new Set<Item>();
    for (const queue of this.queues) {
      if (fewest.size === 1) break;
      const next = queue.items[queue.head];
      if (tried.has(next)) continue;
      tried.add(next);
      const blockers = this.blockersOf(next, fewest.size);
      if (blockers.size < fewest.size) [chosen, fewest] = [queue, blockers];
    }

    const blockers = [...fewest];
    const contradicted = blockers.find(([blocker]) => this.places.get(blocker)!.has(chosen));
    const [second, other] = contradicted ?? blockers[0];
    const first = chosen.items[chosen.head];
    this.conflicts.push({ first, second, wantedBy: chosen.index, deniedBy: other.index });
    return chosen;
  }
}

/** Where the lists leave a choice, the earlier list goes first. */
export function mergeOrders<Item>(lists: Item[][]): { order: Item[]; conflicts: Conflict<Item>[] } {
  if (lists.length === 1) return { order: lists[0], conflicts: [] };
  const { placed, conflicts } = new Merger(lists);
  return { order: [...placed], conflicts };
}
