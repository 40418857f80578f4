import {
  type BatchPreview,
  type Catalog,
  didYouMean,
  type Fault,
  InputError,
  LIMITS,
  refuse,
  type UnitQuestion,
} from '#contracts';
import { valueAt } from '#catalog-import';
import { needsSun, type Supply } from '#station';
import { type OpenSheet, openSheets, type RowLimit, typedCell, valueOfCell } from '#formats';
import { quoted, type UnitSystem } from '#units';
import { isAnswerHeading } from './answer-columns.ts';
import { refusalOf } from './answer-row.ts';
import { type Chunk, plannedRowsIn } from './chunks.ts';
import { mapColumns, placeOfColumn } from './columns.ts';
import { type Mapped } from './plan.ts';
import { contentsOf } from './contents.ts';
import { type BatchField, FIELDS, groupOf, usualUnitOf } from './fields.ts';
import { type Header, headerOf } from './header.ts';
import { withMergesFilled } from './merged-cells.ts';
import { missingUnits, unitQuestions, withoutUnitless } from './missing-units.ts';
import type { Plan } from './plan.ts';
import { readRow } from './read-row.ts';
import { readSettings, type Settings } from './settings.ts';
import { type Survey, surveyOf } from './survey.ts';
import { shownColumns } from './tally.ts';

export interface Batch {
  readonly plan: Plan;
  readonly chunks: readonly Chunk[];
}

interface Reading extends Batch {
  readonly sheets: readonly string[];
  readonly errors: readonly Fault[];
  readonly unitQuestions: UnitQuestion[];
}

const PREVIEWED_ROWS = 200;
const LONGEST_QUOTED = 200;
const FAR_TOO_MANY: RowLimit = { most: 2 * LIMITS.batchRows, stated: `${LIMITS.batchRows} sites` };

function chooseSheet(
  all: readonly OpenSheet[],
  wanted?: string,
): { sheet: OpenSheet; header: Header; sheets: string[] } {
  const headed = all.flatMap((sheet) => {
    const header = sheet.isHidden && sheet.name !== wanted ? undefined : headerOf(sheet);
    return header ? { sheet, header } : [];
  });
  const ofSites = headed.filter(({ header }) => header.known > 2);
  const names = headed.map(({ sheet }) => sheet.name);
  const found =
    wanted && all[0].name ? headed.find(({ sheet }) => sheet.name === wanted) : (ofSites[0] ?? headed[0]);
  if (!found && wanted)
    refuse(
      'invalid',
      'settings.sheet',
      `The workbook has no sheet ${quoted(wanted)} with anything on it.${didYouMean(wanted, names)}`,
    );
  if (!found)
    refuse('invalid', '', 'The file is empty. It needs a row of headings, and a site on each row under it.');
  if (found.header.headings.findLastIndex(Boolean) >= LIMITS.batchColumns)
    refuse('too-large', '', `The sheet has more than ${LIMITS.batchColumns} columns.`);
  const sheets = headed
    .filter((one) => one === found || ofSites.length === 0 || ofSites.includes(one))
    .map(({ sheet }) => sheet.name);
  return { ...found, sheets };
}

/** Nearly every list of boreholes has positions, in some system or other. They are read only where they are needed. */
function withoutIdlePositions(columns: readonly Mapped[], hasSun: boolean): readonly Mapped[] {
  return columns.map((column) =>
    !hasSun && column.field?.startsWith('site.solar.') ? { at: column.at, heading: column.heading } : column,
  );
}

function missingColumns(columns: readonly Mapped[], { shared }: Settings, { rows, checks }: Survey): Fault[] {
  const has = (path: string): boolean =>
    columns.some(({ field }) => field === path) || valueAt(shared, path) !== undefined;
  const needs = [['borehole.staticLevel'], ['delivery.length'], ['delivery.rise']];
  if (checks === 0 && rows > 0) needs.push(['demand.population', 'demand.dailyVolume', 'demand.flow']);
  const isSunless = !has('site.solar') && !has('site.solar.irradiation.0');
  const sunFaults =
    isSunless && ((shared.supplies ?? []) as Supply[]).some(needsSun)
      ? [
          {
            path: 'settings.site.solar',
            message:
              'Solar needs the sun. Give it once for all sites, or in twelve columns such as "sun January (kWh/m2/day)".',
          },
        ]
      : [];
  const missing = needs
    .filter((paths) => !paths.some(has))
    .map(([path]) => {
      const field = FIELDS.get(path) as BatchField;
      return {
        path,
        message: `No column gives ${quoted(field.label)}. Add one, say which column it is, or give it once for all sites.`,
      };
    });
  return [...missing, ...sunFaults];
}

