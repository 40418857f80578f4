import { diceFor } from './dice.ts';

const HOURS = 6;
/** One of a file's numbers for each SI one. Emitters are scaled as flows, since any size will do. */
const UNITS = {
  LPS: { flow: 1, length: 1, bore: 1, pressure: 1 },
  CMH: { flow: 3.6, length: 1, bore: 1, pressure: 1 },
  GPM: { flow: 15.850323, length: 1 / 0.3048, bore: 1 / 25.4, pressure: 0.4333 / 0.3048 },
};

/**
 * A source feeds one zone, and that another, by a pipe, a pump or a valve. It has patterns, controls, rules, leaks,
 * emitters and curves. `inp` writes it in the variants that a test needs.
 */
export function randomNetwork(seed, { hasSecondSource }) {
  const { share, below, chance, pick } = diceFor('network', seed);
  const between = (low, high) => Number((low + (high - low) * share()).toFixed(3));
  const flowUnit = pick(Object.keys(UNITS));
  const { flow, length, bore, pressure } = UNITS[flowUnit];
  const [formula, wall] = pick([
    ['H-W', 130],
    ['D-W', 0.1],
    ['C-M', 0.01],
  ]);
  const [start, clock, peak] = [below(HOURS), below(24), 2 + below(HOURS - 2)];
  const factors = (low, high) => Array.from({ length: HOURS }, () => between(low, high));
  const multiplier = pick([1, 1.5]);
  const lines = {
    RESERVOIRS: [],
    PIPES: [],
    PUMPS: [],
    VALVES: [],
    CURVES: [],
    CONTROLS: [],
    RULES: [],
    EMITTERS: [],
    LEAKAGE: [],
    TAGS: [],
    PATTERNS: [
      `Use ${factors(0.1, 1)
        .with((start + peak) % HOURS, 1.5)
        .join(' ')}`,
      'Steady 1',
    ],
    TIMES: [`DURATION ${HOURS - 1}`, `PATTERN START ${start}`, `START CLOCKTIME ${clock}`],
    OPTIONS: [
      `UNITS ${flowUnit}`,
      `HEADLOSS ${formula}`,
      `EMITTER EXPONENT ${pick([0.5, 0.8, 1.1])}`,
      `DEMAND MULTIPLIER ${multiplier}`,
      'BACKFLOW ALLOWED NO',
      'ACCURACY 0.00001',
      'TRIALS 500',
      'UNBALANCED CONTINUE',
    ],
  };
  const [junctions, pipes, tanks] = [[], [], []];

  const command = (link, order, hour) => {
    const how = pick(['TIME', 'CLOCKTIME', 'RULE']);
    const time = how === 'CLOCKTIME' ? (clock + hour) % 24 : hour;
    if (how !== 'RULE') return lines.CONTROLS.push(`LINK ${link} ${order} AT ${how} ${time}`);
    const action = `THEN LINK ${link} ${Number(order) ? 'SETTING' : 'STATUS'} IS ${order}`;
    lines.RULES.push(`RULE R${lines.RULES.length}`, `IF SYSTEM TIME = ${hour}`, action);
  };
  const anyHour = () => 1 + below(HOURS - 1);
  const pipe = (from, to, status = 'OPEN') => {
    const id = `P${pipes.length}`;
    pipes.push({ id, from, to });
    lines.PIPES.push(
      `${id} ${from} ${to} ${between(50, 400) * length} ${between(35, 70) * bore} ${wall} 0 ${status}`,
    );
    if (chance(0.3)) lines.LEAKAGE.push(`${id} ${between(0, 2)} ${between(0, 0.02)}`);
    return id;
  };
  const pump = (from, to, head) => {
    const id = `U${lines.PUMPS.length}`;
    const points = pick([
      [[8, 0.75]],
      [
        [0, 1],
        [8, 0.8],
        [16, 0.4],
      ],
      [
        [0, 1],
        [5, 0.9],
        [10, 0.7],
        [20, 0.2],
      ],
    ]);
    lines.CURVES.push(...points.map(([x, y]) => `${id} ${x * flow} ${y * head * length}`));
    const speed = pick(['', `SPEED ${between(0.9, 1.2)}`, `PATTERN ${id}`]);
    lines.PATTERNS.push(`${id} ${factors(0.9, 1.2).join(' ')}`);
    lines.PUMPS.push(`${id} ${from} ${to} HEAD ${id} ${speed}`);
    if (chance(0.5)) command(id, between(0.9, 1.3), anyHour());
  };
  const reducer = (from, to) => {
    lines.VALVES.push(`V ${from} ${to} ${50 * bore} PRV ${between(8, 25) * pressure}`);
    if (chance(0.6)) command('V', pick(['OPEN', between(8, 35) * pressure]), anyHour());
  };
  const source = (id, head) => {
    if (chance(0.4)) {
      tanks.push((level) => `${id} ${head * length} ${4 * level * length} 0 ${4 * length} 1 0 ${id}`);
      // So large that its level stays where it starts.
      return lines.CURVES.push(`${id} 0 0`, `${id} ${length} 1e9`, `${id} ${5 * length} 9e9`);
    }
    const base = pick([1, head * length]);
    lines.RESERVOIRS.push(`${id} ${base} ${id}`);
    lines.PATTERNS.push(
      `${id} ${factors(0.9, 1.2)
        .map((factor) => (factor * head * length) / base)
        .join(' ')}`,
    );
  };
  const zone = (name) => {
    const ids = Array.from({ length: 2 + below(4) }, (_, at) => `${name}${at}`);
    ids.forEach((id, at) => {
      const taps = at === 1 || (at > 1 && chance(0.4)) ? 1 + below(4) : 0;
      junctions.push({ id, elevation: between(0, 12), taps, demand: taps ? 0 : between(0.05, 0.4) });
      if (taps) lines.TAGS.push(`NODE ${id} taps=${taps}`);
      else if (chance(0.4)) lines.EMITTERS.push(`${id} ${between(0.002, 0.02) * flow}`);
      if (at === 0) return;
      if (chance(0.8)) pipe(ids[below(at)], id);
      else command(pipe(ids[below(at)], id, 'CLOSED'), 'OPEN', 1);
    });
    const isOpen = chance(0.5);
    if (chance(0.7))
      command(pipe(ids[0], ids.at(-1), isOpen ? 'OPEN' : 'CLOSED'), isOpen ? 'CLOSED' : 'OPEN', anyHour());
    return ids;
  };

  const [upper, lower] = [zone('A'), zone('B')];
  const isPumped = chance(0.4);
  source('S', isPumped ? between(2, 6) : between(28, 55));
  if (isPumped) pump('S', upper[0], between(35, 50));
  else pipe('S', upper[0]);
  pick([pipe, reducer, (from, to) => pump(from, to, 15)])(pick(upper), lower[0]);
  if (hasSecondSource) {
    source('T', between(20, 40));
    command(pipe('T', lower.at(-1)), 'CLOSED', anyHour());
  }

  /** `drawn` gives a junction a steady flow in L/s. `level` is a share of each tank's depth. */
  const inp = ({ drawn = () => undefined, level = 0.5, without = [] } = {}) => {
    const JUNCTIONS = junctions.map(({ id, elevation, demand }) => {
      const steady = drawn(id);
      return `${id} ${elevation * length} ${steady === undefined ? `${demand * flow} Use` : `${(steady * flow) / multiplier} Steady`}`;
    });
    const { RESERVOIRS, ...rest } = lines;
    return Object.entries({ JUNCTIONS, RESERVOIRS, TANKS: tanks.map((tank) => tank(level)), ...rest })
      .filter(([section]) => !without.includes(section))
      .map(([section, rows]) => `[${section}]\n${rows.join('\n')}\n`)
      .join('');
  };
  return { inp, junctions, pipes, peakTime: 3600 * peak };
}
