import fc from 'fast-check';
import { seedDocuments } from '#seed';
import { planesFor } from '#solar';
import { checkerOf, stepOf } from './exhaustive-search.ts';
import { smallDesigns } from './random-catalog.ts';
import { SUNS } from './sun.ts';
import { between } from './villages.ts';

const seed = seedDocuments();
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
      parameters: {
        ...place.parameters,
        largestArrayRatio: place.practice === 'least-cost' ? LARGEST_ARRAY_RATIO : undefined,
      },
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

/** Checks every pair of pipes, inverter, string, plane, tank and generator with every pump, on solar and as a hybrid. */
export function exhaustiveSolarSearch(body) {
  const { request, candidates, mains, risers, atItsDepth, check, offer, best } = checkerOf(body);
  const [[module], [tank]] = [candidates.modules, candidates.tanks];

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
      (request.parameters.largestArrayRatio ?? 5) *
      (set.pump.motorPower ?? 0.85 * Math.max(...set.pump.rating.electricPower));
    const suits = (supply) =>
      !check({ equipment: { ...set, supply } }).findings.some(
        ({ code, severity }) => severity === 'fail' && ['array-voltage', 'inverter-rating'].includes(code),
      );
    const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
    const strings = (set.pump.kind === 'dc-pump' ? [undefined] : candidates.inverters).map((inverter) =>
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

  for (const pump of [...candidates.submersibles, ...candidates.dcPumps]) {
    let arrays;
    const ways = [
      ...planesFor(request.site.solar.latitude, 10).map((plane) => ({ type: 'solar', ...plane })),
      ...(pump.kind === 'dc-pump'
        ? []
        : candidates.generators.map((generator) => ({ type: 'hybrid', generator }))),
    ];
    for (const [riser, main] of risers.flatMap((one) => mains.map((other) => [one, other]))) {
      const { equipment: set, result: withPowerToSpare } = atItsDepth(
        { type: 'submersible', pump, riser, ...main, supply: { type: 'solar', arrayPower: 1e4 } },
        stepOf(riser),
        ({ solar }) => solar.topFlow ?? 0,
      );
      const ofPlant = ['solar-shortfall', 'inverter-rating', 'off-best-efficiency'];
      if (
        withPowerToSpare.findings.some(({ code, severity }) => severity === 'fail' && !ofPlant.includes(code))
      )
        continue;
      for (const array of (arrays ??= arraysFor(set))) {
        for (const way of ways) {
          for (const storage of storagesFor(withPowerToSpare)) {
            const station = { equipment: { ...set, supply: { ...array, ...way } }, storage };
            offer(station, check(station));
          }
        }
      }
    }
  }
  return best;
}
