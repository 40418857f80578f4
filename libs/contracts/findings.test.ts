import { expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { progressiveCavity, submersible } from '../../test/support/cases.ts';
import { runCheck } from './index.ts';

const catalog = seedCatalog();
const findingsOf = (request) => runCheck(request, catalog).findings;
const billOf = (request) => runCheck(request, catalog).billOfQuantities.map(({ item }) => item);
const onGenerator = (generator, starter) => ({
  'equipment.supply': { type: 'generator', generator, starter },
});
const longCable = (length) => ({ 'equipment.cable': 'cable-1.5', 'parameters.surfaceCableLength': length });
const narrowMain = (bore) => ({
  'equipment.main.internalDiameter': bore,
  'equipment.main.externalDiameter': '32 mm',
  'delivery.length': '30 m',
});
const oneWet = { 'borehole.seasonalDrop': '0 m' };

// Each limit and value is worked from the case's own figures: 1.4161 L/s at 48.05 m, with 30.2 m at the wellhead.
// In the wet season they are 1.4816 L/s and 31.7 m. At 21 °C, PE keeps 0.987 of its class.
test.each([
  ['no-operating-point', 'fail', submersible({ 'delivery.rise': '60 m' }), /cannot lift.*rated for 51.4 m/],
  [
    'no-operating-point',
    'fail',
    submersible({ 'delivery.length': '12 m', 'delivery.rise': '0 m' }),
    /off the end.*gives 28.2 m/,
  ],
  [
    'no-operating-point',
    'fail',
    progressiveCavity({ 'equipment.pumpPulley': '140 mm' }),
    /pump turns at 1700 rpm.*400 rpm to 1300 rpm/,
  ],
  [
    'no-operating-point',
    'fail',
    progressiveCavity({ 'equipment.engineSpeed': '2400 rpm' }),
    /engine turns at 2400 rpm/,
  ],
  [
    'no-operating-point',
    'fail',
    progressiveCavity({ 'equipment.combination.column.frictionRating.points': [{ flow: 1, loss: 0.55 }] }),
    /rated only up to 1 L\/s/,
  ],
  ['demand-not-met', 'fail', submersible({ 'demand.pumpingHours': '4 h' }), /takes 4.9 h; the limit is 4 h/],
  [
    'yield-exceeded',
    'fail',
    submersible({ ...oneWet, 'borehole.safeYield': '1.2 L/s' }),
    /^The pump draws 1.\d+ L\/s; the borehole's safe yield is 1.2 L\/s.$/,
  ],
  ['yield-exceeded', 'fail', submersible({ 'borehole.safeYield': '1.42 L/s' }), /in the wet season/],
  [
    'yield-unknown',
    'warn',
    submersible({ 'borehole.safeYield': undefined, 'borehole.tests': undefined }),
    /no drawdown/,
  ],
  [
    'submergence',
    'fail',
    submersible({ 'equipment.pumpDepth': '18 m' }),
    /falls to 17.3 m, which leaves 0.6\d+ m/,
  ],
  ['submergence', 'fail', submersible({ 'equipment.pumpDepth': '12 m' }), /runs dry/],
  ['pump-depth', 'fail', submersible({ 'equipment.pumpDepth': '83.5 m' }), /83.5 m in a borehole 84 m deep/],
  [
    'pump-depth',
    'fail',
    submersible({ 'equipment.riser.maxPumpDepth': '40 m' }),
    /riser may carry it only to 40 m/,
  ],
  ['pump-depth', 'fail', submersible({ 'equipment.riser.maxMotorPower': '1.5 kW' }), /only 1.5 kW/],
  [
    'pump-depth',
    'fail',
    progressiveCavity({ 'equipment.combination.column.maxPumpDepth': '80 m' }),
    /column may carry/,
  ],
  ['casing-clearance', 'fail', submersible({ 'borehole.casingDiameter': '110 mm' }), /pump is 101 mm across/],
  [
    'casing-clearance',
    'fail',
    submersible({ 'equipment.riser.couplingDiameter': '136 mm' }),
    /couplings and cable is 142 mm/,
  ],
  [
    'pipe-pressure',
    'fail',
    submersible({ 'equipment.main.pressureLimit': '2.5 bar' }),
    /wellhead is 3.1 bar; the pipe may take 2.47 bar/,
  ],
  [
    'pipe-pressure',
    'fail',
    submersible({ 'equipment.main.pressureLimit': '3.2 bar', 'site.waterTemperature': '40 °C' }),
    /2.37 bar with water at 40 °C/,
  ],
  [
    'pipe-pressure',
    'fail',
    submersible({ 'delivery.profile': [{ distance: '700 m', elevation: '-150 m' }] }),
    /700 m along the main/,
  ],
  [
    'pipe-pressure',
    'fail',
    submersible({ 'equipment.riser.pressureLimit': '4.5 bar' }),
    /foot of the riser is 4.7 bar/,
  ],
  [
    'pipe-pressure',
    'fail',
    submersible({ 'site.waterTemperature': '55 °C' }),
    /PE pipe has no pressure rating/,
  ],
  // 1.12 × 51.4 m − 13.2 m
  [
    'pipe-pressure',
    'warn',
    submersible({ 'equipment.main.pressureLimit': '4 bar' }),
    /closed valve.*4.34 bar/,
  ],
  // 31.7 m and 326 m/s × 0.711 m/s / g, against 1.5 × 0.987 × 3.3 bar
  [
    'surge',
    'fail',
    submersible({ 'equipment.main.pressureLimit': '3.3 bar' }),
    /to 5.4\d bar; the pipe may take 4.89 bar/,
  ],
  [
    'surge',
    'fail',
    submersible({ 'equipment.main.material': 'pvc', 'equipment.main.pressureLimit': '6 bar' }),
    /may take 6 bar/,
  ],
  ['surge', 'warn', submersible({ 'equipment.main.material': 'steel' }), /below atmospheric/],
  ['velocity', 'fail', submersible(narrowMain('24 mm')), /in the main; above 3 m\/s/],
  [
    'velocity',
    'warn',
    submersible({ 'equipment.riser.internalDiameter': '26 mm' }),
    /in the riser; above 2 m\/s/,
  ],
  ['velocity', 'warn', progressiveCavity({ 'equipment.main': 'pe100-90-pn10' }), /below 0.4 m\/s/],
  ['motor-overload', 'fail', submersible({ 'equipment.pump.motorPower': '1.2 kW' }), /from a 1.2 kW motor/],
  [
    'motor-overload',
    'warn',
    submersible({ 'equipment.pump.motorPower': '1.39 kW' }),
    /takes 1.394 kW from a 1.39 kW motor/,
  ],
  // 1.4161 L/s in an annulus of 234 cm²
  [
    'motor-cooling',
    'warn',
    submersible({ 'borehole.casingDiameter': '200 mm', 'equipment.sleeve': false }),
    /at 0.0605 m\/s; it needs 0.08 m\/s/,
  ],
  [
    'motor-cooling',
    'warn',
    submersible({
      'borehole.casingDiameter': '200 mm',
      'equipment.pump.diameter': '145 mm',
      'equipment.sleeve': false,
    }),
    /needs 0.15 m\/s/,
  ],
  ['off-best-efficiency', 'warn', submersible(), /56% of its best-efficiency flow of 2.53 L\/s/],
  [
    'off-best-efficiency',
    'warn',
    submersible({ 'delivery.length': '12 m', 'delivery.rise': '0 m', 'borehole.seasonalDrop': '8 m' }),
    /wet season the pump runs off the end/,
  ],
  // √3 × 5.22 A × 0.0167 Ω/m × 0.8 × 142 m, of 400 V
  ['cable-drop', 'warn', submersible(longCable('100 m')), /142 m of 1.5 mm² cable loses 4.3%/],
  ['cable-drop', 'fail', submersible(longCable('300 m')), /the limit is 5%/],
  [
    'cable-drop',
    'fail',
    submersible({ 'equipment.cable': 'cable-1.5', 'equipment.pump.voltage': '48 V' }),
    /may carry 15 A/,
  ],
  [
    'generator-start',
    'fail',
    submersible(onGenerator('generator-6.5')),
    /takes 6.19 kVA; the generator gives 5.52 kVA/,
  ],
  ['generator-start', 'fail', submersible(onGenerator('generator-3.5', 'soft')), /gives 2.97 kVA/],
  ['generator-start', 'fail', submersible(onGenerator('generator-8-single-phase')), /single-phase generator/],
  [
    'drivehead-power',
    'fail',
    progressiveCavity({ 'equipment.combination.drivehead.maxPower': '2 kW' }),
    /passes 2.06 kW; its limit is 2 kW/,
  ],
  ['belt-ratio', 'fail', progressiveCavity({ 'equipment.pumpPulley': '910 mm' }), /ratio of 6.5/],
  [
    'clutch-slip',
    'fail',
    progressiveCavity({ 'equipment.engineSpeed': '850 rpm' }),
    /850 rpm; below 900 rpm/,
  ],
  [
    'engine-overload',
    'fail',
    progressiveCavity({ 'equipment.engine.rating.points': [{ speed: 1700, power: 2.3, specificFuel: 250 }] }),
    /95%.*the limit is 90%\.$/,
  ],
  [
    'engine-overload',
    'fail',
    progressiveCavity({ 'equipment.engine.rating.points': [{ speed: 1700, power: 2, specificFuel: 250 }] }),
    /It will stall/,
  ],
  ['engine-underload', 'warn', progressiveCavity(), /engine runs at 29% load/],
  ['engine-underload', 'warn', submersible(onGenerator('cummins-c22d5')), /generator runs at 14% load/],
  [
    'unverified-data',
    'warn',
    progressiveCavity({ 'equipment.engine': 'lister-petter-tr1' }),
    /Lister Petter TR1 \(clutch, specificFuel\)/,
  ],
  ['drawdown-unknown', 'warn', submersible({ 'borehole.tests': undefined }), /may run dry/],
  ['pump-depth', 'warn', submersible({ 'equipment.riser': 'pe100-63-pn10' }), /rated only as a main/],
  ['implausible-input', 'warn', submersible({ 'rules.pipe-pressure.fail': 6 }), /pass 6 times the rating/],
  [
    'implausible-input',
    'warn',
    submersible({ 'demand.dailyVolume': '20.000 litres' }),
    /20 L a day is very little/,
  ],
  [
    'implausible-input',
    'warn',
    submersible({ 'borehole.tests.1': { flow: '4 L/s', drawdown: '2 m' } }),
    /less drawdown/,
  ],
  ['implausible-input', 'warn', submersible({ 'delivery.length': '1.555 m' }), /shorter than/],
  [
    'implausible-input',
    'warn',
    submersible({ economics: { currency: 'KES', exchangeRates: { KES: 130 }, dieselPrice: 1.3 } }),
    /diesel price/,
  ],
])('%s gives a %s (%#)', (code, severity, request, message) => {
  expect(findingsOf(request)).toContainEqual(
    expect.objectContaining({
      code,
      severity,
      message: expect.stringMatching(message),
      remedy: expect.stringMatching(/^[A-Z].*\.$/),
    }),
  );
});

test('a sound station passes', () => {
  expect(
    runCheck(submersible({ 'delivery.length': '100 m', 'delivery.rise': '18 m' }), catalog),
  ).toMatchObject({
    verdict: 'pass',
    findings: [],
  });
});

test('a sleeve or a relief valve goes on the bill only where it is needed', () => {
  const wide = submersible({ 'borehole.casingDiameter': '200 mm' });
  expect(billOf(wide)).toContain('sleeve');
  expect(findingsOf(wide).map(({ code }) => code)).not.toContain('motor-cooling');
  expect(billOf(submersible({ 'equipment.main.pressureLimit': '4 bar' }))).toContain('relief-valve');
  expect(billOf(submersible()).filter((item) => item === 'sleeve' || item === 'relief-valve')).toEqual([]);
});

test.each([
  [{ 'off-best-efficiency': { warn: false } }, []],
  [{ 'off-best-efficiency': { warn: { min: 0.5 } } }, []],
  [{ 'off-best-efficiency': { fail: { min: 0.6 } } }, ['fail off-best-efficiency']],
  [
    { velocity: { fail: '0.68 m/s' }, submergence: { warn: { value: 100, unit: 'ft' } } },
    ['fail velocity', 'warn submergence', 'warn off-best-efficiency'],
  ],
])('limits can be overridden: %j', (rules, expected) => {
  expect(findingsOf(submersible({ rules })).map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    expected,
  );
});

test("a finding's words and figures are in the units asked for", () => {
  const [finding] = runCheck(submersible({ 'borehole.safeYield': '20 gpm' }), catalog, 'us').findings;
  expect(finding).toMatchObject({
    message: expect.stringContaining('safe yield is 20 gpm'),
    limit: { value: 20, unit: 'gpm' },
  });
});
