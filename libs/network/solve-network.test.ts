import { describe, expect, test } from '@jest/globals';
import { runCheck, runDesign } from '#contracts';
import { networkInp, simulateTaps, solveNetwork, stationInp } from '#network';
import { seedCatalog } from '#seed';
import { example, relativeError, submersible, workedChecks } from '../../test/support/cases.ts';
import {
  codesOf,
  hazenWilliams,
  partOf,
  PLAIN_INP,
  PLAIN_PRESSURE,
  refusalOf,
} from '../../test/support/networks.ts';
import { solvedByEpanet } from '../../test/support/plain-epanet.ts';

const catalog = seedCatalog();
const solve = (request) => solveNetwork(request, catalog);
const plainWith = (from, to) => ({ inp: PLAIN_INP.replace(from, to) });
const withSection = (text) => plainWith('[END]', `${text}\n[END]`);

const TABLES = {
  nodes: 'Name\tType\tElevation (m)\tDemand (L/s)\nSpring\tspring\t60\nJ1\t\t20,5\t1,5\nJ2\t\t10\t2,25',
  pipes: 'from,to,length (km),diameter (mm),C\nSpring,J1,0.5,79.2,130\nJ1,J2,300 m,55.4,130',
};

describe('tables', () => {
  test.each([
    ['elevation (ft)', '200', 'This is required. Type a number in this cell, in ft.'],
    ['elevation', '60 m', expect.stringContaining('Give it with its unit')],
  ])('a blank cell under "%s" is asked for as its column takes it', async (heading, level, advice) => {
    const nodes = `id, type, ${heading}\nSpring, spring, ${level}\nVillage, , `;
    const pipes = 'from, to, length (m), pipe\nSpring, Village, 100, pe100-63-pn10';
    const faults = await refusalOf(solve({ tables: { nodes, pipes } }));
    expect(faults.map((fault) => fault.split(': '))).toEqual([[`nodes, row 3, column "${heading}"`, advice]]);
  });

  test('give what the same INP file does', async () => {
    expect(partOf((await solve({ tables: TABLES })).nodes, 'J2').pressure.value).toBeCloseTo(
      PLAIN_PRESSURE,
      2,
    );
  });

  test('may have their units in a row of their own', async () => {
    const nodes = 'id;type;elevation;demand\n;;m;L/s\nSpring;reservoir;60\nJ1;;20,5;1,5\nJ2;;10;2,25';
    expect(partOf((await solve({ tables: { ...TABLES, nodes } })).nodes, 'J2').pressure.value).toBeCloseTo(
      PLAIN_PRESSURE,
      2,
    );
  });

  test('are refused by row and column', async () => {
    const pipes = TABLES.pipes.replace('J1,J2', 'J1,J3');
    expect(await refusalOf(solve({ tables: { ...TABLES, pipes } }))).toEqual([
      expect.stringContaining('pipes, row 3, column "to": "J3" is not a node.'),
    ]);
  });
});

test('a loop shares its flow so that both ways lose the same', async () => {
  const { links } = await solve(plainWith('[OPTIONS]', 'P3 J1 J2 900 55.4 130\n[OPTIONS]'));
  expect(partOf(links, 'P2').flow.value / partOf(links, 'P3').flow.value).toBeCloseTo(3 ** (1 / 1.852), 2);
});

test('a tank falls by what a pattern draws', async () => {
  const { nodes, laterTimes } = await solve({
    nodes: [
      { id: 'T', type: 'tank', elevation: '30 m', maxLevel: '2 m', volume: '36 m3' },
      { id: 'A', elevation: '0 m', demand: '1 L/s' },
    ],
    links: [{ from: 'T', to: 'A', length: '100 m', diameter: '40 mm' }],
    pattern: [1, 2, 0.5],
    duration: '3 h',
  });
  expect(laterTimes.map(({ value }) => value)).toEqual([1, 2, 3]);
  expect(partOf(nodes, 'T').later.head).toEqual([31.8, 31.4, 31.3]);
});

test('a break-pressure tank starts the head afresh', async () => {
  const { nodes } = await solve({
    tables: {
      nodes: 'id,type,elevation (m),demand (L/s)\nS,reservoir,150\nB,break-pressure,100\nA,,60,2',
      pipes: 'from,to,length (m),diameter (mm),C\nS,B,400,50,130\nB,A,300,50,130',
    },
  });
  expect(partOf(nodes, 'A').pressure.value).toBeCloseTo(40 - hazenWilliams(2, 50, 300), 1);
});

