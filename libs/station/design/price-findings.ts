import { say } from '#units';
import { billOf } from '../bill.ts';
import type { EquipmentOnOffer } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import type { Station } from '../station.ts';
import { unpricedIn } from '../unpriced.ts';

const MOST_NAMED = 10;

export function unpricedKeysOf(station: Station): string[] {
  return billOf(station).flatMap((line) => (line.unitPrice === null && line.key) || []);
}

function named(keys: readonly string[]): string {
  const more = keys.length - MOST_NAMED;
  return `${keys.slice(0, MOST_NAMED).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}

/** `used` are the keys with no price in the options' bills. */
export function priceFindings(used: readonly string[], onOffer: EquipmentOnOffer): Finding[] {
  const leftOut = unpricedIn(onOffer).filter((key) => !used.includes(key));
  const findings = [
    used.length > 0 && {
      message: say`These have no price, so the options that need them are listed last, and their costs are too low: ${named([...new Set(used)])}.`,
      remedy: say`Give each a price before you trust those costs.`,
    },
    leftOut.length > 0 && {
      message: say`These have no price, so they were not ranked against those that have: ${named(leftOut)}.`,
      remedy: say`Give each a price, or offer it as the only candidate of its kind.`,
    },
  ];
  return findings.flatMap((finding) =>
    finding ? { code: 'price-missing', severity: 'warn', ...finding } : [],
  );
}
