import type { ImportPreview, ImportReport, ImportSettings } from '#contracts';
import { describeDifference } from '#presentation';

function columnLines({ columns }: ImportPreview): string[] {
  const read = columns
    .filter(({ field }) => field !== null)
    .map(({ id, field, unit }) => `${id} → ${field}${unit ? ` in ${unit}` : ''}`);
  return read.length > 0 ? [`Columns: ${read.join('; ')}.`] : [];
}

/** The settings that would answer what was asked, ready to be saved and filled in. */
function settingsLines({ columns, fields, errors, matches }: ImportPreview): string[] {
  const blanksFor = (
    part: string,
    blank: (field: ImportPreview['fields'][number]) => string,
  ): [string, string][] =>
    fields
      .filter(({ field }) => errors.some(({ path }) => path === `${part}.${field}`))
      .map((field) => [field.field, blank(field)]);
  const parts: Partial<Record<keyof ImportSettings, [string, string | null][]>> = {
    columns: columns.filter(({ error }) => error).map(({ id }) => [id, null]),
    units: blanksFor('units', () => '…'),
    shared: blanksFor('shared', ({ usualUnit }) => (usualUnit ? `… ${usualUnit}` : '…')),
    matches: matches
      .filter(({ status }) => status === 'doubtful')
      .map(({ item, candidates }) => [item, candidates[0].key]),
  };
  const asked = Object.entries(parts).filter(([, entries]) => entries.length > 0);
  if (asked.length === 0) return [];
  return [
    'Answer in a file for --settings, such as this. Check each line: null passes a column or an item over.',
    JSON.stringify(
      Object.fromEntries(asked.map(([part, entries]) => [part, Object.fromEntries(entries)])),
      null,
      2,
    ),
  ];
}

/** For a file that cannot be read until something more is said. */
export function importQuestions(preview: ImportPreview): string {
  return [
    ...preview.errors.map(({ path, message }) => `${path}: ${message}`),
    ...settingsLines(preview),
  ].join('\n');
}

export function importSummary(
  { rows, counts, notes, applied, matches }: ImportReport,
  preview: ImportPreview,
): string {
  const items = new Map(matches.map(({ key, item }) => [key, item]));
  const lines = rows.flatMap(({ status, key, place, price, errors, warnings, differences }) => [
    `${status.padEnd(8)} ${key || place}${items.has(key) ? `, listed as ${items.get(key)}` : ''}`,
    ...(price ? [`    ${price}`] : []),
    ...differences.map((difference) => `    ${describeDifference(difference)}`),
    ...[...errors, ...warnings].map(
      ({ path, message }, index) => `    ${index < errors.length ? '' : 'Warning, '}${path}: ${message}`,
    ),
  ]);
  const totals = Object.entries(counts)
    .map(([status, count]) => `${count} ${status}`)
    .join(', ');
  const next = counts.refused > 0 ? 'Mend the refused rows first.' : 'Add --apply to store it.';
  return [
    ...columnLines(preview),
    ...lines,
    ...notes,
    ...settingsLines(preview),
    `${totals}. ${applied ? 'Stored.' : `Nothing was stored. ${next}`}`,
  ].join('\n');
}
