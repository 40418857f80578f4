import type { CheckResponse } from '#contracts';
import type { Starter } from '#station';
import { showNumber } from '#units';
import { percent, show } from './format.ts';
import { STARTER_LABELS } from './labels.ts';

export type Motor = NonNullable<CheckResponse['motor']>;

/** What we estimated is never passed off as the maker's. */
export function nameplateInWords(motor: Motor): string {
  const { power, voltage, phases, frequency, serviceFactor, ratedCurrent, estimatedCurrent } = motor;
  const isDc = phases === undefined;
  const stated = [
    !isDc && show(power),
    `${show(voltage)} ${isDc ? 'DC' : phases === 1 ? 'single-phase' : 'three-phase'}`,
    frequency && show(frequency),
    ratedCurrent && show(ratedCurrent),
    serviceFactor && `service factor ${showNumber(serviceFactor)}`,
  ].filter(Boolean);
  const estimated = [
    isDc && `${show(power, 2)} at the shaft`,
    estimatedCurrent && `${show(estimatedCurrent, 2)} at full load`,
  ].filter(Boolean);
  return stated.join(', ') + (estimated.length > 0 ? `; we estimate ${estimated.join(' and ')}` : '');
}

function hasSpeedDrive({ billOfQuantities }: CheckResponse): boolean {
  return billOfQuantities.some(({ item }) => item === 'speed-drive');
}

/** A drive or a solar controller starts its motor itself. */
export function starterOf(result: CheckResponse): Starter | undefined {
  if (!result.motor || result.solar || hasSpeedDrive(result)) return undefined;
  return result.setting.starter ?? 'direct-on-line';
}

export function starterInWords(result: CheckResponse): string | undefined {
  const starter = starterOf(result);
  return starter && STARTER_LABELS[starter];
}

/** With the frequency, which is what a fitter keys in. */
export function driveSetting({ setting: { pumpSpeed, speedRatio = 1 }, motor }: CheckResponse): string {
  if (pumpSpeed) return show(pumpSpeed);
  const rated = motor?.frequency;
  const output = rated ? ` (${show({ ...rated, value: speedRatio * rated.value })})` : '';
  return `${percent(speedRatio)} of the rated speed${output}`;
}

/** How the pump is held back. Empty where it runs free. */
export function regulationInWords(result: CheckResponse): string {
  const { throttle } = result.setting;
  return [
    hasSpeedDrive(result) && `Speed drive at ${driveSetting(result)}`,
    throttle &&
      `${throttle.kv ? `Valve of Kv ${throttle.kv}` : 'Gate valve'}, ${percent(throttle.opening)} open`,
  ]
    .filter(Boolean)
    .join('. ');
}
