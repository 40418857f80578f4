import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { sizeNetwork } from '#network';
import { seedCatalog } from '#seed';
import { example } from '../../../test/support/cases.ts';
import { codesOf, hazenWilliams, partOf, refusalOf } from '../../../test/support/networks.ts';
import { lowestPressureIn, solvedByEpanet } from '../../../test/support/plain-epanet.ts';

const catalog = seedCatalog();
const SIZES = [
  [32, 1],
  [50, 2.2],
  [75, 4.5],
  [110, 9],
];
const sizes = `diameter (mm),cost per metre\n${SIZES.join('\n')}`;
const size = (inp, sizing = {}, limits = {}) =>
  sizeNetwork({ inp, sizing: { sizes, ...sizing }, limits: { minPressure: '10 m', ...limits } }, catalog);

/** Node 0 is a reservoir at 50 m. */
function inpOf(nodes, pipes, options = '', roughness = 130) {
  const junctions = nodes.map(({ elevation, demand }, at) => `N${at + 1} ${elevation} ${demand}`);
  const links = pipes.map(
    ({ from, to, length, bore = 110 }, at) => `P${at + 1} N${from} N${to} ${length} ${bore} ${roughness}`,
  );
  return [
    '[JUNCTIONS]',
    ...junctions,
    '[RESERVOIRS]\nN0 50\n[PIPES]',
    ...links,
    '[OPTIONS]\nUNITS LPS',
    options,
  ].join('\n');
}

const everyChoice = (pipes) =>
  pipes === 0 ? [[]] : everyChoice(pipes - 1).flatMap((rest) => SIZES.map((one) => [...rest, one]));

function cheapestOf(pipes, isSound) {
  const costOf = (choice) => choice.reduce((sum, [, price], at) => sum + price * pipes[at].length, 0);
  const best = everyChoice(pipes.length)
    .sort((first, second) => costOf(first) - costOf(second))
    .find((choice) => isSound(pipes.map((pipe, at) => ({ ...pipe, bore: choice[at][0] }))));
  return best ? Number(costOf(best).toFixed(2)) : null;
}

const trees = fc
  .array(
    fc.record({
      parent: fc.nat(9),
      length: fc.integer({ min: 100, max: 1200 }),
      elevation: fc.integer({ min: 0, max: 39 }),
      demand: fc.integer({ min: 2, max: 25 }).map((tenths) => tenths / 10),
    }),
    { minLength: 2, maxLength: 4 },
  )
  .map((nodes) => ({
    nodes,
    pipes: nodes.map(({ parent, length }, at) => ({ from: parent % (at + 1), to: at + 1, length })),
  }));

describe('a branched network', () => {
  test.each([
    ['H-W', 130],
    ['D-W', 0.05],
    ['C-M', 0.011],
  ])(
    'under %s costs what exhaustive search on EPANET finds, and less when split',
    async (formula, roughness) => {
      await fc.assert(
        fc.asyncProperty(trees, async ({ nodes, pipes }) => {
          const fileOf = (some) => inpOf(nodes, some, `HEADLOSS ${formula}`, roughness);
          const best = cheapestOf(pipes, (some) => lowestPressureIn(solvedByEpanet(fileOf(some))) >= 10);
          expect(await size(fileOf(pipes))).toMatchObject({
            cost: best,
            method: 'exact',
            provenOptimal: best !== null,
          });
          if (best === null) return;
          const split = await size(fileOf(pipes), { split: true });
          expect(split.cost).toBeLessThanOrEqual(best);
          expect(lowestPressureIn(solvedByEpanet(split.inp))).toBeGreaterThan(9.999);
        }),
        { seed: 11, numRuns: 12 },
      );
    },
  );

  const line = inpOf([{ elevation: 20, demand: 2 }], [{ from: 0, to: 1, length: 2000 }]);
  const boresOf = ({ pipes }) =>
    pipes.flatMap(({ segments }) => segments.map(({ diameter }) => diameter.value));

  test('is split where two sizes use up just the head that there is', async () => {
    const [narrow, wide] = [50, 75].map((bore) => hazenWilliams(2, bore, 1));
    const answer = await size(line, { split: true });
    expect(boresOf(answer)).toEqual([75, 50]);
    expect(answer.pipes[0].segments[1].length.value).toBeCloseTo((20 - 2000 * wide) / (narrow - wide), 0);
    expect(answer.billOfQuantities.reduce((sum, { amount }) => sum + amount, 0)).toBeCloseTo(answer.cost, 1);
  });

  // In 75 mm, it moves at 0.45 m/s and loses 3.9 m/km.
  test.each([
    [{}, {}, 75],
    [{}, { maxVelocity: '0.4 m/s' }, 110],
    [{ maxGradient: '3 m/km' }, {}, 110],
  ])('with %j and %j takes %d mm', async (sizing, limits, bore) => {
    expect(boresOf(await size(line, sizing, limits))).toEqual([bore]);
  });

  test('takes the class that holds the standing pressure, though the working one is less', async () => {
    const classes = 'diameter (mm),cost per metre,class (bar)\n75,3,2.5\n75,4,4';
    expect((await size(line, { sizes: classes })).cost).toBe(4 * 2000);
  });

  const two = (elevation) =>
    inpOf(
      [
        { elevation: 0, demand: 1 },
        { elevation, demand: 1 },
      ],
      [
        { from: 0, to: 1, length: 500 },
        { from: 1, to: 2, length: 100 },
      ],
    );

  test('keeps a pipe that exists, at no cost', async () => {
    const answer = await size(two(0), { keep: ['P1'] });
    expect([boresOf(answer), answer.cost]).toEqual([[110, 32], 100]);
    expect(await refusalOf(size(two(0), { keep: ['P7'] }))).toEqual([
      expect.stringContaining('"P7" is not a pipe'),
    ]);
  });

  test('names the nodes that cannot be served, and gives no file', async () => {
    const answer = await size(two(45));
    expect(answer).toMatchObject({
      verdict: 'fail',
      cost: null,
      inp: null,
      provenOptimal: false,
      unserved: [{ id: 'N2' }],
    });
    expect(codesOf(answer, 'fail')).toEqual(['cannot-be-served']);
  });

  test('is sized from the catalog for a tank that is nearly empty, and billed in whole coils', async () => {
    const village = example('network-village');
    const links = village.links.map(({ from, to, length }) => ({ from, to, length }));
    const answer = await sizeNetwork({ ...village, links }, catalog);
    const solved = solvedByEpanet(answer.inp);
    expect(solved.heads.Tank).toBeLessThan(1262.1);
    expect(lowestPressureIn(solved)).toBeGreaterThanOrEqual(5);
    for (const { length, quantity, unit } of answer.billOfQuantities)
      expect(quantity).toBe(Math.ceil(length.value / parseFloat(unit)));
  });
});

