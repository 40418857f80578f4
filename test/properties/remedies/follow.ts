import { readQuantity } from '#units';
import { edited } from '../../support/cases.ts';
import { inline } from './stations.ts';

// Follows a remedy as its reader would: from its words alone, by editing the request.

const si = (given, dimension) =>
  readQuantity(typeof given === 'string' ? given : `${given.value} ${given.unit}`, dimension);
const metres = (given) => si(given, 'length');
const litresASecond = (given) => 1000 * si(given, 'flow');
const kilowatts = (given) => si(given, 'power') / 1000;
const share = (percent) => Number.parseFloat(percent) / 100;
const phasesIn = (word) => (word === 'single' ? 1 : 3);

const under = (path, changes) =>
  Object.fromEntries(Object.entries(changes).map(([name, value]) => [`${path}.${name}`, value]));
const riserPath = ({ equipment }) =>
  equipment.riser ? 'equipment.riser' : 'equipment.combination.column.pipe';

function inEachMainPipe({ main, mainSections = [] }, edit) {
  const inSections = mainSections.map(({ pipe }, at) =>
    under(`equipment.mainSections.${at}.pipe`, edit(pipe)),
  );
  return Object.assign(under('equipment.main', edit(main)), ...inSections);
}

function scaled({ units, points }, ratios) {
  const scale = (point) => Object.entries(point).map(([name, value]) => [name, value * (ratios[name] ?? 1)]);
  return { units, points: points.map((point) => Object.fromEntries(scale(point))) };
}

function along(points, from, to, at) {
  const next = Math.max(
    1,
    points.findIndex((point) => point[from] >= at || point === points.at(-1)),
  );
  const [low, high] = [points[next - 1], points[next]];
  return low[to] + ((high[to] - low[to]) * (at - low[from])) / (high[from] - low[from]);
}

/** The usual widths of pumps in mm, by the most that they give in L/s. */
const widthFor = (flow) => (flow <= 2 ? 74 : flow <= 5 ? 95 : flow <= 20 ? 135 : flow <= 35 ? 175 : 220);
const MOTORS = [
  0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 9.2, 11, 13, 15, 18.5, 22, 26, 30, 37, 45, 55,
];

/** A pump of the same family whose best efficiency is at this duty, with a motor that it cannot overload. */
function pumpMadeFor(pump, flow, head) {
  const efficiency = (point) => (point.flow * point.head) / point.shaftPower;
  const best = pump.rating.points.reduce((one, other) => (efficiency(other) > efficiency(one) ? other : one));
  const [inFlow, inHead] = [litresASecond(flow) / best.flow, metres(head) / best.head];
  const inPower = inFlow * inHead;
  const rating = scaled(pump.rating, {
    flow: inFlow,
    head: inHead,
    shaftPower: inPower,
    electricPower: inPower,
  });
  const most = Math.max(...rating.points.map(({ shaftPower }) => shaftPower));
  return {
    ...pump,
    rating,
    motorPower: `${MOTORS.find((size) => size >= most) ?? most} kW`,
    shutoffHead: pump.shutoffHead && `${inHead * metres(pump.shutoffHead)} m`,
    diameter: `${Math.max(1000 * metres(pump.diameter), widthFor(litresASecond(flow)))} mm`,
  };
}

/** A body that works at no more than 80% of its highest head. */
function bodyMadeFor({ combination: { body }, engine, engineSpeed, pumpPulley }, flow, head) {
  const rpm = (Number.parseFloat(engineSpeed) * metres(engine.clutch.pulleyDiameter)) / metres(pumpPulley);
  const { points } = body.flowRating;
  const inHead = Math.max(1, metres(head) / (0.8 * Math.max(...points.map((point) => point.head))));
  const flows = [...new Set(points.map(({ speed }) => speed))].map((speed) => {
    const curve = points.filter((point) => point.speed === speed);
    return { speed, flow: along(curve, 'head', 'flow', metres(head) / inHead) };
  });
  const inFlow = litresASecond(flow) / along(flows, 'speed', 'flow', rpm);
  return {
    ...body,
    diameter: `${Math.max(1000 * metres(body.diameter), widthFor(litresASecond(flow)))} mm`,
    flowRating: scaled(body.flowRating, { head: inHead, flow: inFlow }),
    powerRating: scaled(body.powerRating, { head: inHead, power: inFlow * inHead }),
  };
}

function withBore({ internalDiameter, externalDiameter }, bore) {
  const ratio = metres(bore) / metres(internalDiameter);
  return { internalDiameter: bore, externalDiameter: `${ratio * metres(externalDiameter)} m` };
}

