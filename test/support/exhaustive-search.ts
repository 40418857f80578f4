import { readCatalog, runCheck } from '#contracts';
import { seedDocuments } from '#seed';
import { ENGINE_RPM } from './random-catalog.ts';

const cables = seedDocuments().filter(({ kind }) => kind === 'cable');
const number = (text) => Number.parseFloat(text);

/**
 * The least life-cycle cost of each pump on each supply, by checking every arrangement.
 * It knows the design rules, and nothing of the search.
 */
export function exhaustiveSearch({ candidates, pumpDepth, starter, limit, ...place }) {
  const catalog = readCatalog([...cables, ...Object.values(candidates).flat()]);
  const { staticLevel, seasonalDrop, depth = 'Infinity', tests } = place.borehole;
  const levelAt = (flow) =>
    number(staticLevel) + number(seasonalDrop) + (number(tests[0].drawdown) * flow) / number(tests[0].flow);

  /** Goes down a length at a time until 5 m of water is above the pump, or the borehole ends. */
  function checkAtItsDepth(equipment, step) {
    const checkAt = (metres) =>
      runCheck({ ...place, equipment: { ...equipment, pumpDepth: `${metres} m` } }, catalog);
    if (pumpDepth) return checkAt(number(pumpDepth));
    const deepest = Math.floor((number(depth) - 1) / step) * step;
    for (let metres = Math.min(deepest, Math.ceil((levelAt(0) + 5) / step) * step); ; metres += step) {
      const result = checkAt(metres);
      // Past the end of its curve, a pump is set for the flow at that end.
      const { value, limit } = result.findings[0] ?? {};
      const runsOut = value?.unit === 'm' && value.value < limit.value;
      const flow = result.operatingPoint?.flow.value ?? (runsOut ? result.curves.pump.points.at(-1).flow : 0);
      if (metres >= deepest || metres - levelAt(flow) >= 5) return result;
    }
  }

  const best = new Map();
  function offer(supply, pump, result) {
    if (!result || result.verdict === 'fail') return;
    const name = `${supply} ${pump.key}`;
    best.set(name, Math.min(best.get(name) ?? Infinity, result.economics.lifeCycleCost));
  }

  function atLowestSpeed(equipment) {
    for (let rpm = ENGINE_RPM.slowest; rpm <= ENGINE_RPM.fastest; rpm += 10) {
      const result = checkAtItsDepth({ ...equipment, engineSpeed: `${rpm} rpm` }, 3);
      if (
        !result.findings.some(({ code }) =>
          ['no-operating-point', 'demand-not-met', 'clutch-slip'].includes(code),
        )
      )
        return result;
    }
  }

  const pipesFor = (use) => candidates.pipes.filter(({ uses }) => uses.includes(use));
  const supplies = [
    { type: 'grid', starter },
    ...candidates.generators.map(({ key }) => ({ type: 'generator', generator: key, starter })),
  ];
  for (const { key: main } of pipesFor('main')) {
    for (const pump of candidates.submersibles) {
      for (const riser of pipesFor('riser')) {
        const step = riser.unitLength === '50 m' ? 1 : number(riser.unitLength);
        for (const supply of supplies) {
          offer(
            supply.type,
            pump,
            checkAtItsDepth({ type: 'submersible', pump: pump.key, riser: riser.key, main, supply }, step),
          );
        }
      }
    }
    for (const pump of candidates.combinations) {
      for (const { key: engine } of candidates.engines) {
        for (const pumpPulley of place.parameters.pulleys) {
          offer(
            'engine',
            pump,
            atLowestSpeed({ type: 'progressive-cavity', combination: pump.key, main, engine, pumpPulley }),
          );
        }
      }
    }
  }

  return rankedAsOptions(best, limit);
}

/** The cheapest, and always the best of each supply, from costs that are named "supply pump". */
export function rankedAsOptions(best, limit) {
  const ranked = [...best].sort((first, second) => first[1] - second[1]);
  const supplyOf = ([name]) => name.split(' ')[0];
  const leaders = ranked.filter(
    (entry) => entry === ranked.find((other) => supplyOf(other) === supplyOf(entry)),
  );
  const others = ranked
    .filter((entry) => !leaders.includes(entry))
    .slice(0, Math.max(0, limit - leaders.length));
  return ranked.filter((entry) => leaders.includes(entry) || others.includes(entry));
}
