import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { toSignificant } from '#numerics';
import { packageFile } from './package-files.ts';

export interface SeedRow {
  text(column: string): string;
  number(column: string): number;
  /** A cell of several numbers with spaces between. */
  numbers(column: string): number[];
}

export function seedTable(name: string): SeedRow[] {
  const file = packageFile('seed-data', `${name}.csv`);
  const options = { comment: '#', skip_empty_lines: true, bom: true } as const;
  // The parser is slow to name and trim cells itself, and every command waits for it.
  const [headings, ...rows] = parse(readFileSync(file), options).map((cells) =>
    cells.map((cell) => cell.trim()),
  );
  return rows.map((cells, index) => {
    const refuse = (column: string, cause: string): never => {
      throw new Error(`${file}, row ${index + 1}: ${column} ${cause}`);
    };
    const text = (column: string): string => cells[headings.indexOf(column)] ?? refuse(column, 'is missing');
    const read = (column: string, cell: string): number =>
      cell !== '' && Number.isFinite(Number(cell)) ? Number(cell) : refuse(column, 'is not a number');
    return {
      text,
      number: (column) => read(column, text(column)),
      numbers: (column) =>
        text(column)
          .split(/ +/)
          .map((cell) => read(column, cell)),
    };
  });
}

export function rowWhere(rows: readonly SeedRow[], wanted: Readonly<Record<string, string>>): SeedRow {
  const row = rows.find((cells) =>
    Object.entries(wanted).every(([column, value]) => cells.text(column) === value),
  );
  if (!row) throw new Error(`The seed data has no row with ${JSON.stringify(wanted)}`);
  return row;
}

export function keyOf(...words: (string | number)[]): string {
  return words.join('-').toLowerCase().replace(/ /g, '-');
}

/** Stored figures are rounded, so that seeding gives the same documents on every machine. */
export function rounded(value: number): number {
  return toSignificant(value, 4);
}
