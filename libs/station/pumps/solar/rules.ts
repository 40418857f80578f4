import { nameOf } from '#equipment';
import { exceeds, last } from '#numerics';
import { dailyMeans, DEGREE, MONTH_NAMES, towardEquator } from '#solar';
import { figure, HOUR, type Phrase, say } from '#units';
import { isSilenced } from '../../conditions.ts';
import { breachOf, type Finding, findingOf, grade } from '../../rules/finding.ts';
import { needOf } from './need.ts';
import { seriesRangeOf, suitsMotor, voltagesOf, windowOf } from './plant.ts';
import { flowCapOf, type Pumping } from './pumping.ts';
import type { SolarStation } from './solve-solar.ts';

/** These rules need no simulation, so a search can apply them first. */
interface Powered extends Pick<SolarStation, 'place' | 'plant'> {
  readonly equipment: Pick<SolarStation['equipment'], 'pump'>;
}

function moreWater({ place, equipment, response, plant, year, storage }: SolarStation): Phrase {
  const { dailyVolume = 0 } = place.demand;
  const { overflow, shortfall, dailyVolume: lifted } = year.months[year.worstMonth];
  // What was chosen for the request is already the most that helps.
  const isTankGiven = needOf(place)?.storages.length === 1;
  const isArrayGiven = !!(equipment.supply.strings ?? equipment.supply.arrayPower);
  if (isTankGiven && overflow > shortfall)
    return say`The sun lifts enough that month, but the ${figure(storage.volume, 'volume')} tank cannot carry it over. Add storage.`;
  if (!response || (isArrayGiven && plant.usefulPower < 2.5 * response.topPower))
    return say`Add modules, or a generator for the dull days.`;
  if (lifted < 3 * HOUR * response.topFlow)
    return say`That month has too little sun for any array of a sensible size. Add a generator.`;
  const cap = flowCapOf(place);
  return exceeds(cap, response.topFlow)
    ? say`More modules would add little, since the pump gives at most ${figure(response.topFlow, 'flow')}. Choose a larger pump, or add a generator.`
    : say`At the safe yield the day's water takes ${figure(dailyVolume / cap, 'hours')}, which is more than the sun gives. Add a generator or another borehole.`;
}

export function startRule({ response, year, electrics }: SolarStation): Finding | undefined {
  if (!response || electrics.generator || year.months.some(({ dailyVolume }) => dailyVolume > 0))
    return undefined;
  const best = year.pumped.reduce((most, _, hour) => Math.max(most, year.powerIn(hour)), 0);
  const [value, limit] = [figure(best, 'electricPower'), figure(response.startPower, 'electricPower')];
  const message = say`The array never starts the pump: it gives at most ${value}, and the pump needs ${limit} to lift any water.`;
  return { code: 'no-operating-point', severity: 'fail', message, remedy: say`Add modules.`, value, limit };
}

/** Nearer the equator than this, the sun is on the pole's side for much of the year. */
const LEAST_ONE_SIDED_LATITUDE = 15;

export function facingRule({ place, plane, equipment }: SolarStation): Finding | undefined {
  const latitude = place.request.site?.solar?.latitude ?? 0;
  const isAway = Math.cos((plane.azimuth - towardEquator(latitude)) * DEGREE) < -0.1;
  if (!isAway || equipment.supply.azimuth === undefined || plane.tilt <= 5) return undefined;
  if (Math.abs(latitude) < LEAST_ONE_SIDED_LATITUDE || isSilenced('implausible-input', place))
    return undefined;
  return {
    code: 'implausible-input',
    severity: 'warn',
    message: say`The array faces away from the equator, and so from the winter sun.`,
    remedy: say`Check equipment.supply.azimuth: 0 is north and 180 south.`,
  };
}

export function shortfallRule(station: SolarStation): Finding | undefined {
  const { place, year, response } = station;
  if (!response || place.demand.dailyVolume === undefined) return undefined;
  const { unmetShare, daysShort } = year.months[year.worstMonth];
  const breach = grade(unmetShare, place.limits['solar-shortfall']);
  if (!breach) return undefined;
  const message = say`In ${MONTH_NAMES[year.worstMonth]}, ${figure(unmetShare, 'percent')} of the demand is not met, and water runs out on ${String(daysShort)} ${daysShort === 1 ? 'day' : 'days'}; the limit is ${figure(breach.limit, 'percent')}.`;
  const remedy = station.electrics.generator
    ? say`Choose a larger pump, or add modules or storage.`
    : moreWater(station);
  return findingOf('solar-shortfall', breach, 'percent', message, remedy);
}

export function generatorTimeRule({ place, year, response, electrics }: SolarStation): Finding | undefined {
  if (!response || !electrics.generator) return undefined;
  const times = dailyMeans(year.generatorTime);
  const longest = Math.max(...times);
  const breach = grade(longest, place.limits['demand-not-met'], place.demand.pumpingTime);
  if (!breach) return undefined;
  const message = say`In ${MONTH_NAMES[times.indexOf(longest)]} the generator must run ${figure(longest, 'hours')} a day; the limit is ${figure(breach.limit, 'hours')}.`;
  return findingOf(
    'demand-not-met',
    breach,
    'hours',
    message,
    say`Allow more pumping hours, add modules, or choose a larger pump.`,
  );
}

