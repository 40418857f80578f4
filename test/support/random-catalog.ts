import fc from 'fast-check';
import { between } from './villages.ts';

/** Set PROPERTY_SEED and PROPERTY_SCALE for a longer hunt. */
export const runs = (count) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 20261220),
  numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
  endOnFailure: true,
});

const sometimes = (arbitrary, oneIn = 3) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, arbitrary);
const price = (low, high) => between(low, high).map((amount) => ({ amount, currency: 'USD' }));
const several = (prefix, arbitrary, least, most) =>
  fc
    .array(arbitrary, { minLength: least, maxLength: most })
    .map((items) => items.map((item, index) => ({ key: `${prefix}-${index}`, ...item })));
const withUnit = (unit, arbitrary) => arbitrary.map((value) => value && `${value} ${unit}`);

const pipe = (use) =>
  fc
    .record({
      material: fc.constantFrom('pe', 'pvc', 'steel'),
      bore: fc.oneof(between(26, 85), fc.constantFrom(40, 55)),
      pressureLimit: withUnit('bar', between(use === 'main' ? 4 : 9, 25)),
      unitLength: fc.constantFrom('3 m', '6 m', '50 m'),
      price: price(1, 14),
      maxPumpDepth: withUnit('m', sometimes(between(35, 120))),
      maxMotorPower: withUnit('kW', sometimes(between(1, 8))),
    })
    .map(({ bore, ...rest }) => ({
      kind: 'pipe',
      uses: [use],
      internalDiameter: `${bore} mm`,
      externalDiameter: `${bore * 1.2} mm`,
      ...rest,
    }));

/** `hump` makes the head rise before it falls, as a drooping curve does. */
const submersible = fc
  .record({
    most: between(5, 16),
    top: between(55, 130),
    hump: sometimes(between(0.1, 0.6)),
    slope: between(-0.1, 0.5),
    motor: between(0.9, 1.5),
    price: price(600, 2500),
    diameter: fc.constantFrom('98 mm', '98 mm', '135 mm'),
  })
  .map(({ most, top, hump = 0, slope, motor, ...rest }) => {
    const power = (most * top) / 330;
    const points = [0.15, 0.3, 0.5, 0.7, 0.85, 1].map((share) => {
      const shaftPower = power * (1 + slope * (share - 1));
      return {
        flow: most * share,
        head: top * (1 + hump * share - (0.65 + hump) * share ** 2),
        shaftPower,
        electricPower: shaftPower / 0.75,
      };
    });
    const units = { flow: 'm3/h', head: 'm', shaftPower: 'kW', electricPower: 'kW' };
    return {
      kind: 'submersible',
      motorPower: `${power * motor} kW`,
      voltage: '400 V',
      phases: 3,
      rating: { units, points },
      ...rest,
    };
  });

const generator = fc
  .record({
    kva: between(5, 20),
    idle: between(0.02, 0.3),
    bend: between(0.85, 1.1),
    price: price(1500, 7000),
  })
  .map(({ kva, idle, bend, price }) => ({
    kind: 'generator',
    price,
    ratedPower: `${0.8 * kva} kW`,
    ratedApparentPower: `${kva} kVA`,
    rating: {
      units: { power: 'kW', fuelRate: 'L/h' },
      points: [0.25, 0.6, 1].map((load) => ({
        power: 0.8 * kva * load,
        fuelRate: 0.3 * kva * (idle + (1 - idle) * load) * (load === 0.6 ? bend : 1),
      })),
    },
  }));

/** `ragged` gives each speed its own heads, and `sag` a power that does not always rise. */
const combination = fc
  .record({
    litres: between(0.06, 0.25),
    ragged: sometimes(fc.tuple(between(0, 55), between(0, 40))),
    sag: sometimes(between(0.1, 0.5), 5),
    maxPower: between(2, 10),
    bodyPrice: price(700, 2000),
    columnPrice: price(15, 45),
    pipe: pipe('riser'),
    mostFlow: between(2, 6),
  })
  .map(({ litres, ragged = [0, 0], sag = 0, maxPower, bodyPrice, columnPrice, pipe, mostFlow }) => {
    const grid = [400, 800, 1200].flatMap((speed, row) =>
      [ragged[0] * (1 - row / 2), 70, 90, 100 + ragged[1] * row + (ragged[1] ? 0 : 50)].map((head) => ({
        speed,
        head,
      })),
    );
    const flowAt = ({ speed, head }) => litres * (speed / 60 - 3 * (head / 150) ** 1.5);
    const powerAt = ({ speed, head }) =>
      (((litres * speed) / 60) * (head + 25) * (head === 70 ? 1 + sag : 1)) / 90;
    return {
      kind: 'pc-combination',
      body: {
        kind: 'pc-body',
        key: 'body',
        diameter: '90 mm',
        price: bodyPrice,
        flowRating: {
          units: { speed: 'rpm', head: 'm', flow: 'L/s' },
          points: grid.map((point) => ({ ...point, flow: flowAt(point) })),
        },
        powerRating: {
          units: { speed: 'rpm', head: 'm', power: 'kW' },
          points: grid.map((point) => ({ ...point, power: powerAt(point) })),
        },
      },
      column: {
        kind: 'pc-column',
        key: 'column',
        unitLength: '3 m',
        maxPumpDepth: '100 m',
        price: columnPrice,
        pipe: { ...pipe, key: 'column-pipe' },
        shaft: { kind: 'pc-shaft', key: 'shaft', unitLength: '3 m', powerPerSpeedAndLength: '0.004 W/rpm/m' },
        frictionRating: {
          units: { flow: 'L/s', loss: 'm/100 m' },
          points: [
            { flow: 1, loss: 1.5 },
            { flow: mostFlow, loss: 1.5 * mostFlow ** 2 },
          ],
        },
      },
      drivehead: {
        kind: 'pc-drivehead',
        price: { amount: 900, currency: 'USD' },
        key: 'drivehead',
        maxPower: `${maxPower} kW`,
        powerPerSpeed: '0.1 W/rpm',
      },
    };
  });

