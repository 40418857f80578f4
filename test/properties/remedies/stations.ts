import { edited, example } from '../../support/cases.ts';
import { diceFor } from '../../support/dice.ts';
import { catalog, documentOf, pipesFor } from '../../support/random-stations.ts';

const PARTS = ['body', 'column', 'drivehead', 'pipe', 'shaft'];

/** A component written out with its parts, so that a test can change any of its figures. */
export function inline(key) {
  const { revision, ...document } = documentOf(key);
  const parts = PARTS.filter((part) => typeof document[part] === 'string');
  return { ...document, ...Object.fromEntries(parts.map((part) => [part, inline(document[part])])) };
}

const sun = example('check-solar').site.solar;

function toolsFor(dice) {
  const between = (low, high) => Number((low * (high / low) ** dice.share()).toPrecision(3));
  const anyOf = (kind, suits = () => true) => {
    const suited = catalog.all(kind).filter(suits);
    return inline(dice.pick(suited.length > 0 ? suited : catalog.all(kind)).key);
  };
  /** In it, this many L/s move at about 0.5 to 3.5 m/s. */
  const pipeFor = (use, flow) =>
    anyOf('pipe', (pipe) => {
      const velocity = flow / 1000 / (0.785 * pipe.internalDiameter ** 2);
      return pipesFor(use).includes(pipe) && velocity > 0.5 && velocity < (dice.chance(0.3) ? 3.5 : 1.5);
    });
  const rarely = (value) => (dice.chance(0.25) ? value : undefined);
  return { ...dice, between, anyOf, pipeFor, rarely };
}

function electricSupply({ anyOf, chance }) {
  const small = anyOf('generator', ({ ratedPower }) => ratedPower < 12000);
  return chance(0.5) ? { type: 'grid' } : { type: 'generator', generator: chance(0.5) ? small : undefined };
}

function solarSupply({ anyOf, below, chance, rarely }, pump) {
  const module = anyOf('pv-module');
  const modulesInSeries = 3 + below(16);
  const wanted = (1000 * pump.motorPower.value * (1 + below(4))) / 2;
  return {
    type: chance(0.8) ? 'solar' : 'hybrid',
    module,
    modulesInSeries,
    strings: Math.ceil(wanted / modulesInSeries / module.peakPower.value),
    inverter: rarely(anyOf('solar-inverter')),
  };
}

/** Each gives its equipment, with a flow in L/s and a head in metres that would suit it. */
function submersibleSet(tools, isSolar) {
  const { anyOf, between, pipeFor, rarely } = tools;
  const pump = anyOf('submersible', ({ motorPower }) => motorPower <= (isSolar ? 5500 : 15000));
  const { flow, head } = pump.rating.points[Math.floor(pump.rating.points.length / 2)];
  if (tools.chance(0.1)) pump.motorPower.value *= 0.7;
  const equipment = {
    type: 'submersible',
    pump,
    riser: pipeFor('riser', flow),
    cable: rarely(anyOf('cable', ({ maxCurrent }) => maxCurrent < 30)),
    supply: isSolar ? solarSupply(tools, pump) : electricSupply(tools),
    speedRatio: isSolar ? undefined : rarely(rarely(between(0.5, 1))),
    throttle: isSolar ? undefined : rarely({ opening: between(0.1, 1), kv: between(2 * flow, 12 * flow) }),
  };
  return { equipment, flow, head };
}

function progressiveCavitySet({ anyOf, between, chance, pick }) {
  const combination = anyOf('pc-combination');
  const { flow, head } = pick(
    combination.body.flowRating.points.filter((at) => at.head > 20 && at.flow > 0.2),
  );
  if (chance(0.2)) combination.drivehead.maxPower = '1 kW';
  const equipment = {
    type: 'progressive-cavity',
    combination,
    engine: edited(anyOf('engine'), chance(0.2) ? { 'clutch.engagementSpeed': '1600 rpm' } : {}),
    engineSpeed: `${between(1300, 2300)} rpm`,
    pumpPulley: `${pick([160, 200, 250, 315, 400])} mm`,
  };
  return { equipment, flow, head: 0.7 * head };
}