export function arrayVoltageRule({
  place,
  equipment,
  plant: { layout, inverter },
}: Powered): Finding | undefined {
  if (!layout) return undefined;
  const { module, modulesInSeries: count } = layout;
  const window = windowOf(equipment.pump, inverter, place);
  const { cold, hot } = voltagesOf(module, place);
  const breach =
    breachOf(count * cold, { min: -Infinity, max: window.maxInputVoltage }, 'fail') ??
    breachOf(count * hot, { min: window.minInputVoltage, max: Infinity }, 'fail');
  if (!breach) return undefined;
  const controller = inverter ? 'inverter' : 'controller';
  const [voltage, limit] = [figure(breach.value, 'voltage'), figure(breach.limit, 'voltage')];
  const message = breach.isAbove
    ? say`On a cold morning a string of ${String(count)} reaches ${voltage}; more than ${limit} destroys the ${controller}.`
    : say`On a hot day a string of ${String(count)} gives only ${voltage}; the ${controller} needs ${limit} for full speed, so the pump will give less than is shown.`;
  const { fewest, most } = seriesRangeOf(module, window, place);
  const remedy =
    fewest > most
      ? say`No number of these modules suits it. Choose another module or ${controller}.`
      : say`Put ${fewest === most ? String(most) : `${fewest} to ${most}`} modules in series.`;
  return findingOf('array-voltage', breach, 'voltage', message, remedy);
}

export function inverterRule({
  equipment: { pump },
  plant: { inverter, arrayPower },
}: Powered): Finding | undefined {
  if (!inverter || pump.kind !== 'submersible') return undefined;
  const supply = ({ voltage, phases }: typeof inverter | typeof pump): Phrase =>
    say`${figure(voltage, 'voltage')} ${phases === 1 ? 'single' : 'three'}-phase`;
  if (!suitsMotor(inverter, pump)) {
    const message = say`${nameOf(inverter)} gives ${supply(inverter)}; the motor takes ${supply(pump)}.`;
    return {
      code: 'inverter-rating',
      severity: 'fail',
      message,
      remedy: say`Choose an inverter for this motor's supply.`,
    };
  }
  const weak = breachOf(pump.motorPower, { min: -Infinity, max: inverter.motorPower }, 'fail');
  if (weak) {
    const message = say`The motor is ${figure(weak.value, 'power')}; the inverter drives at most ${figure(weak.limit, 'power')}.`;
    return findingOf('inverter-rating', weak, 'power', message, say`Choose a larger inverter.`);
  }
  const flooded = breachOf(arrayPower, { min: -Infinity, max: inverter.maxArrayPower ?? Infinity }, 'fail');
  if (!flooded) return undefined;
  const message = say`The array is ${figure(arrayPower, 'electricPower')}; the inverter takes at most ${figure(flooded.limit, 'electricPower')}.`;
  return findingOf(
    'inverter-rating',
    flooded,
    'electricPower',
    message,
    say`Choose a larger inverter, or fewer modules.`,
  );
}

export function unknownVoltageRule({
  place,
  equipment: { pump },
  plant: { layout },
}: Powered): Finding | undefined {
  if (pump.kind !== 'dc-pump' || pump.maxInputVoltage || !layout || isSilenced('unverified-data', place))
    return undefined;
  const value = figure(layout.modulesInSeries * voltagesOf(layout.module, place).cold, 'voltage');
  const assumed = figure(windowOf(pump, undefined, place).maxInputVoltage, 'voltage');
  return {
    code: 'array-voltage',
    severity: 'warn',
    message: say`A string reaches ${value} on a cold morning. The limit of this pump's controller is not known, and ${assumed} is only our guess.`,
    remedy: say`Get the controller's highest input voltage from the supplier before you buy.`,
    value,
  };
}

export const PLANT_RULES = [arrayVoltageRule, inverterRule];

/** The figures hold only if the installer sets this limit. */
export function flowLimitRule({
  place,
  equipment: { pump },
  running,
  setting,
}: Pumping): Finding | undefined {
  if (!running || Math.min(setting.dry, setting.wet) > 0.999 || isSilenced('flow-limited', place))
    return undefined;
  const flow = Math.max(running.dry.flow, running.wet.flow);
  const isAtYield = !exceeds(flowCapOf(place), flow);
  const shown = (share: number): Phrase =>
    pump.kind === 'dc-pump'
      ? say`${figure(share * last(pump.rating.voltage), 'voltage')}`
      : say`${figure(share, 'percent')} of full speed`;
  const settings = say`${shown(setting.dry)} in the dry season and ${shown(setting.wet)} in the wet`;
  return {
    code: 'flow-limited',
    severity: 'warn',
    message: isAtYield
      ? say`With power to spare the pump would draw more than the safe yield. These figures take it as held to ${figure(flow, 'flow')}.`
      : say`With power to spare the pump would run off the end of its curve. These figures take it as held there, at up to ${figure(flow, 'flow')}.`,
    remedy: say`Have the installer set this limit in the controller: about ${settings}.`,
    value: figure(flow, 'flow'),
  };
}
