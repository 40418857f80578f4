import { counted } from '#presentation';
import type { Cell } from '#formats';
import { placeOfColumn } from './columns.ts';
import { type Mapped } from './plan.ts';

const OF_A_HOLE = '(bore ?hole|hole|well|bh|forage|puits|poço|poco|furo|pozo)';
const FAILED =
  `dry|abandoned|unsuccessful|collapsed|backfilled|decommissioned|sec|à sec|tari|négatif|abandonn[ée]|effondré|
  seco|abandonado|improdutivo|improductivo|colmatado|obstruído|derrumbado`.replace(/\n */, '');
/** Alone, "negative" and "failed" are as often said of a water sample. */
const DRY = new RegExp(
  `^(${OF_A_HOLE}[ _])?(${FAILED})([ _]${OF_A_HOLE})?$|^(negative|failed)[ _]${OF_A_HOLE}$|^${OF_A_HOLE}[ _]negati(f|vo)$`,
  'i',
);
/** A no to this says the same. */
const OF_SUCCESS = new RegExp(
  `pass.*pump.*test|${OF_A_HOLE}.*(suitable|successful|productive)|(forage|ouvrage).*(positif|productif)|^successful$`,
  'i',
);
const NO = /^(no|n|false|faux|non|não|nao)$/i;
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

interface ColumnTest {
  readonly column: Mapped;
  readonly doubtful: RegExp;
  readonly rows: number[];
}

/** Finds the rows that can be calculated, but that a planner might not want on a tender. */
export class RowWarnings {
  private readonly dry: ColumnTest[];
  private readonly coded: ColumnTest[];
  private readonly nameAt: number;
  private readonly demands: readonly Mapped[];
  private readonly seen = new Set<number>();
  private readonly repeats: number[] = [];

  constructor(columns: readonly Mapped[]) {
    this.dry = columns
      .filter(({ field, heading }) => !field && !OF_THE_SEASON.test(heading))
      .map((column) => ({ column, doubtful: OF_SUCCESS.test(column.heading) ? NO : DRY, rows: [] }));
    this.coded = columns
      .filter(({ field = '' }) => MEASURED.test(field))
      .map((column) => ({ column, doubtful: CODE, rows: [] }));
    this.nameAt = columns.find(({ field }) => field === 'name')?.at ?? -1;
    this.demands = columns.filter(({ field }) => field?.startsWith('demand.'));
  }

  add(row: number, cells: readonly Cell[]): void {
    for (const tests of [this.dry, this.coded])
      for (const { column, doubtful, rows } of tests)
        if (doubtful.test(String(cells[column.at]))) rows.push(row);
    // A register gives a village's whole population beside each of its boreholes.
    const name = String(cells[this.nameAt] ?? '').toLowerCase();
    const fingerprint = fingerprintOf(name ? [name, ...this.demands.map(({ at }) => cells[at])] : cells);
    if (this.seen.has(fingerprint)) this.repeats.push(row);
    this.seen.add(fingerprint);
  }

  notes(): string[] {
    const [dry, coded] = [this.dry, this.coded].map((all) => all.filter(({ rows }) => rows.length > 0));
    return [
      ...dry.map(
        ({ column, doubtful, rows }) =>
          `The ${placeOfColumn(column)} says that ${counted(rows.length, 'site')} ${rows.length === 1 ? 'is' : 'are'} ${doubtful === NO ? 'unfit' : 'dry or abandoned'}. It is not read, so take out any that should not be equipped: see ${listed(rows)}.`,
      ),
      ...coded.map(
        ({ column, rows }) =>
          `The ${placeOfColumn(column)} has 0 or a run of nines in ${listed(rows)}. That is read as a measurement, so leave it blank where none was made.`,
      ),
      ...(this.repeats.length > 0
        ? [
            `A site and its demand are listed again in ${listed(this.repeats)}. Each row is equipped for the whole demand, so take out any repeat, or share the demand among a village's boreholes.`,
          ]
        : []),
    ];
  }
}