export const ENGINE_RPM = { slowest: 1500, fastest: 1750 };

const engine = fc
  .record({
    power: between(1.5, 7),
    gain: between(1, 1.2),
    fuel: between(235, 280),
    engagement: fc.constantFrom(900, 1555),
    price: price(1500, 5000),
  })
  .map(({ power, gain, fuel, engagement, price }) => ({
    kind: 'engine',
    price,
    clutch: { pulleyDiameter: '125 mm', engagementSpeed: `${engagement} rpm` },
    rating: {
      units: { speed: 'rpm', power: 'kW', specificFuel: 'g/kWh' },
      points: [
        { speed: ENGINE_RPM.slowest, power, specificFuel: fuel },
        { speed: ENGINE_RPM.fastest, power: power * gain, specificFuel: 255 },
      ],
    },
  }));

const rules = fc.constantFrom(
  { velocity: { fail: { min: '0.5 m/s', max: '1.5 m/s' } } },
  { 'off-best-efficiency': { fail: { min: 0.6, max: 1.25 } } },
  { 'engine-underload': { fail: 0.35 }, 'engine-overload': { fail: 1 } },
  { 'yield-exceeded': { fail: 1.2 }, 'pipe-pressure': { fail: 0.8, warn: false } },
  { 'generator-start': { fail: 1.3 }, 'cable-drop': { warn: 0.01 }, surge: { fail: 1.1 } },
);

export const places = fc
  .record({
    level: between(5, 45),
    below: sometimes(between(12, 60), 2),
    flow: between(0.5, 1.8),
    spare: between(1.05, 4),
    drawdown: between(0.5, 14),
    length: between(5, 1200),
    rise: between(-5, 30),
    ground: sometimes(fc.tuple(between(-25, 45), between(-25, 45))),
    altitude: between(0, 2000),
    water: between(12, 36),
    drop: between(0, 6),
    casing: fc.constantFrom(115, 150, 200),
    rules: sometimes(rules),
    method: sometimes(fc.constant('hazen-williams'), 6),
    diesel: between(0.3, 2.5),
    discountRate: fc.constantFrom(0, 0.08, 0.2),
  })
  .map((site) => ({
    site: { altitude: `${site.altitude} m`, waterTemperature: `${site.water} °C` },
    borehole: {
      staticLevel: `${site.level} m`,
      depth: site.below && `${site.level + site.drawdown + site.below} m`,
      casingDiameter: `${site.casing} mm`,
      seasonalDrop: `${site.drop} m`,
      tests: [{ flow: `${(site.flow * site.spare) / 0.8} L/s`, drawdown: `${site.drawdown} m` }],
    },
    delivery: {
      length: `${site.length} m`,
      rise: `${site.rise} m`,
      profile: site.ground?.map((elevation, index) => ({
        distance: `${(site.length * (index + 1)) / 3} m`,
        elevation: `${elevation} m`,
      })),
    },
    demand: { flow: `${site.flow} L/s` },
    economics: { dieselPrice: site.diesel, discountRate: site.discountRate, softStarterPrice: 50 },
    parameters: { frictionMethod: site.method, softStartRatio: 1.1, pulleys: ['180 mm', '250 mm', '400 mm'] },
    rules: site.rules,
  }));

/** The same size of pipe with a thinner wall, which a main may step down to. */
function lowerClassOf(main, share) {
  const scaled = (quantity, by) => quantity.replace(/^\S+/, (number) => number * by);
  return {
    ...main,
    key: 'main-thinner',
    internalDiameter: scaled(main.internalDiameter, 1.04),
    pressureLimit: scaled(main.pressureLimit, share),
    price: { ...main.price, amount: main.price.amount * 0.6 },
  };
}

/** A design request with a small catalog of its own. */
export const smallDesigns = fc
  .record({
    place: places,
    mains: several('main', pipe('main'), 2, 4),
    risers: several('riser', pipe('riser'), 1, 2),
    submersibles: several('pump', submersible, 1, 3),
    generators: several('generator', generator, 1, 2),
    combinations: several('combination', combination, 1, 2),
    engines: several('engine', engine, 1, 2),
    pumpDepth: withUnit('m', sometimes(between(45, 70), 5)),
    starter: sometimes(fc.constant('soft')),
    limit: fc.constantFrom(1, 4, 50),
    practice: fc.constantFrom('recommended', 'least-cost'),
    lowerClass: sometimes(between(0.8, 0.95), 2),
  })
  .map(({ place, mains, risers, pumpDepth, starter, limit, practice, lowerClass, ...others }) =>
    JSON.parse(
      JSON.stringify({
        ...place,
        pumpDepth:
          Number.parseFloat(pumpDepth) > Number.parseFloat(place.borehole.depth) ? undefined : pumpDepth,
        starter,
        limit,
        practice,
        candidates: {
          pipes: [...mains, ...(lowerClass ? [lowerClassOf(mains[0], lowerClass)] : []), ...risers],
          ...others,
        },
      }),
    ),
  );
