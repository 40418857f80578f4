import { DAY, HOUR } from '#units';
import { byDefault, type Default } from './default.ts';

export const SIMULATION_DEFAULTS = {
  duration: byDefault('Time that is simulated', 7 * DAY, 'hours', [60, 366 * DAY]),
  step: byDefault('Longest step', HOUR, 'hours', [1, DAY]),
  meanOver: byDefault('Time that a rolling mean is taken over', DAY, 'hours', [60, 366 * DAY]),
  mostStartsADay: byDefault('Most starts in a day', 24, 'number', [1, 10_000]),
};

export const TANK_DEFAULTS = {
  height: byDefault('Depth of water in a full tank', 2, 'length', [0.1, 100]),
};

export const DRAW_OFF_DEFAULTS = {
  dischargeCoefficient: byDefault(
    'Discharge coefficient of the outlet',
    0.61,
    'ratio',
    [0.01, 1],
    'The usual figure for a sharp-edged orifice.',
  ),
};

/** As shares of the tank's depth. A solar pump must use the sun whenever there is room, and a hybrid's generator is a last resort. */
export const SWITCH_SHARES = { usual: [0.5, 0.95], solar: [0.9, 1], hybrid: [0.1, 0.25] } as const;

type Tuning = Readonly<Record<'gain' | 'integralTime' | 'derivativeTime' | 'sampleTime', Default>>;

const tuning = (gain: number, integralTime: number, sampleTime: number): Tuning => ({
  gain: byDefault('Change in speed for a metre of error', gain, 'number', [0, 1000]),
  integralTime: byDefault('Integral time', integralTime, 'seconds', [0.1, 1000 * DAY]),
  derivativeTime: byDefault('Derivative time', 0, 'seconds', [0, DAY]),
  sampleTime: byDefault('Time between readings', sampleTime, 'seconds', [0.1, DAY]),
});

export const PID_DEFAULTS = { level: tuning(1, 3 * HOUR, 120), pressure: tuning(0.002, 10, 10) };
