import { Programme, type Term } from '#lp-solver';
import type { CubicMetres, Seconds } from '#units';
import { costOf, dayOf, hasRunRules, type Plan, type Problem, type Pump, signInto } from './problem.ts';

/** Where things stand as a plan begins. */
export interface Standing {
  readonly at: number;
  readonly volumes: readonly CubicMetres[];
  /** For each pump. `owed` is what is left of its minimum run. */
  readonly pumps: readonly {
    readonly isRunning: boolean;
    readonly owed: Seconds;
    readonly startsToday: number;
  }[];
  readonly takenToday: CubicMetres;
}

export function standingAtStart({ tanks, pumps }: Problem): Standing {
  return {
    at: 0,
    volumes: tanks.map(({ initialVolume }) => initialVolume),
    pumps: pumps.map(() => ({ isRunning: false, owed: 0, startsToday: 0 })),
    takenToday: 0,
  };
}

export interface Terms {
  readonly standing: Standing;
  /** The step after its last. */
  readonly until: number;
  /** Whether a tank must keep its least volume at the end of a step, may lack some, or is not asked to. */
  reserveAt(at: number): 'kept' | 'soft' | 'free';
  /** Counts every pump's starts, and not only of those that have a rule on them. */
  readonly countsStarts?: boolean;
}

const all = (columns: readonly number[], factor = 1): Term[] => columns.map((column) => [column, factor]);

/** The most parts that a step's water is cut into, in looking for a lot that every pump moves a whole number of. */
const FINEST_LOT = 100;

const roundedDown = (amount: number, lot: number | undefined): number =>
  lot ? lot * Math.floor(amount / lot + 1e-8) : amount;

/** A schedule as a programme with no objective yet. Volumes count in the largest step's worth, to keep it well scaled. */
export class ScheduleModel {
  readonly programme = new Programme();
  readonly unit: CubicMetres;
  /** By step of the plan, pump and speed. */
  readonly shares: number[][][];
  readonly cost: Term[] = [];
  readonly starts: number[] = [];
  /** Each tank's volume at each step's end, as a share of the tank. */
  readonly fills: Term[] = [];
  readonly lacks: { column: number; tank: number }[] = [];
  private counts?: number[][][];
  /** By tank and step. */
  private readonly volumesBefore: number[][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly terms: Terms,
  ) {
    const { pumps, step, isContinuous } = problem;
    const { standing, until } = terms;
    this.unit = step * Math.max(...pumps.flatMap(({ speeds }) => speeds.map(({ flow }) => flow)));
    this.shares = Array.from({ length: until - standing.at }, (_, offset) =>
      pumps.map(({ speeds, isAllowed }) => {
        const at = standing.at + offset;
        const columns = speeds.map(() =>
          this.programme.addColumn(0, 0, Number(isAllowed[at]), !isContinuous),
        );
        this.cost.push(...columns.map((column, speed): Term => [column, costOf(problem, at, speeds[speed])]));
        if (speeds.length > 1) this.programme.addRow(all(columns), 0, 1);
        return columns;
      }),
    );
    problem.tanks.forEach((_, tank) => this.addBalance(tank));
    pumps.forEach((pump, number) => this.addRuns(pump, number));
    if (problem.sourceLimit < Infinity)
      this.limitEachDay(
        (offset) => this.moved(offset, ({ from }) => Number(from === undefined)),
        problem.sourceLimit / this.unit,
        standing.takenToday / this.unit,
      );
  }

  planOf(values: ArrayLike<number>): Plan {
    // The solver's own tolerance would show as runs of a few milliseconds.
    const clean = (share: number): number =>
      this.problem.isContinuous && Math.abs(share - Math.round(share)) > 1e-7 ? share : Math.round(share) + 0;
    return this.shares.map((pumps) => pumps.map((speeds) => speeds.map((column) => clean(values[column]))));
  }

  private moved(offset: number, signOf: (pump: Pump) => number, columns = this.shares): Term[] {
    const { pumps, step } = this.problem;
    return pumps.flatMap((pump, number) =>
      pump.speeds.map(({ flow }, speed): Term => [
        columns[offset][number][speed],
        (signOf(pump) * flow * step) / this.unit,
      ]),
    );
  }

  private limitEachDay(termsAt: (offset: number) => Term[], most: number, usedToday: number): void {
    const { at } = this.terms.standing;
    const days = this.shares.map((_, offset) => dayOf(this.problem, at + offset));
    for (const day of new Set(days))
      this.programme.addRow(
        days.flatMap((one, offset) => (one === day ? termsAt(offset) : [])),
        -Infinity,
        Math.max(0, most - (day === days[0] ? usedToday : 0)),
      );
  }

  /**
   * Whole steps move water in lots, so a tank can hold only some volumes. With its limits drawn in to those, the solver
   * need not search to learn that a part of a step is of no use.
   */
  private lotOf(tank: number): number | undefined {
    const amounts = this.moved(0, (pump) => signInto(tank, pump)).flatMap(
      ([, amount]) => Math.abs(amount) || [],
    );
    if (this.problem.isContinuous || amounts.length === 0) return undefined;
    return Array.from({ length: FINEST_LOT }, (_, parts) => amounts[0] / (parts + 1)).find((lot) =>
      amounts.every((amount) => Math.abs(amount / lot - Math.round(amount / lot)) < 1e-10),
    );
  }

  /** Where there is no lot, the solver does better by deciding how many steps have been run so far than which. */
  private addCounts(): number[][][] {
    const counts: number[][][] = [];
    for (const pumps of this.shares)
      counts.push(
        pumps.map((speeds, pump) =>
          speeds.map((share, speed) => {
            const count = this.programme.addColumn(0, 0, counts.length + 1, true);
            const before = counts.slice(-1).map((last) => last[pump][speed]);
            this.programme.addRow([[count, 1], ...all([share, ...before], -1)], 0, 0);
            return count;
          }),
        ),
      );
    return counts;
  }

