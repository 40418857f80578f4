import { distance } from 'fastest-levenshtein';
import { quoted } from '#units';
import { type InpLine, startsWith } from './document.ts';
import type { Faults } from './faults.ts';
import { FLOW_UNITS } from './inp-units.ts';

const KNOWN =
  `UNITS PRESSURE HEADLOSS QUALITY UNBALANCED PATTERN DEMAND SPECIFIC VISCOSITY DIFFUSIVITY TRIALS ACCURACY TOLERANCE EMITTER
  CHECKFREQ MAXCHECK DAMPLIMIT HEADERROR FLOWCHANGE MINIMUM REQUIRED BACKFLOW HTOL QTOL RQTOL`.split(/\s+/);
/** These name files on the machine that the network came from. */
const ABOUT_FILES = ['HYDR', 'MAP', 'VERI'];
const FORMULAS = ['H-W', 'D-W', 'C-M'];
/** More would only keep a network that does not balance running for longer. */
const MOST_TRIALS = 2000;

/** With the units and the formula always named, as EPANET spells them. */
export function readOptions(lines: readonly InpLine[], faults: Faults, notes: Set<string>): InpLine[] {
  const read = lines.flatMap((line): InpLine | InpLine[] => {
    const [word, value = ''] = line.tokens;
    const choose = (keyword: string, choices: readonly string[], given: string): InpLine => {
      if (choices.includes(given)) return { ...line, tokens: [keyword, given] };
      faults.add(line, 'OPTIONS', value || word, `is not one of ${choices.join(', ')}.`);
      // So that the rest of the file can still be judged.
      return { ...line, tokens: [keyword, choices[0]] };
    };
    if (startsWith(word, 'UNIT'))
      return choose('UNITS', Object.keys(FLOW_UNITS), value.toUpperCase().replace(/^SI$/, 'LPS'));
    if (startsWith(word, 'HEADL'))
      return choose('HEADLOSS', FORMULAS, value.toUpperCase().replace(/^(\w)(\w)$/, '$1-$2'));
    if (startsWith(word, 'TRIAL') || startsWith(word, 'UNBA'))
      return {
        ...line,
        tokens: line.tokens.map((token) => (Number(token) > MOST_TRIALS ? String(MOST_TRIALS) : token)),
      };
    if (KNOWN.some((known) => startsWith(word, known.slice(0, 4)))) return line;
    if (ABOUT_FILES.some((start) => startsWith(word, start))) return [];
    const near = KNOWN.find((known) => distance(known, word.slice(0, 40).toUpperCase()) <= 2);
    if (near) faults.add(line, 'OPTIONS', word, `is not an option. The nearest is ${near}.`);
    else if (notes.size < 20) notes.add(`The option ${quoted(word)} is not EPANET's, and was passed over.`);
    return [];
  });
  // EPANET reads the pressure's unit, and some limits, by the units that it has seen so far.
  return read.toSorted(
    (first, second) => Number(second.tokens[0] === 'UNITS') - Number(first.tokens[0] === 'UNITS'),
  );
}
