// A user's program. It is compiled against the installed package, and never against this tree.
import {
  batch,
  check,
  design,
  type DesignRequest,
  InputError,
  network,
  type Quantity,
  report,
} from 'wellwright';

const site: DesignRequest = {
  borehole: { staticLevel: '34.5 m', tests: [{ flow: '12 m³/h', drawdown: { value: 8.4, unit: 'm' } }] },
  delivery: { length: '640 m', rise: '14.5 m' },
  demand: { population: 1800 },
};
const [best] = design(site).options;
const result = check(best.check, { units: 'us' });
const flow: Quantity | undefined = result.operatingPoint?.flow;

let refused: string[] = [];
try {
  // @ts-expect-error A level needs its unit.
  design({ ...site, borehole: { staticLevel: 34.5 } });
} catch (error) {
  if (error instanceof InputError) refused = error.faults.map(({ path }) => path);
}

const solved = await network({
  inp: '[RESERVOIRS]\nR 30\n[JUNCTIONS]\nJ 0 2\n[PIPES]\nP R J 100 50 140\n[OPTIONS]\nUNITS LPS',
});

const { fileName } = await report('proposal', best.check);
const { rows } = await batch('population,SWL (m),main length (m),rise (m)\n900,30,400,12', {
  settings: { supplies: ['grid'], demand: { perPerson: '20 L' } },
});

console.log(
  JSON.stringify({
    flow,
    refused,
    fileName,
    supply: rows[0].supply,
    verdicts: [result.verdict, solved.verdict],
  }),
);
