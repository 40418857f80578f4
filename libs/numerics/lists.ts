export function last<Item>(items: readonly Item[]): Item {
  return items[items.length - 1];
}

export function sumOf<Item>(items: readonly Item[], amount: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += amount(item);
  return sum;
}

/** The first item with the least score. */
export function leastBy<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const value = score(item);
    if (best === undefined || value < least) {
      best = item;
      least = value;
    }
  }
  return best;
}

/** By halving: the index of the first item that passes a test which all after it pass too, or else the length. */
export function firstWhere<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function distinctSorted(values: readonly number[]): number[] {
  return [...new Set(values)].sort((first, second) => first - second);
}

export function toColumns<Column extends string>(
  rows: readonly Readonly<Record<NoInfer<Column>, number>>[],
  columns: readonly Column[],
): Record<Column, number[]> {
  const entries = columns.map((column) => [column, rows.map((row) => row[column])]);
  return Object.fromEntries(entries) as Record<Column, number[]>;
}

/** The items that no other beats on both counts, cheapest first: each has more merit and costs more than the last. */
export function frontierOf<Item>(
  items: readonly Item[],
  cost: (item: Item) => number,
  merit: (item: Item) => number,
): Item[] {
  const frontier: Item[] = [];
  for (const item of items.toSorted(
    (first, second) => cost(first) - cost(second) || merit(second) - merit(first),
  )) {
    if (frontier.length === 0 || merit(item) > merit(last(frontier))) frontier.push(item);
  }
  return frontier;
}

export function* inGroups<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let group: Item[] = [];
  for (const item of items) {
    if (group.push(item) < size) continue;
    yield group;
    group = [];
  }
  if (group.length > 0) yield group;
}
