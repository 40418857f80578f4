import type { SimulationRequest } from '#contracts';
import type { StationModel } from '#station';
import type { CubicMetres, Ratio } from '#units';
import { readScenario } from './read-scenario.ts';
import type { Scenario } from './scenario.ts';
import { simulate } from './simulate.ts';

/** A solar check passes with some of its worst month's water unmet, so a run through dull days is bound to go short. */
export interface DullDays {
  /** What the station lacks on the same days as it was checked: with its own tank and demand, and no fault. */
  readonly unmet: CubicMetres;
  /** Whether the run lacks no more than that. */
  readonly explainsShortage: boolean;
  /** The check's worst month, from 0, the share of it that is unmet, and the most that may be. */
  readonly month: number;
  readonly unmetShare: Ratio;
  readonly limit: Ratio;
}

/** Two runs whose steps end at other moments differ by up to this much. */
const STEP_ERROR: Ratio = 0.005;

const LEAVE_STATION_ALONE = ['name', 'check', 'startDay', 'duration', 'step', 'reportStep', 'meanOver'];

/** Nothing, unless people go short on a solar station whose check allows a shortfall and passes on it. */
export function dullDaysOf(
  request: SimulationRequest,
  model: StationModel,
  { duration, step }: Scenario,
  unmetInRun: CubicMetres,
): DullDays | undefined {
  const { sun, supply, place, failures } = model;
  if (!sun || supply !== 'solar' || unmetInRun === 0 || place.demand.dailyVolume === undefined)
    return undefined;
  const limit = Math.min(1, place.limits['solar-shortfall'].fail.max);
  if (limit === 0 || model.tankVolume() === 0 || failures.some(({ code }) => code === 'solar-shortfall'))
    return undefined;
  const { check, startDay } = request;
  const unmet = Object.keys(request).every((field) => LEAVE_STATION_ALONE.includes(field))
    ? unmetInRun
    : simulate(readScenario({ check, startDay }, model, { duration, step }, new Map())).unmet;
  if (unmet === 0) return undefined;
  const explainsShortage = unmetInRun <= unmet * (1 + STEP_ERROR);
  return { unmet, explainsShortage, month: sun.worstMonth, unmetShare: sun.unmetShare, limit };
}
