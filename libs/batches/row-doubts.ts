import { counted } from '#presentation';
import type { Cell } from '#tables';
import { type Mapped, placeOfColumn } from './columns.ts';

const OF_A_HOLE = '(bore ?hole|hole|well|bh|forage|puits|poço|poco|furo|pozo)';
const FAILED =
  `dry|abandoned|unsuccessful|collapsed|backfilled|decommissioned|sec|à sec|tari|négatif|abandonn[ée]|effondré|
  seco|abandonado|improdutivo|improductivo|colmatado|obstruído|derrumbado`.replace(/\n */, '');
/** Alone, "negative" and "failed" are as often said of a water sample. */
const DRY = new RegExp(
  `^(${OF_A_HOLE}[ _])?(${FAILED})([ _]${OF_A_HOLE})?$|^(negative|failed)[ _]${OF_A_HOLE}$|^${OF_A_HOLE}[ _]negati(f|vo)$`,
  'i',
);
const OF_THE_SEASON = /season|saison|esta[cç]|época|weather|climat/i;

/** Registers put 0 for a figure that was not measured, and surveys put nines. These fields would take either. */
const MEASURED = /^borehole\.(staticLevel|safeYield|depth|tests\.\d\.(flow|drawdown|level))$/;
const CODE = /^(0|9{3,})([.,]0+)?$/;

const LISTED_ROWS = 10;

function listed(rows: readonly number[]): string {
  const more = rows.length > LISTED_ROWS ? ` and ${rows.length - LISTED_ROWS} more` : '';
  return `${rows.length === 1 ? 'row' : 'rows'} ${rows.slice(0, LISTED_ROWS).join(', ')}${more}`;
}

/** Two FNV-1a hashes side by side, so that a long sheet's rows need not be kept. */
function fingerprintOf(cells: readonly Cell[]): number {
  const text = cells.join('\t').trimEnd();
  let [low, high] = [0x811c9dc5, 0x811c9dc5];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(text.length - 1 - at), 0x01000193);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** Finds the rows that can be calculated, but that a planner might not want on a tender. */
export class RowDoubts {
  private readonly dry: { column: Mapped; rows: number[] }[];
  private readonly coded: { column: Mapped; rows: number[] }[];
  private readonly seen = new Set<number>();
  private readonly repeats: number[] = [];

  constructor(columns: readonly Mapped[]) {
    const watched = (isWatched: (column: Mapped) => boolean): { column: Mapped; rows: number[] }[] =>
      columns.filter(isWatched).map((column) => ({ column, rows: [] }));
    this.dry = watched(({ field, heading }) => !field && !OF_THE_SEASON.test(heading));
    this.coded = watched(({ field = '' }) => MEASURED.test(field));
  }

  add(row: number, cells: readonly Cell[]): void {
    for (const { column, rows } of this.dry) if (DRY.test(String(cells[column.at]))) rows.push(row);
    for (const { column, rows } of this.coded) if (CODE.test(String(cells[column.at]))) rows.push(row);
    const fingerprint = fingerprintOf(cells);
    if (this.seen.has(fingerprint)) this.repeats.push(row);
    this.seen.add(fingerprint);
  }

  notes(): string[] {
    const [dry, coded] = [this.dry, this.coded].map((all) => all.filter(({ rows }) => rows.length > 0));
    return [
      ...dry.map(
        ({ column, rows }) =>
          `The ${placeOfColumn(column)} says that ${counted(rows.length, 'site')} ${rows.length === 1 ? 'is' : 'are'} dry or abandoned. It is not read, so take out any that should not be equipped: see ${listed(rows)}.`,
      ),
      ...coded.map(
        ({ column, rows }) =>
          `The ${placeOfColumn(column)} has 0 or a run of nines in ${listed(rows)}. That is read as a measurement, so leave it blank where none was made.`,
      ),
      ...(this.repeats.length > 0
        ? [
            `Every cell is the same as an earlier row's in ${listed(this.repeats)}. Each row counts as a site, so take out any that is listed twice.`,
          ]
        : []),
    ];
  }
}
