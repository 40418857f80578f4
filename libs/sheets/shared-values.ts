import { didYouMean, type Fault, type ImportSettings, refusal } from '#contracts';
import type { Kind } from '#equipment';
import { type Cell, readCell, simplified } from '#tables';
import { MEASURES, QuantityError, quoted } from '#units';
import { columnFor } from './headings.ts';
import { ALL_COLUMNS, fieldOf, type ValueShape } from './layout.ts';
import { readPricedLength } from './prices.ts';
import { phasesIn, readValue } from './read-values.ts';

/** Values by their paths, for the rows that do not give them. */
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
  return readValue(cell, value);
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
      if (String(cell).trim() !== '')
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

const figuresIn = (text: string, pattern: RegExp): number[] => [
  ...new Set([...text.matchAll(pattern)].flatMap(([, figures]) => figures.split(/\D+/).map(Number))),
];

/** What a title says of the supply, as "1~ 230 V, 50 Hz" does. A value is null where it names several. */
export function statedIn(text: string): Map<string, unknown> {
  const found: [string, unknown[]][] = [
    ['phases', phasesIn(text.replace(/\b([13]) ?[x×] ?(?=\d{3})/gi, '$1~ '))],
    [
      'voltage',
      figuresIn(text, /(?<![\d.,])(\d{3}(?: ?[-–/] ?\d{3})?) ?v(?:ac|olts?)?\b/gi).map((value) => ({
        value,
        unit: 'V',
      })),
    ],
    [
      'frequency',
      figuresIn(text, /(?<![\d.,])([56]0(?: ?\/ ?[56]0)?) ?hz\b/gi).map((value) => ({ value, unit: 'Hz' })),
    ],
  ];
  return new Map(
    found
      .filter(([, values]) => values.length > 0)
      .map(([path, values]) => [path, values.length === 1 ? values[0] : null]),
  );
}

export const hasValue = (kind: Kind, path: string): boolean =>
  columnFor({ name: simplified(path) }, kind)?.value?.path === path;