async function readFile(
  bytes: Uint8Array,
  given: unknown,
  catalog: Catalog,
  units: UnitSystem,
): Promise<Reading> {
  const settings = readSettings(given, catalog);
  const { options, shared, currency } = settings;
  const { sheet, header, sheets } = chooseSheet(await openSheets(bytes, FAR_TOO_MANY), options.sheet);
  const headings = header.headings.slice(0, LIMITS.batchColumns);
  const mapping = mapColumns(headings, contentsOf(sheet, header), settings);
  const hasSun =
    valueAt(shared, 'site.solar') !== undefined ||
    mapping.columns.some(({ field }) => field?.startsWith('site.solar.irradiation'));
  const surveyed = withoutIdlePositions(mapping.columns, hasSun);
  const survey = surveyOf(
    withMergesFilled(sheet, surveyed, header.lastRow),
    header,
    surveyed,
    hasSun || shared.candidates !== undefined,
  );
  const mapped = withoutUnitless(surveyed, survey, units);
  if (survey.rows === 0) refuse('invalid', '', 'There is no site under the headings.');
  const width = Math.max(survey.examples.length, headings.findLastIndex(Boolean) + 1);
  const columns = Array.from({ length: width }, (_, at) => ({
    ...(mapped[at] ?? { at, heading: '' }),
    example: String(valueOfCell(typedCell(survey.examples[at] ?? ''))).slice(0, 80),
  }));
  const others = sheets.filter((name) => name !== sheet.name);
  const notes = [
    header.title &&
      `The title above the headings is left off the answers: ${header.title.slice(0, LONGEST_QUOTED)}`,
    others.length > 0 &&
      `Only the sheet ${quoted(sheet.name)} is read. Run ${others.map((name) => quoted(name)).join(', ')} apart.`,
    survey.totalRows.length > 0 &&
      `Rows of totals are left off the answers: ${survey.totalRows.slice(0, 20).join(', ')}.`,
    ...survey.doubts,
    headings.some(isAnswerHeading) && 'Columns that start with "Result:" are replaced by the new answers.',
  ].filter((note) => typeof note === 'string' && note !== '') as string[];
  const decimal = survey.style?.decimal ?? (sheet.delimiter === ';' ? ',' : '.');
  const plan: Plan = {
    sheet: sheet.name,
    ...(sheet.delimiter && {
      dialect: { delimiter: sheet.delimiter, decimal },
      widest: survey.widest,
      headed: header.headings.length,
    }),
    style: survey.style,
    columns: columns.filter(({ heading, field }) => field || !isAnswerHeading(heading)),
    shared,
    options,
    currency,
    units,
    notes,
    designs: survey.rows - survey.checks,
    checks: survey.checks,
  };
  const inUse = mapping.errors.filter(
    ({ path }) =>
      !mapping.columns.some(
        (column) => placeOfColumn(column) === path && column.field && !mapped[column.at].field,
      ),
  );
  const errors = [
    ...inUse,
    ...missingUnits(mapped, survey, units),
    ...missingColumns(mapped, settings, survey),
  ];
  return { plan, chunks: survey.chunks, sheets, errors, unitQuestions: unitQuestions(mapped, survey, units) };
}

/** Throws an `InputError` for whatever would spoil every row. */
export async function readBatch(
  bytes: Uint8Array,
  settings: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): Promise<Batch> {
  const { plan, chunks, errors } = await readFile(bytes, settings, catalog, units);
  const hints = plan.columns.flatMap((column) =>
    column.note && !column.field ? { path: placeOfColumn(column), message: column.note } : [],
  );
  if (errors.length > 0) throw new InputError('invalid', [...errors, ...hints]);
  return { plan, chunks };
}

/** How a file would be read. Nothing is calculated. */
export async function previewBatch(
  bytes: Uint8Array,
  settings: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): Promise<BatchPreview> {
  const { plan, chunks, sheets, errors, unitQuestions } = await readFile(bytes, settings, catalog, units);
  const rows = errors.length > 0 ? [] : chunks.slice(0, 40).flatMap(({ content }) => plannedRowsIn(content));
  const refusedRows = rows.slice(0, PREVIEWED_ROWS).flatMap(([row, cells]) => {
    const reading = readRow(cells, plan, catalog);
    const message = refusalOf(reading, plan, catalog);
    return message ? { row, name: reading.name, message } : [];
  });
  return {
    sheet: plan.sheet,
    sheets: [...sheets],
    designs: plan.designs,
    checks: plan.checks,
    columns: shownColumns(plan),
    notes: [...plan.notes],
    errors: [...errors],
    unitQuestions,
    refusedRows,
    fields: [...FIELDS.values()].map((field) => ({
      field: field.path,
      label: field.label,
      group: groupOf(field),
      usualUnit: usualUnitOf(field, units),
    })),
  };
}
