import { runDesign } from '#contracts';
import { runSchedule, runSimulation } from '#operations';
import { seedCatalog } from '#seed';
import { example } from '../support/cases.ts';
import { rounded } from './latency.ts';

const catalog = seedCatalog();

/** The median of five, after one to warm up. */
async function report(what, targetMs, work) {
  const times = [];
  let answer;
  for (let run = 0; run < 6; run++) {
    const start = performance.now();
    JSON.stringify((answer = await work()));
    times.push(performance.now() - start);
  }
  const median = times.slice(1).sort((first, second) => first - second)[2];
  const proof = answer.findings.find(({ code }) => code === 'not-proven')?.message ?? '';
  console.log(
    `${what}: ${rounded(median / targetMs)} × the target of ${targetMs} ms (${rounded(median)} ms). ${proof}`,
  );
}

export async function benchmarkOperations() {
  const year = (request) => () =>
    runSimulation({ check: example('check-submersible'), duration: '365 days', ...request }, catalog);
  const solar = runDesign({ ...example('design-solar'), supplies: ['solar'], limit: 1 }, catalog).options[0]
    .check;
  await report('A year on float switches, with a bottom inlet', 200, year({ tank: { inlet: 'bottom' } }));
  await report('A solar year', 200, year({ check: solar }));
  await report(
    'A year under PID, read every two minutes',
    200,
    year({ control: { type: 'pid', holds: 'level', setpoint: '1.5 m' } }),
  );

  const week = (request) => () =>
    runSchedule({ ...example('schedule-tariff'), duration: '7 days', ...request }, catalog);
  await report("A week's hourly schedule, continuous", 2000, week({}));
  await report('The same, on-off', 2000, week({ mode: 'on-off' }));
  await report(
    'The same, with a minimum run and a limit on starts',
    2000,
    week({ mode: 'on-off', minRunTime: '2 h', maxStarts: 3 }),
  );
  const pumps = [
    { flow: '450 m3/h', power: '430 kW' },
    { flow: '300 m3/h', power: '310 kW' },
  ];
  await report('The same, on-off with two pumps', 2000, week({ mode: 'on-off', pumps }));
  const odd = [
    { ...pumps[0], flow: '457.3 m3/h' },
    { ...pumps[1], flow: '291.7 m3/h' },
  ];
  await report(
    'The same, with flows that have no common measure',
    2000,
    week({ mode: 'on-off', pumps: odd }),
  );
  await report(
    'Continuous, with a minimum run and a limit on starts',
    2000,
    week({ minRunTime: '2 h', maxStarts: 3 }),
  );
}
