/** A binary heap: items come out in order of their keys, the lowest first. */
export class Heap<Item> {
  private readonly keys: number[] = [];
  private readonly items: Item[] = [];

  /** It is infinite when the heap is empty. */
  get lowestKey(): number {
    return this.keys.length > 0 ? this.keys[0] : Infinity;
  }

  push(key: number, item: Item): void {
    let at = this.keys.length;
    for (let parent; at > 0 && this.keys[(parent = (at - 1) >> 1)] > key; at = parent) this.copy(parent, at);
    this.keys[at] = key;
    this.items[at] = item;
  }

  pop(): Item | undefined {
    const { keys, items } = this;
    const lowest = items[0];
    const end = keys.length - 1;
    if (end < 0) return undefined;
    let at = 0;
    for (let child = 1; child < end; child = 2 * at + 1) {
      if (child + 1 < end && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[end]) break;
      this.copy(child, at);
      at = child;
    }
    this.copy(end, at);
    keys.pop();
    items.pop();
    return lowest;
  }

  private copy(from: number, to: number): void {
    this.keys[to] = this.keys[from];
    this.items[to] = this.items[from];
  }
}
