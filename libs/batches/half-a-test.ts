import type { Fault } from '#contracts';
import { quoted } from '#units';
import type { Mapped } from './plan.ts';
import { FIELDS } from './fields.ts';

/** A flow is no test without the water's fall, nor a fall without its flow. Registers often hold only one. */
export function halfATest(step: number, given: Record<string, unknown>, columns: readonly Mapped[]): Fault[] {
  const pathOf = (part: string): string => `borehole.tests.${step}.${part}`;
  const columnOf = (part: string): Mapped | undefined => columns.find(({ field }) => field === pathOf(part));
  if (!given.flow) {
    const message = columnOf('flow')
      ? 'This is required beside a drawdown or a pumping level. Give it, or leave those blank too.'
      : `No column gives this, and a drawdown or a pumping level needs it. Say which column does, or pass ${quoted(columnOf(given.drawdown ? 'drawdown' : 'level')?.heading ?? '')} through.`;
    return [{ path: pathOf('flow'), message }];
  }
  if (given.drawdown || given.level) return [];
  const message = `A test's flow needs its drawdown or its pumping level. With neither, give the flow that may be drawn in a column of ${quoted(FIELDS.get('borehole.safeYield')?.label ?? '')} instead.`;
  return [{ path: pathOf(columnOf('level') && !columnOf('drawdown') ? 'level' : 'drawdown'), message }];
}
