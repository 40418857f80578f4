import type { NamedFile } from '#calculations';
import { type Catalog, networkQuerySchema, read } from '#contracts';
import { networkRequestOfFile } from '#formats';
import { jsonBytes } from '../http/json-bytes.ts';
import { packAsText, parsed, unpackText } from '../http/packed.ts';
import type { UnreadJson } from '../http/unread.ts';
import { settingsOf, type Upload } from '../http/upload.ts';
import { CALCULATIONS } from '../workers/calculations.ts';

/** These run in a worker thread. */
export const NETWORK_TASKS = {
  async networkOfFile(_: Catalog, upload: Upload): Promise<UnreadJson> {
    const request = await networkRequestOfFile(upload.file, settingsOf(upload));
    // Loaded late, since EPANET and HiGHS would slow every worker's start.
    (await import('#network')).refuseHugeNetwork(request);
    return { unreadJson: jsonBytes(request) };
  },
  async network(catalog: Catalog, body: unknown, query: unknown): Promise<NamedFile | Uint8Array> {
    const { units = 'metric', format = 'json', ...filter } = read(networkQuerySchema, query);
    if (format === 'inp') return CALCULATIONS.networkInp(catalog, body);
    const answer = await CALCULATIONS.network(catalog, body, units);
    return format === 'json' ? jsonBytes(answer) : CALCULATIONS.networkFile(catalog, answer, format, filter);
  },
  planSizing: async (catalog: Catalog, body: unknown) => ({
    ...(await CALCULATIONS.planSizing(catalog, body)),
    packedBody: await packAsText(jsonBytes(body)),
  }),
  sizingFile: async (catalog: Catalog, stored: string) =>
    CALCULATIONS.sizingFile(catalog, parsed(await unpackText(stored))),
};
