import fc from 'fast-check';
import { checkRequestSchema, readCatalog } from '#contracts';
import { seedDocuments } from '#seed';
import { checkStation } from '#station';
import { rankedAsOptions } from './exhaustive-search.ts';
import { smallDesigns } from './random-catalog.ts';
import { SUNS } from './sun.ts';
import { between } from './villages.ts';

const seed = seedDocuments();
const cables = seed.filter(({ kind }) => kind === 'cable');
const priced = (key, amount) => ({
  ...seed.find((item) => item.key === key),
  price: { amount, currency: 'USD' },
});
const number = (text) => Number.parseFloat(text);

const LARGEST_ARRAY_RATIO = 4;
const MOST_DAYS = 1.5;

/** A solar design request with a small catalog of its own. */
export const smallSolarDesigns = fc
  .record({
    request: smallDesigns,
    sun: fc.constantFrom(...Object.values(SUNS)),
    dcPump: fc.constantFrom('scs-12-265-120-bl', 'scs-20-350-240-bl', 'scs-10-600-240-bl'),
    prices: fc.tuple(
      between(900, 3000),
      between(100, 500),
      between(400, 1500),
      between(400, 1500),
      between(300, 2500),
    ),
    demand: between(0.25, 0.7),
    shortfall: fc.constantFrom(undefined, undefined, 0, 0.15),
    hasTank: fc.constantFrom(false, false, true),
  })
  .map(({ request: { candidates, starter, ...place }, sun, dcPump, prices, demand, shortfall, hasTank }) => {
    const dailyVolume = demand * 28.8 * number(place.demand.flow);
    return {
      ...place,
      site: { ...place.site, solar: sun },
      demand: { dailyVolume: `${dailyVolume} m3` },
      storage: hasTank ? { volume: `${dailyVolume} m3` } : { size: true, mostDays: MOST_DAYS },
      parameters: { ...place.parameters, largestArrayRatio: LARGEST_ARRAY_RATIO },
      rules: { ...place.rules, 'solar-shortfall': { fail: shortfall } },
      supplies: ['solar', 'hybrid'],
      candidates: {
        pipes: candidates.pipes,
        submersibles: candidates.submersibles.slice(0, 2),
        generators: candidates.generators,
        dcPumps: [priced(dcPump, prices[0])],
        modules: [priced('module-550', prices[1])],
        inverters: [priced('inverter-boost-4', prices[2]), priced('inverter-standard-11', prices[3])],
        tanks: [{ ...priced('tank-plastic-5', prices[4]), volume: `${0.35 * dailyVolume} m3` }],
      },
    };
  });

/**
 * The least life-cycle cost of each pump on solar and as a hybrid, by checking every pair of pipes, inverter, string,
 * tank and generator. `planes` are those that solar may take. It knows the design rules, and nothing of the search.
 */
export function exhaustiveSolarSearch({ candidates, pumpDepth, limit, supplies, ...place }, planes) {
  const catalog = readCatalog([...cables, ...Object.values(candidates).flat()]);
  const pipesFor = (use) => catalog.all('pipe').filter(({ uses }) => uses.includes(use));
  const [[module], [tank], [{ key: anyPipe }]] = [
    catalog.all('pv-module'),
    catalog.all('tank'),
    candidates.pipes,
  ];
  // The request is read once, so that every check shares one year of weather.
  const anySet = {
    type: 'submersible',
    pump: candidates.dcPumps[0].key,
    riser: anyPipe,
    main: anyPipe,
    pumpDepth: '9 m',
    supply: { type: 'solar' },
  };
  const request = catalog.read(checkRequestSchema, { ...place, equipment: anySet });
  const spares = { cables: catalog.all('cable'), inverters: catalog.all('solar-inverter'), tanks: [tank] };
  const check = (equipment, storage = request.storage) =>
    checkStation({ ...request, equipment, storage }, spares);
  const { staticLevel, seasonalDrop, depth = Infinity, tests } = request.borehole;
  const levelAt = (flow) => staticLevel + seasonalDrop + (tests[0].drawdown * flow) / tests[0].flow;

  /** With power to spare, down a length at a time until 5 m of water is above the pump, or the borehole ends. */
  function atItsDepth(pump, riser, main) {
    const step = riser.unitLength === 50 ? 1 : riser.unitLength;
    const deepest = Math.floor((depth - 1) / step) * step;
    for (let metres = Math.min(deepest, Math.ceil((levelAt(0) + 5) / step) * step); ; metres += step) {
      const set = {
        type: 'submersible',
        pump,
        riser,
        main,
        pumpDepth: pumpDepth ? number(pumpDepth) : metres,
      };
      const result = check({ ...set, supply: { type: 'solar', arrayPower: 1e4 } });
      if (pumpDepth || metres >= deepest || metres - levelAt(result.solar.topFlow ?? 0) >= 5)
        return { set, result };
    }
  }

  function storagesFor({ storage }) {
    if (request.storage.volume) return [request.storage];
    const [fewest, most] = [storage.needed, MOST_DAYS * request.demand.dailyVolume].map((volume) =>
      Math.ceil(volume / tank.volume),
    );
    return Array.from({ length: most - fewest + 1 }, (_, more) => ({ tank, count: fewest + more }));
  }

  /** Every array that the controller takes, up to the largest; or failing any, each controller's shortest string. */
  function arraysFor(set) {
    const largest =
      LARGEST_ARRAY_RATIO * (set.pump.motorPower ?? 0.85 * Math.max(...set.pump.rating.electricPower));
    const suits = (supply) =>
      !check({ ...set, supply }).findings.some(
        ({ code, severity }) => severity === 'fail' && ['array-voltage', 'inverter-rating'].includes(code),
      );
    const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
    const strings = (set.pump.kind === 'dc-pump' ? [undefined] : spares.inverters).map((inverter) =>
      upTo(18)
        .map((modulesInSeries) => ({ type: 'solar', module, modulesInSeries, strings: 1, inverter }))
        .filter(suits),
    );
    const within = strings.flat().flatMap((one) =>
      upTo(Math.floor(largest / (one.modulesInSeries * module.peakPower)))
        .map((count) => ({ ...one, strings: count }))
        .filter(suits),
    );
    return within.length > 0 ? within : strings.flatMap((lengths) => lengths.slice(0, 1));
  }

  const best = new Map();
  for (const pump of [...catalog.all('submersible'), ...catalog.all('dc-pump')]) {
    let arrays;
    const ways = [
      ...planes.map((plane) => ({ type: 'solar', ...plane })),
      ...(pump.kind === 'dc-pump'
        ? []
        : catalog.all('generator').map((generator) => ({ type: 'hybrid', generator }))),
    ];
    for (const [riser, main] of pipesFor('riser').flatMap((one) =>
      pipesFor('main').map((other) => [one, other]),
    )) {
      const { set, result: withPowerToSpare } = atItsDepth(pump, riser, main);
      const ofPlant = ['solar-shortfall', 'inverter-rating'];
      if (
        withPowerToSpare.findings.some(({ code, severity }) => severity === 'fail' && !ofPlant.includes(code))
      )
        continue;
      for (const array of (arrays ??= arraysFor(set))) {
        for (const way of ways) {
          for (const storage of storagesFor(withPowerToSpare)) {
            const { verdict, economics } = check({ ...set, supply: { ...array, ...way } }, storage);
            const name = `${way.type} ${pump.key}`;
            if (verdict !== 'fail')
              best.set(name, Math.min(best.get(name) ?? Infinity, economics.lifeCycleCost));
          }
        }
      }
    }
  }
  return rankedAsOptions(best, limit);
}
