import { describe, expect, test } from '@jest/globals';
import { runPipeline } from '#contracts';
import { seedCatalog } from '#seed';
import { example, faultsOf, relativeError } from '../../test/support/cases.ts';
import { codesOf, hazenWilliams } from '../../test/support/networks.ts';

const catalog = seedCatalog();
const solve = (request, units) => runPipeline(request, catalog, units);
const G = 9.80665;
const HAZEN_WILLIAMS = { frictionMethod: 'hazen-williams' };
const pipe = (length, bore) => ({
  type: 'pipe',
  length: `${length} m`,
  diameter: `${bore} mm`,
  hazenWilliamsC: 130,
});
const profileOf = (...points) =>
  points.map(([distance, elevation]) => ({ distance: `${distance} m`, elevation: `${elevation} m` }));
const expectNear = (actual, expected, share = 0.002) =>
  expect(relativeError(actual.value ?? actual, expected)).toBeLessThan(share);

describe('head loss', () => {
  test("Crane's example 7.15 needs 421 ft and 15.2 hp", () => {
    const line = solve(
      {
        flow: '100 gpm',
        rise: '400 ft',
        site: { waterTemperature: '70 °F' },
        pumping: { efficiency: 0.7 },
        elements: [
          { type: 'pipe', length: '500 ft', diameter: '3.068 in', roughness: '0.0018 in' },
          { type: 'fitting', fitting: 'elbow-90', count: 4 },
          { type: 'valve' },
          { type: 'fitting', fitting: 'lift-check-valve', diameter: '2.469 in' },
          { type: 'fitting', fitting: 'exit', diameter: '3.068 in' },
        ],
      },
      'us',
    );
    expectNear(line.requiredHead, 421, 0.005);
    expectNear(line.power.input, 15.2, 0.005);
  });

  test.each(['1 L/s', '0.9 kg/s', `${0.001 / (Math.PI * 0.025 ** 2)} m/s`])(
    'oil at %s follows Hagen–Poiseuille',
    (flow) => {
      const { headLoss, elements, fit } = solve({
        flow,
        fluid: { density: '900 kg/m3', viscosity: '90 cP' },
        elements: [{ type: 'pipe', length: '100 m', diameter: '50 mm' }],
      });
      const reynolds = (4 * 0.001) / (Math.PI * 0.05 * 1e-4);
      expectNear(headLoss, (128 * 1e-4 * 100 * 0.001) / (Math.PI * G * 0.05 ** 4));
      expectNear(elements[0].reynoldsNumber, reynolds);
      expectNear(elements[0].frictionFactor, 64 / reynolds);
      expectNear(fit.n, 1);
    },
  );

  test('Hazen–Williams fits its own power', () => {
    const { headLoss, fit } = solve({ flow: '3 L/s', parameters: HAZEN_WILLIAMS, elements: [pipe(800, 60)] });
    expectNear(headLoss, hazenWilliams(3, 60, 800));
    expectNear(fit.n, 1.852);
    expectNear(fit.k, hazenWilliams(1000, 60, 800));
  });

  test.each([
    [{ type: 'valve', kv: 10 }, 1e5 / (1000 * G)],
    [{ type: 'valve', kv: 20, opening: 0.5 }, 1e5 / (1000 * G)],
    [{ type: 'valve', cv: 11.56 }, 1e5 / (1000 * G)],
    [
      { type: 'valve', k: 4, count: 2, diameter: '50 mm' },
      (8 * (10 / 3600 / (Math.PI * 0.025 ** 2)) ** 2) / (2 * G),
    ],
    [{ type: 'loss', head: '0.5 bar' }, 5e4 / (998.2 * G)],
  ])('at 10 m³/h, %j loses what its definition says', (element, metres) => {
    expectNear(solve({ flow: '10 m3/h', elements: [element] }).headLoss, metres, 0.003);
  });
});

