import type { Fault } from '#contracts';
import type { Kind } from '#equipment';
import {
  type Cell,
  ratingOf,
  type RatingPoint,
  readQuantityCell,
  requireAgreement,
  type SheetRow,
} from '#formats';
import { type Measure, type Quantity, QuantityError, quoted } from '#units';
import { type Document, setValue, valueAt } from './documents.ts';
import type { Given, LengthClues } from './given.ts';
import { columnFor, KW_AND_HP } from './headings.ts';
import { headingOf, LAYOUTS, type TableShape, type ValueShape } from './layout.ts';
import { isUnpriced, readMoney, readPricedLength } from './prices.ts';
import type { GridReading } from './read-grid.ts';
import { has } from './read-header.ts';
import { type Column } from './header.ts';
import { isNone, keyFromModel, readValue } from './read-values.ts';
import { type Group, identityOf, type Reading, textUnder } from './reading.ts';
import { hasValue, type SharedValues } from './shared-values.ts';
import { printedSupply } from './supply-words.ts';

/** A row gives a point to each rating whose own columns it fills. A body's speed and head belong to both of its own. */
function tablesFor(point: RatingPoint, tables: readonly TableShape[]): TableShape[] {
  const isOwn = (name: string): boolean =>
    tables.filter(({ columns }) => columns.some((column) => column.name === name)).length === 1;
  return tables.filter(({ columns }) => columns.some(({ name }) => name in point && isOwn(name)));
}

/** Of one figure in two units, the first is kept, unless it is a horsepower: those are the rounder. */
function reconciled(earlier: Quantity | undefined, quantity: Quantity, measure: Measure): Quantity {
  if (!earlier) return quantity;
  requireAgreement(earlier, quantity, measure);
  return /^k?w$/i.test(quantity.unit) && !/^k?w$/i.test(earlier.unit) ? quantity : earlier;
}

function figuresIn(cell: Cell, unit?: string): [Cell, string | undefined][] {
  if (unit !== KW_AND_HP) return [[cell, unit]];
  const [, kilowatts, horsepower] = /^([^/]+)\/(.+)$/.exec(String(cell)) ?? [];
  if (!kilowatts) throw new QuantityError(`${quoted(String(cell))} must give both, as in "0.55/0.75".`);
  return [
    [kilowatts.trim(), 'kW'],
    [horsepower.trim(), 'hp'],
  ];
}

interface RowPoint {
  readonly row: SheetRow;
  readonly point: Record<string, Quantity>;
}

/** Gathers one component from its rows, cell by cell. */
class ComponentReader {
  readonly document: Document = {};
  readonly faults: Fault[] = [];
  readonly points: RowPoint[] = [];
  private readonly gridPoints = new Map<number, RowPoint>();
  private printedVoltage?: Cell;

  constructor(
    private readonly kind: Kind,
    private readonly reading: Reading,
    private readonly own: SharedValues,
  ) {}

