import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { runCheck } from '#contracts';
import { seedCatalog } from '#seed';

// Boreholes in Malawi, each pumped at two rates: openwashdata, CC BY 4.0, by Emmanuel Mhango and others.

/** Levels were read to the centimetre, and a result is rounded. */
const ROUNDING = 0.001;

function boreholesIn(folder) {
  const text = readFileSync(join(folder, 'pumping-tests', 'boreholes-malawi-two-rates.csv'));
  return parse(text, { columns: true, cast: true }).map((row) => ({
    staticLevel: row.static_level_m,
    steps: [
      { flow: 0.25, drawdown: row['level_at_0.25_lps_m'] - row.static_level_m },
      { flow: row.top_rate_lps, drawdown: row.level_at_top_rate_m - row.static_level_m },
    ],
  }));
}

/** Its curve is all but upright, so it gives this flow against any head. */
function pumpGiving(flow) {
  const power = { shaftPower: 5, electricPower: 6.5 };
  return {
    ...{ kind: 'submersible', key: 'upright', diameter: '98 mm' },
    ...{ motorPower: '5.5 kW', voltage: '400 V', phases: 3 },
    rating: {
      units: { flow: 'L/s', head: 'm', shaftPower: 'kW', electricPower: 'kW' },
      points: [
        { flow: 0.99999 * flow, head: 200, ...power },
        { flow, head: 1, ...power },
      ],
    },
  };
}

/** The drawdown at a flow, from a whole check that is given these steps. */
function predicted(staticLevel, steps, flow) {
  const tests = steps.map((step) => ({ flow: `${step.flow} L/s`, drawdown: `${step.drawdown} m` }));
  const request = {
    borehole: { staticLevel: `${staticLevel} m`, tests },
    delivery: { length: '20 m', rise: '5 m' },
    equipment: {
      type: 'submersible',
      pump: pumpGiving(flow),
      pumpDepth: '150 m',
      riser: 'riser-steel-50',
      main: 'pe100-63-pn16',
      supply: { type: 'grid' },
    },
  };
  return runCheck(request, seedCatalog()).operatingPoint.headParts.drawdown.value;
}

export function malawianBoreholes(folder) {
  const boreholes = boreholesIn(folder);
  const compared = (given, asked) =>
    boreholes.flatMap(({ staticLevel, steps }) =>
      asked(steps).map(({ flow, drawdown }) => ({
        ours: predicted(staticLevel, given(steps), flow),
        theirs: drawdown,
      })),
    );
  const countUnder = (name, pairs) => ({
    name: `${name}: of ${pairs.length}, under the measured`,
    ours: pairs.filter(({ ours, theirs }) => !(ours >= theirs - ROUNDING)).length,
    theirs: 0,
    unit: ' ',
  });
  const [both, lower, higher] = [(steps) => steps, ([step]) => [step], ([, step]) => [step]];
  const tested = compared(both, both);
  const ranked = tested.toSorted((first, second) => first.ours / first.theirs - second.ours / second.theirs);
  return [
    { ...countUnder('Given both rates', tested), tolerance: 0 },
    // A fit that is 5% over one step may be raised by 5% to meet another, and no further.
    { name: 'The furthest over the measured, m', ...ranked.at(-1), tolerance: 0.105 },
    // One rate does not show how the drawdown bends, which is why a flow beyond the test warns.
    countUnder('Given only the higher rate', compared(higher, lower)),
    countUnder('Given only the lower rate', compared(lower, higher)),
  ];
}
