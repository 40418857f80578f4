import { type CatalogEntry, hasOwnPrice, SOLD_BY_LENGTH } from '#contracts';
import { valueAt } from './documents.ts';
import type { Wording } from './given.ts';
import { otherNamesOf, withPlainInches } from './pipe-sizes.ts';
import { LENGTH_IN_WORDS } from './priced-length.ts';
import { keyFromModel } from './read-values.ts';

const SAME_THING: readonly (readonly [RegExp, string])[] = [
  [/\b(hdpe|pehd|pead)( ?pe ?100)?\b|\bpe ?100\b/g, ' pe '],
  [/\b(u-?pvc|pvc-?u)\b/g, ' pvc '],
  [/\b(g\.?[is]|galv(ani[sz]ed)?\.?( steel| iron)?)\b/g, ' steel '],
  // BS 1387's medium and heavy tubes are sold by these letters.
  [/(?<=steel.*)\b(class[ -]?['"]?b|b['"]?[ -]class|medium (duty|class|grade))\b['"]?/g, ' medium '],
  [/(?<=steel.*)\b(class[ -]?['"]?c|c['"]?[ -]class|heavy (duty|class|grade))\b['"]?/g, ' heavy '],
  [/\bschedule\b/g, ' sch '],
  [/mm2|sq ?mm/g, ' '],
  [/(?<=\d)[ ,.]?000 ?(l|ltrs?|lit(re|er)s?)\b/g, ' m3 '],
];
/** Words that one list has and another leaves out, for the same item. */
const FILLER = new Set(
  'pipe pipes tube tuyau tubo pump pompe bomba submersible generic mm dn nb od dia x of per roll coil length bar pn'.split(
    ' ',
  ),
);
export const MOST_CANDIDATES = 8;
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
    withPlainInches(SAME_THING.reduce((sofar, [words, word]) => sofar.replace(words, word), plain)).match(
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
  /** Its name, and that of a pipe with its size in the other system. */
  readonly namings: readonly Terms[];
}

export function addTo<Name, Value>(lists: Map<Name, Value[]>, name: Name, value: Value): void {
  const list = lists.get(name);
  if (list) list.push(value);
  else lists.set(name, [value]);
}

/** The catalog's priced components, by the words that name them. */
export class Names {
  private readonly byKey = new Map<string, Known>();
  private readonly bySignature = new Map<string, Known[]>();
  private readonly byWord = new Map<string, Known[]>();

  constructor(entries: readonly Omit<CatalogEntry, 'revision'>[]) {
    for (const { key, kind, document } of entries.filter((entry) => hasOwnPrice(entry.kind))) {
      const [name = key, maker = ''] = ['name', 'manufacturer'].map(
        (path) => valueAt(document, path) as string | undefined,
      );
      const isSoldByLength = SOLD_BY_LENGTH.some((sold) => sold === kind);
      const names = [name, ...(isSoldByLength ? otherNamesOf(name, document) : [])];
      const known = { key, name, isSoldByLength, namings: names.slice(0, 2).map(termsOf) };
      this.byKey.set(key, known);
      const signatures = names
        .flatMap((one) => [one, `${maker} ${one}`])
        .map((one) => signatureOf(termsOf(one)));
      for (const signature of new Set(signatures)) addTo(this.bySignature, signature, known);
      for (const word of known.namings[0].words) addTo(this.byWord, word, known);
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
    const likenessOf = (known: Terms): number => {
      const own = new Set([...known.words, ...known.figures]);
      const shared = [...own].filter((term) => terms.has(term)).length;
      const isSized = known.figures.length === 0 || known.figures.some((figure) => terms.has(figure));
      // The second share only breaks ties, since a dealer's description is often long.
      return isSized ? shared / own.size + (0.1 * shared) / terms.size : 0;
    };
    const near = new Set(
      words.filter((word) => word !== 'in').flatMap((word) => this.byWord.get(word)?.slice(0, 2000) ?? []),
    );
    return [...near]
      .map((known) => ({ known, likeness: Math.max(...known.namings.map(likenessOf)) }))
      .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
      .sort((first, second) => second.likeness - first.likeness)
      .filter(({ likeness }, _, [best]) => likeness >= best.likeness - WORTH_OFFERING)
      .slice(0, MOST_CANDIDATES)
      .map(({ known }) => known);
  }
}
