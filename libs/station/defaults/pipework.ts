import { DAY, HOUR, LITRE } from '#units';
import { byDefault } from './default.ts';
import { DELIVERY_DEFAULTS } from './place.ts';

export const PIPEWORK_LIMITS = {
  minPressure: byDefault('Least pressure where water is drawn', 5, 'pressureHead', [0, 2000]),
  maxPressure: byDefault(
    'Most pressure where water is drawn, or in a pipe of no known class',
    60,
    'pressureHead',
    [1, 5000],
  ),
  minVelocity: byDefault('Least velocity, against silt', 0.4, 'velocity', [0, 10]),
  maxVelocity: byDefault('Most velocity', 2, 'velocity', [0.01, 100]),
  suction: byDefault(
    'Most suction that a pipe or a pump can hold',
    6,
    'pressureHead',
    [0, 10],
    'Our assumption, for sea level and water at 20 °C. It is less in thinner air or warmer water.',
  ),
};

export const PUMPING_DEFAULTS = {
  efficiency: byDefault('Efficiency of a pump with its motor', 0.5, 'ratio', [0.01, 1]),
  stopTime: DELIVERY_DEFAULTS.stopTime,
  hours: byDefault('Hours of pumping a day', 8 * HOUR, 'dailyTime', [HOUR / 10, DAY]),
};

export const TAP_DEFAULTS = {
  flow: byDefault('Flow of an open tap', 0.225 * LITRE, 'flow', [1e-6, 0.1]),
  pressure: byDefault('Pressure at which a tap gives that flow', 5, 'pressureHead', [0.2, 500]),
  leastFlow: byDefault(
    'Least flow that a tap should give',
    0.125 * LITRE,
    'flow',
    [1e-6, 0.1],
    "Sphere's 7.5 L/min.",
  ),
  openShare: byDefault('Chance that a tap is open at the busiest time', 0.4, 'ratio', [0.01, 1]),
};
