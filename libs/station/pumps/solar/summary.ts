import type { Table } from '#equipment';
import { leastBy, sumOf, toColumns } from '#numerics';
import { dailyMeans, HOURS_A_YEAR, monthOfDay, MONTHS, sumOver } from '#solar';
import {
  type CubicMetres,
  type CubicMetresPerSecond,
  type Degrees,
  HOUR,
  type JoulesPerSquareMetre,
  type Ratio,
  type Seconds,
  type Volts,
  type Watts,
} from '#units';
import { voltagesOf } from './plant.ts';
import type { SolarStation } from './solve-solar.ts';
import { sunlightOf } from './sunlight.ts';
import type { MonthBalance, SolarYear } from './year.ts';

export interface MonthSummary extends MonthBalance {
  /** From 1. */
  readonly month: number;
  readonly irradiation: JoulesPerSquareMetre;
  readonly arrayIrradiation: JoulesPerSquareMetre;
}

export interface SolarSummary {
  readonly arrayPower: Watts;
  readonly modulesInSeries?: number;
  readonly strings?: number;
  readonly coldVoltage?: Volts;
  readonly hotVoltage?: Volts;
  readonly tilt: Degrees;
  readonly azimuth: Degrees;
  readonly weather: 'monthly' | 'hourly';
  readonly startPower?: Watts;
  readonly topFlow?: CubicMetresPerSecond;
  readonly meanFlow?: CubicMetresPerSecond;
  readonly dailyDemand?: CubicMetres;
  readonly months: readonly MonthSummary[];
  readonly worstMonth: number;
  readonly unmetShare: Ratio;
  readonly daysShort: number;
  readonly shortfall: CubicMetres;
  readonly overflow: CubicMetres;
  readonly generatorHours?: Seconds;
  readonly generatorShare?: Ratio;
  readonly typicalDay: Table<'time' | 'power' | 'flow' | 'generatorFlow' | 'demand'>;
  readonly worstWeekStart: { readonly month: number; readonly day: number };
  readonly worstWeek: Table<'time' | 'stored' | 'shortfall'>;
}

const WEEK = 7 * 24;

/** The worst month's mean, hour by hour. Any one day's passing cloud would hide the shape. */
function typicalDayOf({
  powerIn,
  pumped,
  backup,
  demand,
  worstMonth,
}: SolarYear): SolarSummary['typicalDay'] {
  const { firstHour, days } = MONTHS[worstMonth];
  const starts = Array.from({ length: days }, (_, day) => firstHour + 24 * day);
  const hours = Array.from({ length: 24 }, (_, hour) => {
    const meanOf = (hourly: Float64Array): number => sumOf(starts, (start) => hourly[start + hour]) / days;
    return {
      time: hour * HOUR,
      power: sumOf(starts, (start) => powerIn(start + hour)) / days,
      flow: meanOf(pumped) / HOUR,
      generatorFlow: meanOf(backup) / HOUR,
      demand: meanOf(demand) / HOUR,
    };
  });
  return toColumns(hours, ['time', 'power', 'flow', 'generatorFlow', 'demand']);
}

/** The seven days that lack most or lean most on the generator; or else those around the tank's lowest level. */
function worstWeekOf({
  stored,
  shortfall,
  backup,
}: SolarYear): Pick<SolarSummary, 'worstWeek' | 'worstWeekStart'> {
  const starts = Array.from({ length: (HOURS_A_YEAR - WEEK) / 24 + 1 }, (_, day) => 24 * day);
  const lackFrom = (hour: number): CubicMetres =>
    sumOver(shortfall, hour, hour + WEEK) + sumOver(backup, hour, hour + WEEK);
  let start = leastBy(starts, (hour) => -lackFrom(hour)) ?? 0;
  if (lackFrom(start) === 0) {
    const lowest = stored.indexOf(stored.reduce((least, level) => Math.min(least, level)));
    start = leastBy(starts, (hour) => Math.abs(hour + WEEK / 2 - lowest)) ?? 0;
  }
  const hours = Array.from({ length: WEEK }, (_, hour) => ({
    time: (hour + 1) * HOUR,
    stored: stored[start + hour],
    shortfall: shortfall[start + hour] > 1e-9 ? shortfall[start + hour] : 0,
  }));
  const month = monthOfDay(start / 24);
  return {
    worstWeekStart: { month: month + 1, day: start / 24 - MONTHS[month].firstDay + 1 },
    worstWeek: toColumns(hours, ['time', 'stored', 'shortfall']),
  };
}

export function solarSummaryOf(station: SolarStation): SolarSummary {
  const { place, plant, plane, year, response, backup, day } = station;
  const sunlight = sunlightOf(place);
  const onArray = dailyMeans(sunlight.exposureOn(plane).irradiance);
  const { layout } = plant;
  const voltages = layout && voltagesOf(layout.module, place);
  const yearly = (column: 'shortfall' | 'overflow'): CubicMetres =>
    year.months.reduce((sum, month, index) => sum + month[column] * MONTHS[index].days, 0);
  const isHybrid = station.equipment.supply.type === 'hybrid';
  return {
    arrayPower: plant.arrayPower,
    modulesInSeries: layout?.modulesInSeries,
    strings: layout?.strings,
    coldVoltage: voltages && voltages.cold * layout.modulesInSeries,
    hotVoltage: voltages && voltages.hot * layout.modulesInSeries,
    ...plane,
    weather: sunlight.isHourly ? 'hourly' : 'monthly',
    startPower: response?.startPower,
    topFlow: response?.topFlow,
    meanFlow: station.meanDuty?.flow,
    dailyDemand: place.demand.dailyVolume,
    months: year.months.map((balance, month) => ({
      month: month + 1,
      irradiation: sunlight.irradiation[month],
      arrayIrradiation: onArray[month] * HOUR,
      ...balance,
    })),
    worstMonth: year.worstMonth + 1,
    unmetShare: year.months[year.worstMonth].unmetShare,
    daysShort: sumOf(year.months, ({ daysShort }) => daysShort),
    shortfall: yearly('shortfall'),
    overflow: yearly('overflow'),
    generatorHours: isHybrid ? backup.runTime * 365 : undefined,
    generatorShare: isHybrid ? backup.volume / (day.volume || 1) : undefined,
    typicalDay: typicalDayOf(year),
    ...worstWeekOf(year),
  };
}
