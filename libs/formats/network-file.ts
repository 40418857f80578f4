import { decodeText, isCompoundFile, isRecord, isZip, LIMITS, parseJson, refuse } from '#contracts';
import { csvLines } from './delimited.ts';
import type { RowLimit, Sheet } from './sheet.ts';
import { readSheets } from './workbook.ts';

type Request = Record<string, unknown>;

/** The most nodes, with room for a title and headings. */
export const NETWORK_ROWS: RowLimit = {
  most: 2 * LIMITS.networkLinks + 100,
  stated: `${LIMITS.networkLinks} links and ${2 * LIMITS.networkLinks} nodes`,
};

function textOf(sheets: readonly Sheet[], name: RegExp, wanted: string): string {
  const sheet =
    sheets.find((one) => name.test(one.name)) ??
    refuse('invalid', '', `The workbook needs a sheet named "${wanted}".`);
  const lines: Sheet['rows'][number]['cells'][] = [];
  // Blank rows are kept, so that a fault has its own row's number.
  for (const { number, cells } of sheet.rows) lines[number - 1] = cells;
  return `sep=\t\n${csvLines(
    Array.from(lines, (cells = []) => cells),
    { delimiter: '\t', decimal: '.' },
  )}`;
}

/** A setting takes the place of the request's own, and leaves the rest of its section. */
export function withOverrides(request: Request, settings: Request): Request {
  const merged = Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const own = request[name];
      return [
        name,
        isRecord(value) && isRecord(own) && !('unit' in value) ? withOverrides(own, value) : value,
      ] as const;
    });
  return { ...request, ...Object.fromEntries(merged) };
}

/** The request that a file stands for: JSON as it is, an EPANET file, or a workbook with the sheets "nodes" and "pipes". */
export async function networkRequestOfFile(bytes: Uint8Array, settings: unknown = {}): Promise<Request> {
  if (!isRecord(settings)) refuse('invalid', 'settings', 'This must be an object in { }.');
  if (isZip(bytes) || isCompoundFile(bytes)) {
    const sheets = await readSheets(bytes, NETWORK_ROWS);
    return {
      ...settings,
      tables: {
        nodes: textOf(sheets, /^(nodes?|n(oe|œ)uds?)$/i, 'nodes'),
        pipes: textOf(sheets, /^(pipes?|links?|conduites?)$/i, 'pipes'),
      },
    };
  }
  const text = decodeText(bytes);
  if (!/^\s*\{/.test(text)) return { ...settings, inp: text };
  return withOverrides(parseJson(text) as Request, settings);
}
