import { isRecord } from '#contracts';
import { NETWORK_ROWS } from '#formats';
import { Faults } from './inp/faults.ts';
import { splitInp } from './inp/split-inp.ts';
import { sheetOfText } from './models/plain-table.ts';

/** A shorter text is refused quickly enough when it is read. */
const LONG_TEXT = 4_000_000;

const isLong = (text: unknown): text is string => typeof text === 'string' && text.length > LONG_TEXT;

/** Refuses a network that is far above the limit, before time goes on passing it on. It judges nothing else. */
export function refuseHugeNetwork({ inp, tables }: Record<string, unknown>): void {
  if (isLong(inp)) splitInp(inp, new Faults(), new Set());
  if (!isRecord(tables)) return;
  for (const title of ['pipes', 'nodes'])
    if (isLong(tables[title])) sheetOfText(tables[title], title, NETWORK_ROWS);
}
