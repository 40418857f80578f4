import { z } from 'zod';
import { type DcRating, fallWithSpeed, voltageMapsOf } from '#equipment';
import { last } from '#numerics';
import { figure, showFigure } from '#units';
import { crossCheck, type Report } from '../schema/fields.ts';
import { present, presentedAs } from '../schema/present.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { table } from '../schema/rating.ts';
import { component } from './described.ts';
import { impossibleEfficiency } from './efficiency.ts';
import { submersibleSchema } from './electric.ts';
import { reference } from './reference.ts';

const VOLTAGES = [1, 15_000] as const;
const COEFFICIENTS = [-0.01, 0] as const;

export const moduleSchema = crossCheck(
  component('pv-module', {
    peakPower: quantity('watts', [5, 2000], 'At 1,000 W/m² and 25 °C, as are the voltages.'),
    maxPowerVoltage: quantity('voltage', [1, 500], 'Vmp.'),
    openCircuitVoltage: quantity('voltage', [1, 500], 'Voc.'),
    powerCoefficient: quantity(
      'perDegree',
      COEFFICIENTS,
      'Of the power, with temperature: negative.',
    ).optional(),
    voltageCoefficient: quantity(
      'perDegree',
      COEFFICIENTS,
      'Of the open-circuit voltage: negative.',
    ).optional(),
  }),
  ['maxPowerVoltage', 'openCircuitVoltage'],
  ({ maxPowerVoltage, openCircuitVoltage }, report) => {
    if (maxPowerVoltage >= openCircuitVoltage)
      report(['maxPowerVoltage'], 'This must be below the open-circuit voltage.');
  },
).meta({ id: 'PvModule' });

export const inverterSchema = crossCheck(
  component('solar-inverter', {
    motorPower: quantity('power', RANGES.power, 'The largest motor that it drives.'),
    voltage: quantity('voltage', VOLTAGES, 'To the motor.'),
    phases: z.literal([1, 3]),
    minInputVoltage: quantity(
      'voltage',
      VOLTAGES,
      "The least from the array at which it gives the motor's full speed.",
    ),
    maxInputVoltage: quantity('voltage', VOLTAGES, 'The highest open-circuit voltage that it takes.'),
    conversionEfficiency: plain([0.5, 1], 'As a fraction.').optional(),
    maxArrayPower: quantity('electricPower', RANGES.power).optional(),
  }),
  ['minInputVoltage', 'maxInputVoltage'],
  ({ minInputVoltage, maxInputVoltage }, report) => {
    if (minInputVoltage >= maxInputVoltage)
      report(['minInputVoltage'], 'This must be below the highest input voltage.');
  },
).meta({ id: 'SolarInverter' });

function judgeVoltages(rating: DcRating, report: Report): void {
  const map = voltageMapsOf(rating).flow;
  const volts = (voltage: number): string => showFigure(figure(voltage, 'voltage'), 'metric');
  const sparse = map.curves.findIndex(({ heads, values }) => heads.length < 2 || values[0] === 0);
  if (map.speeds.length < 2)
    report(['rating'], 'Give the pump at two voltages or more, to show what it does in weak sun.');
  else if (sparse >= 0)
    report(['rating'], `At ${volts(map.speeds[sparse])} it needs two heads or more, and some flow.`);
  else {
    const fall = fallWithSpeed(map);
    if (!fall) return;
    const head = showFigure(figure(fall.head, 'head'), 'metric');
    report(
      ['rating'],
      `At ${head} it gives less at ${volts(fall.speed)} than at the voltage below. One of them is mistyped.`,
    );
  }
}

const dcPump = component('dc-pump', {
  diameter: quantity('diameter', RANGES.diameter),
  maxInputVoltage: quantity(
    'voltage',
    VOLTAGES,
    'The highest open-circuit voltage that its controller takes.',
  ).optional(),
  rating: table(
    {
      voltage: ['voltage', VOLTAGES],
      head: ['head', RANGES.head],
      flow: ['flow', RANGES.ratedFlow],
      electricPower: ['electricPower', RANGES.power],
    },
    {
      keyedBy: ['voltage', 'head'],
      fewestRows: 4,
      judgeRow: ({ voltage, head, flow, electricPower }, before) =>
        (before?.voltage === voltage &&
          flow > before.flow &&
          'The flow rises with the head. One of the two is mistyped.') ||
        impossibleEfficiency(flow, head, electricPower),
    },
  ),
});

export const dcPumpSchema = crossCheck(
  dcPump,
  ['rating', 'maxInputVoltage'],
  ({ rating, maxInputVoltage = Infinity }, report) => {
    judgeVoltages(rating, report);
    if (maxInputVoltage <= last(rating.voltage))
      report(['maxInputVoltage'], "This must be above the pump's highest rated voltage.");
  },
).meta({ id: 'DcPump' });

export const tankSchema = component('tank', {
  volume: quantity('volume', [0.05, 1e5], 'What it holds between its outlet and its overflow.'),
}).meta({ id: 'Tank' });

export const moduleReference = reference('pv-module', moduleSchema);
export const inverterReference = reference('solar-inverter', inverterSchema);
export const dcPumpReference = reference('dc-pump', dcPumpSchema);
export const tankReference = reference('tank', tankSchema);

export const electricPumpReference = reference(
  ['submersible', 'dc-pump'],
  presentedAs(z.discriminatedUnion('kind', [submersibleSchema, dcPumpSchema]), (pump, how) =>
    pump.kind === 'dc-pump' ? present(dcPumpSchema, pump, how) : present(submersibleSchema, pump, how),
  ),
);
