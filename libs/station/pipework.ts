import { deratedPressureLimit, type Pipe } from '#equipment';
import {
  type Bore,
  combineFittings,
  headOf,
  type Pipeline,
  type PipelineFlow,
  pressureHeadAt,
  type ProfilePoint,
  surgeHead,
  waveSpeed,
} from '#hydraulics';

import type { Metres, MetresPerSecond, Seconds } from '#units';
import type { Conditions } from './conditions.ts';
import { assume } from './defaults/default.ts';
import type { Delivery } from './place.ts';

/** A pipe laid from the wellhead to the tank. */
export interface Main extends Pipeline {
  readonly pipe: Pipe;
  readonly waveSpeed: MetresPerSecond;
  readonly stopTime: Seconds;
  /** The derated pressure limit, as a head. */
  readonly headLimit: Metres;
  /** Where standing water presses hardest. */
  readonly lowestPoint: ProfilePoint;
}

export interface HeadAtPoint {
  readonly head: Metres;
  readonly point: ProfilePoint;
}

export interface MainPressures {
  readonly working: HeadAtPoint;
  readonly upSurge: HeadAtPoint;
  readonly downSurge: HeadAtPoint;
}

const LEAST_HAZEN_WILLIAMS_C = 40;
/** Of the bore. Past this, deposits narrow a pipe more than they roughen it. */
const MOST_GAINED_SHARE = 0.2;

export function boreOf(
  pipe: Pick<Pipe, 'material' | 'internalDiameter' | 'roughness' | 'hazenWilliamsC'>,
  { parameters, request, log }: Conditions,
): Bore {
  const method = request.parameters?.frictionMethod;
  const [age, isSteel] = [parameters.pipeAge, pipe.material === 'steel'];
  if (method === 'hazen-williams') {
    const whenNew = pipe.hazenWilliamsC ?? parameters[`${pipe.material}HazenWilliamsC`];
    const hazenWilliamsC =
      age > 0 && isSteel
        ? Math.max(LEAST_HAZEN_WILLIAMS_C, whenNew - age * parameters.steelHazenWilliamsAgeing)
        : whenNew;
    return { diameter: pipe.internalDiameter, roughness: 0, hazenWilliamsC };
  }
  if (!method) {
    assume(log, {
      path: 'parameters.frictionMethod',
      meaning: 'Friction formula',
      value: 'darcy-weisbach',
      source: 'It holds at every size and temperature.',
    });
  }
  // Colebrook and White (1937): roughness grows in proportion to age.
  const gained = age > 0 ? age * (isSteel ? parameters.steelRoughening : parameters.plasticRoughening) : 0;
  const whenNew = pipe.roughness ?? parameters[`${pipe.material}Roughness`];
  const roughness = whenNew + Math.min(gained, MOST_GAINED_SHARE * pipe.internalDiameter);
  return { diameter: pipe.internalDiameter, roughness, hazenWilliamsC: undefined };
}

export function headLimitOf(pipe: Pipe, { site, water }: Conditions): Metres {
  return headOf(deratedPressureLimit(pipe, site.waterTemperature), water);
}

export function waveSpeedIn(pipe: Pipe, conditions: Conditions): MetresPerSecond {
  const wall = {
    internalDiameter: pipe.internalDiameter,
    thickness: (pipe.externalDiameter - pipe.internalDiameter) / 2,
    elasticModulus: conditions.parameters[`${pipe.material}Modulus`],
  };
  return waveSpeed(wall, conditions.water);
}

export function layMain(pipe: Pipe, delivery: Delivery, conditions: Conditions): Main {
  const { water } = conditions;
  return {
    pipe,
    bore: boreOf(pipe, conditions),
    water,
    length: delivery.length,
    rise: delivery.rise,
    residualHead: delivery.residualHead,
    fittings: combineFittings(delivery.fittings, pipe.internalDiameter),
    profile: delivery.points,
    waveSpeed: waveSpeedIn(pipe, conditions),
    stopTime: delivery.stopTime,
    headLimit: headLimitOf(pipe, conditions),
    lowestPoint: delivery.points.reduce((lowest, next) =>
      next.elevation < lowest.elevation ? next : lowest,
    ),
  };
}

/** The surge at a point: whole at the wellhead, and tapering to nothing at the outlet. */
export function surgeAt(main: Main, velocity: MetresPerSecond, { distance }: ProfilePoint): Metres {
  return main.length > 0 ? surgeHead(main, velocity, main.stopTime) * (1 - distance / main.length) : 0;
}

/** The extremes of pressure head along the main. */
export function pressuresIn(
  main: Main,
  flow: PipelineFlow,
  inletHead: Metres = flow.inletHead,
): MainPressures {
  let working = { head: -Infinity, point: main.profile[0] };
  let upSurge = working;
  let downSurge = { head: Infinity, point: main.profile[0] };
  for (const point of main.profile) {
    const head = pressureHeadAt(point, inletHead, flow.gradient);
    const surge = surgeAt(main, flow.velocity, point);
    if (head > working.head) working = { head, point };
    if (head + surge > upSurge.head) upSurge = { head: head + surge, point };
    if (head - surge < downSurge.head) downSurge = { head: head - surge, point };
  }
  return { working, upSurge, downSurge };
}
