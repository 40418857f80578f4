import type { z } from 'zod';
import type { UnitSystem } from '#units';
import type { Catalog } from './catalog.ts';
import { withLookup } from './components/reference.ts';
import { InputError } from './errors.ts';
import { checkFields, checkRequestSchema } from './requests/check.ts';
import { designRequestSchema } from './requests/design.ts';
import { reportQuerySchema } from './requests/queries.ts';
import type { CheckResponse } from './responses/check.ts';
import type { DesignResponse } from './responses/design.ts';
import { runCheck } from './run-check.ts';
import { runDesign } from './run-design.ts';
import { fields, isRecord } from './schema/fields.ts';
import { present, RESULT_DIGITS } from './schema/present.ts';
import { read } from './schema/read.ts';

const inputsSchema = fields({ ...checkFields, margins: designRequestSchema.shape.margins }).omit({
  name: true,
  equipment: true,
  rules: true,
});

/** A design or a check, with all that is needed to show and print it without a catalog. */
export interface Calculation {
  /** The place as it was given, in the answer's units. Limits stay as they were typed. */
  readonly inputs: object;
  readonly answer: DesignResponse | CheckResponse;
}

/** What a report is about: one station, and the design that it was chosen from, if any. */
export interface ReportSubject {
  readonly inputs: object;
  readonly result: CheckResponse;
  readonly design?: DesignResponse;
  readonly date: Date;
}

/** A body with `equipment` is a check request, and any other a design request. */
export function calculate(body: unknown, catalog: Catalog, units: UnitSystem): Calculation {
  const isCheck = isRecord(body) && 'equipment' in body;
  const answer = isCheck ? runCheck(body, catalog, units) : runDesign(body, catalog, units);
  const place = isCheck ? catalog.read(checkRequestSchema, body) : catalog.read(designRequestSchema, body);
  const { rules } = body as z.input<typeof checkRequestSchema>;
  const inputs = withLookup(catalog, () => present(inputsSchema, place, { units, digits: RESULT_DIGITS }));
  return { answer, inputs: { ...inputs, rules } };
}

function refuseOption(message: string): never {
  throw new InputError('invalid', [{ path: 'option', message }]);
}

export function subjectOf(
  { inputs, answer }: Calculation,
  option: number | undefined,
  date: Date,
): ReportSubject {
  if ('verdict' in answer)
    return option === undefined ? { inputs, result: answer, date } : refuseOption('A check has no options.');
  const count = answer.options.length;
  if (count === 0)
    refuseOption(
      `There is no design to report on. ${answer.findings[0].message} ${answer.findings[0].remedy}`,
    );
  const chosen =
    answer.options[(option ?? 1) - 1] ??
    refuseOption(`The design has only ${count} ${count === 1 ? 'option' : 'options'}.`);
  return { inputs, result: chosen.result, design: answer, date };
}

export function readReportSubject(body: unknown, query: unknown, catalog: Catalog): ReportSubject {
  const { option, units = 'metric' } = read(reportQuerySchema, query);
  return subjectOf(calculate(body, catalog, units), option, new Date());
}
