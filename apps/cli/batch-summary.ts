import {
  type BatchColumn,
  type BatchPreview,
  type BatchResult,
  ROW_VERDICTS,
  type RowPage,
} from '#contracts';
import {
  kindsSentence,
  meaningOfColumn,
  practicesOfTender,
  ROW_VERDICT_LABELS,
  suppliesOfTender,
  tenderCautions,
  tenderFacts,
} from '#presentation';
import { columns, factLines, notes, page, paragraph, printable, section } from './layout.ts';

function columnSection(read: readonly BatchColumn[]): string {
  const rows = read.map((column) => [
    column.letter,
    printable(column.heading).slice(0, 40),
    printable([meaningOfColumn(column), column.note].filter(Boolean).join('. ')),
  ]);
  return section('Columns', columns(rows, 'lll'));
}

function rowLines(rows: readonly { row: number; name: string; message: string }[]): string[] {
  return rows.map(({ row, name, message }) =>
    paragraph(printable(`${name && `${name}. `}${message}`), `  Row ${row}: `),
  );
}

export function previewSummary(preview: BatchPreview): string {
  return page(
    kindsSentence(preview),
    columnSection(preview.columns),
    section('Notes', ...notes(preview.notes)),
    section('It cannot run yet', ...notes(preview.errors.map(({ path, message }) => `${path}: ${message}`))),
    section('Rows that cannot be read, of the first 200', ...rowLines(preview.refusedRows)),
  );
}

function assumedSection({ assumptions }: BatchResult): string {
  const width = Math.max(...assumptions.map(({ rows }) => String(rows).length));
  const lines = assumptions.map(({ meaning, value, rows }) =>
    paragraph(printable(`${meaning}: ${value}`), `  ${String(rows).padStart(width)}  `),
  );
  return section('Assumed, and for how many sites', ...lines);
}

/** `worst` is the first of the rows, in order of verdict from the worst. */
export function batchSummary(result: BatchResult, worst: RowPage['items']): string {
  const { rows, verdicts } = result;
  const troubled = worst
    .filter(({ verdict }) => verdict !== 'pass' && verdict !== 'warn')
    .sort((first, second) => first.row - second.row);
  const unlisted = rows - verdicts.pass - verdicts.warn - troubled.length;
  const supplies = suppliesOfTender(result).map(([supply, sites]) => `${supply} ${sites}`);
  const practices = practicesOfTender(result).map(([practice, sites]) => `${practice} ${sites}`);
  return page(
    printable(result.name ?? ''),
    columnSection(result.columns),
    section(
      kindsSentence(result),
      columns(
        ROW_VERDICTS.filter((verdict) => verdicts[verdict] > 0).map((verdict) => [
          ROW_VERDICT_LABELS[verdict],
          String(verdicts[verdict]),
        ]),
        'lr',
      ),
    ),
    section('Needing attention', ...rowLines(troubled), unlisted > 0 ? `  and ${unlisted} more` : ''),
    result.tender.sites > 0
      ? section(
          'The tender',
          factLines([
            ...tenderFacts(result),
            { label: 'Supplies', value: supplies.join(', ') },
            ...(practices.length > 0 ? [{ label: 'Designs', value: practices.join(', ') }] : []),
          ]),
        )
      : '',
    assumedSection(result),
    section('Take care', ...notes([...tenderCautions(result), ...result.notes])),
  );
}
