import type { CheckResponse, DesignResponse } from '#contracts';
import type { Quantity } from '#units';
import type { Fact } from './facts.ts';
import { inWords, percent, roughMoney, show, showFlow, showRoughly, showValue, unitCost } from './format.ts';
import { BASIS_LABELS, isPercentage } from './labels.ts';
import { chainagesOf, lineValvesInWords, reliefValvesInWords } from './main-summaries.ts';
import { driveSetting, nameplateInWords, starterInWords } from './motor-summaries.ts';
import { arrayFacing, showArrayPower } from './solar-summaries.ts';

export type Option = DesignResponse['options'][number];
export type BillLine = CheckResponse['billOfQuantities'][number];

export function bestOfEachSupply(options: readonly Option[]): Option[] {
  return options.filter((option) => option === options.find(({ supply }) => supply === option.supply));
}

export function lineOf(result: CheckResponse, item: string): BillLine | undefined {
  return result.billOfQuantities.find((line) => line.item === item);
}

export function isIllustrative(result: CheckResponse, key?: string): boolean {
  return result.dataQuality.illustrativeRatings.some((rating) => rating.key === key);
}

export function amountBought({ quantity, unit, length }: BillLine): string {
  if (!length) return unit === 'sum' && quantity === 1 ? 'lump sum' : String(quantity);
  return unit === 'run' && quantity === 1
    ? show(length)
    : `${show(length)} in ${quantity} ${unit}${quantity === 1 ? '' : 's'}`;
}

function arrayFacts(result: CheckResponse): Fact[] {
  const { solar } = result;
  const line = lineOf(result, 'modules');
  if (!solar || !line) return [];
  const { strings, modulesInSeries } = solar;
  const layout = strings
    ? `: ${strings} ${strings === 1 ? 'string' : 'strings'} of ${modulesInSeries} × ${line.description}`
    : '';
  return [
    {
      label: 'Array',
      value: `${showArrayPower(solar)}, ${arrayFacing(solar)}${layout}`,
      isIllustrative: isIllustrative(result, line.key),
    },
  ];
}

function tankFacts(result: CheckResponse): Fact[] {
  const line = lineOf(result, 'tank');
  if (!result.storage) return [];
  const volume = show(result.storage.volume);
  if (!line) return [{ label: 'Tank', value: `${volume}, already there` }];
  const value = line.quantity > 1 ? `${volume} in ${line.quantity} × ${line.description}` : line.description;
  return [{ label: 'Tank', value, isIllustrative: isIllustrative(result, line.key) }];
}

function factIfAny(label: string, value: string | undefined): Fact[] {
  return value ? [{ label, value }] : [];
}

function towerFacts({ storage }: CheckResponse): Fact[] {
  if (!storage?.towerHeight?.value) return [];
  const value = `${show(storage.towerHeight)} high${storage.isCosted ? '' : ', already there'}`;
  return [{ label: 'Tower', value }];
}

function sectionFacts(result: CheckResponse): Fact[] | undefined {
  return result.mainSections?.map((section, index) => ({
    label: `Main, section ${index + 1}`,
    value: `${section.name}, ${chainagesOf(section)}`,
    isIllustrative: isIllustrative(result, section.pipe),
  }));
}

export function equipmentFacts(result: CheckResponse): Fact[] {
  const { pumpDepth, engineSpeed, pumpPulley, throttle } = result.setting;
  const [pump] = result.components;
  const count = lineOf(result, 'pump')?.quantity ?? 1;
  const part = (item: string, detail?: (line: BillLine) => string): Fact[] => {
    const line = lineOf(result, item);
    if (!line) return [];
    const value = detail ? `${line.description}, ${detail(line)}` : line.description;
    return [{ label: inWords(item), value, isIllustrative: isIllustrative(result, line.key) }];
  };
  const lengthOf = ({ length }: BillLine): string => (length ? show(length) : '');
  return [
    {
      label: 'Pump',
      value: `${count > 1 ? `${count} × ` : ''}${pump.kind === 'pc-combination' ? pump.name : lineOf(result, 'pump')?.description}, set at ${show(pumpDepth)}`,
      isIllustrative: isIllustrative(result, pump.key),
    },
    ...factIfAny('Motor', result.motor && nameplateInWords(result.motor)),
    ...factIfAny('Starter', starterInWords(result)),
    ...part('riser'),
    ...part('column'),
    ...part('cable'),
    ...part('speed-drive', () => `at ${driveSetting(result)}`),
    ...(throttle
      ? [
          {
            label: 'Throttle',
            value: `${lineOf(result, 'throttle')?.description ?? 'Gate valve at the wellhead'}, ${percent(throttle.opening)} open`,
          },
        ]
      : []),

    ...arrayFacts(result),
    ...part('inverter'),
    ...part('generator'),
    ...part('engine', () =>
      engineSpeed && pumpPulley ? `at ${show(engineSpeed)} with a ${show(pumpPulley)} pump pulley` : '',
    ),
    ...(sectionFacts(result) ?? part('main', lengthOf)),
    ...factIfAny('Along the main', lineValvesInWords(result)),
    ...factIfAny('Relief valve', reliefValvesInWords(result)),
    ...tankFacts(result),
    ...towerFacts(result),
  ];
}