describe('no false success', () => {
  const pumped = (head) =>
    withSection(
      `[RESERVOIRS]\nHill ${head}\n[PUMPS]\nU J1 Hill HEAD C\n[CURVES]\nC 0.2 20\nC 0.4 18\nC 0.6 14\nC 0.8 8`,
    );

  test.each([
    ['negative-pressure', plainWith('55.4', '20'), ['J2']],
    ['cut-off', plainWith('55.4 130 0 Open', '55.4 130 0 Closed'), ['J2']],
    ['cut-off', withSection('[JUNCTIONS]\nX 0 1\nY 0 0\n[PIPES]\nPX X Y 10 50 130'), ['X']],
    ['pump-off-curve', pumped(100), ['U']],
    ['pump-off-curve', pumped(50), ['U']],
    [
      'unbalanced',
      withSection('[PIPES]\nP3 Spring J2 900 40 130\n[OPTIONS]\nTRIALS 1\nUNBALANCED CONTINUE'),
      undefined,
    ],
  ])('%s fails', async (code, request, ids) => {
    const { verdict, findings } = await solve(request);
    const finding = findings.find((one) => one.code === code);
    expect([verdict, finding?.severity, finding?.ids]).toEqual(['fail', 'fail', ids]);
  });

  test('a node that is cut off has no pressure and draws nothing', async () => {
    const { nodes } = await solve(plainWith('55.4 130 0 Open', '55.4 130 0 Closed'));
    expect(partOf(nodes, 'J2')).toMatchObject({ pressure: null, demand: { value: 0 } });
  });

  test('a tank that runs dry later fails, with the time', async () => {
    // 30 m³ at 2.7 L/s last 3 h 5 min.
    const { findings } = await solve({ ...example('network-village'), duration: '6 h' });
    expect(findings[0]).toMatchObject({ code: 'cut-off', message: expect.stringContaining('3:05') });
  });

  test.each([
    [{}, []],
    [{ minPressure: '40 m' }, ['low-pressure']],
    [{ maxPressure: '45 m' }, ['high-pressure']],
    [{ maxVelocity: '0.9 m/s' }, ['high-velocity']],
    [{ minVelocity: '0.8 m/s' }, ['low-velocity']],
  ])('limits of %j warn of %j', async (limits, codes) => {
    expect(codesOf(await solve({ inp: PLAIN_INP, limits }))).toEqual(codes);
  });

  test("pressure-driven demand gives Wagner's share of the demand", async () => {
    const answer = await solve({
      ...plainWith('55.4', '25'),
      demandModel: 'pressure-driven',
      limits: { minPressure: '20 m' },
    });
    const { demand, pressure } = partOf(answer.nodes, 'J2');
    expect(demand.value).toBeCloseTo(2.25 * Math.sqrt(pressure.value / 20), 2);
    expect(codesOf(answer, 'fail')).toEqual(['demand-not-met']);
  });
});

describe('EPANET solves an export to the same flows', () => {
  test.each([
    ['a village', example('network-village')],
    ['a loop with a metric power pump', withSection('[RESERVOIRS]\nWell 0\n[PUMPS]\nU Well J2 POWER 0.8')],
    [
      'a catalog pump',
      {
        tables: {
          nodes: 'id,type,elevation (m)\nWell,reservoir,0\nHead,,0\nHill,reservoir,60',
          pipes: 'id,from,to,length (m),pipe,pump\nU,Well,Head,,,sp-5a-17\nP,Head,Hill,500,pe100-63-pn10',
        },
      },
    ],
  ])('%s', async (_, request) => {
    const { flows } = solvedByEpanet(await networkInp(request, catalog));
    for (const { id, flow } of (await solve(request)).links)
      expect(relativeError(flows[id], flow.value)).toBeLessThan(0.002);
  });

  test('and Wellwright reads its taps and catalog pipes again', async () => {
    const { nodes, links } = await solve({ inp: await networkInp(example('network-village'), catalog) });
    expect([partOf(nodes, 'Market').taps, partOf(links, 'Tank-Fork').key]).toEqual([4, 'pe100-75-pn6']);
  });

  const worked = workedChecks().filter(({ operatingPoint }) => operatingPoint);
  const mainFlowOf = (request, option) => solvedByEpanet(stationInp(request, option, catalog)).flows.main;

  test.each(worked.map((check, at) => [at + 1, check]))(
    'worked station %d',
    (_, { request, operatingPoint }) => {
      expect(relativeError(mainFlowOf(request), operatingPoint.flow.value)).toBeLessThan(0.01);
    },
  );

  test.each([
    ['a crest', { 'delivery.profile': [{ distance: '100 m', elevation: '32 m' }] }],
    ['two pumps', { 'equipment.pumpsInParallel': 2 }],
    ['a throttle', { 'equipment.throttle': { opening: 0.5, kv: 10 } }],
  ])('a station with %s', (_, changes) => {
    const { flow } = runCheck(submersible(changes), catalog).operatingPoint;
    expect(relativeError(flow.value, 1.4161)).toBeGreaterThan(0.02);
    expect(relativeError(mainFlowOf(submersible(changes)), flow.value)).toBeLessThan(0.01);
  });

  test("each supply's design", () => {
    const request = { ...example('design-solar'), limit: 1 };
    runDesign(request, catalog).options.forEach(({ result }, at) =>
      expect(relativeError(mainFlowOf(request, at + 1), result.operatingPoint.flow.value)).toBeLessThan(0.01),
    );
  });
});

