import { didYouMean, type Fault, type ImportSettings, refusal } from '#contracts';
import type { Kind } from '#equipment';
import { type Cell, readCell, simplified } from '#formats';
import { MEASURES, QuantityError, quoted } from '#units';
import { columnFor } from './headings.ts';
import { ALL_COLUMNS, fieldOf, type ValueShape } from './layout.ts';
import { readPricedLength } from './prices.ts';
import { readValue } from './read-values.ts';
import { printedSupply, type Supply, supplyIn } from './supply-words.ts';

/** Values by their paths, for the rows that do not give them. The voltage is a list until a row's phases are known. */
export type SharedValues = ReadonlyMap<string, unknown>;

/** These differ from one item to the next. */
export const isShareable = (value?: ValueShape): value is ValueShape =>
  !!value && !/^(key|name|price\.amount|provenance\.(fields|estimated))$/.test(value.path);

const SHAREABLE = ALL_COLUMNS.filter(({ value }) => isShareable(value));

function readOne(cell: Cell, value: ValueShape): unknown {
  if (value.path === 'price.per') return readPricedLength(String(cell));
  if (value.type === 'quantity' && !readCell(cell).unit)
    throw new QuantityError(
      `${cell} has no unit. Write it as in "${cell} ${MEASURES[value.measure].metric.symbol}".`,
    );
  return value.path === 'voltage' ? [readValue(cell, value)] : readValue(cell, value);
}

/** Judged once, so that a slip in them is not repeated beside every row. */
export function readShared({ shared = {} }: ImportSettings): { values: SharedValues; errors: Fault[] } {
  const values = new Map<string, unknown>();
  const errors: Fault[] = [];
  for (const [name, cell] of Object.entries(shared)) {
    const { value } = SHAREABLE.find(({ names }) => names.includes(simplified(name))) ?? {};
    try {
      if (!value)
        throw new QuantityError(
          `${quoted(name)} is not a field that rows can share.${didYouMean(name, SHAREABLE.map(fieldOf))}`,
        );
      const supply = value.path === 'voltage' && printedSupply(cell);
      if (supply) {
        for (const [path, said] of valuesOf(supply)) if (said && !values.has(path)) values.set(path, said);
      } else if (String(cell).trim() !== '')
        values.set(value.path, readOne(typeof cell === 'string' ? cell.trim() : cell, value));
    } catch (error) {
      if (!(error instanceof QuantityError)) throw error;
      errors.push({ path: `shared.${value?.path ?? name}`, message: error.message });
    }
  }
  return { values, errors };
}

/** A field that no kind has is a slip of the settings, whatever the file holds. */
export function refuseUnknownFields({ columns = {}, units = {} }: ImportSettings): void {
  const known = ['kind', 'revision', 'code', 'detail', ...ALL_COLUMNS.map(fieldOf)];
  const names = new Set([...known.map(simplified), ...ALL_COLUMNS.flatMap((column) => column.names)]);
  const faults = [
    ...Object.entries(columns).map(([id, choice]) => ({
      path: `columns.${id}`,
      field: typeof choice === 'string' ? choice : choice?.field,
      isKnown: (field: string) => names.has(simplified(field)),
    })),
    ...Object.keys(units).map((field) => ({
      path: `units.${field}`,
      field,
      isKnown: () => known.includes(field),
    })),
  ].flatMap(({ path, field, isKnown }) =>
    typeof field === 'string' && !isKnown(field)
      ? { path, message: `${quoted(field)} is not a known field.${didYouMean(field, known)}` }
      : [],
  );
  if (faults.length > 0) throw refusal(faults);
}

/** Phases or a frequency are null where several are named. */
export function valuesOf({ phases, voltages, frequencies }: Supply): SharedValues {
  const values = new Map<string, unknown>();
  if (phases.length > 0) values.set('phases', phases.length === 1 ? phases[0] : null);
  if (voltages.length > 0) values.set('voltage', voltages);
  if (frequencies.length > 0)
    values.set('frequency', frequencies.length === 1 ? { value: frequencies[0], unit: 'Hz' } : null);
  return values;
}

/** What a title says of the supply, as "1~ 230 V, 50 Hz" does. */
export const statedIn = (text: string): SharedValues => valuesOf(supplyIn(text));

export const hasValue = (kind: Kind, path: string): boolean =>
  columnFor({ name: simplified(path) }, kind)?.value?.path === path;
