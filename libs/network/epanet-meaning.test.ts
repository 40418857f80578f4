import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { runPipeline } from '#contracts';
import { networkInp, simulateTaps, sizeNetwork, solveNetwork } from '#network';
import { seedCatalog } from '#seed';
import { codesOf, hazenWilliams, partOf, PLAIN_INP, refusalOf } from '../../test/support/networks.ts';
import { solvedByEpanet } from '../../test/support/plain-epanet.ts';

const catalog = seedCatalog();
const textOf = (name) => readFileSync(new URL(`../../test/fixtures/faults/${name}`, import.meta.url), 'utf8');
const fault = (name, from = '', to = '') => ({ inp: textOf(`${name}.inp`).replace(from, to) });
const adding = ({ inp }, text) => ({ inp: `${inp.replace('[END]', '')}\n${text}` });
const plain = (text) => adding({ inp: PLAIN_INP }, text);
const solve = (request) => solveNetwork(request, catalog);
const taps = (request, settings) =>
  simulateTaps({ ...request, taps: { openShare: 1, runs: 100, ...settings } }, catalog);
const findingOf = ({ findings }, wanted) => findings.find(({ code }) => code === wanted);

describe('taps', () => {
  test("leave the file's emitter exponent as it is", async () => {
    const answer = await taps(fault('taps-emitter-exponent'));
    expect([answer.stands[0].highestFlow.value, answer.verdict]).toEqual([0, 'fail']);
  });

  test('do not count a leak as their water', async () => {
    expect((await taps(fault('taps-leakage'), { regulated: true })).stands[0].meanFlow.value).toBe(0.225);
  });

  test.each([
    ['a control', fault('rationed-supply')],
    [
      'a rule',
      fault(
        'rationed-supply',
        /\[CONTROLS\][^[]*/,
        '[RULES]\nRULE 1\nIF SYSTEM CLOCKTIME >= 6 AM\nTHEN PIPE P STATUS IS OPEN\n',
      ),
    ],
    ['a control, where nothing else draws water', fault('rationed-supply', /0\.2 D/g, '0')],
  ])('are tried with a pipe that is opened by %s', async (_, request) => {
    const { verdict, stands } = await taps(request);
    const flow = stands[0].meanFlow.value;
    expect(verdict).toBe('pass');
    expect(flow).toBeCloseTo(0.225 * Math.sqrt((30 - hazenWilliams(flow, 50, 300, 140)) / 5), 3);
  });

  test('behind a pipe that is shut at the peak are cut off, with no word of larger pipes', async () => {
    const { findings } = await taps(fault('rationed-supply', '6 AM', '9 AM'));
    expect(findings).toMatchObject([
      { code: 'cut-off', severity: 'fail', message: expect.stringContaining('7:00') },
    ]);
  });

  test.each([
    ['', 3],
    ['DEMAND MODEL PDA\nREQUIRED PRESSURE 120', 1.5],
  ])("leave other demands to the file's law: %j", async (options, other) => {
    // Both nodes have 30 m, a quarter of what the other demand needs, before the pipe to the tap.
    const inp = `[JUNCTIONS]\nA 0 3\nB 0 0\n[RESERVOIRS]\nR ${30 + hazenWilliams(other + 0.2, 50, 500)}\n[PIPES]\nP R A 500 50 130\nQ A B 1 100 130\n[TAGS]\nNODE B taps=1\n[OPTIONS]\nUNITS LPS\n${options}`;
    expect((await taps({ inp }, { flow: '0.2 L/s', pressure: '30 m' })).stands[0].meanFlow.value).toBeCloseTo(
      0.2,
      3,
    );
  });

  test('are tried at the peak, though an earlier time does not balance', async () => {
    const request = adding(fault('rationed-supply', 'D 0 0', 'D 1 1'), 'TRIALS 1\nUNBALANCED STOP');
    expect(findingOf(await solve(request), 'unbalanced').message).toContain('stopped at 0:00');
    expect((await taps(request)).verdict).toBe('pass');
  });

  test('on an island are cut off', async () => {
    const answer = await taps(plain('[JUNCTIONS]\nX 0 0\nY 0 1\n[PIPES]\nPX X Y 9 50 130'), {
      nodes: { X: 1, J2: 1 },
    });
    expect(answer.findings).toMatchObject([{ code: 'cut-off', ids: ['X'] }]);
  });
});

describe('a rationed supply', () => {
  test('cuts nobody off while nothing is drawn', async () => {
    expect(codesOf(await solve(fault('rationed-supply')), 'fail')).toEqual([]);
    const late = await solve(fault('rationed-supply', '6 AM', '9 AM'));
    expect(findingOf(late, 'cut-off').message).toContain('"A" at 6:00');
  });

  test('has the pipe that starts closed sized', async () => {
    const { pipes, cost } = await sizeNetwork(
      { ...fault('rationed-supply'), sizing: { seconds: 1 } },
      catalog,
    );
    expect([cost > 0, partOf(pipes, 'P').isKept]).toEqual([true, false]);
  });

  test('that is solved for one moment says that its controls have not acted', async () => {
    expect((await solve({ ...fault('rationed-supply'), duration: '0 h' })).notes.join()).toContain(
      'no later control',
    );
  });
});

describe('standing pressure', () => {
  test("follows a reservoir's pattern", async () => {
    const finding = findingOf(await solve(fault('reservoir-pattern')), 'pipe-pressure');
    expect(finding).toMatchObject({ severity: 'fail', value: { value: 115 }, limit: { value: 100 } });
  });

  test("sets a sized pipe's class", async () => {
    const { pipes } = await sizeNetwork(fault('reservoir-pattern'), catalog);
    expect(Number(/pn([\d.]+)/.exec(pipes[0].segments[0].key)[1])).toBeGreaterThan(11.3);
  });

  const pumped =
    '[JUNCTIONS]\nA 0 0\nB 0 4\n[RESERVOIRS]\nR 0\n[PIPES]\nP A B 10 100 130\n[TAGS]\nLINK P limit=1\n[OPTIONS]\nUNITS LPS\n[PUMPS]\nU R A HEAD C\n[CURVES]\nC 2 48\nC 4 44\nC 8 30\nC 12 5\n';
  const tank = '[TANKS]\nT 20 1 0 2 30 0\n[PIPES]\nQ B T 10 100 130\n[TIMES]\nDURATION 2\n';

  test.each([
    ['a curve that starts past no flow', '', 52],
    ['a tank that takes the water', tank, 22],
    ['a tank that a control shuts off', `${tank}[CONTROLS]\nLINK Q CLOSED AT TIME 1`, 52],
    ['a pump that stops with it', `${tank}[CONTROLS]\nLINK Q CLOSED AT TIME 1\nLINK U CLOSED AT TIME 1`, 22],
    [
      'a higher source behind a closed valve',
      '[RESERVOIRS]\nH 90\n[VALVES]\nV H B 50 TCV 1\n[STATUS]\nV CLOSED',
      52,
    ],
    [
      'a higher source behind a pressure-breaking valve',
      '[RESERVOIRS]\nH 90\n[JUNCTIONS]\nN 0\n[PIPES]\nQ H N 900 30 130 0 CV\n[VALVES]\nV N B 50 PBV 25',
      65,
    ],
  ])('with %s', async (_, more, pressure) => {
    expect(findingOf(await solve({ inp: pumped + more }), 'pipe-pressure').value.value).toBeCloseTo(
      pressure,
      1,
    );
  });
});

describe('a pump', () => {
  test.each([
    ['dead-headed-pump', /"U" runs, and has nowhere to deliver/],
    ['pump-at-night', /"U" at 2:00 would add 40\d\d m/],
  ])('of constant power fails in %s', async (name, message) => {
    const { findings } = await solve(fault(name));
    expect(findings[0]).toMatchObject({
      severity: 'fail',
      ids: ['U'],
      message: expect.stringMatching(message),
    });
    expect(findings.map(({ remedy }) => remedy).join()).not.toContain('tank');
  });

  test('of constant power fails at ten times its usual head, and not at twice', async () => {
    const failsAt = async (factor) => codesOf(await solve(fault('pump-at-night', /0\.01/g, factor)), 'fail');
    expect([await failsAt('0.1'), await failsAt('0.5')]).toEqual([['pump-off-curve'], []]);
  });

  test('of constant power may fill its tank', async () => {
    const inp =
      '[JUNCTIONS]\nA 0\n[RESERVOIRS]\nR 0\n[TANKS]\nT 30 1 0 2 2 0\n[PIPES]\nP A T 100 50 130\n[PUMPS]\nU R A POWER 1\n[TIMES]\nDURATION 3\n[OPTIONS]\nUNITS LPS';
    expect(codesOf(await solve({ inp }), 'fail')).toEqual([]);
  });

  test('in a loop is named, with the share that goes round', async () => {
    const answer = await solve(fault('booster-in-a-loop'));
    const { flows } = solvedByEpanet(textOf('booster-in-a-loop.inp'));
    expect(findingOf(answer, 'recirculation').ids).toEqual(['Booster']);
    expect(findingOf(answer, 'recirculation').message).toContain(
      `${Math.round((100 * flows.P3) / flows.Booster)}%`,
    );
    expect(findingOf(answer, 'high-velocity').remedy).not.toContain('larger');
    const checked = await solve(
      fault('booster-in-a-loop', 'P3 H In 300 100 140', 'P3 In H 300 100 140 0 CV'),
    );
    expect(codesOf(checked)).not.toContain('recirculation');
  });
});

describe('a slip of a unit', () => {
  test.each([
    ['c-as-roughness', /roughness of 140.*Darcy–Weisbach/],
    ['roughness-as-c', /roughness of 0.15.*Hazen–Williams/],
  ])('fails %s, also for taps', async (name, message) => {
    for (const { findings } of [await solve(fault(name)), await taps(fault(name), { nodes: { B: 1 } })])
      expect(findings[0]).toMatchObject({
        code: 'unit-slip',
        severity: 'fail',
        message: expect.stringMatching(message),
      });
  });

  test('does not advise larger pipes for the pressures that come of it', async () => {
    const { findings } = await solve(fault('roughness-as-c'));
    expect(findings[1]).toMatchObject({
      message: expect.stringContaining('The pressure at node "B"'),
      remedy: 'Correct the roughness first, since this may come from it.',
    });
  });

  const changed = (...pairs) => ({
    inp: pairs.reduce((text, [from, to]) => text.replace(from, to), PLAIN_INP),
  });

  test.each([
    [/Chezy–Manning/, changed(['H-W', 'C-M'])],
    [/bore of 2.5 mm or less/, changed(['79.2', '3'], ['55.4', '2'])],
    [/"P2" is 0.3 m long/, changed(['500', '0.5'], ['300', '0.3'])],
    [/"Spring" has a level of 10,?800 m/, changed(['Spring 60', 'Spring 60 L\n[PATTERNS]\nL 180'])],
    [/"T" is 3,?000 m across/, plain('[TANKS]\nT 50 1 0 2 3000\n[PIPES]\nPT J2 T 90 50 130')],
    [/VISCOSITY/, changed([/130/g, '0.1'], ['H-W', 'D-W\nVISCOSITY 0.001'])],
    [/SPECIFIC GRAVITY/, plain('SPECIFIC GRAVITY 1000')],
    [/PATTERN TIMESTEP/, plain('[TIMES]\nPATTERN TIMESTEP 60')],
    [/half of the pipes/, changed(['1.5', '1500'], ['2.25', '2250'])],
  ])('is named as %s', async (message, request) => {
    expect(findingOf(await solve(request), 'unit-slip').message).toMatch(message);
  });
});

test('an emitter feeds the network only if the file asks for it', async () => {
  const demandWith = async (option) =>
    partOf((await solve(adding(fault('emitter-backflow'), option))).nodes, 'B').demand.value;
  expect(await demandWith('')).toBeCloseTo(0, 3);
  expect(await demandWith('BACKFLOW ALLOWED YES')).toBeCloseTo(
    solvedByEpanet(textOf('emitter-backflow.inp')).flows.P2,
    3,
  );
});

test.each([
  [
    fault('falling-volume-curve'),
    'line 13, [CURVES]: "20" must be more than the volume before it in the volume curve "V".',
  ],
  [
    fault('falling-volume-curve', /V 1 20\s+V 2 5/, 'V 1 40'),
    'line 10, [TANKS]: "V" must give volumes from the lowest level to the highest, 0 to 2.',
  ],
  [
    fault('falling-volume-curve', '1 0 2 3 0 V', '81 0 2 3 0'),
    'line 10, [TANKS]: "81" must be between the lowest and the highest level, 0 and 2.',
  ],
])('a tank that cannot be is refused at its line %#', async (request, message) => {
  expect((await refusalOf(solve(request)))[0]).toBe(message);
});

test.each([
  ['[DEMANDS]\nSpring 2', 'draws no water at a tank or a reservoir'],
  ['[EMITTERS]\nSpring 2', 'draws no water at a tank or a reservoir'],
  ['[ROUGHNESS]\nP1 90', 'from [PIPES] alone'],
  ['[VALVES]\nV J1 J2 50 TCV 1\n[LEAKAGE]\nV 1 0', 'only pipes leak'],
  ['[TANKS]\nT 50 1 0 2 0\n[PIPES]\nPT J2 T 90 50 130', 'as a reservoir'],
  ['PATTERN Day', 'the pattern "Day"'],
])('%j does nothing in EPANET, and a note says so', async (text, words) => {
  expect((await solve(plain(text))).notes).toEqual([expect.stringContaining(words)]);
});

describe('a valve where EPANET takes none', () => {
  const spring = () => JSON.parse(textOf('spring-with-valve.json'));

  test("gives a spring's yield, and shows only the parts that were given", async () => {
    const answer = await solve(spring());
    expect(answer.nodes.map(({ id }) => id).sort()).toEqual(['A', 'Spring', 'T', 'V']);
    expect(answer.links).toHaveLength(3);
    expect(partOf(answer.links, 'Spring-A')).toMatchObject({
      from: 'Spring',
      to: 'A',
      flow: { value: expect.closeTo(0.5, 3) },
    });
    expect([codesOf(answer, 'fail'), findingOf(answer, 'part-full').ids]).toEqual([[], ['A']]);
    expect(solvedByEpanet(await networkInp(spring(), catalog)).flows['A-T']).toBeCloseTo(0.5, 3);
  });

  test('brings no water over ground that is far above the spring', async () => {
    const request = spring();
    request.nodes[1].elevation = '112 m';
    expect(codesOf(await solve(request), 'fail')).toEqual(['negative-pressure']);
  });

  test('is sized, and tried with taps', async () => {
    const { pipes, verdict } = await sizeNetwork({ ...spring(), sizing: { seconds: 1 } }, catalog);
    expect([pipes.map(({ id }) => id), verdict]).toEqual([['A-T', 'T-V'], 'warn']);
    expect((await taps(spring(), { nodes: { V: 1 } })).findings).toEqual([]);
  });

  test('is sized exactly where it reduces the pressure at a tank', async () => {
    const inp =
      '[JUNCTIONS]\nA 0 0\nB 0 1\n[TANKS]\nT 80 1 0 2 3 0\n[VALVES]\nV T A 50 PRV 20\n[PIPES]\nP A B 500 99 130\n[OPTIONS]\nUNITS LPS';
    // At 1 L/s, 30 mm loses 45 m and 40 mm 11 m, of the 15 m that there are.
    const sizes = [30, 40, 50].map((bore) => ({ diameter: `${bore} mm`, pricePerMetre: bore }));
    expect(await sizeNetwork({ inp, sizing: { sizes } }, catalog)).toMatchObject({
      cost: 20_000,
      provenOptimal: true,
    });
  });

  test('may follow another, or stand at a tank', async () => {
    const inp =
      '[JUNCTIONS]\nA 0 0\nB 0 1\n[TANKS]\nT 80 1 0 2 3 0\n[VALVES]\nV T A 50 PRV 50\nW A B 50 PRV 20\n[OPTIONS]\nUNITS LPS';
    expect((await solve({ inp })).nodes.map(({ pressure }) => pressure.value)).toEqual([50, 20, 1]);
  });
});

test('a suction lift of 5.8 m fails at 3,800 m', () => {
  const answer = runPipeline(JSON.parse(textOf('suction-at-altitude.json')), catalog);
  expect(codesOf(answer, 'fail')).toEqual(['negative-pressure']);
});
