import { allowedMotorPower, bestEfficiencyFlow, currentOf, voltageDrop } from '#equipment';
import { last } from '#numerics';
import { atLeast, figure, say } from '#units';
import { coolingLimits, sleeveFits } from '../cooling.ts';
import type { MeanDuty } from '../pumps/solar/mean-duty.ts';
import type { SolarStation } from '../pumps/solar/solve-solar.ts';
import type { MotorStation, SubmersibleStation } from '../solved-station.ts';
import { speedRatioOf } from '../speed.ts';
import { breachOf, type Finding, findingOf, grade } from './finding.ts';

export function motorLoadRule({ place, pump, running }: MotorStation): Finding | undefined {
  const breach =
    running && grade(running.peakShaftPower, place.limits['motor-overload'], allowedMotorPower(pump));
  if (!breach) return undefined;
  const { serviceFactor = 1 } = pump;
  const allowed =
    serviceFactor > 1 ? say`; its service factor allows ${figure(serviceFactor, 'percent')}` : '';
  const message = say`The pump takes ${figure(breach.value, 'power')} from a ${figure(pump.motorPower, 'power')} motor, which is ${figure(breach.value / pump.motorPower, 'percent')} of its rating${allowed}.`;
  const remedy =
    breach.severity === 'fail'
      ? say`Choose a pump with a larger motor, or this one will burn out.`
      : say`Set the overload relay with care and keep the voltage up, or choose a pump with a larger motor.`;
  return findingOf('motor-overload', breach, 'power', message, remedy);
}

export function speedRule({ place, equipment }: SubmersibleStation): Finding | undefined {
  const ratio = speedRatioOf(equipment);
  const breach = ratio && breachOf(ratio, { min: place.parameters.minimumSpeed, max: Infinity }, 'fail');
  if (!breach) return undefined;
  const message = say`The motor turns at ${figure(ratio, 'percent')} of its rated speed; below ${figure(breach.limit, 'percent')} its thrust bearing runs dry.`;
  return findingOf('motor-speed', breach, 'percent', message, say`Choose a smaller pump, and run it faster.`);
}

export function coolingRule({ place, pump, running, hasSleeve }: MotorStation): Finding | undefined {
  const breach = running && grade(running.coolingVelocity, coolingLimits(pump, place));
  if (!breach) return undefined;
  const needed = figure(breach.limit, 'velocity');
  const message =
    breach.value === 0
      ? say`The pump is below the lowest screen, so no water passes its motor; it needs ${needed} to stay cool.`
      : say`Water passes the motor at ${figure(breach.value, 'velocity')}${hasSleeve ? ', even in its sleeve' : ''}; it needs ${needed} to stay cool.`;
  let remedy = say`Fit a cooling sleeve.`;
  if (hasSleeve) remedy = say`Pump faster, or choose a slimmer or derated motor.`;
  else if (!sleeveFits(pump, place))
    remedy = say`No sleeve fits this casing. Pump faster, or choose a slimmer or derated motor.`;
  return findingOf('motor-cooling', breach, 'velocity', message, remedy);
}

/** The flow that a pump is judged at, with its best: the dry season's, or for solar the year's mean. */
export function usualDutyOf(station: SubmersibleStation | SolarStation): MeanDuty | undefined {
  if (station.type === 'solar') return station.meanDuty;
  return (
    station.running && { flow: station.running.dry.flow, bestFlow: bestEfficiencyFlow(station.pump.rating) }
  );
}

export function efficiencyRule(station: SubmersibleStation | SolarStation): Finding | undefined {
  const duty = usualDutyOf(station);
  const breach = duty && grade(duty.flow / duty.bestFlow, station.place.limits['off-best-efficiency']);
  if (!breach) return undefined;
  const { flow, bestFlow } = duty;
  const message = say`The pump runs at ${station.type === 'solar' ? 'a mean of ' : ''}${figure(flow, 'flow')}, which is ${figure(breach.value, 'percent')} of its best-efficiency flow of ${figure(bestFlow, 'flow')}; ${breach.isAbove ? 'above' : 'below'} ${figure(breach.limit, 'percent')} it wastes energy and wears faster.`;
  const remedy = breach.isAbove
    ? say`Prefer a pump made for a higher flow or with fewer stages${station.type === 'solar' ? '' : ', or throttle this one'}.`
    : say`Prefer a pump made for a lower flow or with more stages.`;
  return findingOf('off-best-efficiency', breach, 'percent', message, remedy);
}

