import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { simulateTaps, solveNetwork } from '#network';
import { seedCatalog } from '#seed';
import { codesOf, partOf } from '../support/networks.ts';
import { solvedByEpanet } from '../support/plain-epanet.ts';
import { runs } from '../support/random-catalog.ts';
import { randomNetwork } from '../support/random-networks.ts';

const catalog = seedCatalog();
const seeds = fc.noBias(fc.nat());

test("drawn from EPANET at the peak, each tap's flow leaves the pressure that gives that flow", async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(seeds, fc.boolean(), fc.boolean(), async (seed, regulated, hasSecondSource) => {
      const { inp, junctions, peakTime } = randomNetwork(seed, { hasSecondSource });
      const taps = { flow: '0.2 L/s', pressure: '15 m', openShare: 1, runs: 10, regulated };
      const answer = await simulateTaps({ inp: inp(), taps }, catalog);
      expect(codesOf(answer)).not.toContain('unbalanced');
      // EPANET itself knows no limit to suction.
      if (codesOf(answer).includes('negative-pressure')) return;
      const drawn = (id) => {
        const stand = partOf(answer.stands, id);
        return stand && stand.taps * stand.meanFlow.value;
      };
      const { heads } = solvedByEpanet(inp({ drawn, level: 0.01 })).times.get(peakTime);
      for (const { id, meanFlow } of answer.stands) {
        const pressure = heads[id] - partOf(junctions, id).elevation;
        const felt = Math.max(0, Math.min(pressure, regulated ? 15 : Infinity));
        expect(Math.abs(15 * (meanFlow.value / 0.2) ** 2 - felt)).toBeLessThan(0.05);
        compared++;
      }
    }),
    runs(120),
  );
  expect(compared).toBeGreaterThan(240);
});

test('the standing pressure is the most that EPANET finds with nothing drawn, no leak and full tanks', async () => {
  await fc.assert(
    fc.asyncProperty(seeds, fc.nat(), async (seed, choice) => {
      const { inp, junctions, pipes } = randomNetwork(seed, { hasSecondSource: false });
      const laid = pipes.filter(({ from }) => from !== 'S');
      const pipe = laid[choice % laid.length];
      const { findings } = await solveNetwork({ inp: `${inp()}[TAGS]\nLINK ${pipe.id} limit=1` }, catalog);
      // A trickle keeps EPANET's pumps and valves from wavering.
      const { times } = solvedByEpanet(
        inp({ drawn: () => 0.001, level: 1, without: ['EMITTERS', 'LEAKAGE'] }),
      );
      const pressures = [...times.values()].flatMap(({ heads }) =>
        [pipe.from, pipe.to].map((id) => heads[id] - partOf(junctions, id).elevation),
      );
      const { value } = findings.find(({ code }) => code === 'pipe-pressure').value;
      expect(Math.abs(value - Math.max(...pressures))).toBeLessThan(0.05);
    }),
    runs(120),
  );
});
