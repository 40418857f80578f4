import type { CheckResponse } from '#contracts';
import { MONTH_NAMES } from '#solar';
import { type Quantity, showNumber } from '#units';
import { finePercent, percent, show, showFlow } from './format.ts';
import type { TextTable } from './facts.ts';
import type { Fact } from './facts.ts';

export type SolarResult = NonNullable<CheckResponse['solar']>;

const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

export function monthName(month: number): string {
  return MONTH_NAMES[month - 1];
}

export function showArrayPower({ arrayPower }: SolarResult): string {
  return `${show(arrayPower)}p`;
}

export function arrayFacing({ tilt, azimuth }: SolarResult): string {
  if (tilt === 0) return 'laid flat';
  const side = azimuth % 45 === 0 ? COMPASS[(azimuth / 45) % 8] : `${showNumber(azimuth)}° from north`;
  return `tilted ${showNumber(tilt)}° toward ${azimuth % 45 === 0 ? 'the ' : ''}${side}`;
}

function days(count: number): string {
  return `${count} ${count === 1 ? 'day' : 'days'}`;
}

/** How reliable the station is, in one sentence without its full stop. */
export function reliabilityOf(solar: SolarResult): string {
  const worst = solar.months[solar.worstMonth - 1];
  if (!solar.dailyDemand) return `Least in ${monthName(worst.month)}, at ${show(worst.dailyVolume)} a day`;
  if (solar.daysShort === 0)
    return `The demand is met on every day of the year${solar.generatorHours?.value ? ', if the generator is started in time' : ''}`;
  return `Short on ${days(solar.daysShort)} a year; at worst, ${monthName(worst.month)} lacks ${finePercent(solar.unmetShare)} of its water`;
}

export function solarFacts(solar: SolarResult): Fact[] {
  const {
    coldVoltage,
    hotVoltage,
    startPower,
    topFlow,
    generatorHours,
    generatorShare = 0,
    dailyDemand,
  } = solar;
  const facts: [string, string | false | undefined][] = [
    ['Demand', dailyDemand && `${show(dailyDemand)} a day`],
    ['Water', reliabilityOf(solar)],
    ['Shortfall', solar.daysShort > 0 && `${show(solar.shortfall)} a year`],
    ['Overflow', dailyDemand && `${show(solar.overflow)} a year more could be lifted, but the tank is full`],
    [
      'Generator',
      generatorHours && `${show(generatorHours)} a year, for ${finePercent(generatorShare)} of the water`,
    ],
    [
      'Pump',
      startPower && topFlow && `Starts at ${show(startPower)}, and gives at most ${showFlow(topFlow)}`,
    ],
    [
      'A string',
      coldVoltage &&
        hotVoltage &&
        `${show(hotVoltage)} at work on a hot day, ${show(coldVoltage)} open on a cold one`,
    ],
    [
      'Weather',
      solar.weather === 'hourly'
        ? 'The hourly year that was given'
        : 'Clear and cloudy days built from the monthly means',
    ],
  ];
  return facts.flatMap(([label, value]) => (value ? { label, value } : []));
}

export function monthTable({ months, dailyDemand, generatorHours }: SolarResult): TextTable {
  type Month = (typeof months)[number];
  const amounts = (heading: string, of: (month: Month) => Quantity): [string, (month: Month) => string] => {
    // One number of decimals for a whole column, from its largest figure.
    const decimals = Math.max(
      0,
      2 - Math.floor(Math.log10(Math.max(1, ...months.map((month) => of(month).value)))),
    );
    return [heading, (month) => of(month).value.toFixed(decimals)];
  };
  const columns: [string, (month: Month) => string][] = [
    ['Month', ({ month }) => monthName(month)],
    amounts('Sun on the array', (month) => month.arrayIrradiation),
    amounts('Lifted', (month) => month.dailyVolume),
    ...(generatorHours ? [amounts('By generator', (month) => month.generatorVolume)] : []),
  ];
  if (dailyDemand) {
    columns.push(
      amounts('Overflow', (month) => month.overflow),
      amounts('Shortfall', (month) => month.shortfall),
      ['Unmet', ({ unmetShare }) => (unmetShare < 0.1 ? finePercent(unmetShare) : percent(unmetShare))],
      ['Days short', ({ daysShort }) => String(daysShort)],
    );
  }
  const unitOf = ({ unit }: Quantity): string => show({ value: 0, unit }).slice(2);
  return {
    title: 'Month by month',
    headings: columns.map(([heading]) => heading),
    rows: months.map((month) => columns.map(([, cell]) => cell(month))),
    note: `Sun is in ${unitOf(months[0].arrayIrradiation)}, and water in ${unitOf(months[0].dailyVolume)} a day. The water level is the dry season's all year.`,
  };
}