describe('flow', () => {
  test('a fall drives the flow that loses just that head', () => {
    const line = solve({
      rise: `-${hazenWilliams(2, 50, 1200)} m`,
      parameters: HAZEN_WILLIAMS,
      elements: [pipe(1200, 50)],
    });
    expect(line.solvedFor).toBe('flow');
    expectNear(line.flow, 2);
  });

  test('pipes in parallel each carry what the fall alone gives them', () => {
    const flowIn = (bore, length) => (12 / hazenWilliams(1, bore, length)) ** (1 / 1.852);
    const line = solve({
      rise: '-12 m',
      parameters: HAZEN_WILLIAMS,
      elements: [{ type: 'parallel', branches: [[pipe(400, 50)], [pipe(700, 80)]] }],
    });
    expectNear(line.flow, flowIn(50, 400) + flowIn(80, 700));
  });

  test('a crest limits a gravity line, and one above the spring stops it', () => {
    const over = (crest) =>
      solve({
        parameters: HAZEN_WILLIAMS,
        elements: [pipe(1000, 50)],
        profile: profileOf([0, 100], [300, 80], [600, crest], [1000, 50]),
      });
    expectNear(over(97).flow, (3 / hazenWilliams(1, 50, 600)) ** (1 / 1.852));
    expect(codesOf(over(97))).toContain('crest-governs');
    expect([over(101).flow.value, codesOf(over(101), 'fail')]).toEqual([0, ['no-flow']]);
  });

  // Its head is 60 − 10·Q.
  const pump = {
    type: 'pump',
    curve: {
      units: { flow: 'L/s', head: 'm' },
      points: [
        { flow: 0, head: 60 },
        { flow: 5, head: 10 },
      ],
    },
  };

  test.each([
    ['alone', [pump], 2],
    ['in series', [pump, pump], 4],
    ['in parallel', [{ type: 'parallel', branches: [[pump], [pump]] }], 4],
    ['at 1.1 times its speed', [{ ...pump, speedRatio: 1.1 }], (72.6 - 40) / 11],
  ])('a pump %s meets 40 m where its line says', (_, elements, flow) => {
    expectNear(solve({ rise: '35 m', elements: [...elements, { type: 'loss', head: '5 m' }] }).flow, flow);
  });

  test('a pump that is run off its curve fails', () => {
    expect(codesOf(solve({ flow: '6 L/s', elements: [pump] }), 'fail')).toContain('pump-off-curve');
  });

  test('a gravity line that is asked for too much says how short it is', () => {
    const { findings } = solve({
      flow: '3 L/s',
      rise: '-10 m',
      parameters: HAZEN_WILLIAMS,
      elements: [pipe(1000, 50)],
    });
    expect(findings[0].code).toBe('too-little-head');
    expectNear(findings[0].value, hazenWilliams(3, 50, 1000) - 10);
  });
});

describe('the economic diameter', () => {
  const priced = (bore, amount) => ({
    kind: 'pipe',
    key: `bore-${bore}`,
    material: 'pe',
    uses: ['main'],
    externalDiameter: `${bore + 8} mm`,
    internalDiameter: `${bore} mm`,
    pressureLimit: '25 bar',
    unitLength: '1 m',
    price: { amount, currency: 'USD' },
  });
  const chosen = (changes) =>
    solve({
      flow: '3 L/s',
      elements: [{ type: 'pipe', length: '1000 m' }],
      candidates: { pipes: [priced(50, 2), priced(70, 4), priced(100, 8)] },
      ...changes,
    }).sizing.chosen;

  // The three lose about 47, 9.3 and 1.7 m. A metre of head takes 172 kWh a year, and the annuity factor is 9.8.
  test.each([
    [0.01, 'bore-50'],
    [0.2, 'bore-70'],
    [1, 'bore-100'],
  ])('at %d a kWh is %s', (gridPrice, key) => {
    expect(chosen({ rise: '10 m', economics: { gridPrice } })).toBe(key);
  });

  test.each([
    [60, 'bore-50'],
    [20, 'bore-70'],
    [1, null],
  ])('under a fall of %d m is %s', (fall, key) => {
    expect(chosen({ rise: `-${fall} m` })).toBe(key);
  });
});

describe('a profile', () => {
  const marksOf = (line, kind) =>
    line.marks.filter((mark) => mark.kind === kind).map(({ distance }) => distance.value);

  test('has an air valve on each summit and a washout in each hollow', () => {
    const line = solve(example('pipeline-spring'));
    expect([marksOf(line, 'air-valve'), marksOf(line, 'washout')]).toEqual([[620], [350, 1900]]);
  });

  test('needs a break-pressure tank for each class of fall, and passes once it has them', () => {
    const request = {
      flow: '0.5 L/s',
      elements: [{ type: 'pipe', length: '1500 m', diameter: '40 mm', pressureLimit: '60 mH2O' }],
      profile: profileOf([0, 150], [1500, 0]),
    };
    const line = solve(request);
    const tanks = marksOf(line, 'break-pressure-tank');
    expect(codesOf(line, 'fail')).toEqual(['pipe-pressure']);
    expect(tanks.map((distance) => Math.round(distance / 10))).toEqual([60, 120]);
    expect(codesOf(solve({ ...request, breakPressureTanks: ['600 m', '1200 m'] }), 'fail')).toEqual([]);
  });
});

test('every fault is named by its field', () => {
  const faults = faultsOf(() =>
    solve({
      flow: 3,
      elements: [
        { type: 'pipe', length: '10 m', pipe: 'pe100-63-pn1O' },
        { type: 'valve', kv: 5, cv: 6 },
      ],
    }),
  );
  expect(Object.keys(faults).sort().join()).toMatch(/^elements\.0\.pipe,elements\.1.*,flow$/);
});