  readRow(row: SheetRow, isFirst: boolean): void {
    const { table, header } = this.reading;
    const values = new Map<string, unknown>();
    const plain: Record<string, Quantity> = {};
    const atSpeeds: RatingPoint[] = [];
    const dashed: string[] = [];
    const mayGiveValues = isFirst || identityOf(row, header) !== '';
    row.cells.forEach((cell, index) => {
      if (cell === '' || table.grid?.columns.includes(index) || table.grid?.labelColumns.includes(index))
        return;
      const heading = header.columns.find((column) => column.index === index);
      if (heading && (heading.field === null || /^(kind|code|detail)$/.test(heading.field))) return;
      this.attempt(row, heading?.text, () => {
        const column = heading && columnFor(heading, this.kind);
        if (isNone(cell) && column?.value?.path !== 'name') {
          if (column?.rated?.isRequired && !heading?.atSpeed) dashed.push(column.rated.name);
          return;
        }
        if (!heading)
          throw new QuantityError(
            `${quoted(String(cell))} stands under no heading. Is there a comma in a text or a number?`,
          );
        if (heading.field === 'revision') return this.put('revision', Number(cell));
        if (!column) throw new QuantityError(`A ${this.kind} has no such value. Pass this column over.`);
        const unit = heading.unit ?? (this.reading.settings.units?.[heading.field ?? ''] || undefined);
        if (column.value) {
          if (!mayGiveValues)
            throw new QuantityError(
              'A row with no key can only add a point to the rating above it. Give it a key.',
            );
          return this.readValue(cell, { ...heading, unit }, column.value, values);
        }
        const { name, measure } = column.rated;
        const quantity = this.quantityIn(cell, measure, unit);
        if (heading.atSpeed)
          atSpeeds.push({ speed: this.quantityIn(heading.atSpeed, 'speed'), [name]: quantity });
        else plain[name] = reconciled(plain[name], quantity, measure);
      });
    });
    for (const [path, value] of values)
      this.attempt(row, header.columns.find(({ field }) => field === path)?.text, () =>
        this.put(path, value),
      );
    for (const [path, value] of isFirst ? this.own : [])
      if (hasValue(this.kind, path)) this.attempt(row, headingOf(path), () => this.put(path, value));
    if (this.reading.grid) return this.readGridCells(row, this.reading.grid, plain);
    // A dash says that the pump is not rated at this point.
    if (dashed.some((name) => !(name in plain))) return;
    for (const point of atSpeeds.length > 0 ? atSpeeds : [{}])
      this.points.push({ row, point: { ...plain, ...point } });
  }

  private readGridCells(row: SheetRow, grid: GridReading, plain: RatingPoint): void {
    const { column: name, unit } = grid.labelOf(row);
    const { rated } = columnFor({ name: name.toLowerCase() }, this.kind) ?? {};
    for (const [index, at] of grid.ratedAt) {
      const cell = row.cells[index] ?? '';
      if (cell === '' || isNone(cell)) continue;
      this.attempt(row, `${at.value} ${at.unit}`, () => {
        if (!rated)
          throw new QuantityError(`A ${this.kind} has no rating of ${headingOf(name)}. Check the kind.`);
        const quantity = this.quantityIn(cell, rated.measure, unit);
        const found = this.gridPoints.get(index) ?? { row, point: { ...plain, [grid.axis]: at } };
        if (!this.gridPoints.has(index)) this.points.push(found);
        this.gridPoints.set(index, found);
        found.point[name] = reconciled(found.point[name], quantity, rated.measure);
      });
    }
  }

  private readValue(cell: Cell, heading: Column, shape: ValueShape, values: Map<string, unknown>): void {
    const { style } = this.reading;
    const { path } = shape;
    if (path === 'price.per') return this.put(path, readPricedLength(cell, heading.unit, style));
    if (path === 'key' && heading.isChosen) return this.put(path, keyFromModel(cell));
    if (path === 'voltage' && printedSupply(cell)) {
      // It is settled already, and only needs to be the same on every row.
      if ((this.printedVoltage ??= cell) === cell) return;
      throw new QuantityError('This key already has another voltage, in an earlier row.');
    }
    if (path === 'voltage' && /\d[^\d., e]+[ .,]*\d/i.test(String(cell)) && !/e[+-]/i.test(String(cell)))
      throw new QuantityError(
        `${quoted(String(cell))} is not a clear voltage. Write it as in "400 V" or "3x380-415 V".`,
      );
    if (shape.type === 'quantity') {
      for (const [figure, unit] of figuresIn(cell, heading.unit)) {
        const quantity = this.quantityIn(figure, shape.measure, unit);
        values.set(path, reconciled(values.get(path) as Quantity | undefined, quantity, shape.measure));
      }
      return;
    }
    if (path !== 'price.amount') return this.put(path, readValue(cell, shape, heading.unit, style));
    if (isUnpriced(cell)) return;
    const { amount, currency } = readMoney(cell, style);
    this.put('price.amount', amount);
    this.put('price.currency', heading.terms?.currency);
    this.put('price.currency', currency);
    if (heading.terms?.per) this.put('price.per', readPricedLength(heading.terms.per));
  }

