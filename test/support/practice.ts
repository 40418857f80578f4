// Recommended practice as the manual states it, read off a check's findings. It knows nothing of the search.

/** In the order in which they are given up. */
export const MARGINS =
  `slow-main light-load cable-drop motor-cooling best-efficiency array-ratio solar-shortfall
  solar-storage water-fall shut-off motor-load diesel-load working-pressure pipe-friction velocity`.split(
    /\s+/,
  );

/** Giving up one margin is worse than giving up all those before it. */
export const weightOf = (missed) => missed.reduce((sum, name) => sum + 2 ** MARGINS.indexOf(name), 0);

/** A valve or a drive comes before giving up any margin from this weight on. */
export const REGULATION_WEIGHT = weightOf(['best-efficiency']);

const fails = ({ findings }, isMeant) =>
  findings.some(({ code, severity }) => severity === 'fail' && isMeant(code));

/** The margins that a passing station misses. `request` is in SI, and `check` gives the result for some changes to it. */
export function marginsMissed(request, result, check) {
  const { rules = {}, borehole, delivery, equipment } = request;
  const { findings, operatingPoint: point, solar, storage, motor } = result;
  const isOwn = (code) => rules[code]?.fail !== undefined;
  const warns = (code, isMeant = () => true) => findings.some((one) => one.code === code && isMeant(one));
  const strict = check({
    rules: { ...rules, 'engine-overload': { fail: 0.8 }, 'pipe-pressure': { fail: 0.8 } },
  });
  const lower = check({ borehole: { ...borehole, staticLevel: borehole.staticLevel + 5 } });
  const standing = Math.max(0, delivery.rise, ...(delivery.profile ?? []).map(({ elevation }) => elevation));
  const friction = point.head - point.dynamicLevel - standing;
  const leavesCurve = warns('flow-limited', ({ message }) =>
    message.words.join().includes('end of its curve'),
  );
  return Object.entries({
    'slow-main': !isOwn('velocity') && warns('velocity', ({ value, limit }) => value.value < limit.value),
    'light-load': !isOwn('engine-underload') && warns('engine-underload'),
    'cable-drop': warns('cable-drop'),
    'motor-cooling': warns('motor-cooling'),
    'best-efficiency': !isOwn('off-best-efficiency') && (warns('off-best-efficiency') || leavesCurve),
    'array-ratio': solar?.arrayPower > 2.5 * motor?.power + 1e-6,
    'solar-shortfall': !isOwn('solar-shortfall') && solar?.unmetShare > 0.02,
    'solar-storage': solar && storage.volume < solar.dailyDemand - 1e-9,
    'water-fall': fails(lower, (code) => code !== 'demand-not-met' && code !== 'solar-shortfall'),
    'shut-off': warns('pipe-pressure'),
    'motor-load': warns('motor-overload'),
    'diesel-load': !isOwn('engine-overload') && fails(strict, (code) => code === 'engine-overload'),
    'working-pressure': !isOwn('pipe-pressure') && fails(strict, (code) => code === 'pipe-pressure'),
    'pipe-friction':
      !isOwn('velocity') &&
      friction > 0.25 * point.head &&
      friction > 0.05 * (delivery.length + equipment.pumpDepth),
    velocity: !isOwn('velocity') && warns('velocity', ({ value, limit }) => value.value > limit.value),
  }).flatMap(([name, isMissed]) => (isMissed ? name : []));
}

/** The depth, in whole steps, for a pump that draws the water down to a level. */
export function depthFor(level, step, { practice, borehole: { depth: bottom = Infinity } }) {
  const [up, down] = [(depth) => Math.ceil(depth / step - 1e-9), (depth) => Math.floor(depth / step + 1e-9)];
  return step * Math.min(up(level + (practice === 'least-cost' ? 5 : 7)), down(bottom - 1));
}

/**
 * Keeps, for each supply, the cheapest station of each pump among those that miss least. A station's margins are
 * worked out only where it could win.
 */
export class BestStations {
  offers = new Map();

  constructor(practice) {
    this.practice = practice;
  }

  offer(supply, pump, cost, missed) {
    if (!this.offers.has(supply)) this.offers.set(supply, []);
    this.offers.get(supply).push({ pump, cost, missed });
  }

  /** The weight of what the supply must give up, and its costs by pump. */
  on(supply) {
    const [costs, offers] = [new Map(), this.offers.get(supply) ?? []];
    let least = Infinity;
    for (const { pump, cost, missed } of offers.sort((first, second) => first.cost - second.cost)) {
      if (least === 0 && costs.has(pump)) continue;
      const weight = this.practice === 'least-cost' ? 0 : weightOf(missed());
      if (weight < least) costs.clear();
      least = Math.min(least, weight);
      if (weight === least && !costs.has(pump)) costs.set(pump, cost);
    }
    return { weight: least, costs };
  }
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