test("a hill is a crest, whether a profile or the pipes' own rises give it", () => {
  const byRises = [60, -40].map((rise) => ({ ...pipe(500, 50), rise: `${rise} m` }));
  const head = 60 + hazenWilliams(1, 50, 500);
  for (const ground of [
    { elements: byRises },
    { elements: [pipe(1000, 50)], profile: profileOf([500, 60], [1000, 20]) },
  ])
    expectNear(solve({ flow: '1 L/s', parameters: HAZEN_WILLIAMS, ...ground }).requiredHead, head);
});

test('heights above the sea with no point at the inlet are refused', () => {
  const request = {
    parameters: HAZEN_WILLIAMS,
    elements: [pipe(1000, 50)],
    profile: profileOf([10, 160], [1000, 120]),
  };
  expect(Object.keys(faultsOf(() => solve(request)))).toEqual(['profile.0.elevation']);
});

describe('suction', () => {
  const lifting = (lift, changes) =>
    solve({
      profile: profileOf([0, 0], [10, lift], [310, 30]),
      elements: [
        { type: 'pipe', length: '10 m', pipe: 'pe100-63-pn10' },
        { type: 'pump', duty: { flow: '2 L/s', head: '36 m' } },
        { type: 'pipe', length: '300 m', pipe: 'pe100-63-pn10' },
      ],
      ...changes,
    });
  const suctionOf = ({ findings }) => findings.find(({ code }) => code === 'negative-pressure');
  const at = (altitude, waterTemperature = '20 °C') => ({
    site: { altitude: `${altitude} m`, waterTemperature },
  });

  test.each([
    [0, []],
    [3800, ['negative-pressure']],
    [5000, ['negative-pressure']],
  ])('a lift of 5.8 m at %d m fails %j', (altitude, codes) => {
    expect(codesOf(lifting(5.8, at(altitude)), 'fail')).toEqual(codes);
  });

  // From tables, the air has 101.325 kPa at sea level and 54.05 at 5,000 m. Water boils at 2.339 kPa at 20 °C and 12.344 at 50.
  const metres = (kilopascals, density = 998.2) => (1000 * kilopascals) / (density * G);
  const liquid = (density) => ({ fluid: { density: `${density} kg/m3`, viscosity: '2 cP' } });
  const given = (suction) => ({ limits: { suction: `${suction} m` } });

  test.each([
    [at(0), 6, /by default/],
    [at(-400, '5 °C'), 6, /by default/],
    [
      at(5000),
      6 - metres(101.325 - 54.05),
      /not the 6 m for cool water at sea level: at an altitude of 5000 m/,
    ],
    [at(0, '50 °C'), 6 - metres(101.325 - 2.339) + metres(101.325 - 12.344, 988), /water at 50 °C boils/],
    [at(6000, '90 °C'), 0, /allowed is 0 m/],
    [{ ...at(5000), ...given(4) }, 4, /as you asked/],
    [{ ...at(5000), ...given(9) }, metres(54.05 - 2.339), /not the 9 m that you gave/],
    [{ ...at(0, '50 °C'), ...liquid(900) }, 6, /by default/],
    [{ ...at(0), ...liquid(1800) }, (6 * 998.2) / 1800, /of this liquid/],
    [{ ...at(5000), ...liquid(900), ...given(9) }, metres(54.05, 900), /vapour pressure is not counted/],
  ])('with %j is limited to %d m', (changes, limit, reason) => {
    const finding = suctionOf(lifting(7, changes));
    expect(-finding.limit.value).toBeCloseTo(limit, 1);
    expect(finding.message).toMatch(reason);
  });

  test.each([3800, 5000])('at %d m passes once the pump is as low as the remedy says', (altitude) => {
    const { remedy } = suctionOf(lifting(5.8, at(altitude)));
    const drop = Number(/at least ([\d.]+) m/.exec(remedy)[1]);
    expect(remedy).not.toMatch(/less head/);
    expect(codesOf(lifting(5.8 - drop, at(altitude)), 'fail')).toEqual([]);
  });

  test('takes its altitude from the profile, unless the site gives one', () => {
    const profile = profileOf([0, 3800], [10, 3805.8], [310, 3830]);
    const line = lifting(0, { profile });
    expect(codesOf(line, 'fail')).toEqual(['negative-pressure']);
    expect(line.assumptions.map(({ path }) => path)).toContain('site.altitude');
    expect(codesOf(lifting(0, { profile, ...at(0) }), 'fail')).toEqual([]);
  });
});
