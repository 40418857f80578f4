import { quantileSorted } from 'd3-array';
import {
  type Amount,
  type Catalog,
  type CheckResponse,
  InputError,
  read,
  refuse,
  type RiskRequest,
  type RiskResponse,
  riskSchema,
  SWEEP_LIMITS,
} from '#contracts';
import { normalFrom, randomForSeed, toSignificant } from '#numerics';
import { valueAt } from '#catalog-import';
import type { UnitSystem } from '#units';
import { outputColumns, type Outputs, outputsOf } from './outputs.ts';
import {
  amountOf,
  checkWith,
  failuresOf,
  isSolarCheck,
  mostTrialsOf,
  refusalOf,
  requireOneUnit,
  withValueAt,
} from './trial.ts';

const USUAL_RUNS = 1000;
const USUAL_SOLAR_RUNS = 200;

interface Spread {
  readonly input: string;
  readonly likeliest: Amount;
  draw(random: () => number): Amount;
}

function spreadOf(
  { input, from = 0, to = 0, likeliest, mean, deviation = 0 }: RiskRequest['spreads'][number],
  index: number,
): Spread {
  const path = `spreads.${index}`;
  if (mean !== undefined) {
    const { values, unit } = requireOneUnit([mean, deviation], path);
    if (values[1] < 0) refuse('invalid', `${path}.deviation`, 'This cannot be negative.');
    return {
      input,
      likeliest: mean,
      draw: (random) => amountOf(values[0] + values[1] * normalFrom(random), unit),
    };
  }
  const { values, unit } = requireOneUnit(likeliest === undefined ? [from, to] : [from, to, likeliest], path);
  const [low, high, peak = (low + high) / 2] = values;
  if (!(low <= peak && peak <= high))
    refuse(
      'invalid',
      path,
      `These must run from low to high: from, ${likeliest === undefined ? '' : 'likeliest, '}to.`,
    );
  const width = high - low;
  const triangular = (share: number): number =>
    share * width < peak - low
      ? low + Math.sqrt(share * width * (peak - low))
      : high - Math.sqrt((1 - share) * width * (high - peak));
  return {
    input,
    likeliest: amountOf(peak, unit),
    draw: (random) => amountOf(likeliest === undefined ? low + width * random() : triangular(random()), unit),
  };
}

/**
 * What a check would choose is bought once, for the likeliest values. Choosing it again for every draw would give
 * the station a better chance than it has.
 */
function withChoicesFixed(
  check: unknown,
  { components, billOfQuantities, solar, supply }: CheckResponse,
): unknown {
  const keyOf = (wanted: string): string | undefined => components.find(({ kind }) => kind === wanted)?.key;
  const tank = billOfQuantities.find(({ item }) => item === 'tank');
  const choices = {
    'equipment.cable': keyOf('cable'),
    'equipment.sleeve':
      supply === 'engine' ? undefined : billOfQuantities.some(({ item }) => item === 'sleeve'),
    'equipment.supply.generator': keyOf('generator'),
    'equipment.supply.inverter': keyOf('solar-inverter'),
    'equipment.supply.module': keyOf('pv-module'),
    'equipment.supply.modulesInSeries': solar?.modulesInSeries,
    'equipment.supply.strings': solar?.strings,
    'storage.tank': tank?.key,
    'storage.count': tank?.quantity,
  };
  return Object.entries(choices).reduce((body, [input, chosen]) => {
    return chosen === undefined || valueAt(body, input) !== undefined
      ? body
      : withValueAt(body, input, chosen);
  }, check);
}

/** Wilson's score interval at 95%. */
function intervalOf(chance: number, runs: number): RiskResponse['interval'] {
  const weight = 1.96 ** 2 / runs;
  const centre = (chance + weight / 2) / (1 + weight);
  const reach = Math.sqrt(weight * chance * (1 - chance) + weight ** 2 / 4) / (1 + weight);
  const [low, high] = [centre - reach, centre + reach].map((end) => Number(Math.abs(end).toFixed(4)));
  return { low, high };
}

/** The chance that a station passes when some inputs are uncertain. Throws an `InputError` for a bad request. */
export function runRisk(body: unknown, catalog: Catalog, units: UnitSystem = 'metric'): RiskResponse {
  const { check, seed = 1, outputs: asked, ...request } = read(riskSchema, body);
  const spreads = request.spreads.map(spreadOf);
  const inputs = spreads.map(({ input }) => input);
  const most = mostTrialsOf(check, SWEEP_LIMITS.runs);
  const { runs = Math.min(most, isSolarCheck(check) ? USUAL_SOLAR_RUNS : USUAL_RUNS) } = request;
  if (runs > most) refuse('too-large', 'runs', `The limit for this check is ${most}.`);
  const likeliest = checkWith(
    check,
    spreads.map((spread) => [spread.input, spread.likeliest]),
    catalog,
    units,
  );
  if (likeliest instanceof InputError) throw refusalOf(likeliest, inputs, 'spreads');
  const built = withChoicesFixed(check, likeliest);

  const random = randomForSeed(seed);
  const failures = new Map<string, { count: number; example: string }>();
  const outputs: Outputs[] = [];
  const noteFailure = ({ code, message }: { code: string; message: string }): void => {
    const known = failures.get(code) ?? { count: 0, example: message };
    failures.set(code, { ...known, count: known.count + 1 });
  };
  let passes = 0;
  for (let run = 0; run < runs; run++) {
    const result = checkWith(
      built,
      spreads.map((spread) => [spread.input, spread.draw(random)]),
      catalog,
      units,
    );
    if (result instanceof InputError) {
      if (run === runs - 1 && outputs.length === 0) throw refusalOf(result, inputs, 'spreads');
      // Often the worst draws, such as water below the borehole's bottom. To leave them out would flatter the station.
      noteFailure({ code: 'impossible-input', message: result.message });
      continue;
    }
    if (result.verdict !== 'fail') passes++;
    outputs.push(outputsOf(result));
    failuresOf(result).forEach(noteFailure);
  }

  const shareOf = (times: number): number => toSignificant(times / runs, 6);
  return {
    ...(likeliest.name !== undefined && { name: likeliest.name }),
    chance: shareOf(passes),
    interval: intervalOf(passes / runs, runs),
    runs,
    seed,
    failures: [...failures]
      .map(([code, { count, example }]) => ({ code, chance: shareOf(count), example }))
      .sort((first, second) => second.chance - first.chance),
    outputs: outputColumns(outputs, asked).flatMap((column) => {
      const values = outputs
        .flatMap((row) => row[column.name]?.value ?? [])
        .sort((first, second) => first - second);
      const [low, median, high] = [0.05, 0.5, 0.95].map((share) =>
        toSignificant(quantileSorted(values, share) ?? 0, 6),
      );
      return values.length > 0 ? { ...column, low, median, high } : [];
    }),
  };
}
