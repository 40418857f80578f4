import type { WeatherYear } from '#formats';
import { QuantityError } from '#units';
import { recall, remember } from '../state/storage.ts';
import type { Entry, Reading } from './field.ts';

// An hourly year is too long for a link. The link names it, and the browser that read the file keeps it.

type Year = WeatherYear;

const MOST_KEPT = 8;
let years: Partial<Record<string, Year>> | undefined;

function keptYears(): Partial<Record<string, Year>> {
  return (years ??= recall<Record<string, Year>>('weather'));
}

/** Tells apart two files of one name. */
function checksumOf(year: Year): string {
  let sum = 0;
  for (const character of JSON.stringify(year)) sum = (Math.imul(sum, 31) + character.charCodeAt(0)) >>> 0;
  return sum.toString(36);
}

/** Stores an hourly year, and gives the name by which a form and its link refer to it. */
export function keepYear(fileName: string, year: Year): string {
  const name = `${fileName.slice(0, 80)}~${checksumOf(year)}`;
  const others = Object.entries(keptYears()).filter(([other]) => other !== name);
  years = Object.fromEntries([...others, [name, year] as const].slice(-MOST_KEPT));
  remember('weather', years);
  return name;
}

export function fileNameIn(name: string): string {
  return name.replace(/~\w*$/, '');
}

export function readKeptYear({ text: name }: Entry): Reading {
  const year = Object.hasOwn(keptYears(), name) ? keptYears()[name] : undefined;
  const fileName = fileNameIn(name);
  if (!year)
    throw new QuantityError(
      `This uses the file ${fileName}, which this browser does not have. Choose it again.`,
    );
  return { param: name, value: year, understood: `${fileName} (${year.source})` };
}
