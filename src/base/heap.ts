/** A binary heap. */
export class Heap<Item> {
  /** In no particular order. */
  readonly items: Item[] = [];
  readonly #precedes: (a: Item, b: Item) => boolean;

  /** @param precedes whether `a` must be given before `b` */
  constructor(precedes: (a: Item, b: Item) => boolean) {
    this.#precedes = precedes;
  }

  push(item: Item): void {
    const { items } = this;
    let i = items.length;
    for (let parent = (i - 1) >> 1; i > 0 && this.#precedes(item, items[parent]); parent = (i - 1) >> 1) {
      items[i] = items[parent];
      i = parent;
    }
    items[i] = item;
  }

  /** The heap must not be empty. */
  pop(): Item {
    const { items } = this;
    const first = items[0];
    const last = items.pop() as Item;
    let i = 0;
    for (let child = 1; child < items.length; child = 2 * i + 1) {
      if (child + 1 < items.length && this.#precedes(items[child + 1], items[child])) child++;
      if (!this.#precedes(items[child], last)) break;
      items[i] = items[child];
      i = child;
    }
    if (i < items.length) items[i] = last;
    return first;
  }
}
