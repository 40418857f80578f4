import type { Header } from './header.ts';
import type { Column } from './header.ts';
import type { Supply } from './supply-words.ts';
import { suitsVolts } from './voltages.ts';

// A maker may print one curve for several supplies, with a column of models, currents or prices for each.

/** The fields that differ between the single-phase and the three-phase pump of one curve. */
const OF_ONE_SUPPLY = /^(code|voltage|ratedCurrent|price\.amount)$/;

/** Whether two headings can be about the same motor. */
export function agree(first?: Supply, second?: Supply): boolean {
  if (!first || !second) return true;
  const overlap = <Value>(
    some: readonly Value[],
    others: readonly Value[],
    isSame: (one: Value, other: Value) => boolean,
  ): boolean =>
    some.length * others.length === 0 || some.some((one) => others.some((other) => isSame(one, other)));
  return (
    overlap(first.phases, second.phases, Object.is) && overlap(first.voltages, second.voltages, suitsVolts)
  );
}

const modelColumns = (columns: readonly Column[]): Column[] =>
  columns.filter(({ field, supply }) => field === 'name' && supply);

/** In "1~, Price, 3~, Price", each price is that of the model on its left. */
export function withSuppliesByPlace(columns: readonly Column[]): readonly Column[] {
  const models = modelColumns(columns);
  if (models.length < 2) return columns;
  const between = columns
    .filter(({ index }) => index > models[0].index && index < models[models.length - 1].index)
    .map(({ field }) => field);
  return columns.map((column) => {
    const { field, supply, index } = column;
    const left = models.findLast((model) => model.index < index)?.supply;
    if (!left || supply?.phases.length || !OF_ONE_SUPPLY.test(field ?? '') || !between.includes(field))
      return column;
    return { ...column, supply: { ...left, voltages: supply?.voltages ?? left.voltages } };
  });
}

/** The table as it is for one supply, with the other supplies' columns passed over. */
export function headerFor(supply: Supply | undefined, header: Header): Header {
  const isOwn = (column: Column): boolean => agree(column.supply, supply);
  if (header.columns.every(isOwn)) return header;
  return {
    ...header,
    columns: header.columns.map((column) => (isOwn(column) ? column : { ...column, field: null })),
  };
}

/** The supplies that each row may give an item for. There are none where the headings name none. */
export function suppliesOf({ columns }: Header): Supply[] {
  const ofModels = modelColumns(columns).flatMap(({ supply }) => supply ?? []);
  if (ofModels.some(({ phases, voltages }) => phases.length + voltages.length > 0)) return ofModels;
  const counts = new Set(columns.flatMap(({ field, supply }) => (field && supply?.phases) || []));
  const isByRow = columns.some(({ field }) => field === 'key' || field === 'phases');
  if (counts.size < 2 || isByRow) return ofModels;
  return [...counts].map((count) => ({
    phases: [count],
    voltages: [],
    frequencies: ofModels[0]?.frequencies ?? [],
  }));
}
