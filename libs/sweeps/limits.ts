import { type CheckResponse, InputError, type SweepResponse } from '#contracts';
import { toSignificant } from '#numerics';
import { failuresOf } from './trial.ts';

type Limit = SweepResponse['limits'][number];

/** One value of the first input. Its result is absent where the value was refused. */
export interface Stop {
  readonly value: number | string;
  readonly failures?: CheckResponse['findings'];
}

/** Each halving doubles the precision. */
export const HALVINGS = 10;

/** Closes in on a rule's edge. An input that takes only whole numbers refuses what lies between, which ends that. */
function narrowed(limit: Limit, checkAt: (value: number) => CheckResponse | InputError): Limit {
  let { failsAt, passesAt } = limit;
  for (
    let halving = 0;
    halving < HALVINGS && typeof failsAt === 'number' && typeof passesAt === 'number';
    halving++
  ) {
    const middle: number = toSignificant((failsAt + passesAt) / 2, 6);
    const result = checkAt(middle);
    if (result instanceof InputError) break;
    const codes = failuresOf(result).map(({ code }) => code);
    if (codes.includes(limit.code)) failsAt = middle;
    else passesAt = middle;
  }
  return { ...limit, failsAt, passesAt };
}

/**
 * Where each rule starts or stops failing along one run of the first input. With no operating point the other rules
 * cannot be judged, so those rows say nothing of them. `checkAt` is given for a range, whose edges lie between its rows.
 */
export function limitsAlong(
  stops: readonly Stop[],
  checkAt?: (value: number) => CheckResponse | InputError,
): Limit[] {
  const codes = new Set(stops.flatMap(({ failures = [] }) => failures.map(({ code }) => code)));
  return [...codes].flatMap((code) => {
    const judged = stops.flatMap(({ value, failures }) => {
      const failure = failures?.find((finding) => finding.code === code);
      const isKnown =
        failure ||
        code === 'no-operating-point' ||
        !failures?.some((finding) => finding.code === 'no-operating-point');
      return failures && isKnown ? { value, message: failure?.message } : [];
    });
    const edges = judged.slice(1).flatMap((stop, index): Limit[] => {
      const [failing, passing] = stop.message ? [stop, judged[index]] : [judged[index], stop];
      if (!failing.message || passing.message) return [];
      const limit = { code, failsAt: failing.value, passesAt: passing.value, message: failing.message };
      return [checkAt ? narrowed(limit, checkAt) : limit];
    });
    return edges.length > 0
      ? edges
      : [{ code, failsAt: judged[0].value, passesAt: null, message: judged[0].message ?? '' }];
  });
}
