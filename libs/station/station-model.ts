import { flowThrough, kFromKv, velocityHead } from '#hydraulics';
import { findRoot } from '#numerics';
import { HOURS_A_YEAR, MONTHS } from '#solar';
import type { CubicMetres, CubicMetresPerSecond, Metres, Ratio, Watts } from '#units';
import { solve, supplyOf } from './assess.ts';
import { dynamicLevel, flowDownTo } from './borehole.ts';
import type { CheckRequest } from './check.ts';
import type { AssumptionLog } from './defaults/default.ts';
import { type Place, settlePlace } from './place.ts';
import { familyOf } from './pumps/families.ts';
import type { Machine } from './pumps/machine.ts';
import { reliefValvesOf } from './relief-valves.ts';
import type { PartsOnOffer, Supply } from './request.ts';
import { failuresFirst, type Finding, isFailure } from './rules/finding.ts';
import { judge } from './rules/judge.ts';
import type { Station } from './station.ts';
import { storageOf } from './storage/of-station.ts';
import { patternOf } from './storage/pattern.ts';
import { steadyVolumeFor } from './storage/tanks.ts';
import { throttleLoss } from './system-curve.ts';

/** How a moment differs from the check. */
export interface Circumstances {
  /** Over the check's. */
  readonly speed: Ratio;
  /** The share of its flow that the pump has lost at every head. */
  readonly wear: Ratio;
  readonly waterDrop: Metres;
  /** Of a valve at the tank, in m³/h at a loss of 1 bar. */
  readonly inletKv: number;
  /** What the array gives. It is infinite on any other supply, and while a hybrid's generator runs. */
  readonly sun: Watts;
  /** At the wellhead. */
  readonly reliefSetting: Metres;
}

export const AS_CHECKED: Circumstances = {
  speed: 1,
  wear: 0,
  waterDrop: 0,
  inletKv: Infinity,
  sun: Infinity,
  reliefSetting: Infinity,
};

export type Trouble = 'pump-off-curve' | 'submergence' | 'engine-overload';

export interface StationDuty {
  /** What goes up the main. */
  readonly flow: CubicMetresPerSecond;
  readonly reliefFlow: CubicMetresPerSecond;
  /** In the main at the wellhead. */
  readonly pressure: Metres;
  readonly power: Watts;
  readonly fuelRate: CubicMetresPerSecond;
  readonly trouble?: Trouble;
}

/** A checked station, to be run through time. */
export interface StationModel {
  readonly supply: Supply;
  readonly place: Place;
  readonly failures: readonly Finding[];
  /** The rules that the check fails at a speed over its own. */
  failuresAt(speed: Ratio): Finding[];
  readonly speeds: Machine['speeds'];
  readonly reliefSetting: Metres;
  /** The check's tank, or else what an ordinary day needs. */
  tankVolume(): CubicMetres;
  /** For each hour from midnight. */
  hourlyDemand(): CubicMetres[];
  readonly sun?: {
    powerIn(hour: number): Watts;
    readonly worstDay: number;
    /** From 0, with the share of its demand that the check finds unmet. */
    readonly worstMonth: number;
    readonly unmetShare: Ratio;
  };
  /** `depth` is that of the water over the tank's inlet. */
  dutyUnder(circumstances: Circumstances, depth: Metres): StationDuty;
  standingPressure(depth: Metres): Metres;
}

/** Stands for a shut valve, so that the pump still meets a curve. */
const SHUT_KV = 1e-4;

function mainHeadOf({ system: { main } }: Station, depth: Metres, kv: number): (flow: number) => Metres {
  const valve = kv === Infinity ? 0 : kFromKv(Math.max(kv, SHUT_KV), main.bore.diameter);
  return (flow) => {
    const { inletHead, headForOutlet, velocity } = flowThrough(main, flow);
    return Math.max(inletHead, headForOutlet + depth + valve * velocityHead(velocity));
  };
}

function dutyOf(station: Station, machine: Machine, now: Circumstances, depth: Metres): StationDuty {
  const { system } = station;
  const { riser, pumpDepth, pumps = 1 } = system;
  const { wear, waterDrop, inletKv, reliefSetting } = now;
  const borehole = { ...system.borehole, seasonalDrop: system.borehole.seasonalDrop + waterDrop };
  const mainHead = mainHeadOf(station, depth, inletKv);
  const curve = (flow: number): Metres =>
    Math.min(pumpDepth, dynamicLevel(borehole, flow)) +
    riser.gradient(flow) * pumpDepth +
    throttleLoss(system, flow) +
    Math.min(reliefSetting, mainHead(pumps * flow));
  const run = machine.run((rated) => curve(rated * (1 - wear)), now.speed, now.sun);
  const [wanted, inflow] = [run.flow * (1 - wear), flowDownTo(borehole, pumpDepth)];
  const lifted = pumps * Math.min(wanted, inflow);
  const pressure = mainHead(lifted);
  const passed =
    pressure <= reliefSetting
      ? lifted
      : mainHead(0) >= reliefSetting
        ? 0
        : findRoot((flow) => mainHead(flow) - reliefSetting, 0, lifted);
  return {
    flow: inletKv === 0 ? 0 : passed,
    reliefFlow: lifted - passed,
    pressure: Math.min(pressure, reliefSetting),
    power: run.power,
    fuelRate: run.fuelRate,
    trouble: wanted > inflow || inflow === 0 ? 'submergence' : run.trouble,
  };
}

const failuresOf = (station: Station): Finding[] => failuresFirst(judge(station)).filter(isFailure);

export function stationModelOf(
  request: CheckRequest,
  onOffer: PartsOnOffer,
  log: AssumptionLog,
): StationModel {
  const place = settlePlace(request, supplyOf(request.equipment), onOffer.tanks, log);
  const station = solve(request.equipment, place, onOffer);
  const family = familyOf(station);
  const machine = family.machine(station);
  const dailyVolume = place.demand.dailyVolume ?? station.day.volume;
  const relief = reliefValvesOf(station).find(({ distance, side }) => distance === 0 && side !== 'before');
  return {
    supply: supplyOf(request.equipment),
    place,
    failures: failuresOf(station),
    failuresAt: (speed) => failuresOf(solve(family.atSpeed(request.equipment, speed), place, onOffer)),
    speeds: machine.speeds,
    reliefSetting: relief?.setting ?? Infinity,
    tankVolume: () => storageOf(station)?.volume ?? steadyVolumeFor(dailyVolume, place),
    hourlyDemand: () => patternOf(place).map((share) => share * dailyVolume),
    sun:
      station.type === 'solar'
        ? {
            powerIn: (hour) => station.year.powerIn(hour % HOURS_A_YEAR),
            worstDay: MONTHS[station.year.worstMonth].firstHour / 24 + 1,
            worstMonth: station.year.worstMonth,
            unmetShare: station.year.months[station.year.worstMonth].unmetShare,
          }
        : undefined,
    dutyUnder: (circumstances, depth) => dutyOf(station, machine, circumstances, depth),
    standingPressure: (depth) => mainHeadOf(station, depth, Infinity)(0),
  };
}
