import { valueIn } from '#formats';
import type { Quantity } from '#units';
import type { Voltage } from './supply-words.ts';

const voltsOf = (voltage: Quantity): number => valueIn('V', voltage, 'voltage');

/** Whether two figures are for one winding, as 380 V and 400 V are. */
export function suitsVolts(first: Quantity, second: Quantity): boolean {
  const volts = [first, second].map(voltsOf);
  return Math.max(...volts) <= 1.1 * Math.min(...volts) + 1e-9;
}

/** The different voltages among these that a motor with so many phases may have. */
export function voltagesFor(phases: unknown, voltages: readonly Voltage[] = []): Quantity[] {
  return voltages
    .filter((voltage) => !phases || !voltage.phases || voltage.phases === phases)
    .filter((voltage, at, all) => all.findIndex((other) => suitsVolts(voltage, other)) === at)
    .map(({ value, unit }) => ({ value, unit }));
}
