import { HOUR } from '#units';
import { byDefault } from './default.ts';

/** Parameters that count only for a solar set. */
export const SOLAR_PARAMETER_DEFAULTS = {
  soiling: byDefault('Light lost to dust on the array', 0.05, 'ratio', [0, 0.6]),
  arrayWiringLoss: byDefault(
    "Power lost in the array's wiring and to unlike modules",
    0.04,
    'ratio',
    [0, 0.5],
  ),
  ageingRate: byDefault('Power that modules lose each year', 0.005, 'ratio', [0, 0.05]),
  arrayAge: byDefault('Years of ageing at which the array is judged', 10, 'number', [0, 50]),
  albedo: byDefault('Share of light that the ground reflects', 0.2, 'ratio', [0, 1], 'The usual figure.'),
  windSpeed: byDefault('Wind that cools the array', 2, 'velocity', [0, 20]),
  dailyTemperatureRange: byDefault('Degrees Celsius between dawn and afternoon', 10, 'number', [0, 40]),
  coldSnap: byDefault(
    'Degrees Celsius by which a cold snap undercuts the coldest morning',
    10,
    'number',
    [0, 50],
  ),
  powerCoefficient: byDefault(
    "Change in a module's power with its temperature",
    -0.004,
    'perDegree',
    [-0.01, 0],
  ),
  voltageCoefficient: byDefault(
    "Change in a module's open-circuit voltage with its temperature",
    -0.003,
    'perDegree',
    [-0.01, 0],
  ),
  leastTilt: byDefault('Least tilt at which rain cleans an array, in degrees', 10, 'number', [0, 80]),
  largestArrayRatio: byDefault("Largest array that is tried, over the motor's power", 5, 'number', [1, 20]),
  controllerEfficiency: byDefault('Efficiency of a solar inverter or DC controller', 0.95, 'ratio', [0.5, 1]),
  minimumSpeed: byDefault(
    'Least speed of a motor on an inverter, over its rated speed',
    0.6,
    'ratio',
    [0.2, 0.99],
    'Usual practice: 30 Hz on a 50 Hz motor, below which its thrust bearing runs dry.',
  ),
  dcMotorEfficiency: byDefault('Efficiency of a DC motor, to show its shaft power', 0.85, 'ratio', [0.3, 1]),
  dcVoltageRatio: byDefault(
    "Highest voltage that a DC pump's controller takes, over the pump's",
    2,
    'number',
    [1, 10],
  ),
};

export const STORAGE_DEFAULTS = {
  reserve: byDefault("Water kept in reserve, as a share of a day's demand", 0.1, 'ratio', [0, 10]),
  pumpingStart: byDefault('Time of day at which an engine or the grid starts pumping', 6 * HOUR, 'hours', [
    0,
    24 * HOUR,
  ]),
  mostDays: byDefault("Largest tank that is tried for solar, in days' demand", 5, 'number', [0.1, 30]),
};

/** The percentage of a day's water that is drawn in each hour from midnight: people fetch it morning and evening. */
export const USUAL_PATTERN: readonly number[] = [
  0, 0, 0, 0, 0, 2, 9, 12, 11, 8, 5, 4, 4, 4, 4, 6, 9, 11, 8, 3, 0, 0, 0, 0,
];