/** A station that is put together by someone who guesses, so that most fail one rule or several. */
export function guessedStation(kind, seed) {
  const tools = toolsFor(diceFor('remedies', kind, seed));
  const { between, pick, pipeFor, rarely } = tools;
  const { equipment, flow, head } =
    kind === 'progressive-cavity' ? progressiveCavitySet(tools) : submersibleSet(tools, kind === 'solar');
  const lift = head * between(0.5, 1.05);
  const level = Math.round(lift * between(0.15, 0.6));
  const drawdown = between(2, 10);
  const pumpDepth = Math.round(level + drawdown * between(0.8, 4) + 4);
  const length = Math.round(lift + between(100, 1500));
  const dailyVolume = flow * 3.6 * between(2, 9);
  const main = pipeFor('main', flow);
  const mainSections = rarely(
    [main, pipeFor('main', flow)].map((pipe) => ({ pipe, length: `${length / 2} m` })),
  );
  return JSON.parse(
    JSON.stringify({
      site: {
        waterTemperature: `${pick([15, 20, 30, 38])} °C`,
        altitude: `${between(10, 2500)} m`,
        solar: kind === 'solar' ? sun : undefined,
        electricity: rarely(rarely({ phases: 1 })),
      },
      borehole: {
        staticLevel: `${level} m`,
        depth: `${Math.round(pumpDepth + between(1, 200) - 1)} m`,
        casingDiameter: `${pick([110, 150, 150, 200, 200, 200])} mm`,
        screens: rarely([{ from: `${level + 1} m`, to: `${level + 4} m` }]),
        tests: [{ flow: `${flow * between(1, 3)} L/s`, drawdown: `${drawdown} m` }],
      },
      delivery: {
        length: `${length} m`,
        rise: `${Math.round(lift - level)} m`,
        profile: rarely([{ distance: `${length / 2} m`, elevation: `${-between(1, 40)} m` }]),
      },
      demand: { dailyVolume: `${dailyVolume} m3` },
      storage: kind === 'solar' ? { volume: `${dailyVolume * between(0.3, 2)} m3` } : undefined,
      equipment: { ...equipment, main, mainSections, pumpDepth: `${pumpDepth} m` },
    }),
  );
}

const TROUBLES = [
  ({ between }) => ({ 'borehole.safeYield': `${between(0.05, 0.6)} L/s` }),
  ({ between }) => ({ 'borehole.safeYield': `${between(0.3, 0.9)} L/s`, demand: { flow: '1 L/s' } }),
  ({ between }) => ({ 'borehole.safeYield': '0.08 L/s', 'demand.dailyVolume': `${between(0.5, 1.8)} m3` }),
  ({ between }) => ({ 'borehole.casingDiameter': `${between(90, 108)} mm` }),
  ({ between }, level) => ({ 'borehole.depth': `${level + between(4, 12)} m` }),
  ({ between }, level) => ({ pumpDepth: `${level + between(3, 10)} m` }),
  ({ between }) => ({ 'site.electricity.hoursADay': `${between(2, 6)} h`, 'borehole.safeYield': '1 L/s' }),
  ({ pick }) => ({ 'candidates.submersibles': [pick(['sp-2a-6', 'sp-2a-18', 'sp-3a-12', 'sp-17-8'])] }),
];

/** A request for a design on the grid, with one thing that is likely to leave it without an option. */
export function troubledSite(seed) {
  const tools = toolsFor(diceFor('sites', seed));
  const { between } = tools;
  const level = Math.round(between(12, 60));
  const site = {
    borehole: {
      staticLevel: `${level} m`,
      depth: `${level + 50} m`,
      safeYield: '2.4 L/s',
      tests: [{ flow: '0.4 L/s', drawdown: '2.5 m' }],
    },
    delivery: { length: `${between(50, 1500)} m`, rise: `${between(5, 35)} m` },
    demand: { dailyVolume: `${between(20, 45)} m3` },
    supplies: ['grid'],
    limit: 1,
  };
  return edited(site, TROUBLES[seed % TROUBLES.length](tools, level));
}
