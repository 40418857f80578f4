import type { SelectionName } from '../api/client.ts';
import { defaulted, field } from '../form/field-makers.ts';
import type { Field } from '../form/field.ts';
import type { Params } from '../state/route.ts';

export interface Selection {
  readonly tab: string;
  readonly title: string;
  readonly order: string;
  readonly fields: readonly Field[];
  readonly example: Params;
  /** The answer's fields that are shown, with their headings. */
  readonly columns: Readonly<Record<string, string>>;
  readonly ifNone: string;
}

const needed = (path: string, as: Field['as'], hint?: string): Field =>
  field(path, as, { isRequired: true, hint });

export const SELECTION_PAGES: Readonly<Record<SelectionName, Selection>> = {
  submersibles: {
    tab: 'Submersible',
    title: 'A submersible pump for a duty',
    order: 'Least electric power first.',
    fields: [needed('flow', 'flow'), needed('head', 'head', 'Lift and friction together.')],
    example: { flow: '7 m³/h', head: '65 m' },
    columns: {
      head: 'Head at this flow',
      motorPower: 'Motor',
      shaftPower: 'Shaft power',
      electricPower: 'Electric power',
      pumpEfficiency: 'Efficiency',
    },
    ifNone: 'No pump is rated for this flow at this head. Check the units, or try a progressive-cavity pump.',
  },
  'progressive-cavity': {
    tab: 'Progressive cavity',
    title: 'A progressive-cavity pump for a duty',
    order: 'Least power first.',
    fields: [
      needed('flow', 'flow'),
      needed('head', 'head', "Without the column's friction."),
      needed('pumpDepth', 'depth'),
    ],
    example: { flow: '5 m³/h', head: '90 m', pumpDepth: '72 m' },
    columns: {
      pumpSpeed: 'Pump speed',
      head: 'Head with column',
      shaftPower: 'Shaft power',
      enginePower: 'Engine power',
    },
    ifNone:
      'No pump reaches this duty at this depth inside its ratings. Check the units, or lift in two stages.',
  },
  engines: {
    tab: 'Engine',
    title: 'An engine for a power',
    order: 'Least fuel first.',
    fields: [
      needed('power', 'power', "At the engine's shaft."),
      field('engineSpeed', 'speed', { hint: 'Its most frugal speed unless given.' }),
      defaulted('site.altitude'),
      defaulted('site.airTemperature'),
    ],
    example: { power: '4.5 kW', 'site.altitude': '1800 m', 'site.airTemperature': '37 °C' },
    columns: {
      engineSpeed: 'Speed',
      availablePower: 'Power at the site',
      engineLoad: 'Load',
      fuelRate: 'Fuel',
    },
    ifNone: 'No engine gives this power within its load limit. Leave the speed blank, or lower the power.',
  },
  pipes: {
    tab: 'Pipe',
    title: 'A pipe for a flow',
    order: 'Cheapest first. A wider pipe often pays for itself in fuel.',
    fields: [
      needed('flow', 'flow'),
      needed('length', 'length'),
      needed('pressure', 'pressure', 'The highest working pressure.'),
      defaulted('site.waterTemperature'),
    ],
    example: { flow: '7 m³/h', length: '800 m', pressure: '5 bar' },
    columns: { velocity: 'Velocity', headLoss: 'Head loss', pressureLimit: 'Pressure limit', cost: 'Cost' },
    ifNone: 'No pipe holds this pressure and carries this flow. Check the units.',
  },
};
