import {
  type Catalog,
  type CatalogEntry,
  hasOwnPrice,
  type ImportReport,
  refuse,
  SOLD_BY_LENGTH,
} from '#contracts';
import { quoted } from '#units';
import { valueAt } from './documents.ts';
import type { Given, Wording } from './given.ts';
import { LENGTH_IN_WORDS } from './priced-length.ts';
import type { CatalogFile } from './read-file.ts';
import { keyFromModel } from './read-values.ts';

type Match = ImportReport['matches'][number];

const SAME_THING: readonly (readonly [RegExp, string])[] = [
  [/\b(hdpe|pehd|pead)( ?pe ?100)?\b|\bpe ?100\b/g, ' pe '],
  [/\b(u-?pvc|pvc-?u)\b/g, ' pvc '],
  [/\b(gi|galvani[sz]ed( steel| iron)?)\b/g, ' steel '],
  [/\bschedule\b/g, ' sch '],
  [/mm2|sq ?mm/g, ' '],
];
/** Words that one list has and another leaves out, for the same item. */
const FILLER = new Set(
  'pipe pipes tube tuyau tubo pump pompe bomba submersible generic mm dn od dia x of per roll coil length bar pn'.split(
    ' ',
  ),
);
const MOST_CANDIDATES = 8;
const LEAST_LIKENESS = 0.5;
/** How far below the best a candidate may be. */
const WORTH_OFFERING = 0.2;

interface Terms {
  readonly words: readonly string[];
  readonly figures: readonly string[];
}

function termsOf(text: string): Terms {
  const plain = text.slice(0, 300).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const terms =
    SAME_THING.reduce((sofar, [words, word]) => sofar.replace(words, word), plain).match(
      /\d+(?:[.,]\d+)?|\p{L}+/gu,
    ) ?? [];
  return {
    words: [...new Set(terms.filter((term) => !/^\d/.test(term) && !FILLER.has(term)))].sort(),
    figures: terms.filter((term) => /^\d/.test(term)).map((term) => String(Number(term.replace(',', '.')))),
  };
}

/** Words may come in any order, but SP 5-12 is not SP 12-5. */
const signatureOf = ({ words, figures }: Terms): string => [...words, ...figures].join(' ');

interface Known {
  readonly key: string;
  readonly name: string;
  readonly isSoldByLength: boolean;
  readonly terms: ReadonlySet<string>;
  readonly figures: readonly string[];
}

function addTo<Value>(lists: Map<string, Value[]>, name: string, value: Value): void {
  const list = lists.get(name);
  if (list) list.push(value);
  else lists.set(name, [value]);
}

/** The catalog's priced components, by the words that name them. */
class Names {
  private readonly byKey = new Map<string, Known>();
  private readonly bySignature = new Map<string, Known[]>();
  private readonly byTerm = new Map<string, Known[]>();

  constructor(entries: readonly CatalogEntry[]) {
    for (const { key, kind, document } of entries.filter((entry) => hasOwnPrice(entry.kind))) {
      const [name = key, maker = ''] = ['name', 'manufacturer'].map(
        (path) => valueAt(document, path) as string | undefined,
      );
      const own = termsOf(name);
      const known = {
        key,
        name,
        isSoldByLength: SOLD_BY_LENGTH.some((sold) => sold === kind),
        terms: new Set([...own.words, ...own.figures]),
        figures: own.figures,
      };
      this.byKey.set(key, known);
      for (const signature of new Set([own, termsOf(`${maker} ${name}`)].map(signatureOf)))
        addTo(this.bySignature, signature, known);
      for (const term of known.terms) addTo(this.byTerm, term, known);
    }
  }

  /** Those that the code or the name gives exactly. More than one is a doubt. */
  exact({ name, code, details }: Wording): Known[] {
    const named = (text: string): Known[] => {
      const signature = signatureOf(termsOf(text));
      return /\p{L}/u.test(signature) ? (this.bySignature.get(signature) ?? []) : [];
    };
    const keyed = (text: string): Known[] => [this.byKey.get(keyFromModel(text)) ?? []].flat();
    const whole = `${name} ${details}`;
    const byName = [
      named(whole),
      named(whole.replace(LENGTH_IN_WORDS, ' ')).filter(({ isSoldByLength }) => isSoldByLength),
      named(name),
      keyed(name),
    ].find((found) => found.length > 0);
    return [...new Set([...keyed(code), ...named(code), ...(byName ?? [])])];
  }

  /** Best first. Each shares a word with the item, and has few words or figures that the item lacks. */
  alike({ name, code, details }: Wording): Known[] {
    const { words, figures } = termsOf(`${name || code} ${details}`);
    const terms = new Set([...words, ...figures]);
    const likenessOf = (known: Known): number => {
      const shared = [...known.terms].filter((term) => terms.has(term)).length;
      const isSized = known.figures.length === 0 || known.figures.some((figure) => terms.has(figure));
      // The second share only breaks ties, since a dealer's description is often long.
      return isSized ? shared / known.terms.size + (0.1 * shared) / terms.size : 0;
    };
    const near = new Set(words.flatMap((word) => this.byTerm.get(word)?.slice(0, 2000) ?? []));
    return [...near]
      .map((known) => ({ known, likeness: likenessOf(known) }))
      .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
      .sort((first, second) => second.likeness - first.likeness)
      .filter(({ likeness }, _, [best]) => likeness >= best.likeness - WORTH_OFFERING)
      .slice(0, MOST_CANDIDATES)
      .map(({ known }) => known);
  }
}

const itemOf = ({ name, code, details }: Wording): string =>
  [code, name, details].filter(Boolean).join(' ').replace(/\s+/g, ' ').slice(0, 300);

function doubtOf({ item, candidates }: Match, isTaken: boolean): string {
  const names = candidates.slice(0, 3).map(({ key, name }) => `${key} (${name})`).join(' or ');
  return `${quoted(item)} may be ${names}${isTaken ? ', which another row prices too' : ''}. Say which it is, or leave it out.`;
}

/** Gives keys to the prices that a list has by name or code. Only a sure match is taken unasked. */
export function matchPrices(
  { given, settings: { matches: chosen = {} }, errors }: CatalogFile,
  catalog: Catalog,
): { given: Given[]; matches: Match[]; notes: string[] } {
  const worded = given.flatMap((row) =>
    row.wording && (row.document.price || row.faults.length > 0) ? { row, wording: row.wording } : [],
  );
  const names = new Names(worded.length > 0 ? catalog.entries() : []);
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
      return { ...row, faults: [{ path: row.place, message: doubtOf(match, isTaken(match)) }] };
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
    given: rows,
    matches,
    notes:
      unknown.length > 0
        ? [
            `Items that are like nothing in the catalog were left out: ${unknown.length}, such as ${examples}.`,
          ]
        : [],
  };
}