describe('taps', () => {
  const stand = (units, head, bore, length) =>
    `[JUNCTIONS]\nA 0\n[RESERVOIRS]\nR ${head}\n[PIPES]\nP R A ${length} ${bore} 130\n[OPTIONS]\nUNITS ${units}`;

  test.each([
    ['LPS', 20, 300],
    ['GPM', 20 / 0.3048, 12],
  ])(
    'in a file of %s, four times the rated pressure gives twice the flow, unless regulated',
    async (units, head, bore) => {
      const flowOf = async (regulated) => {
        const taps = { nodes: { A: 1 }, flow: '0.2 L/s', pressure: '5 m', runs: 50, regulated };
        return (await simulateTaps({ inp: stand(units, head, bore, 1), taps }, catalog)).stands[0].meanFlow
          .value;
      };
      expect(await flowOf(false)).toBeCloseTo(0.4, 3);
      expect(await flowOf(true)).toBeCloseTo(0.2, 3);
    },
  );

  test('where a pipe can feed only two of four, the chance is the binomial one, and a seed repeats it', async () => {
    // With each tap at 0.125 L/s, two need 6.4 m and three need 11.8 m.
    const request = {
      inp: stand('LPS', 9, 25, 280),
      taps: { nodes: { A: 4 }, openShare: 0.5, runs: 3000, seed: 5 },
    };
    const answer = await simulateTaps(request, catalog);
    // An open tap has two or three of the other three open with it half of the time.
    expect(Math.abs(answer.stands[0].chanceOfTooLittle - 0.5)).toBeLessThan(0.03);
    expect(codesOf(answer, 'fail')).toEqual(['tap-flow']);
    expect(await simulateTaps(request, catalog)).toEqual(answer);
  });
});

describe('water that cannot arrive is not shown as arriving', () => {
  const by = (middle, tapLink = { from: 'Middle', to: 'Tap' }) => ({
    nodes: [
      { id: 'Spring', type: 'reservoir', elevation: '100 m' },
      { id: 'Middle', ...middle },
      { id: 'Tap', elevation: '68 m', taps: 4 },
    ],
    links: [{ from: 'Spring', to: 'Middle' }, tapLink].map((link) => ({
      ...link,
      length: '300 m',
      pipe: 'pe100-40-pn10',
    })),
  });
  const breakTank = (elevation) => ({ type: 'break-pressure', elevation });

  test.each([{ elevation: '125 m' }, breakTank('103 m')])('past %j', async (middle) => {
    expect(codesOf(await solve(by(middle)), 'fail')).toEqual(['negative-pressure']);
    expect((await simulateTaps(by(middle), catalog)).stands[0].chanceOfTooLittle).toBe(1);
  });

  test('by a pipe that is typed toward its break-pressure tank', async () => {
    const [forward, backward] = await Promise.all(
      [undefined, { from: 'Tap', to: 'Middle' }].map((link) => solve(by(breakTank('70 m'), link))),
    );
    expect(partOf(backward.nodes, 'Tap').pressure.value).toBeCloseTo(
      partOf(forward.nodes, 'Tap').pressure.value,
      3,
    );
    expect(partOf(backward.nodes, 'Tap').pressure.value).toBeLessThan(2);
  });

  test('through a closed pipe', async () => {
    const { links } = await solve({
      inp: '[JUNCTIONS]\nA 50 1\nB 50 5\n[RESERVOIRS]\nR 100\n[PIPES]\n1 R A 1000 60 130\n2 A B 100 60 130 0 CLOSED\n[OPTIONS]\nUNITS LPS',
    });
    expect(links[0].flow.value).toBeCloseTo(1, 3);
  });

  const pumping = (demand) => ({
    inp: `[JUNCTIONS]\nJ 0 0\nK 0 ${demand}\n[RESERVOIRS]\nR 0\n[PIPES]\n1 J K 1 200 130\n[PUMPS]\nP R J HEAD C\n[CURVES]\nC 0 50\nC 10 47\nC 20 35\n[TAGS]\nLINK 1 limit=${demand < 20 ? 45 : 60}\n[OPTIONS]\nUNITS LPS`,
  });

  test('from a pump past the last of its three points', async () => {
    expect(codesOf(await solve(pumping(26)), 'fail')).toEqual(['pump-off-curve']);
  });

  test('in a pipe that the pump would burst at shut-off, also once exported', async () => {
    const { findings } = await solve({ inp: await networkInp(pumping(19), catalog) });
    expect(findings[0]).toMatchObject({ code: 'pipe-pressure', value: { value: 50 } });
  });
});

test('a column "Pipe" may hold ids, and a network with no demand says so', async () => {
  const answer = await solve({
    tables: {
      nodes: TABLES.nodes.replace('Demand', 'Peak use'),
      pipes: 'Pipe,From,To,Length (m),Diameter (mm),Material\nP1,Spring,J1,500,79,uPVC\nP2,J1,J2,300,55,HDPE',
    },
  });
  expect(answer.links.map(({ id }) => id)).toEqual(['P1', 'P2']);
  expect(codesOf(answer, 'warn')).toContain('no-demand');
});
