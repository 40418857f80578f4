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
  const frontier: { item: Item; cost: number; merit: number }[] = [];
  // Most items are beaten at once, so this is far quicker than sorting them all.
  for (const item of items) {
    const [ownCost, ownMerit] = [cost(item), merit(item)];
    let end = firstWhere(frontier, (other) => other.cost > ownCost);
    if (end > 0 && frontier[end - 1].merit >= ownMerit) continue;
    const start = end > 0 && frontier[end - 1].cost === ownCost ? end - 1 : end;
    while (end < frontier.length && frontier[end].merit <= ownMerit) end++;
    frontier.splice(start, end - start, { item, cost: ownCost, merit: ownMerit });
  }
  return frontier.map(({ item }) => item);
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
