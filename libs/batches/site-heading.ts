import { type Cell, readHeading, simplified } from '#formats';
import { isAnswerHeading } from './answer-columns.ts';
import { isNumeric, measureOf, misfitOf } from './fields.ts';
import { nounOfUnit, tidyUnit, unitEndings } from './heading-units.ts';
import { fieldsNamed, isKnownName, vagueName } from './known-names.ts';
import { namesIn } from './names.ts';

export interface SiteHeading {
  /** A known name, where the heading comes to one. */
  readonly name: string;
  readonly unit?: string;
  /** It is known only without its group, its number or some of its words. */
  readonly isIndirect?: boolean;
}

/** No heading that is longer is a name. */
const LONGEST_HEADING = 200;

/** mWater heads a figure so, and gives its unit in the next column. */
const MAGNITUDE = / \(magnitude\)$/i;

/** Words that add nothing, on a sheet whose every row is a borehole. */
const FILLERS = new Set(
  namesIn(`what, is, the, of, this, borehole, bh, well, tubewell, measured, estimated, est, approx, reported, current,
    du, de, la, le, forage, puits, mesuré, estimé, estimée, do, da, furo, poço, medido, medida, estimado, estimada, del, pozo`),
);

/** In a group about one of these, a depth, a name or a count of people is not the site's. */
const OTHER_THINGS = new Set(
  namesIn(`tank, reservoir, storage, tower, pump, handpump, pipe, screen, casing, strike, aquifer, trench, latrine, latrines, toilet, sanitation, road, river,
    spring, school, clinic, household, hh, enumerator, surveyor, respondent, contact, caretaker, committee, driller,
    contractor, pompe, château, ménage, enquêteur, bomba, tanque, reservatório, letrina, encuestador`),
);

const TESTS = new Set(namesIn('test, pumptest, pumping, essai, pompage, ensaio, teste, ensayo, prueba'));
const OF_A_LEVEL = /level|depth|table|niveau|nivel|profond|profund/;

/** These mean the same in any group. */
const OF_ONE_MEANING = /stati[cq]|d[yi]nami|^[sd]wl$|drawdown|safeyield|borehole|village/;

function wordsIn(text: string): string[] {
  return text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(simplified)
    .filter(Boolean);
}

/** A heading's words and its unit, in each way that they can be parted. */
function partings(text: string): { words: string; unit?: string }[] {
  // In "Static water level (SWL) (m)", the first brackets only name it again.
  const plain = text.replace(/^([^()]+)\(([^()]+)\)/, (whole, before: string, inside: string) => {
    const [first, second] = [before, inside].map((words) => fieldsNamed(simplified(words)).at(0));
    return first && first === second ? before : whole;
  });
  const { unit } = readHeading(plain.trim().replace(/\?$/, ''));
  // "Tested yield, step 2" has no unit.
  if (unit) {
    const marked = { words: plain.split(/[([,]/)[0], unit: tidyUnit(unit) };
    return /[%([]/.test(plain) ? [marked] : [{ words: plain }, marked];
  }
  const [, words, last] = /^(.+)[ _]([^ _]+)$/.exec(plain) ?? [];
  // A last word that is no measure may still suit a plain number, as in "population 2024" and "losses %".
  const isHarmless = fieldsNamed(simplified(words ?? '')).some(
    (field) =>
      isNumeric(field) && !measureOf(field) && !misfitOf(field, last, last.toUpperCase().split('/')[0]),
  );
  const ofNumber = isHarmless ? [{ words, unit: last }] : [];
  return last === '%'
    ? [...ofNumber, { words: plain }]
    : [{ words: plain }, ...unitEndings(plain), ...ofNumber];
}

/** KoboToolbox puts a slash after each group, ODK a hyphen or a colon, and R a point. Innermost group last. */
function groupings(text: string): { group: string; question: string }[] {
  const marks = /\s/.test(text.split(/[([]/)[0].trim()) ? /\/|: | - /g : /[-/:.]/g;
  return [...text.split(/[([]/)[0].matchAll(marks)]
    .map(({ 0: mark, index }) => ({ group: text.slice(0, index), question: text.slice(index + mark.length) }))
    .filter(({ group, question }) => question.trim() && !/^(non|sub|sous|pre|post|ex)$/i.test(group));
}

function named(text: string, before = ''): SiteHeading | undefined {
  return partings(text)
    .map(({ words, unit }) => ({ name: before + simplified(words), unit }))
    .find(({ name }) => isKnownName(name));
}

/** Without the question's number, which is no year and not the "u5" of small children, and the words that add nothing. */
function namedInShort(text: string): SiteHeading | undefined {
  const question = text.trim().replace(/^(?:q\d{1,3}|[a-t]?\d\d?)(?:[._]\d+)*[a-z]?[._) ]+/i, '');
  return partings(question)
    .flatMap(({ words, unit }) => {
      const all = wordsIn(words);
      return [all, all.filter((word) => !FILLERS.has(word))].map((kept) => ({ name: kept.join(''), unit }));
    })
    .find(
      ({ name }) =>
        vagueName(name) ?? fieldsNamed(name).some((field) => isNumeric(field) || field.as === 'text'),
    );
}

function namedInGroup({ group, question }: { group: string; question: string }): SiteHeading | undefined {
  const words = wordsIn(group.split(/[/:]/).at(-1) ?? '').filter(
    (word) => !/^(grp|group|section)$/.test(word),
  );
  const whole = named(question, words.join(''));
  if (whole) return whole;
  const own = named(question) ?? namedInShort(question);
  if (!own || OF_ONE_MEANING.test(own.name)) return own;
  // A pumping test's flow is the borehole's, but its water level may be at rest or not.
  if (words.some((word) => TESTS.has(word))) return OF_A_LEVEL.test(own.name) ? undefined : own;
  return words.some((word) => OTHER_THINGS.has(word)) ? undefined : own;
}

/** What a heading on a sheet of sites names, and in what unit. */
export function readSiteHeading(cell: Cell): SiteHeading {
  const text = String(cell).normalize('NFKC').replace(/\s+/g, ' ').trim().replace(MAGNITUDE, '');
  // "Result:" is no group, and an earlier run's answers are no input.
  if (text.length > LONGEST_HEADING || isAnswerHeading(text)) return { name: simplified(text) };
  const direct = named(text);
  if (direct) return direct;
  const indirect = namedInShort(text) ?? groupings(text).slice(-3).map(namedInGroup).find(Boolean);
  if (indirect) return { ...indirect, isIndirect: true };
  const all = partings(text);
  const { words, unit } = all.find((parting) => parting.unit) ?? all[0];
  // The unit may stand before other words, as in "Yield (m3/h) in 2019".
  const inside = [...text.matchAll(/[([]([^()[\]]+)[)\]]/g)].map(([, own]) => tidyUnit(own)).find(nounOfUnit);
  return { name: simplified(words), unit: inside ?? unit };
}

/** KoboToolbox gives each choice of a question a column of ones and zeros, as "uses/cattle" beside "uses". */
export function isChoiceOfQuestion(heading: string, headings: ReadonlySet<string>): boolean {
  const slash = heading.lastIndexOf('/');
  return slash > 0 && headings.has(heading.slice(0, slash));
}