export function wetRunOutRule({ place, pump, running }: MotorStation): Finding | undefined {
  if (!running?.isWetOffCurve || place.limits['off-best-efficiency'].warn.max === Infinity) return undefined;
  const breach = {
    severity: 'warn',
    value: running.wet.flow,
    limit: last(pump.rating.flow),
    isAbove: true,
  } as const;
  const message = say`In the wet season the pump runs off the end of its curve at ${figure(breach.limit, 'flow')}, and may draw up to ${figure(breach.value, 'flow')}. Its motor load there is not rated.`;
  return findingOf(
    'off-best-efficiency',
    breach,
    'flow',
    message,
    say`Throttle it in the wet season, or choose a pump with fewer stages.`,
  );
}

export function cableRule({ place, electrics }: MotorStation): Finding | undefined {
  const { cable, cableLength, cableLoad } = electrics;
  const [current, drop] = [currentOf(cableLoad), voltageDrop(cable, cableLength, cableLoad)];
  const size = figure(cable.crossSection, 'crossSection');
  const overheating = breachOf(current, { min: -Infinity, max: cable.maxCurrent }, 'fail');
  if (overheating) {
    const message = say`At full load the motor draws ${figure(current, 'current')}; the ${size} cable may carry ${figure(cable.maxCurrent, 'current')}.`;
    return findingOf('cable-drop', overheating, 'current', message, say`Choose a larger cable.`);
  }
  const breach = grade(drop, place.limits['cable-drop']);
  if (!breach) return undefined;
  const message = say`${figure(cableLength, 'length')} of ${size} cable loses ${figure(drop, 'percent')} of the voltage at the motor's full load; the limit is ${figure(breach.limit, 'percent')}.`;
  // More copper lowers only the resistance, and not the reactance.
  const reactive = cable.reactance ? voltageDrop({ ...cable, resistance: 0 }, cableLength, cableLoad) : 0;
  const needed = (cable.crossSection * (drop - reactive)) / (breach.limit - reactive);
  const remedy =
    reactive < breach.limit
      ? say`Choose a cable of at least ${atLeast(needed, 'crossSection')}.`
      : say`Shorten the cable, or choose a motor for a higher voltage.`;
  return findingOf('cable-drop', breach, 'percent', message, remedy);
}

export function generatorRule({
  place,
  system: { pumps = 1 },
  electrics,
}: MotorStation): Finding | undefined {
  const { generator: duty, draw } = electrics;
  if (!duty) return undefined;
  if (duty.generator.phases < draw.phases) {
    const message = say`A single-phase generator cannot run a three-phase motor.`;
    return { code: 'generator-start', severity: 'fail', message, remedy: say`Choose a three-phase set.` };
  }
  const limits = place.limits['generator-start'];
  const breach = grade(duty.strain, limits);
  if (!breach) return undefined;
  const needed = Math.max(draw.startingDemand, draw.runningDemand);
  if (duty.peakLoad > needed / duty.capacity) {
    const message = say`Running the ${pumps > 1 ? 'motors' : 'motor'} takes ${figure(draw.peakPower, 'electricPower')}; the generator gives ${figure(duty.availablePower, 'electricPower')} at this site.`;
    const inWatts = { ...breach, value: draw.peakPower, limit: breach.limit * duty.availablePower };
    return findingOf('generator-start', inWatts, 'electricPower', message, say`Choose a larger set.`);
  }
  const isStarting = needed === draw.startingDemand;
  const onePhase = duty.generator.phases > draw.phases ? ' on one phase' : '';
  const message = say`${isStarting ? 'Starting' : 'Running'} the motor${pumps > 1 ? ', with the others running,' : ''} takes ${figure(needed, 'apparentPower')}; the generator gives ${figure(duty.capacity, 'apparentPower')}${onePhase} at this site.`;
  const rated = atLeast((duty.generator.ratedApparentPower * duty.strain) / breach.limit, 'apparentPower');
  const remedy = say`Choose a set rated for at least ${rated}${isStarting && draw.starter !== 'soft' ? ', or fit a soft starter' : ''}.`;
  return findingOf(
    'generator-start',
    { ...breach, value: needed, limit: breach.limit * duty.capacity },
    'apparentPower',
    message,
    remedy,
  );
}