/** The day's diesel, or its electricity. */
export function dailyUse({ operatingPoint, daily, solar }: CheckResponse): string {
  if (solar) return daily.fuel.value > 0 ? `the sun and ${show(daily.fuel, 2)} of diesel` : 'only the sun';
  return operatingPoint?.fuelRate ? `${show(daily.fuel)} of diesel` : show(daily.energy);
}

export function dutyTitle({ solar }: CheckResponse): string {
  return solar ? 'In the best hour, in the dry season' : 'In the dry season';
}

export function dutyFacts(result: CheckResponse): Fact[] {
  const { operatingPoint: point, daily } = result;
  if (!point) return [];
  const [dry, wet] = [showFlow(point.flow), showFlow(point.wetSeasonFlow)];
  const optional = (label: string, value?: Quantity): Fact[] =>
    value ? [{ label, value: show(value) }] : [];
  return [
    { label: 'Flow', value: dry === wet || result.solar ? dry : `${dry}, and ${wet} in the wet season` },
    ...(result.safeYield
      ? [
          {
            label: 'Safe yield',
            value: `${showFlow(result.safeYield)}${(lineOf(result, 'pump')?.quantity ?? 1) > 1 ? ' from each borehole' : ''}`,
          },
        ]
      : []),
    { label: 'Head', value: show(point.head) },
    {
      label: 'Water level',
      value: `${show(point.dynamicLevel)}, with ${show(point.submergence)} above the pump`,
    },
    {
      label: 'In the main',
      value: `${show(point.velocity)}, and ${show(point.wellheadPressure)} at the wellhead`,
    },
    ...optional('Pump speed', point.pumpSpeed),
    {
      label: 'Shaft power',
      value: `${show(point.shaftPower)}, with the pump ${percent(point.pumpEfficiency)} efficient`,
    },
    ...optional('Electric power', point.electricPower),
    ...optional('Engine power', point.enginePower),
    ...(point.fuelRate
      ? [{ label: 'Fuel', value: `${show(point.fuelRate)} at ${percent(point.engineLoad ?? 0)} load` }]
      : []),
    {
      label: result.solar ? 'A mean day' : 'Each day',
      value: `${show(daily.volume)} in ${show(daily.hours)}, using ${dailyUse(result)}`,
    },
  ];
}

export function costFacts({ economics }: CheckResponse): Fact[] {
  const money = (amount: number): string => `${roughMoney(amount)} ${economics.currency}`;
  const { energy, maintenance, operator } = economics.yearlyParts;
  const years = economics.cumulativeCost.at(-1)?.year;
  const perCubicMetre =
    economics.costPerCubicMetre === null
      ? 'no water is delivered'
      : `${unitCost(economics.costPerCubicMetre)} ${economics.currency}`;
  return [
    { label: 'Capital', value: money(economics.capitalCost) },
    {
      label: 'A year',
      value: `${money(economics.yearlyCost)}: energy ${roughMoney(energy)}, maintenance ${roughMoney(maintenance)}, operator ${roughMoney(operator)}`,
    },
    {
      label: `Over ${years} years`,
      value: `${money(economics.lifeCycleCost)} at present value, with replacements, less ${roughMoney(-economics.lifeCycleParts.remainingLife)} for the life that is left`,
    },
    { label: 'A cubic metre', value: perCubicMetre },
    ...(economics.householdTariff === undefined
      ? []
      : [
          {
            label: 'Tariff',
            value: `${unitCost(economics.householdTariff)} ${economics.currency} a month from each household covers running and replacement`,
          },
        ]),
    ...(economics.yearlyCo2.value > 0
      ? [{ label: 'CO₂ a year', value: showRoughly(economics.yearlyCo2) }]
      : []),
  ];
}

/** One or two sentences on how far a result's data can be trusted. Empty where all of it is firm. */
export function dataCaution({ dataQuality }: CheckResponse): string {
  const { illustrativeRatings, estimatedPrices, missingPrices } = dataQuality;
  return [
    illustrativeRatings.length > 0 && 'Ratings marked illustrative come from a model, not from a maker.',
    estimatedPrices.length > 0 && 'Prices marked as estimates are not quotations.',
    missingPrices.length > 0 &&
      `The costs leave out what has no price: ${[...new Set(missingPrices)].join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function basisOf({
  basis = 'user',
  fields = {},
  estimated = [],
}: NonNullable<CheckResponse['components'][number]['provenance']>): string {
  const exceptions = Object.entries(fields)
    .filter(([field]) => !estimated.includes(field))
    .map(([field, own]) => `${inWords(field)} ${BASIS_LABELS[own]}`);
  if (estimated.length > 0)
    exceptions.push(`${new Intl.ListFormat('en-GB').format(estimated.map(inWords))} estimated`);
  return [BASIS_LABELS[basis], ...exceptions.sort().map((words) => words.toLowerCase())].join('; ');
}

/** A result's own, and those of the search that chose it. */
export function assumptionsOf(result: CheckResponse, design?: DesignResponse): CheckResponse['assumptions'] {
  const all = [...result.assumptions, ...(design?.assumptions ?? [])];
  return [...new Map(all.map((assumption) => [assumption.path, assumption])).values()];
}

export function showAssumed({ path, value }: CheckResponse['assumptions'][number]): string {
  if (typeof value === 'number' && isPercentage(path)) return `${showValue(100 * value)}%`;
  if (value === 'darcy-weisbach') return 'Darcy–Weisbach';
  return typeof value === 'string' && /Method$|starter$|fittings$/.test(path)
    ? inWords(value)
    : showValue(value);
}
