import type { CubicMetresPerSecond, Metres } from '#units';
import { assume, type AssumptionLog, settle } from './defaults/default.ts';
import { BOREHOLE_DEFAULTS } from './defaults/place.ts';
import { breakOf, type DrawdownModel, drawdownOf, flowAtDrawdown, modelDrawdown } from './drawdown.ts';
import type { BoreholeRequest, Screen } from './request.ts';

export interface Borehole {
  readonly staticLevel: Metres;
  readonly seasonalDrop: Metres;
  readonly casingDiameter: Metres;
  readonly depth?: Metres;
  readonly safeYield?: CubicMetresPerSecond;
  readonly drawdown: DrawdownModel;
  readonly highestTestedFlow?: CubicMetresPerSecond;
  /** From the top down. */
  readonly screens: readonly Screen[];
  /** Whether the water eats galvanised steel. */
  readonly isCorrosive: boolean;
}

/** Below this, water strips the zinc from galvanised pipe within a few years. */
export const CORROSIVE_PH = 6.5;

export type Season = 'dry' | 'wet';

export function drawdownAt({ drawdown }: Borehole, flow: CubicMetresPerSecond): Metres {
  return drawdownOf(drawdown, flow);
}

export function dynamicLevel(borehole: Borehole, flow: CubicMetresPerSecond, season: Season = 'dry'): Metres {
  return borehole.staticLevel + (season === 'dry' ? borehole.seasonalDrop : 0) + drawdownAt(borehole, flow);
}

/** The highest flow that leaves the dry season's water at or above a level. */
export function flowDownTo(borehole: Borehole, level: Metres): CubicMetresPerSecond {
  const room = level - dynamicLevel(borehole, 0);
  return room <= 0 ? 0 : flowAtDrawdown(borehole.drawdown, room);
}

/** All the water then comes from above, and none passes the motor, which hangs under the pump. */
export function isBelowInflow({ screens }: Borehole, depth: Metres): boolean {
  return screens.length > 0 && screens.every(({ to }) => depth >= to);
}

export function highestTestedFlow({ tests = [] }: BoreholeRequest): CubicMetresPerSecond | undefined {
  return tests.length > 0 ? Math.max(...tests.map(({ flow }) => flow)) : undefined;
}

export function settleBorehole(request: BoreholeRequest, log?: AssumptionLog): Borehole {
  const settled = settle('borehole', BOREHOLE_DEFAULTS, request, log);
  const { tests = [], screens = [], ph } = request;
  const testedFlow = highestTestedFlow(request);
  if (testedFlow === undefined) {
    assume(log, {
      path: 'borehole.tests',
      meaning: 'Drawdown while pumping',
      value: 'none',
      source: 'No pumping test was given. The real level will be lower, and the flow less.',
    });
  }
  if (request.depth === undefined) {
    assume(log, {
      path: 'borehole.depth',
      meaning: 'Depth of the borehole',
      value: 'deep enough for the pump',
      source: 'No depth was given.',
    });
  }
  return {
    staticLevel: request.staticLevel,
    seasonalDrop: settled.seasonalDrop,
    casingDiameter: settled.casingDiameter,
    depth: request.depth,
    safeYield:
      request.safeYield ??
      (testedFlow && Math.min(testedFlow * settled.safeYieldShare, breakOf(tests)?.before.flow ?? Infinity)),
    drawdown: modelDrawdown(tests),
    highestTestedFlow: testedFlow,
    screens: screens.toSorted((first, second) => first.from - second.from),
    isCorrosive: ph !== undefined && ph < CORROSIVE_PH,
  };
}
