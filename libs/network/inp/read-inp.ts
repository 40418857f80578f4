import { LIMITS, refuse } from '#contracts';
import { assume, type AssumptionLog } from '#station';
import {
  type InpDocument,
  type InpLine,
  LINK_SECTIONS,
  lineOf,
  type Section,
  SECTIONS,
  settingOf,
} from './document.ts';
import { Faults } from './faults.ts';
import { Ids, isSafeId } from './ids.ts';
import { noteIdleLines } from './idle-lines.ts';
import { judgeCurves } from './read-curves.ts';
import { readNumbers } from './read-numbers.ts';
import { readOptions } from './read-options.ts';
import { fillColumns, judgeTopology, readPumps, requireColumns } from './read-parts.ts';
import { readTimes } from './read-times.ts';
import { splitInp } from './split-inp.ts';

export interface ReadInp {
  readonly document: InpDocument;
  readonly ids: Ids;
  readonly notes: readonly string[];
}

const AS_TYPED: readonly Section[] = ['TITLE', 'LABELS', 'BACKDROP', 'REPORT'];
const MOST_TOKENS = 24;

function* tokensIn(document: InpDocument): Generator<string> {
  for (const section of SECTIONS) for (const { tokens } of document[section]) yield* tokens;
}

function withSafeIds(line: InpLine, section: Section, ids: Ids): InpLine {
  const tokens = line.tokens.slice(0, MOST_TOKENS);
  // A tag is no id, and may be long.
  const isId = (at: number): boolean => section !== 'TAGS' || at < 2;
  return {
    ...line,
    tokens: tokens.map((token, at) =>
      isId(at) && !isSafeId(token) ? ids.forEpanet(token) : token.slice(0, 200),
    ),
  };
}

/**
 * Reads an EPANET input file as people and programs really write it, and gives one that EPANET reads as they meant.
 * Throws an `InputError` in which each fault has its line, section and token.
 */
export function readInp(text: string, log?: AssumptionLog): ReadInp {
  const [faults, notes] = [new Faults(), new Set<string>()];
  const document = splitInp(text, faults, notes);
  const links = LINK_SECTIONS.reduce((count, section) => count + document[section].length, 0);
  if (links > LIMITS.networkLinks)
    refuse('too-large', '', `The network has ${links} links; the limit is ${LIMITS.networkLinks}.`);
  readNumbers(document, faults, notes);
  document.OPTIONS = readOptions(document.OPTIONS, faults, notes);
  document.TIMES = readTimes(document.TIMES, faults);
  requireColumns(document, faults);
  fillColumns(document, notes);
  judgeTopology(document, faults, notes);
  const ids = new Ids(tokensIn(document));
  readPumps(document, ids, faults, notes);
  judgeCurves(document, faults);
  faults.throwAny();
  noteIdleLines(document, notes);
  if (links === 0)
    refuse('invalid', '', 'This has no [PIPES], [PUMPS] or [VALVES], so it is not an EPANET network.');
  for (const section of SECTIONS.filter((name) => !AS_TYPED.includes(name)))
    document[section] = document[section].map((line) => withSafeIds(line, section, ids));

  const usual = [
    ['UNITS', 'GPM', 'Units of the file', 'US gallons a minute, feet and inches'],
    ['HEADLOSS', 'H-W', 'Friction formula of the file', 'Hazen–Williams'],
  ];
  for (const [keyword, value, meaning, words] of usual.filter(
    ([name]) => settingOf(document.OPTIONS, name) === undefined,
  )) {
    document.OPTIONS.unshift(lineOf(keyword, value));
    assume(log, {
      path: `network.${keyword.toLowerCase()}`,
      meaning,
      value: words,
      source: `EPANET's default, where [OPTIONS] has no ${keyword} line.`,
    });
  }
  return { document, ids, notes: [...notes] };
}