  private quantityIn(cell: Cell, measure: Measure, unit?: string): Quantity {
    return readQuantityCell(
      cell,
      measure,
      unit ?? (measure === 'efficiency' ? 'fraction' : undefined),
      this.reading.style,
    );
  }

  private put(path: string, value: unknown): void {
    if (value === undefined) return;
    const earlier = valueAt(this.document, path);
    if (earlier !== undefined && JSON.stringify(earlier) !== JSON.stringify(value))
      throw new QuantityError(
        `This key already has another ${headingOf(path)}, in a heading, a cell or an earlier row.`,
      );
    setValue(this.document, path, value);
  }

  private attempt(row: SheetRow, heading: string | undefined, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof QuantityError)) throw error;
      this.faults.push({ path: this.reading.table.placeOf(row, heading), message: error.message });
    }
  }
}

function lengthCluesOf(document: Document, row: SheetRow, { header, shared }: Reading): LengthClues {
  const hasColumn = has(header, 'price.per');
  const lengths = header.columns.find(({ field }) => field === 'unitLength');
  return {
    shared: shared.get('price.per') as LengthClues['shared'],
    piece: document.unitLength as Quantity | undefined,
    isPieceSold: !!lengths?.isLoose || (header.kind === 'prices' && !hasColumn),
    hasColumn,
    description: `${textUnder('name', row, header)} ${textUnder('detail', row, header)}`.trim(),
  };
}

export function readComponent(group: Group, kind: Kind, ofTable: Reading): Given {
  const { rows, header, own, shared, stated } = group;
  const reading = { ...ofTable, header, shared };
  const { table } = reading;
  const isPriceOnly = header.kind === 'prices';
  const reader = new ComponentReader(kind, reading, own);
  rows.forEach((row, index) => reader.readRow(row, index === 0));
  const document: Document = { ...(!isPriceOnly && { kind }), ...reader.document };

  const { tables } = LAYOUTS[kind];
  const pointsOf = (path: string): RowPoint[] =>
    reader.points.filter(({ point }) => tablesFor(point, tables).some((shape) => shape.path === path));
  for (const { path, columns } of tables) {
    const points = pointsOf(path).map(({ point }) => point);
    if (points.length > 0) document[path] = ratingOf(points, columns);
  }

  const lengths = lengthCluesOf(document, rows[0], reading);
  const isLacking = (path: string): boolean =>
    path !== 'price.per' && hasValue(kind, path) && valueAt(document, path) === undefined;
  const fromSettings = [...shared.keys()].filter(isLacking);
  for (const path of fromSettings) setValue(document, path, shared.get(path));
  for (const [path, value] of stated) if (value !== null && isLacking(path)) setValue(document, path, value);
  // A currency or a length alone, as a template leaves them, is no price.
  if (valueAt(document, 'price.amount') === undefined) delete document.price;
  const [name, code, details] = ['name', 'code', 'detail'].map((field) => textUnder(field, rows[0], header));
  const isKeyMade = !isPriceOnly && !has(header, 'key');
  if (isKeyMade) document.key = keyFromModel(identityOf(rows[0], header));

  function locate(path: string): string {
    if (fromSettings.includes(path)) return `shared.${path}`;
    const [, rating, index, column] = /^(\w+)\.(?:points\.(\d+)|units)(?:\.(\w+))?/.exec(path) ?? [];
    if (!rating)
      return table.placeOf(rows[0], tables.some((shape) => shape.path === path) ? '' : headingOf(path));
    const { row = rows[0], point } = pointsOf(rating)[Number(index)] ?? {};
    const at = reading.grid && point?.[reading.grid.axis];
    return table.placeOf(row, at ? `${at.value} ${at.unit}` : column && headingOf(column));
  }
  return {
    place: table.placeOf(rows[0]),
    document,
    isPriceOnly,
    unmentioned: ['name', 'manufacturer', 'price'].filter(
      (field) => !has(header, field === 'price' ? 'price.amount' : field),
    ),
    wording:
      isPriceOnly && document.key === undefined && name + code !== '' ? { name, code, details } : undefined,
    lengths,
    isKeyMade,
    faults: reader.faults,
    locate,
  };
}
