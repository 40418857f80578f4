import { distance } from 'fastest-levenshtein';
import { LIMITS, refuse } from '#contracts';
import { quoted } from '#units';
import { emptyDocument, type InpLine, type Section, SECTIONS } from './document.ts';
import type { Faults } from './faults.ts';

/** Free text, or of no use to the hydraulics. Each line is kept whole, for an export. */
const UNREAD: readonly Section[] = ['TITLE', 'LABELS', 'BACKDROP'];
const MOST_LINES = 2_000_000;
const LONGEST_TEXT = 200;

/** A misspelt section is a fault, since passing over it would lose its lines. Another program's own is only noted. */
function sectionNamed(
  heading: string,
  line: InpLine,
  faults: Faults,
  notes: Set<string>,
): Section | undefined {
  const name = heading.toUpperCase();
  const known = SECTIONS.find((section) => section === name || section === `${name}S`);
  if (known) return known;
  const near = SECTIONS.find(
    (section) => distance(section, name.slice(0, 40)) <= (section.length > 6 ? 2 : 1),
  );
  if (near) faults.add(line, near, `[${heading}]`, `is not a section. The nearest is [${near}].`);
  else if (notes.size < 20)
    notes.add(`The section ${quoted(`[${heading}]`)} is not EPANET's, and was passed over.`);
  return undefined;
}

/** As soon as it shows, since parting the rest of such a file takes seconds. */
function refuseFarTooMany({ JUNCTIONS, PIPES, PUMPS, VALVES }: Record<Section, InpLine[]>): void {
  const most = 2 * LIMITS.networkLinks;
  const links = PIPES.length + PUMPS.length + VALVES.length;
  if (JUNCTIONS.length <= most && links <= most) return;
  const what = links > most ? 'links' : 'nodes';
  refuse(
    'too-large',
    '',
    `The network has more than ${most} ${what}; the limit is ${LIMITS.networkLinks} links.`,
  );
}

/** Parts a file into its sections, and each line into its tokens. */
export function splitInp(text: string, faults: Faults, notes: Set<string>): Record<Section, InpLine[]> {
  const document = emptyDocument();
  const lines = text.split(/\r\n|\n|\r/, MOST_LINES + 1);
  if (lines.length > MOST_LINES) refuse('too-large', '', `The file has more than ${MOST_LINES} lines.`);
  let section: Section | undefined;
  let hasSection = false;
  for (const [above, raw] of lines.entries()) {
    const whole = raw.replace(/[\p{Cc}\ufeff\u200b\u200e\u200f]/gu, ' ').trim();
    const place = `line ${above + 1}`;
    const heading = /^\[\s*([^\];]{0,80}?)\s*\]/.exec(whole)?.[1];
    if (heading?.toUpperCase() === 'END') {
      if (lines.slice(above + 1).some((later) => /^\s*\[(?!END)/i.test(later)))
        notes.add(`What follows [END], on ${place}, was passed over.`);
      break;
    }
    if (heading !== undefined)
      [section, hasSection] = [sectionNamed(heading, { tokens: [], place }, faults, notes), true];
    if (heading !== undefined || whole === '' || whole.startsWith(';')) continue;
    if (!hasSection) notes.add('What stands before the first section was passed over.');
    if (!section) continue;
    if (UNREAD.includes(section)) {
      if (!whole.startsWith('[')) document[section].push({ tokens: [whole.slice(0, LONGEST_TEXT)], place });
      continue;
    }
    const end = whole.indexOf(';');
    const tokens = [...(end < 0 ? whole : whole.slice(0, end)).matchAll(/"([^"]{1,255})"|\S+/g)].map(
      ([token, inner]) => inner ?? token,
    );
    if (tokens[0].startsWith('['))
      faults.add({ place }, section, tokens[0], 'opens a section and does not close it.');
    else document[section].push({ tokens, comment: (end >= 0 && whole.slice(end + 1)) || undefined, place });
    refuseFarTooMany(document);
  }
  return document;
}
