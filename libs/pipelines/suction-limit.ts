import { airPressure, headOf, pressureOf, vacuumHead, waterAt } from '#hydraulics';
import { clamp } from '#numerics';
import {
  assume,
  type Conditions,
  OUR_ASSUMPTION,
  type PIPEWORK_LIMITS,
  SITE_DEFAULTS,
  type Values,
} from '#station';
import { celsius, figure, type Kelvin, type Metres, type Phrase, say } from '#units';
import type { PipelineRequest } from './request.ts';

export interface SuctionLimit {
  /** How far below atmospheric the pressure may go. */
  readonly head: Metres;
  /** A sentence that gives the limit, and why it is that. */
  readonly reason: Phrase;
}

export type SuctionLimitAt = (elevation: Metres) => SuctionLimit;

/** The default limit is for sea level, and for water this cool. */
const COOL: Kelvin = celsius(20);
/** A limit that has shrunk by less than this needs no explaining. */
const NOTICEABLE: Metres = 0.005;

/** A survey's heights are often above the sea. Those from a local datum are small, and change little. */
function altitudeAt(elevation: Metres, { request, log }: Conditions): Metres {
  if (request.site?.altitude !== undefined) return request.site.altitude;
  assume(log, {
    path: 'site.altitude',
    meaning: 'Height above sea level, for suction',
    value: "each point's own elevation",
    source: OUR_ASSUMPTION,
  });
  return clamp(elevation, 0, SITE_DEFAULTS.altitude.range[1]);
}

/** The default keeps the margin from boiling that it has at sea level. A limit that is given only stops at boiling. */
export function suctionLimitOf(
  { limits: given, fluid }: Pick<PipelineRequest, 'limits' | 'fluid'>,
  conditions: Conditions,
  limits: Values<typeof PIPEWORK_LIMITS>,
  as: 'head' | 'pressureHead',
): SuctionLimitAt {
  const { site, water: liquid } = conditions;
  return (elevation) => {
    const altitude = altitudeAt(elevation, conditions);
    const stated = limits.suction;
    // Another liquid's vapour pressure is not known, so only the air limits it.
    const vacuum = fluid
      ? headOf(airPressure(altitude), liquid)
      : vacuumHead(altitude, site.waterTemperature);
    const margin = fluid
      ? headOf(airPressure(0) - pressureOf(stated, waterAt(COOL)), liquid)
      : vacuumHead(0, COOL) - stated;
    const isGiven = given?.suction !== undefined;
    const head = clamp(isGiven ? vacuum : vacuum - margin, 0, stated);
    const lead = say`The most suction allowed is ${figure(head, as)}`;
    if (stated - head < NOTICEABLE)
      return { head, reason: say`${lead}, ${isGiven ? 'as you asked' : 'by default'}.` };
    const place = say`at an altitude of ${figure(altitude, 'altitude')}`;
    const cause = fluid
      ? say`${place}, the air holds up only ${figure(vacuum, as)} of this liquid, whose vapour pressure is not counted`
      : say`${place}, water at ${figure(site.waterTemperature, 'temperature')} boils under a suction of ${figure(vacuum, as)}`;
    const replaced = isGiven
      ? say`the ${figure(stated, as)} that you gave`
      : say`the ${figure(stated, as)} for cool water at sea level`;
    return { head, reason: say`${lead}, and not ${replaced}: ${cause}.` };
  };
}
