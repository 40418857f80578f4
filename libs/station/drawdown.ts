import { distinctSorted, exceeds, firstReach, fitLine, interpolate, last, sumOf } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import type { PumpingTest } from './request.ts';

/** Jacob's drawdown = B·Q + C·Q². */
export interface JacobFit {
  readonly aquiferLoss: number;
  readonly wellLoss: number;
}

/** The steps of a test, joined by straight lines from no flow. Past the last, the line goes on at `slope`. */
export interface JoinedSteps {
  readonly flows: readonly CubicMetresPerSecond[];
  readonly drawdowns: readonly Metres[];
  readonly slope: number;
}

export type DrawdownModel = JacobFit | JoinedSteps;

/** A fit that misses any step by more than this share does not describe the borehole. */
export const FIT_TOLERANCE = 0.05;

/** Least squares of drawdown/flow against flow. Where that gives a negative term, their mean. */
export function fitJacob(tests: readonly PumpingTest[]): JacobFit {
  if (tests.length === 0) return { aquiferLoss: 0, wellLoss: 0 };
  const points = tests.map(({ flow, drawdown }) => ({ x: flow, y: drawdown / flow }));
  const line = fitLine(points);
  if (line && line.intercept >= 0 && line.slope >= 0)
    return { aquiferLoss: line.intercept, wellLoss: line.slope };
  return { aquiferLoss: sumOf(points, ({ y }) => y) / points.length, wellLoss: 0 };
}

/** Each tested flow, rising, with the most drawdown that was measured at that flow or a lower one. */
function stepsOf(tests: readonly PumpingTest[]): PumpingTest[] {
  return distinctSorted(tests.map(({ flow }) => flow)).map((flow) => ({
    flow,
    drawdown: Math.max(...tests.filter((test) => test.flow <= flow).map(({ drawdown }) => drawdown)),
  }));
}

function joinSteps(tests: readonly PumpingTest[]): JoinedSteps {
  const steps = [{ flow: 0, drawdown: 0 }, ...stepsOf(tests)];
  const [before, top] = steps.slice(-2);
  return {
    flows: steps.map(({ flow }) => flow),
    drawdowns: steps.map(({ drawdown }) => drawdown),
    // No borehole gives extra water more easily than the water before it, so the line never flattens.
    slope: Math.max((top.drawdown - before.drawdown) / (top.flow - before.flow), top.drawdown / top.flow),
  };
}

export function drawdownOf(model: DrawdownModel, flow: CubicMetresPerSecond): Metres {
  if ('aquiferLoss' in model) return (model.aquiferLoss + model.wellLoss * flow) * flow;
  const { flows, drawdowns, slope } = model;
  return interpolate(flows, drawdowns, flow) + slope * Math.max(0, flow - last(flows));
}

/** The flow at which a drawdown above zero is reached. */
export function flowAtDrawdown(model: DrawdownModel, drawdown: Metres): CubicMetresPerSecond {
  if ('aquiferLoss' in model) {
    const { aquiferLoss, wellLoss } = model;
    return (2 * drawdown) / (aquiferLoss + Math.sqrt(aquiferLoss ** 2 + 4 * wellLoss * drawdown));
  }
  const { flows, drawdowns, slope } = model;
  // A level stretch at just this drawdown is passed, so that the highest such flow is given.
  return (
    firstReach(flows, drawdowns, drawdown * (1 + 1e-8)) ?? last(flows) + (drawdown - last(drawdowns)) / slope
  );
}

/** A curve that is nowhere under a measurement: Jacob's, raised to the step that it falls short of most, or the joined steps. */
export function modelDrawdown(tests: readonly PumpingTest[]): DrawdownModel {
  const fit = fitJacob(tests);
  const isNear = ({ flow, drawdown }: PumpingTest): boolean =>
    !exceeds(Math.abs(drawdownOf(fit, flow) - drawdown), FIT_TOLERANCE * drawdown);
  if (!tests.every(isNear)) return joinSteps(tests);
  const raised = Math.max(1, ...tests.map(({ flow, drawdown }) => drawdown / drawdownOf(fit, flow) || 1));
  return { aquiferLoss: raised * fit.aquiferLoss, wellLoss: raised * fit.wellLoss };
}

/** The two steps between which the drawdown for each unit of flow first more than doubles, as when a fracture drains. */
export function breakOf(
  tests: readonly PumpingTest[],
): { before: PumpingTest; after: PumpingTest } | undefined {
  const steps = stepsOf(tests);
  const perFlow = ({ flow, drawdown }: PumpingTest): number => drawdown / flow;
  const at = steps.findIndex(
    (step, index) =>
      index > 0 && steps[index - 1].drawdown > 0 && exceeds(perFlow(step), 2 * perFlow(steps[index - 1])),
  );
  return at < 0 ? undefined : { before: steps[at - 1], after: steps[at] };
}
