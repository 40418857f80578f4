import type { CheckResponse } from '#contracts';
import {
  type BillLine,
  chainagesOf,
  driveSetting,
  nameplateInWords,
  percent,
  starterInWords,
} from '#presentation';

const inList = new Intl.ListFormat('en-GB');

/** What a supplier must know of a line besides its description, if anything. */
export function specificationOf({ item, key }: BillLine, result: CheckResponse): string | undefined {
  const { motor, mainSections, setting } = result;
  if (item === 'main' && mainSections) {
    const own = mainSections.filter(({ pipe }) => pipe === key);
    return `Laid from ${inList.format(own.map(chainagesOf))}`;
  }
  if (!motor) return undefined;
  if (item === 'pump') return `Motor: ${nameplateInWords(motor)}`;
  if (item === 'control-panel') return starterInWords(result);
  if (item === 'speed-drive') return `Set to ${driveSetting(result)}`;
  return item === 'throttle' && setting.throttle
    ? `Set ${percent(setting.throttle.opening)} open`
    : undefined;
}