describe('a looped network', () => {
  const nodes = [
    [20, 2],
    [25, 3],
    [10, 1.5],
    [28, 2.5],
  ].map(([elevation, demand]) => ({ elevation, demand }));
  const pipes = [
    [0, 1, 300],
    [1, 2, 500],
    [1, 3, 400],
    [2, 4, 350],
    [3, 4, 600],
  ].map(([from, to, length]) => ({ from, to, length }));

  test('costs what exhaustive search finds, claims no proof, and repeats with its seed', async () => {
    const best = cheapestOf(pipes, (some) => lowestPressureIn(solvedByEpanet(inpOf(nodes, some))) >= 10);
    const answer = await size(inpOf(nodes, pipes), { seed: 3 });
    expect(answer).toMatchObject({ cost: best, method: 'search', provenOptimal: false });
    expect(await size(inpOf(nodes, pipes), { seed: 3 })).toEqual(answer);
  });

  test('names a node above the source', async () => {
    const answer = await size(inpOf(nodes.with(3, { elevation: 48, demand: 1 }), pipes), { seconds: 1 });
    expect(answer.cost).toBeNull();
    expect(partOf(answer.unserved, 'N4').needed.value).toBe(10);
  });
});

describe('a tank that is fed', () => {
  const scheme = (source, ...feed) =>
    sizeNetwork(
      {
        nodes: [
          ...source,
          { id: 'Tank', type: 'tank', elevation: '40 m', maxLevel: '3 m', volume: '50 m3' },
          { id: 'Village', elevation: '15 m', demand: '2 L/s' },
        ],
        links: [
          ...feed,
          { id: 'Main', from: 'Source', to: 'Tank', length: '1500 m' },
          { from: 'Tank', to: 'Village', length: '500 m' },
        ],
        sizing: { seconds: 2 },
      },
      catalog,
    );
  const mainFlowOf = ({ network }) => partOf(network.links, 'Main').flow.value;

  test('by gravity gets what it gives', async () => {
    expect(
      mainFlowOf(await scheme([{ id: 'Source', type: 'reservoir', elevation: '50 m' }])),
    ).toBeGreaterThan(1.999);
  });

  test('by a pump may have a narrow main of a stronger class', async () => {
    const answer = await scheme(
      [
        { id: 'Well', type: 'reservoir', elevation: '0 m' },
        { id: 'Source', elevation: '0 m' },
      ],
      { from: 'Well', to: 'Source', type: 'pump', duty: { flow: '3 L/s', head: '55 m' } },
    );
    expect(mainFlowOf(answer)).toBeGreaterThan(1.999);
    expect(partOf(answer.pipes, 'Main').segments[0].key).toMatch(/63-pn8/);
  });

  test('by a fixed inflow has a main that bears its friction', async () => {
    const answer = await scheme([{ id: 'Source', elevation: '50 m', demand: '-2 L/s' }]);
    expect([answer.provenOptimal, codesOf(answer, 'fail'), codesOf(answer, 'warn')]).toEqual([
      true,
      [],
      expect.arrayContaining(['inflow-pressure']),
    ]);
  });
});

test("taps that are named for an INP file's junction draw water", async () => {
  const inp = inpOf([{ elevation: 20, demand: 0 }], [{ from: 0, to: 1, length: 500 }]);
  const { network } = await sizeNetwork({ inp, taps: { nodes: { N1: 4 }, flow: '0.25 L/s' } }, catalog);
  expect(network.links[0].flow.value).toBeCloseTo(1, 3);
});
