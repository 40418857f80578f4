import { type Catalog, type ImportReport, refuse } from '#contracts';
import { quoted } from '#units';
import { addTo, MOST_CANDIDATES, Names } from './catalog-names.ts';
import type { Given, Wording } from './given.ts';
import type { CatalogFile } from './read-file.ts';

type Match = ImportReport['matches'][number];

const itemOf = ({ name, code, details }: Wording): string =>
  [code, name, details].filter(Boolean).join(' ').replace(/\s+/g, ' ').slice(0, 300);

function questionOf({ item, candidates }: Match, isTaken: boolean): string {
  const names = candidates
    .slice(0, 3)
    .map(({ key, name }) => `${key} (${name})`)
    .join(' or ');
  return `${quoted(item)} may be ${names}${isTaken ? ', which another row prices too' : ''}. Say which it is, or leave it out.`;
}

/** A price goes to the component of its key that the same file gives with none. */
function withPricesJoined(rows: readonly Given[]): Given[] {
  const isSound = ({ faults, document }: Given): boolean =>
    faults.length === 0 && typeof document.key === 'string';
  const unpriced = new Map(
    rows
      .filter((row) => isSound(row) && !row.isPriceOnly && !row.document.price)
      .map((row) => [row.document.key, row]),
  );
  const prices = new Map(
    rows
      .filter(
        (row) => isSound(row) && row.isPriceOnly && row.document.price && unpriced.has(row.document.key),
      )
      .map((row) => [row.document.key, row]),
  );
  return rows.flatMap((row): Given | [] => {
    const price = prices.get(row.document.key);
    if (row === price) return [];
    if (!price || row !== unpriced.get(row.document.key)) return row;
    return {
      ...row,
      document: { ...row.document, price: { basis: 'quoted', ...(price.document.price as object) } },
      wording: price.wording,
      lengths: price.lengths,
      locate: (path) => (path.startsWith('price') ? price : row).locate(path),
    };
  });
}

/** Gives keys to the prices that a list has by name or code. Only a sure match is taken unasked. */
export function matchPrices(
  { given, settings: { matches: chosen = {} }, errors }: CatalogFile,
  catalog: Catalog,
): { given: Given[]; matches: Match[]; notes: string[] } {
  const worded = given.flatMap((row) =>
    row.wording && (row.document.price || row.faults.length > 0) ? { row, wording: row.wording } : [],
  );
  // A file may hold a range and its prices together.
  const own = given
    .filter(({ isPriceOnly }) => !isPriceOnly)
    .map(({ document }) => ({ key: String(document.key), kind: String(document.kind), document }));
  const entries = new Map([...catalog.entries(), ...own].map((entry) => [entry.key, entry]));
  const names = new Names(worded.length > 0 ? [...entries.values()] : []);
  const byItem = new Map<string, Given[]>();
  for (const { row, wording } of worded) addTo(byItem, itemOf(wording), row);
  const found = new Map(
    worded.map(({ row, wording }): [Given, Match] => {
      const { place } = row;
      const item =
        byItem.get(itemOf(wording))?.length === 1 ? itemOf(wording) : `${itemOf(wording)} (${place})`;
      const exact = names.exact(wording);
      const candidates = (exact.length > 0 ? exact : names.alike(wording))
        .slice(0, MOST_CANDIDATES)
        .map(({ key, name }) => ({ key, name }));
      if (Object.hasOwn(chosen, item))
        return [row, { place, item, status: 'chosen', key: chosen[item], candidates }];
      if (exact.length === 1) return [row, { place, item, status: 'sure', key: exact[0].key, candidates }];
      return [
        row,
        { place, item, status: candidates.length > 0 ? 'doubtful' : 'none', key: null, candidates },
      ];
    }),
  );
  const items = new Set([...found.values()].map(({ item }) => item));
  const stray = Object.keys(chosen).find((item) => !items.has(item));
  if (stray !== undefined && errors.length === 0)
    refuse('invalid', 'matches', `The list has no item ${quoted(stray)}. Name it as the preview does.`);

  // A pipe that is listed by the metre and by the coil can have only one of the two prices.
  const byKey = new Map<string, Match[]>();
  for (const match of found.values()) if (match.key) addTo(byKey, match.key, match);
  const isTaken = ({ key, status }: Match): boolean =>
    status === 'sure' && (byKey.get(key ?? '')?.length ?? 0) > 1;
  const rows = given.flatMap((row): Given | [] => {
    const match = found.get(row);
    if (!match) return row.wording ? [] : row;
    if (match.status === 'doubtful' || isTaken(match))
      return { ...row, faults: [{ path: row.place, message: questionOf(match, isTaken(match)) }] };
    return match.key === null ? [] : { ...row, document: { ...row.document, key: match.key } };
  });
  const matches = [...found.values()].map((match): Match =>
    isTaken(match) ? { ...match, status: 'doubtful', key: null } : match,
  );
  const unknown = matches.filter(({ status }) => status === 'none');
  const examples = unknown
    .slice(0, 5)
    .map(({ item }) => quoted(item))
    .join(', ');
  return {
    given: withPricesJoined(rows),
    matches,
    notes:
      unknown.length > 0
        ? [
            `Items that are like nothing in the catalog were left out: ${unknown.length}, such as ${examples}.`,
          ]
        : [],
  };
}
