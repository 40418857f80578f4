import {
  type Amount,
  type Catalog,
  type CheckResponse,
  InputError,
  read,
  refuse,
  SWEEP_LIMITS,
  type SweepRequest,
  type SweepResponse,
  sweepSchema,
} from '#contracts';
import { evenlySpaced, leastBy, toSignificant } from '#numerics';
import { labelOf } from '#presentation';
import type { UnitSystem } from '#units';
import { compileFormula } from './formula.ts';
import { HALVINGS, limitsAlong, type Stop } from './limits.ts';
import { outputColumns, type Outputs, outputsOf } from './outputs.ts';
import {
  amountOf,
  checkWith,
  failuresOf,
  inOneUnit,
  mostTrialsOf,
  refusalOf,
  requireOneUnit,
  type Settings,
} from './trial.ts';

const USUAL_STEPS = 11;

interface Axis {
  readonly input: string;
  readonly unit: string;
  readonly isRange: boolean;
  readonly isWhole?: boolean;

  /** As the check takes each, and as the table shows it. */
  readonly stops: readonly { readonly amount: Amount; readonly cell: number | string }[];
}

function axisOf(
  { input, values, from = 0, to = 0, steps = USUAL_STEPS }: SweepRequest['vary'][number],
  index: number,
  takesFraction: (input: string, value: number) => boolean,
): Axis {
  if (values) {
    const numbers = inOneUnit(values);
    const textOf = (amount: Amount): string =>
      typeof amount === 'object' ? `${amount.value} ${amount.unit}` : String(amount);
    const stops = values.map((amount, at) => ({
      amount,
      cell: typeof numbers === 'string' ? textOf(amount) : numbers.values[at],
    }));
    return { input, unit: typeof numbers === 'string' ? '' : numbers.unit, isRange: false, stops };
  }
  const { values: ends, unit } = requireOneUnit([from, to], `vary.${index}`);
  const even = evenlySpaced(ends[0], ends[1], steps).map((value) => toSignificant(value, 6) + 0);
  const isWhole = !unit && ends.every(Number.isInteger) && !takesFraction(input, Math.min(...ends) + 0.5);
  const cells = isWhole ? [...new Set(even.map(Math.round))] : even;
  return {
    input,
    unit,
    isRange: true,
    isWhole,
    stops: cells.map((cell) => ({ amount: amountOf(cell, unit), cell })),
  };
}

/** What is kept of a row's check. */
interface Trial {
  readonly inputs: (number | string)[];
  readonly outputs: Outputs;
  readonly verdict: SweepResponse['rows'][number]['verdict'];
  readonly failures?: CheckResponse['findings'];
  readonly refusal?: InputError;
}

function trialOf(inputs: Trial['inputs'], result: CheckResponse | InputError): Trial {
  if (result instanceof InputError) return { inputs, outputs: {}, verdict: 'refused', refusal: result };
  return { inputs, outputs: outputsOf(result), verdict: result.verdict, failures: failuresOf(result) };
}

function stopOf({ inputs: [value], failures }: Trial): Stop {
  return { value, failures };
}

function leastOf(trials: readonly Trial[]): SweepResponse['least'] {
  const passing = trials.filter(({ failures }) => failures?.length === 0);
  const output = passing.every(({ outputs }) => outputs.fuelPerVolume) ? 'fuelPerVolume' : 'energyPerVolume';
  const best = leastBy(passing, ({ outputs }) => outputs[output]?.value ?? Infinity);
  const least = best?.outputs[output];
  return best && least ? { output, row: trials.indexOf(best), ...least } : null;
}

/** A check at each value of one or two inputs. Throws an `InputError` for a bad request. */
export function runSweep(body: unknown, catalog: Catalog, units: UnitSystem = 'metric'): SweepResponse {
  const { check, vary, outputs: asked, formulas = [] } = read(sweepSchema, body);
  const axes = vary.map((variation, index) =>
    axisOf(variation, index, (input, value) => {
      const result = checkWith(check, [[input, value]], catalog, units);
      return !(
        result instanceof InputError &&
        result.faults.some(({ path, message }) => path === input && message.includes('whole number'))
      );
    }),
  );
  const compiled = formulas.map(({ formula }, index) => compileFormula(formula, `formulas.${index}.formula`));
  const [count, most] = [
    axes.reduce((rows, { stops }) => rows * stops.length, 1),
    mostTrialsOf(check, SWEEP_LIMITS.rows),
  ];
  if (count > most)
    refuse('too-large', 'vary', `There are ${count} rows; the limit for this check is ${most}.`);

  const [first, second] = axes as [Axis, Axis?];
  // Finding the edges may take as many checks again as the rows are allowed.
  let narrowingsLeft = Math.max(most, 10 * HALVINGS);
  const runs = (second?.stops ?? [undefined]).map((other) => {
    const held: Settings = second && other ? [[second.input, other.amount]] : [];
    const checkAt = (amount: Amount): CheckResponse | InputError =>
      checkWith(check, [...held, [first.input, amount]], catalog, units);
    const trials = first.stops.map(({ amount, cell }) =>
      trialOf(other ? [cell, other.cell] : [cell], checkAt(amount)),
    );
    const stopAt = (value: number): Stop | undefined =>
      narrowingsLeft-- > 0 ? stopOf(trialOf([value], checkAt(amountOf(value, first.unit)))) : undefined;
    const between = first.isRange ? { isWhole: first.isWhole ?? false, stopAt } : undefined;
    const limits = limitsAlong(trials.map(stopOf), between).map((limit) =>
      other ? { ...limit, other: other.cell } : limit,
    );
    return { trials, limits };
  });
  const trials = runs.flatMap((run) => run.trials);
  if (trials[0].refusal && trials.every(({ refusal }) => refusal))
    throw refusalOf(
      trials[0].refusal,
      axes.map(({ input }) => input),
      'vary',
    );

  const columns = outputColumns(
    trials.map(({ outputs }) => outputs),
    asked,
  );
  return {
    ...(typeof check.name === 'string' && { name: check.name }),
    inputs: axes.map(({ input, unit }) => ({ name: input, label: labelOf(input), unit })),
    outputs: [
      ...columns,
      ...formulas.map(({ formula, name = formula }) => ({ name, label: name, unit: '' })),
    ],
    rows: trials.map(({ inputs, outputs, verdict, failures = [], refusal }) => {
      const message = refusal?.message ?? failures.at(0)?.message;
      return {
        inputs,
        outputs: [
          ...columns.map(({ name }) => outputs[name]?.value ?? null),
          ...compiled.map((valueOf) => (refusal ? null : valueOf(outputs))),
        ],
        verdict,
        failures: failures.map(({ code }) => code),
        ...(message && { message }),
      };
    }),
    least: leastOf(trials),
    limits: runs.flatMap((run) => run.limits),
  };
}
