import type { SystemCurve, VariableDuty, VariablePump } from '#equipment';
import { findRoot, interpolate, last } from '#numerics';
import type { CubicMetresPerSecond, Watts } from '#units';

const SOLVED_FLOWS = 17;
const CELLS = 48;
/** As a share of the pump's highest: the flow that stands for none. */
const TRICKLE = 1e-4;

/** The flows between which a pump can run on a system. */
export interface FlowRange {
  readonly lowest: CubicMetresPerSecond;
  readonly highest: CubicMetresPerSecond;
}

/** The flow for each power that a controller gives out, at even steps of power so that an hour is quick to look up. */
export interface Response {
  /** With less, the pump stands still. */
  readonly startPower: Watts;
  /** Any more is not used. */
  readonly topPower: Watts;
  readonly topFlow: CubicMetresPerSecond;
  readonly cellsPerWatt: number;
  readonly flows: readonly CubicMetresPerSecond[];
}

/** The most that a pump gives inside its ratings and under a cap. It is zero where it can give nothing. */
export function highestFlow(
  pump: VariablePump,
  system: SystemCurve,
  cap: CubicMetresPerSecond,
  mayRunOut = false,
): CubicMetresPerSecond {
  const excess = (flow: number): number => {
    const { overspeed, runOut } = pump.dutyAt(flow, system(flow));
    return mayRunOut ? overspeed : Math.max(overspeed, runOut);
  };
  const most = Math.min(cap, pump.mostFlow);
  const atMost = excess(most);
  if (atMost <= 0) return most;
  const least = TRICKLE * most;
  const atLeast = excess(least);
  return atLeast >= 0 ? 0 : findRoot(excess, least, most, atLeast, atMost);
}

/** There is none where the pump stalls even at its highest flow. */
export function flowRangeOf(
  pump: VariablePump,
  system: SystemCurve,
  highest: CubicMetresPerSecond,
): FlowRange | undefined {
  if (highest === 0) return undefined;
  const stall = (flow: number): number => pump.dutyAt(flow, system(flow)).stall;
  const least = TRICKLE * highest;
  const [atLeast, atHighest] = [stall(least), stall(highest)];
  if (atHighest > 0) return undefined;
  return { lowest: atLeast <= 0 ? least : findRoot(stall, least, highest, atLeast, atHighest), highest };
}

/** Solves the pump against the system's drawdown and friction at each flow. `inputFor` adds the cable's loss. */
export function responseOf(
  pump: VariablePump,
  system: SystemCurve,
  { lowest, highest }: FlowRange,
  inputFor: (duty: Pick<VariableDuty, 'electricPower' | 'setting'>) => Watts,
): Response {
  const [flows, powers] = [Array<number>(SOLVED_FLOWS).fill(0), Array<number>(SOLVED_FLOWS).fill(0)];
  for (let index = SOLVED_FLOWS - 1; index >= 0; index--) {
    flows[index] = lowest + ((highest - lowest) * index) / (SOLVED_FLOWS - 1);
    const power = inputFor(pump.dutyAt(flows[index], system(flows[index])));
    // A controller settles on the highest flow that the power allows, so power never falls as flow rises.
    powers[index] = Math.min(power, (powers[index + 1] ?? Infinity) * (1 - 1e-9));
  }
  const startPower = Math.max(
    powers[0],
    inputFor({ electricPower: pump.startPower, setting: pump.leastSetting }),
  );
  const topPower = Math.max(last(powers), startPower * (1 + 1e-9));
  const cellsPerWatt = CELLS / (topPower - startPower);
  const table: CubicMetresPerSecond[] = [];
  for (let cell = 0; cell <= CELLS + 1; cell++)
    table.push(interpolate(powers, flows, startPower + cell / cellsPerWatt));
  return { startPower, topPower, topFlow: highest, cellsPerWatt, flows: table };
}

export function flowFor(response: Response, power: Watts): CubicMetresPerSecond {
  if (power < response.startPower) return 0;
  if (power >= response.topPower) return response.topFlow;
  const position = (power - response.startPower) * response.cellsPerWatt;
  const cell = position | 0;
  const { flows } = response;
  return flows[cell] + (flows[cell + 1] - flows[cell]) * (position - cell);
}
