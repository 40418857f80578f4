import { expect, test } from '@jest/globals';
import { runDesign } from '#contracts';
import { runSimulation } from '#operations';
import { example } from '../../../test/support/cases.ts';
import { codesOf } from '../../../test/support/networks.ts';
import { catalog } from '../../../test/support/simulations.ts';

// A solar design leaves nearly 2% of its worst month unmet, and the check allows 5%.
const [{ check, result }] = runDesign(
  { ...example('design-solar'), demand: { population: 1800 }, supplies: ['solar'], limit: 1 },
  catalog,
).options;
const run = (request) => runSimulation({ check, ...request }, catalog);
const tankOf = (factor) => ({ volume: `${factor * result.storage.volume.value} m3` });

test.each([
  ['its worst week', {}],
  ['a year', { duration: '365 days', startDay: 1 }],
  ['a larger tank', { tank: tankOf(1.1) }],
  ['a breakdown at night', { faults: [{ type: 'outage', start: '1 h', end: '3 h' }] }],
])('the shortfall that a solar check allows is a warning that says so, with %s', (_, request) => {
  const { verdict, findings, summary } = run(request);
  expect([result.verdict, verdict, summary.unmet.value > 0]).toEqual(['warn', 'warn', true]);
  expect(findings).toMatchObject([
    { code: 'demand-not-met', message: expect.stringMatching(/the check allows.*August.*the limit is 5%/) },
  ]);
});

test('the smallest tank that is offered for those days carries them', () => {
  const { smallestTank } = run({}).summary;
  expect(run({ tank: { volume: smallestTank } }).summary.unmet.value).toBeCloseTo(0, 2);
});

test.each([
  ['a smaller tank', { tank: tankOf(0.7) }],
  ['more demand', { demandFactor: 1.2 }],
  ['a breakdown', { faults: [{ type: 'outage', start: '0 h', end: '3 days' }] }],
])('%s fails, and is told from the dull days', (_, request) => {
  const answer = run(request);
  expect(codesOf(answer, 'fail')).toContain('demand-not-met');
  expect(answer.findings[0].message).toMatch(/Dull days account for [\d.]+ m³/);
  expect(JSON.stringify(answer.findings)).not.toMatch(/Start the pump earlier|any tank runs dry/);
});

test.each(['7 days', '365 days'])('a shortfall that the check does not allow fails in %s', (duration) => {
  const strict = { ...check, rules: { 'solar-shortfall': { fail: 0.01 } } };
  expect(codesOf(run({ check: strict, duration }), 'fail')).toContain('demand-not-met');
});
