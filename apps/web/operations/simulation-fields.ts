import { FAULT_LABELS } from '#presentation';
import { DRAW_OFF_DEFAULTS, PID_DEFAULTS, SIMULATION_DEFAULTS, TANK_DEFAULTS } from '#station';
import { choice, field } from '../form/field-makers.ts';
import type { Draft, Field, Section } from '../form/field.ts';
import { isGridRationed, type Layout, periods, tariffFor, type TextAt, yesOrNo } from './operation-fields.ts';

const MOST_FAULTS = 4;

const FAULT_FIELDS: Readonly<Partial<Record<string, (at: string) => Field>>> = {
  'stuck-switch': (at) => choice(`${at}.stuck`, 'Stuck', 'As it was', { on: 'On', off: 'Off' }),
  leak: (at) =>
    field(`${at}.flow`, 'flow', { label: 'Leak from the tank', metricUnit: 'L/s', isRequired: true }),
  wear: (at) => field(`${at}.share`, 'percent', { label: 'Flow lost', isRequired: true }),
  'water-table': (at) => field(`${at}.drop`, 'length', { label: 'Fall by the end', isRequired: true }),
  'demand-surge': (at) => field(`${at}.factor`, 'number', { label: 'Times the demand', isRequired: true }),
};

/** Each fault that is chosen adds a blank row for the next. */
function faultRows(textAt: TextAt): Field[][] {
  const rows: Field[][] = [];
  for (let slot = 0; slot < MOST_FAULTS; slot++) {
    const at = `faults.${slot}`;
    const type = textAt(`${at}.type`);
    const kind = choice(`${at}.type`, slot === 0 ? 'Fault' : `Fault ${slot + 1}`, 'None', FAULT_LABELS);
    if (!type) return [...rows, [kind]];
    const own = Object.hasOwn(FAULT_FIELDS, type) ? FAULT_FIELDS[type]?.(at) : undefined;
    rows.push([
      kind,
      field(`${at}.start`, 'hours', { label: 'From', hint: 'Since the first midnight.', isRequired: true }),
      field(`${at}.end`, 'hours', { label: 'Until', hint: 'The fault lasts to the end, unless given.' }),
      ...(own ? [own] : []),
    ]);
  }
  return rows;
}

function controlFields(textAt: TextAt): Field[] {
  const type = choice('control.type', 'Control', 'Float switches', {
    timetable: 'Timetable',
    pid: 'Speed control (PID)',
  });
  if (textAt(type.path) === 'timetable')
    return [
      type,
      periods(
        'control.periods',
        'Running times',
        "As 06:00-10:00, 15:00-18:00. The check's pumping hours, unless given.",
      ),
      yesOrNo('control.stopsWhenFull', 'When the tank is full', 'It overflows', 'The pump is stopped'),
    ];
  if (textAt(type.path) === 'pid')
    return [
      type,
      choice('control.holds', 'It holds', "The tank's level", { pressure: 'The wellhead pressure' }),
      field('control.setpoint', 'head', { label: 'Setpoint', isRequired: true }),
    ];
  return [
    type,
    field('control.low', 'length', {
      label: 'Starts at a level of',
      hint: 'Half full; solar 90%, hybrid 10%.',
    }),
    field('control.high', 'length', { label: 'Stops at a level of', hint: '95%; solar full, hybrid 25%.' }),
    field('control.minRunTime', 'hours', { label: 'Least run' }),
  ];
}

function tuningSection(textAt: TextAt): Section[] {
  const type = textAt('control.type');
  const tuning = PID_DEFAULTS[textAt('control.holds') === 'pressure' ? 'pressure' : 'level'];
  const ofPid = [
    ...Object.entries(tuning).map(([name, { meaning, as, value }]) =>
      field(`control.${name}`, as as Field['as'], { label: meaning, fallback: value }),
    ),
    field('control.minSpeed', 'percent', { label: 'Least speed' }),
    field('control.maxSpeed', 'percent', { label: 'Most speed', fallback: 1 }),
  ];
  const fields = [
    ...(type === 'pid'
      ? ofPid
      : [field('control.sampleTime', 'seconds', { label: 'Time between readings' })]),
    field('control.sensor.lag', 'seconds', { label: 'Lag of the sensor' }),
    field('control.sensor.deadTime', 'seconds', { label: 'Dead time' }),
    field('control.sensor.noise', 'length', { label: 'Noise' }),
  ];
  return type === 'timetable' ? [] : [{ title: 'Sensor and tuning', summary: 'A perfect sensor', fields }];
}

const GRID_HOURS = periods(
  'gridHours',
  'Hours when the grid is on',
  "As 06:00-10:00, 18:00-22:00. The check's hours in one stretch, unless given.",
);

export function simulationLayout(textAt: TextAt, check: Draft): Layout {
  const tank = [
    field('duration', 'hours', {
      label: 'Run for',
      fallback: SIMULATION_DEFAULTS.duration.value,
      hint: 'Or type "30 days", up to a year.',
    }),
    field('tank.volume', 'volume', { label: 'Tank', hint: "The check's, unless given." }),
    field('tank.height', 'length', { label: 'Depth when full', fallback: TANK_DEFAULTS.height.value }),
    choice('tank.inlet', 'Inlet', 'At the top', { bottom: 'At the bottom' }),
    ...(isGridRationed(check) ? [GRID_HOURS] : []),
  ];
  const valves = [
    field('drawOff.diameter', 'diameter', {
      label: 'Bore of a free outlet',
      hint: 'The outlet runs by gravity, on top of the demand.',
    }),
    field('drawOff.length', 'length', { label: 'Its length' }),
    field('drawOff.fall', 'length', { label: 'Its fall' }),
    field('drawOff.dischargeCoefficient', 'number', {
      label: 'Discharge coefficient',
      fallback: DRAW_OFF_DEFAULTS.dischargeCoefficient.value,
    }),
    field('inletValve.kv', 'number', { label: 'Kv of a valve at the tank' }),
    field('inletValve.moves.0.time', 'hours', { label: 'It starts to move at' }),
    field('inletValve.moves.0.opening', 'percent', { label: 'To an opening of' }),
    field('inletValve.travelTime', 'seconds', { label: 'Its travel time' }),
    field('reliefSetting', 'pressureHead', {
      label: 'Relief valve opens at',
      hint: "As on the check's bill, unless given.",
    }),
  ];
  const start = [
    field('tank.initialLevel', 'length', { label: 'Level at the start' }),
    field('demandFactor', 'number', { label: "Times the check's demand", fallback: 1 }),
    ...tariffFor(check),
  ];
  return {
    rows: [tank, controlFields(textAt), ...faultRows(textAt)],
    sections: [
      {
        title: 'Start, demand and prices',
        summary: "A full tank at midnight, and the check's demand",
        fields: start,
      },
      ...tuningSection(textAt),
      { title: 'Outlets and valves', summary: 'None besides the taps', fields: valves },
    ],
  };
}

/** A blank choice stands for the first one, which the request must name. */
export function simulationBody(body: { control?: { type?: string } }): object {
  const { control } = body;
  return {
    ...body,
    control: control && { type: 'float', ...(control.type === 'pid' && { holds: 'level' }), ...control },
  };
}
