import type { CheckResponse, SweepResponse } from '#contracts';
import { leastBy, toSignificant } from '#numerics';

type Limit = SweepResponse['limits'][number];

/** One value of the first input. Its failures are absent where the value was refused. */
export interface Stop {
  readonly value: number | string;
  readonly failures?: CheckResponse['findings'];
}

/** A range can be checked between its rows. */
export interface Between {
  readonly isWhole: boolean;
  /** Gives nothing once the sweep has used up its checks. */
  stopAt(value: number): Stop | undefined;
}

/** An edge is narrowed to about a thousandth of a step. */
export const HALVINGS = 10;

function failureAt({ failures }: Stop, code: string): { message: string } | undefined {
  return failures?.find((finding) => finding.code === code);
}

/** With no operating point the other rules cannot be judged, so those stops say nothing of them. */
function edgesAlong(stops: readonly Stop[]): Limit[] {
  const codes = new Set(stops.flatMap(({ failures = [] }) => failures.map(({ code }) => code)));
  return [...codes].flatMap((code) => {
    const judged = stops
      .filter((stop) => stop.failures && (failureAt(stop, code) ?? !failureAt(stop, 'no-operating-point')))
      .map((stop) => ({ value: stop.value, message: failureAt(stop, code)?.message }));
    const edges = judged.slice(1).flatMap((stop, index): Limit[] => {
      const [failing, passing] = stop.message ? [stop, judged[index]] : [judged[index], stop];
      if (!failing.message || passing.message) return [];
      return [{ code, failsAt: failing.value, passesAt: passing.value, message: failing.message }];
    });
    return edges.length > 0
      ? edges
      : [{ code, failsAt: judged[0].value, passesAt: null, message: judged[0].message ?? '' }];
  });
}

function inOrder(stops: readonly Stop[]): Stop[] {
  if (stops.some(({ value }) => typeof value !== 'number')) return [...stops];
  return stops.toSorted((first, second) => Number(first.value) - Number(second.value));
}

/** Every value that is tried joins the stops, so a rule that fails only between two rows gets its own edge. */
function narrowed(rows: readonly Stop[], between: Between): Stop[] {
  const stops = [...rows];
  const tried = new Set(rows.map(({ value }) => value));
  const finest =
    Math.abs(Number(rows[0].value) - Number(rows.at(-1)?.value)) / (rows.length - 1) / 2 ** HALVINGS;
  for (;;) {
    const before = stops.length;
    for (const { failsAt, passesAt } of edgesAlong(inOrder(stops))) {
      if (passesAt === null || Math.abs(Number(failsAt) - Number(passesAt)) < 1.5 * finest) continue;
      const halfway = (Number(failsAt) + Number(passesAt)) / 2;
      const middle = between.isWhole ? Math.round(halfway) : toSignificant(halfway, 6);
      const stop = tried.has(middle) ? undefined : between.stopAt(middle);
      tried.add(middle);
      if (stop) stops.push(stop);
    }
    if (stops.length === before) return stops;
  }
}

/** Where each rule starts or stops failing along one run of the first input. */
export function limitsAlong(rows: readonly Stop[], between?: Between): Limit[] {
  if (!between) return edgesAlong(inOrder(rows));
  const stops = narrowed(rows, between);
  return edgesAlong(inOrder(stops)).map((limit) => {
    // Right at an edge, a message's figure and its limit read alike.
    const [inRows, anywhere] = [rows, stops].map((list) =>
      list.filter((stop) => failureAt(stop, limit.code)),
    );
    const example =
      leastBy(inRows, ({ value }) => Math.abs(Number(value) - Number(limit.failsAt))) ?? anywhere[0];
    return { ...limit, message: failureAt(example, limit.code)?.message ?? limit.message };
  });
}