/** The wall of a plastic pipe grows with its class. */
function inClass({ internalDiameter, externalDiameter, pressureLimit, material }, isSteel, rating) {
  const bore = metres(internalDiameter);
  const ratio = Math.max(1, si(rating, 'pressure') / si(pressureLimit, 'pressure'));
  const walls = isSteel && material !== 'steel' ? 0.008 : ratio * (metres(externalDiameter) - bore);
  return {
    pressureLimit: ratio > 1 ? rating : pressureLimit,
    externalDiameter: `${bore + walls} m`,
    material: isSteel ? 'steel' : material,
  };
}

function generatorOf(phases, frequency, ratedApparentPower, ratedPower) {
  const power = kilowatts(ratedPower);
  const points = [0.25, 1].map((load) => ({ power: load * power, fuelRate: (0.1 + 0.3 * load) * power }));
  const rating = { units: { power: 'kW', fuelRate: 'L/h' }, points };
  const set = { phases: phasesIn(phases), frequency, ratedApparentPower, ratedPower, rating };
  return { kind: 'generator', key: 'bought', ...set };
}

/** In a clause, each # stands for a figure with its unit. Each edit gets the request and then the figures. */
const EDITS = {
  '(?:lower|raise) the pump to #': ({ equipment }, depth) => ({
    [equipment ? 'equipment.pumpDepth' : 'pumpDepth']: depth,
  }),
  'deepen the borehole to #': (_, depth) => ({ 'borehole.depth': depth }),
  'use a borehole with a casing of #': (_, casing) => ({ 'borehole.casingDiameter': casing }),
  'have the controller hold the pump to #, entered as the safe yield': (_, flow) => ({
    'borehole.safeYield': flow,
  }),
  "spread the day's # over #": (_, dailyVolume, pumpingHours) => ({ demand: { dailyVolume, pumpingHours } }),
  'pump for # a day': (_, hours) => ({ 'demand.pumpingHours': hours }),
  'lower the demand to # a day(?:, pumped in #)?, and find the rest from another source': (
    { demand },
    dailyVolume,
    pumpingHours = demand.pumpingHours,
  ) => ({ demand: { dailyVolume, pumpingHours } }),
  'pump from # boreholes like this one, each with this pump': (_, count) => ({
    'equipment.pumpsInParallel': Number(count),
  }),
  'lift the water in stages, the first to a tank # above the wellhead': (_, rise) => ({
    'delivery.rise': rise,
  }),
  'add storage, to hold # in all': (_, volume) => ({ storage: { volume } }),
  'make the flow take at least # to stop, with a surge vessel or a soft stop': (_, time) => ({
    'delivery.stopTime': time,
  }),

  'lay the main in (steel )?pipe of the same bore, rated for at least #': ({ equipment }, steel, rating) =>
    inEachMainPipe(equipment, (pipe) => inClass(pipe, steel, rating)),
  '(?:widen|narrow) the main to a bore of #': ({ equipment }, bore) =>
    under('equipment.main', withBore(equipment.main, bore)),
  '(?:widen|narrow) the main to a bore of # wherever it is (less|more)': ({ equipment }, bore, side) =>
    inEachMainPipe(equipment, (pipe) =>
      metres(pipe.internalDiameter) < metres(bore) === (side === 'less') ? withBore(pipe, bore) : {},
    ),
  'choose a (steel )?(?:riser|column) of the same bore, rated for at least #': (
    request,
    steel,
    pressureLimit,
  ) => under(riserPath(request), { pressureLimit, ...(steel && { material: 'steel' }) }),
  'choose a riser with a bore of #, no more than # across its couplings': ({ equipment }, bore, width) =>
    under('equipment.riser', { ...withBore(equipment.riser, bore), couplingDiameter: width }),
  'choose a riser that is rated to carry a # motor at #': (_, maxMotorPower, maxPumpDepth) =>
    under('equipment.riser', { maxMotorPower, maxPumpDepth }),
  'choose a column that is rated to carry the pump at #': (_, maxPumpDepth) =>
    under('equipment.combination.column', { maxPumpDepth, 'pipe.maxPumpDepth': maxPumpDepth }),

  'choose a pump made for # at #(?:, with no throttle or drive)?': ({ equipment }, flow, head) =>
    under('equipment', {
      pump: pumpMadeFor(equipment.pump, flow, head),
      speedRatio: undefined,
      throttle: undefined,
    }),
  'offer a pump made for # at #, no more than # across': (_, flow, head, diameter) => ({
    'candidates.submersibles': [{ ...pumpMadeFor(inline('sp-5a-12'), flow, head), key: 'offered', diameter }],
  }),
  'choose a pump that gives # against # at this speed': ({ equipment }, flow, head) => ({
    'equipment.combination.body': bodyMadeFor(equipment, flow, head),
  }),
  'choose a pump for the same duty that is no more than # across': ({ equipment }, width) => ({
    [`equipment.${equipment.pump ? 'pump' : 'combination.body'}.diameter`]: width,
  }),
  'choose this pump with a # motor': (_, power) => ({ 'equipment.pump.motorPower': power }),
  'choose a pump with the same curve whose motor is for # (\\w+)-phase #': (_, voltage, phases, frequency) =>
    under('equipment.pump', { voltage, phases: phasesIn(phases), frequency }),
  '(fit a|leave out the) cooling sleeve': (_, verb) => ({ 'equipment.sleeve': verb === 'fit a' }),
  'throttle the pump with a regulating valve set to kv #': (_, kv) => ({
    'equipment.throttle': { opening: 1, kv: Number(kv) },
  }),
  '(?:open|close) the throttle to #(?: open)?': (_, opening) => ({
    'equipment.throttle.opening': share(opening),
  }),
  '(?:set the drive to|run the pump on a variable-speed drive at) # of the rated speed': (_, speed) =>
    under('equipment', { speedRatio: share(speed), 'supply.starter': undefined }),

  '(?:fit a # pump pulley and )?run the engine at #': ({ equipment }, pulley, engineSpeed) =>
    under('equipment', { pumpPulley: pulley ?? equipment.pumpPulley, engineSpeed }),
  'choose a drivehead rated for at least #': (_, power) => ({
    'equipment.combination.drivehead.maxPower': power,
  }),
  'choose an engine rated for # at #': ({ equipment: { engine } }, power, speed) => ({
    'equipment.engine.rating': scaled(engine.rating, {
      power: kilowatts(power) / along(engine.rating.points, 'speed', 'power', Number.parseFloat(speed)),
    }),
  }),
  'choose a cable of # that may carry #': (_, crossSection, maxCurrent) => {
    const impedance = {
      resistance: `${25 / Number.parseFloat(crossSection)} ohm/km`,
      reactance: '0.078 ohm/km',
    };
    return {
      'equipment.cable': { kind: 'cable', key: 'bought-cable', crossSection, maxCurrent, ...impedance },
    };
  },
  'fit a soft starter': () => ({ 'equipment.supply.starter': 'soft' }),
  'choose a (\\w+)-phase # generator of # and #': (_, ...set) => ({
    'equipment.supply.generator': generatorOf(...set),
  }),
  'add a (\\w+)-phase # generator of # and # for the dull days': (_, ...set) =>
    under('equipment.supply', { type: 'hybrid', generator: generatorOf(...set) }),

  '(?:wire the array as|add modules, to make) (\\d+) strings? of #': (_, strings, inSeries) =>
    under('equipment.supply', { strings: Number(strings), modulesInSeries: Number(inSeries) }),
  'choose an inverter for a # motor of # (\\w+)-phase # and an array of # at # to #': (
    _,
    ...[motorPower, voltage, phases, , maxArrayPower, minInputVoltage, maxInputVoltage]
  ) => ({
    'equipment.supply.inverter': {
      ...{ kind: 'solar-inverter', key: 'bought-inverter', conversionEfficiency: 0.96 },
      ...{ motorPower, voltage, phases: phasesIn(phases), maxArrayPower, minInputVoltage, maxInputVoltage },
    },
  }),
};

const FIGURE = String.raw`([\d.]+(?:%| [^\s,]+)?)`;
const READERS = Object.entries(EDITS).map(([clause, edit]) => [
  new RegExp(`^${clause.replaceAll('#', FIGURE)}$`, 'i'),
  edit,
]);

export const alternativesIn = (remedy) => remedy.slice(0, -1).split('. Or ');

/** The request with every step of one alternative made. A step that cannot be followed is an error. */
export function followed(request, alternative) {
  return alternative.split('; and ').reduce((before, clause) => {
    const [pattern, edit] = READERS.find(([words]) => words.test(clause)) ?? [];
    if (!pattern) throw new Error(`There is no way to follow "${clause}"`);
    return edited(before, edit(before, ...pattern.exec(clause).slice(1)));
  }, request);
}
