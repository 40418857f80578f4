import { byDefault } from './default.ts';

/** The margins of recommended practice that are not already a rule's warning. */
export const MARGIN_DEFAULTS = {
  arrayRatio: byDefault(
    "Largest array, over the motor's rating",
    2.5,
    'number',
    [0.5, 20],
    'Our judgement. Six published schemes have 1.3 to 1.7.',
  ),
  solarShortfall: byDefault(
    "Most of the worst month's demand that solar leaves unmet",
    0.02,
    'ratio',
    [0, 1],
  ),
  solarStorageDays: byDefault("Least that a solar tank holds, in days' demand", 1, 'number', [0, 30]),
  waterFall: byDefault(
    'Fall of the water that fails nothing but the hours or the shortfall',
    5,
    'length',
    [0, 200],
  ),
  dieselLoad: byDefault('Most load on an engine or generator', 0.8, 'ratio', [0.1, 1]),
  workingPressure: byDefault('Most working pressure, over the derated class', 0.8, 'ratio', [0.1, 1]),
  frictionShare: byDefault(
    "Pipes are a throttle where they lose over this share of the pump's head",
    0.25,
    'ratio',
    [0, 1],
  ),
  frictionGradient: byDefault(
    'They are one only where their mean loss is also steeper than this',
    0.05,
    'gradient',
    [0, 10],
  ),
  sump: byDefault('Gap left under the pump for silt, where the water allows', 2, 'length', [0, 200]),
};
