import { convert, type Exchange, hasRate } from '#economics';
import { grouped, show } from '#presentation';
import { type Quantity, showNumber } from '#units';
import type { Item } from './item.ts';

// The catalog's answers hold every quantity as a value and a unit.
const shown = (quantity: unknown): string => show(quantity as Quantity);

function spanOf<Column extends string>(
  { units, points }: { units: Record<Column, string>; points: Record<Column, number>[] },
  column: Column,
): string {
  const values = points.map((point) => point[column]);
  return `${show({ value: Math.min(...values), unit: '' }).trim()} to ${show({ value: Math.max(...values), unit: units[column] })}`;
}

function currentOf({ phases, frequency }: { phases?: number; frequency?: unknown }): string {
  return `${phases === 1 ? 'single' : 'three'}-phase${frequency ? `, ${shown(frequency)}` : ''}`;
}

/** The figures that a component is chosen by. */
export function outlineOf(item: Item): string {
  switch (item.kind) {
    case 'submersible':
      return `${spanOf(item.rating, 'flow')}, ${spanOf(item.rating, 'head')}, ${shown(item.motorPower)}, ${shown(item.voltage)} ${currentOf(item)}`;
    case 'pipe':
      return `${shown(item.internalDiameter)} bore, ${shown(item.pressureLimit)}, as ${item.uses.join(' or ')}`;
    case 'engine':
      return `${spanOf(item.rating, 'power')} at ${spanOf(item.rating, 'speed')}`;
    case 'generator':
      return `${shown(item.ratedPower)}, ${currentOf(item)}`;
    case 'cable':
      return `Up to ${shown(item.maxCurrent)}`;
    case 'dc-pump':
      return `${spanOf(item.rating, 'flow')}, ${spanOf(item.rating, 'head')}, ${spanOf(item.rating, 'voltage')}`;
    case 'pv-module':
      return `${shown(item.peakPower)} at ${shown(item.maxPowerVoltage)}`;
    case 'solar-inverter':
      return `Motors to ${shown(item.motorPower)}, from ${shown(item.minInputVoltage)} to ${shown(item.maxInputVoltage)}`;
    case 'tank':
      return shown(item.volume);
    case 'pc-body':
      return `${spanOf(item.flowRating, 'flow')}, ${spanOf(item.flowRating, 'head')}`;
    case 'pc-column':
      return `To a depth of ${shown(item.maxPumpDepth)}`;
    case 'pc-drivehead':
      return `Up to ${shown(item.maxPower)}`;
    case 'pc-shaft':
      return `Lengths of ${shown(item.unitLength)}`;
    case 'pc-combination':
      return 'A body, a column and a drivehead';
  }
}

export function priceOf({ price, kind }: Item, exchange: Exchange): string {
  if (!price) return kind === 'pc-combination' ? 'its parts' : 'no price';
  const isByLength = ['pipe', 'cable', 'pc-column', 'pc-shaft'].includes(kind);
  const per = price.per ? ` for ${shown(price.per)}` : ' a metre';
  const currency = hasRate(exchange, price.currency) ? exchange.currency : price.currency;
  const amount = convert(price.amount, price.currency, { ...exchange, currency });
  return `${grouped(showNumber(amount, 4))}\u00a0${currency}${isByLength ? per : ''}`;
}
