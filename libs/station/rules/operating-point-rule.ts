import type { Crossing } from '#equipment';
import { last } from '#numerics';
import { type Figure, figure, type Phrase, say } from '#units';
import type { Waterworks } from '../station.ts';
import { dutyAt, throttleLoss } from '../system-curve.ts';
import type { Finding } from './finding.ts';

function noOperatingPoint(message: Phrase, remedy: Phrase, value: Figure, limit: Figure): Finding {
  return { code: 'no-operating-point', severity: 'fail', message, remedy, value, limit };
}

function curvesMiss({ system }: Waterworks, nearest: Crossing): Finding {
  const flow = figure(nearest.flow, 'flow');
  const rated = figure(nearest.head, 'head');
  const { head, inMain } = dutyAt(system, nearest.flow);
  const needed = figure(head, 'head');
  if (nearest.outside === 'too-much-head') {
    const message = say`The pump cannot lift the water inside its ratings: at ${flow} it is rated for ${rated}, and the system needs ${needed}.`;
    if (head - throttleLoss(system, nearest.flow) <= nearest.head)
      return noOperatingPoint(message, say`Open the throttle valve further.`, needed, rated);
    return noOperatingPoint(
      message,
      inMain.inletHead > Math.max(0, inMain.headForOutlet)
        ? say`A crest on the main sets this head. Choose a pump with more head, or a lower route.`
        : say`Choose a pump with more head, or a wider main or a lower tank.`,
      needed,
      rated,
    );
  }
  const message = say`The pump would run off the end of its curve: at its highest rated flow, ${flow}, it gives ${rated}, and the system needs only ${needed}.`;
  return noOperatingPoint(message, say`Choose a pump with less head.`, needed, rated);
}

export function operatingPointRule(station: Waterworks): Finding | undefined {
  const { obstacle } = station;
  if (!obstacle) return undefined;
  if (obstacle.reason === 'curves') return curvesMiss(station, obstacle.nearest);
  if (obstacle.reason === 'least-flow') {
    const [flow, cap] = [figure(obstacle.flow, 'flow'), figure(obstacle.cap, 'flow')];
    const message = say`The pump cannot be slowed to less than ${flow} inside its ratings; the borehole may give only ${cap}.`;
    return { ...noOperatingPoint(message, say`Choose a smaller pump.`, flow, cap), code: 'yield-exceeded' };
  }
  if (obstacle.reason === 'column-flow') {
    const [flow, highest] = [figure(obstacle.flow, 'flow'), figure(obstacle.highest, 'flow')];
    const message = say`The pump would give about ${flow}; the column's friction is rated only up to ${highest}.`;
    return noOperatingPoint(message, say`Run the pump more slowly, or choose a wider column.`, flow, highest);
  }
  const speed = figure(obstacle.speed, 'speed');
  const [slowest, fastest] = [figure(obstacle.rated[0], 'speed'), figure(last(obstacle.rated), 'speed')];
  const isSlow = speed.value < slowest.value;
  const machine = obstacle.reason === 'engine-speed' ? 'engine' : 'pump';
  const remedy =
    machine === 'engine'
      ? say`Set the engine to a rated speed, and change the pump pulley to suit.`
      : say`Run it ${isSlow ? 'faster' : 'more slowly'}: change the engine speed, or fit a ${isSlow ? 'smaller' : 'larger'} pump pulley.`;
  const message = say`The ${machine} turns at ${speed}, where it has no rating; its ratings run from ${slowest} to ${fastest}.`;
  return noOperatingPoint(message, remedy, speed, isSlow ? slowest : fastest);
}
