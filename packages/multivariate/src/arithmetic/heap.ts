/** A binary heap of integers, whose top is the one of highest rank. `breakTie` compares those of equal rank. */
export class Heap {
  private readonly items: number[] = [];
  private readonly ranks: number[] = [];

  constructor(private readonly breakTie: (a: number, b: number) => number) {}

  get size(): number {
    return this.items.length;
  }

  /** Whether there is a top, and it is above this item. */
  exceeds(item: number, rank: number): boolean {
    return this.items.length > 0 && this.isAbove(0, item, rank);
  }

  push(item: number, rank: number): void {
    const { items, ranks } = this;
    let at = items.length;
    for (; at > 0 && !this.isAbove((at - 1) >> 1, item, rank); at = (at - 1) >> 1) {
      items[at] = items[(at - 1) >> 1];
      ranks[at] = ranks[(at - 1) >> 1];
    }
    items[at] = item;
    ranks[at] = rank;
  }

  pop(): number {
    const { items, ranks } = this;
    const [top] = items;
    const item = items.pop() as number;
    const rank = ranks.pop() as number;
    if (items.length === 0) return top;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.isAbove(child + 1, items[child], ranks[child])) child++;
      if (!this.isAbove(child, item, rank)) break;
      items[at] = items[child];
      ranks[at] = ranks[child];
      at = child;
    }
    items[at] = item;
    ranks[at] = rank;
    return top;
  }

  private isAbove(at: number, item: number, rank: number): boolean {
    return this.ranks[at] > rank || (this.ranks[at] === rank && this.breakTie(this.items[at], item) > 0);
  }
}
