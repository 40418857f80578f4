import { type Catalog, InputError, networkRequestSchema, refusal, refuse, requireRates } from '#contracts';
import { convert } from '#economics';
import { nameOf, type Pipe } from '#equipment';
import { headOf } from '#hydraulics';
import { boreOf, headLimitOf } from '#station';
import { figure, FOOT, type Metres, showFigure } from '#units';
import type { InpUnits } from '../inp/inp-units.ts';
import { readPlainTable, sheetOfText, type TableColumn } from '../models/plain-table.ts';
import type { Problem } from '../read-network.ts';

/** A pipe that can be bought. */
export interface Size {
  readonly name: string;
  readonly pipe?: Pipe;
  readonly diameter: Metres;
  readonly pricePerMetre: number;
  /** In the file's own unit. Without it, each link keeps its own. */
  readonly roughness?: number;
  readonly headLimit: Metres;
}

type Listed = Exclude<NonNullable<NonNullable<Problem['request']['sizing']>['sizes']>, string>;

const COLUMNS: readonly TableColumn[] = [
  { field: 'name', names: 'name, description', as: 'text' },
  {
    field: 'diameter',
    names: 'diameter, internal diameter, inside diameter, bore, size, diamètre',
    as: 'diameter',
    isRequired: true,
  },
  {
    field: 'pricePerMetre',
    names:
      'cost per metre, cost per meter, cost per m, price per metre, price per meter, price per m, cost/m, price/m, unit cost, cost, price, prix',
    as: 'number',
  },
  {
    field: 'pricePerFoot',
    names: 'cost per foot, cost per ft, price per foot, price per ft, cost/ft, price/ft',
    as: 'number',
  },
  { field: 'roughness', names: 'roughness', as: 'diameter' },
  { field: 'hazenWilliamsC', names: 'Hazen-Williams C, C, HW, HW C', as: 'number' },
  { field: 'pressureLimit', names: 'pressure limit, pressure class, class, max pressure', as: 'pressure' },
];

function readSizeTable(text: string, catalog: Catalog): Listed {
  const table = readPlainTable(sheetOfText(text, 'sizes'), COLUMNS, 'sizes');
  if (table.faults.length > 0) throw refusal(table.faults);
  const per = /(?:\/|\bper\b)\s*(.+)$/i.exec(table.unitOf('pricePerMetre') ?? '')?.[1] ?? 'm';
  if (!/^(m|metre|meter|ft|foot)$/i.test(per))
    refuse('invalid', 'sizes', 'Give the cost per metre or per foot.');
  const sizes = table.rows.map(({ pricePerFoot, pricePerMetre, ...size }) => {
    const byFoot = (pricePerFoot ?? (/^f/i.test(per) ? pricePerMetre : undefined)) as number | undefined;
    return { ...size, pricePerMetre: byFoot === undefined ? pricePerMetre : byFoot / FOOT };
  });
  try {
    return catalog.read(networkRequestSchema, { inp: '', sizing: { sizes } }).sizing?.sizes as Listed;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.faults.map(({ path, message }) => {
      const [, row, field] = /sizes\.(\d+)\.(\w+)/.exec(path) ?? [];
      return { path: row ? table.placeOf(Number(row), field) : 'sizes', message };
    });
    throw new InputError(error.reason, faults);
  }
}

function listedSizes(listed: Listed, { conditions }: Problem, units: InpUnits): Size[] {
  return listed.map(({ name, diameter, pricePerMetre, roughness, hazenWilliamsC, pressureLimit }) => {
    const own = {
      'H-W': hazenWilliamsC,
      'D-W': roughness === undefined ? undefined : Math.max(roughness, 1e-9) / units.roughness,
      'C-M': undefined,
    }[units.formula];
    if (own === undefined && (roughness ?? hazenWilliamsC) !== undefined)
      refuse(
        'invalid',
        'sizing.sizes',
        `The network's friction formula is ${units.formula}, and these sizes give a roughness for another.`,
      );
    return {
      name: name ?? showFigure(figure(diameter, 'diameter'), units.isMetric ? 'metric' : 'us', 5),
      diameter,
      pricePerMetre,
      roughness: own,
      headLimit: pressureLimit ? headOf(pressureLimit, conditions.water) : Infinity,
    };
  });
}

function catalogSizes({ request, conditions }: Problem, units: InpUnits, catalog: Catalog): Size[] {
  const mains =
    request.candidates?.pipes ??
    catalog.all('pipe').filter(({ uses, price }) => uses.includes('main') && price);
  if (mains.length === 0)
    refuse('invalid', 'sizing.sizes', 'This is required, since the catalog has no main with a price.');
  requireRates(request, mains);
  const frictionMethod = units.formula === 'H-W' ? 'hazen-williams' : 'darcy-weisbach';
  const underFormula = { ...conditions, request: { parameters: { frictionMethod } } } as const;
  return mains.map((pipe, at) => {
    const { price = refuse('invalid', `candidates.pipes.${at}`, 'This pipe has no price to rank it by.') } =
      pipe;
    const { diameter, roughness, hazenWilliamsC } = boreOf(pipe, underFormula);
    return {
      name: nameOf(pipe),
      pipe,
      diameter,
      pricePerMetre: convert(price.amount, price.currency, conditions.exchange) / (price.per ?? 1),
      roughness:
        units.formula === 'C-M' ? undefined : (hazenWilliamsC ?? Math.max(roughness, 1e-9) / units.roughness),
      headLimit: headLimitOf(pipe, conditions),
    };
  });
}

export function sizesFor(problem: Problem, units: InpUnits, catalog: Catalog): Size[] {
  const { sizing, candidates } = problem.request;
  const given = sizing?.sizes;
  if (given === undefined) return catalogSizes(problem, units, catalog);
  if (candidates) refuse('invalid', 'candidates', 'Give either these or sizing.sizes.');
  return listedSizes(typeof given === 'string' ? readSizeTable(given, catalog) : given, problem, units);
}
