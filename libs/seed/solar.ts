import type { ComponentDocument } from '#contracts';
import type { Provenance } from '#equipment';
import { PRICES } from './prices.ts';
import { keyOf, seedTable } from './seed-table.ts';

function generic(source: string): Provenance {
  return { basis: 'illustrative', source };
}

export function modules(): ComponentDocument[] {
  return seedTable('modules').map((row) => {
    const [watts, cells] = [row.number('watts'), row.number('cells')];
    return {
      kind: 'pv-module',
      key: keyOf('module', watts),
      name: `Generic solar module ${watts} W`,
      provenance: generic(
        `Our model: ${cells} silicon cells in series, each giving 0.57 V at work and 0.68 V on open circuit.`,
      ),
      price: PRICES.module(watts),
      peakPower: `${watts} W`,
      maxPowerVoltage: `${(0.57 * cells).toFixed(1)} V`,
      openCircuitVoltage: `${(0.68 * cells).toFixed(1)} V`,
      powerCoefficient: '-0.37 %/°C',
      voltageCoefficient: '-0.29 %/°C',
    };
  });
}

/** Over the motor's power. */
const LARGEST_ARRAY = 4;

export function inverters(): ComponentDocument[] {
  return seedTable('inverters').flatMap((row) => {
    const [range, phases] = [row.text('range'), row.number('phases') as 1 | 3];
    return row.numbers('motors_kw').map((kilowatts): ComponentDocument => ({
      kind: 'solar-inverter',
      key: keyOf('inverter', range, kilowatts),
      name: `Generic solar inverter ${kilowatts} kW, ${range}`,
      provenance: generic(`Our model of a pump inverter. ${row.text('model')}`),
      price: PRICES.inverter(kilowatts, row.number('price_factor')),
      motorPower: `${kilowatts} kW`,
      voltage: `${row.number('output_v')} V`,
      phases,
      minInputVoltage: `${row.number('least_v')} V`,
      maxInputVoltage: `${row.number('most_v')} V`,
      conversionEfficiency: row.number('efficiency'),
      maxArrayPower: `${LARGEST_ARRAY * kilowatts} kW`,
    }));
  });
}

export function tanks(): ComponentDocument[] {
  return seedTable('tanks').flatMap((row) => {
    const material = row.text('material') as 'plastic' | 'steel';
    return row.numbers('volumes_m3').map((volume): ComponentDocument => ({
      kind: 'tank',
      key: keyOf('tank', material, volume),
      name: `Generic ${material} tank ${volume} m³`,
      provenance: generic('A usual size, all of which is taken to be usable.'),
      price: PRICES.tank(material, volume),
      volume: `${volume} m3`,
    }));
  });
}

/** Above this flow, in L/min, a pump is taken to be of the 6-inch class. */
const MOST_FOUR_INCH_FLOW = 350;

export function dcPumps(): ComponentDocument[] {
  const rows = seedTable('dc-pumps');
  return [...new Set(rows.map((row) => row.text('model')))].map((model) => {
    const points = rows
      .filter((row) => row.text('model') === model)
      .flatMap((row) => {
        const [flows, powers] = [row.numbers('flows_lpm'), row.numbers('inputs_w')];
        const voltage = row.number('volts');
        return row
          .numbers('heads_m')
          .map((head, index) => ({ voltage, head, flow: flows[index], electricPower: powers[index] }));
      });
    return {
      kind: 'dc-pump',
      key: keyOf(model),
      name: model,
      manufacturer: 'SunPumps',
      provenance: {
        basis: 'published',
        source: "SunPumps SCS data sheet, 2020 or older. The diameter is our assumption, not the maker's.",
        fields: { diameter: 'illustrative' },
      },
      price: PRICES.dcPump(Math.max(...points.map(({ electricPower }) => electricPower)) / 1000),
      diameter: points.some(({ flow }) => flow > MOST_FOUR_INCH_FLOW) ? '140 mm' : '101 mm',
      rating: { units: { voltage: 'V', head: 'm', flow: 'L/min', electricPower: 'W' }, points },
    };
  });
}
