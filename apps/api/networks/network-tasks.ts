import {
  type Catalog,
  networkQuerySchema,
  read,
  refuse,
  reportQuerySchema,
  type SizingResponse,
} from '#contracts';
import type { Found } from '#network';
import { NETWORK_TYPES, networkFileName, writeNetworkTable } from '#presentation';
import { networkRequestOfFile } from '#formats';
import type { UnitSystem } from '#units';
import type { NamedFile } from '../http/attachment.ts';
import { jsonBytes } from '../http/json-bytes.ts';
import { packAsText, parsed, unpackText } from '../http/packed.ts';
import type { UnreadJson } from '../http/unread.ts';
import { settingsOf, type Upload } from '../http/upload.ts';

/** Late, since EPANET and HiGHS would slow every worker's start. */
export function loadNetworks(): Promise<typeof import('#network')> {
  return import('#network');
}

function inpFile(text: string, name: string | undefined, part?: string): NamedFile {
  return {
    content: new TextEncoder().encode(text),
    type: NETWORK_TYPES.inp,
    fileName: networkFileName('inp', name, part),
  };
}

/** Of a request that has been judged. */
const nameIn = (body: unknown): string | undefined => (body as { name?: string }).name;

/** These run in a worker thread. */
export const NETWORK_TASKS = {
  async networkOfFile(_: Catalog, upload: Upload): Promise<UnreadJson> {
    const request = await networkRequestOfFile(upload.file, settingsOf(upload));
    (await loadNetworks()).refuseHugeNetwork(request);
    return { unreadJson: jsonBytes(request) };
  },
  async network(catalog: Catalog, body: unknown, query: unknown): Promise<NamedFile | Uint8Array> {
    const { units, format = 'json', ...filter } = read(networkQuerySchema, query);
    const { networkInp, solveNetwork } = await loadNetworks();
    if (format === 'inp') return inpFile(await networkInp(body, catalog), nameIn(body));
    const answer = await solveNetwork(body, catalog, units);
    if (format === 'json') return jsonBytes(answer);
    const fileName = networkFileName(
      format,
      answer.name,
      format === 'csv' ? (filter.table ?? 'nodes') : undefined,
    );
    return { content: writeNetworkTable(answer, format, filter), type: NETWORK_TYPES[format], fileName };
  },
  taps: async (catalog: Catalog, body: unknown, units: UnitSystem) =>
    jsonBytes(await (await loadNetworks()).simulateTaps(body, catalog, units)),
  stationInp: async (catalog: Catalog, body: unknown, query: unknown) =>
    inpFile(
      (await loadNetworks()).stationInp(body, read(reportQuerySchema, query).option, catalog),
      nameIn(body),
      'station',
    ),
  planSizing: async (catalog: Catalog, body: unknown) => ({
    ...(await (await loadNetworks()).planSizing(body, catalog)),
    packedBody: await packAsText(jsonBytes(body)),
  }),
  searchSizes: async (catalog: Catalog, body: unknown, lane: number, seconds: number) =>
    (await loadNetworks()).searchSizes(body, catalog, lane, seconds),
  sizeNetwork: async (catalog: Catalog, body: unknown, units: UnitSystem, found: readonly Found[]) =>
    jsonBytes(await (await loadNetworks()).sizeNetwork(body, catalog, units, found)),
  async sizedFile(_: Catalog, result: string): Promise<NamedFile> {
    const { inp, name } = parsed<SizingResponse>(await unpackText(result));
    return inpFile(
      inp ?? refuse('not-found', '', 'No sizes serve this network, so there is no file.'),
      name,
      'sized',
    );
  },
};