  private addBalance(tank: number): void {
    const { programme, unit, problem, terms } = this;
    const { minVolume, maxVolume, finalVolume, demand } = problem.tanks[tank];
    const lot = this.lotOf(tank);
    const counts = lot || problem.isContinuous ? undefined : (this.counts ??= this.addCounts());
    const signOf = (pump: Pump): number => signInto(tank, pump);
    let unpumped = terms.standing.volumes[tank] / unit;
    let before = programme.addColumn(0, unpumped, unpumped);
    this.shares.forEach((_, offset) => {
      const at = terms.standing.at + offset;
      const drawn = (demand[at] * problem.step) / unit;
      unpumped -= drawn;
      const least = (at === terms.until - 1 ? finalVolume : minVolume) / unit;
      const most = unpumped + roundedDown(maxVolume / unit - unpumped, lot);
      const reserve = terms.reserveAt(at);
      const volume = programme.addColumn(0, -Infinity, most);
      this.fills.push([volume, unit / maxVolume]);
      if (reserve === 'kept')
        programme.addRow([[volume, 1]], unpumped - roundedDown(unpumped - least, lot), Infinity);
      if (reserve === 'soft') {
        const column = programme.addColumn(0, 0, Infinity);
        this.lacks.push({ column, tank });
        programme.addRow(all([volume, column]), least, Infinity);
      }
      programme.addRow([[before, 1], [volume, -1], ...this.moved(offset, signOf)], drawn, drawn);
      if (counts && reserve === 'kept')
        programme.addRow(this.moved(offset, signOf, counts), least - unpumped, most - unpumped);
      (this.volumesBefore[tank] ??= []).push(before);
      before = volume;
    });
  }

  /** Where a pump may run for part of a step, only a run's first and last steps may be parts, or it would be two runs. */
  private addRuns(pump: Pump, number: number): void {
    const { minRunTime, maxStarts, isAllowed } = pump;
    const { programme, problem, terms } = this;
    if (!hasRunRules(pump) && !terms.countsStarts) return;
    const { isRunning, owed, startsToday } = terms.standing.pumps[number];
    const shares = this.shares.map((pumps) => pumps[number]);
    const on = problem.isContinuous ? shares.map(() => [programme.addColumn(0, 0, 1, true)]) : shares;
    const [wasOn, wasOff] = [1, 0].map((value) => [programme.addColumn(0, value, value)]);
    const { repeats } = problem;
    const onAt = (offset: number): number[] =>
      (repeats ? on.at(offset) : on[offset]) ?? (offset < 0 && isRunning ? wasOn : wasOff);
    const length = minRunTime / problem.step;
    const whole = Math.ceil(length - 1e-9);
    const starts = shares.map((_, offset) =>
      programme.addColumn(0, 0, Number(repeats || terms.standing.at + offset + whole <= problem.steps)),
    );
    this.starts.push(...starts);
    const startsOwedAt = (offset: number): number[] => {
      const first = offset - whole + 1;
      const wrapped = repeats && first < 0 ? starts.slice(Math.max(offset + 1, starts.length + first)) : [];
      return [...starts.slice(Math.max(0, first), offset + 1), ...wrapped];
    };
    shares.forEach((share, offset) => {
      if (onAt(offset - 1) !== on[offset])
        programme.addRow(
          [[starts[offset], 1], ...all(on[offset], -1), ...all(onAt(offset - 1))],
          0,
          Infinity,
        );
      if (whole > 1) programme.addRow([...all(on[offset]), ...all(startsOwedAt(offset), -1)], 0, Infinity);
      const stillOwed = Math.min(1, owed / problem.step - offset);
      if (stillOwed > 1e-9 && isAllowed[terms.standing.at + offset])
        programme.addRow(all(share), stillOwed, 1);
      if (!problem.isContinuous) return;
      programme.addRow([...all(on[offset]), ...all(share, -1)], 0, Infinity);
      programme.addRow(
        [...all(share), ...[-1, 0, 1].flatMap((near) => all(onAt(offset + near), -1))],
        -2,
        Infinity,
      );
      if (hasRunRules(pump)) this.keepWithinStep(number, offset, starts[offset], onAt(offset + 1));
      const run = shares.slice(offset, offset + whole + 1);
      if (length > 0)
        programme.addRow([...all(run.flat()), [starts[offset], -Math.min(length, run.length)]], 0, Infinity);
    });
    if (maxStarts < Infinity) this.limitEachDay((offset) => [[starts[offset], 1]], maxStarts, startsToday);
  }

  /** An unbroken run starts late in its first step and stops early in its last. A tank with one pump must bear that. */
  private keepWithinStep(number: number, offset: number, start: number, onNext: readonly number[]): void {
    const { programme, unit, problem, terms } = this;
    const { to, speeds } = problem.pumps[number];
    if (problem.pumps.some((other, at) => at !== number && [other.from, other.to].includes(to))) return;
    const at = terms.standing.at + offset;
    const { minVolume, maxVolume, demand } = problem.tanks[to];
    const [before, share] = [this.volumesBefore[to][offset], this.shares[offset][number]];
    const drawn = (demand[at] * problem.step) / unit;
    if (terms.reserveAt(at) === 'kept')
      programme.addRow([[before, 1], ...all(share, drawn), [start, -drawn]], minVolume / unit, Infinity);
    const gains = share.map((column, speed): Term => [
      column,
      (speeds[speed].flow * problem.step) / unit - drawn,
    ]);
    programme.addRow([[before, 1], ...gains, ...all(onNext, -1)], -Infinity, maxVolume / unit);
  }
}
