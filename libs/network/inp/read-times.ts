import { type InpLine, startsWith } from './document.ts';
import type { Faults } from './faults.ts';

/** EPANET's own words, which it knows by their first three letters, and what else people write. */
const TIME_UNITS: Readonly<Record<string, RegExp>> = {
  SECONDS: /^(sec.*|s)$/i,
  MINUTES: /^(min.*|mn)$/i,
  HOURS: /^(hou.*|h|hrs?\.?|heures?|horas?)$/i,
  DAYS: /^(day.*|d|jours?|d[ií]as?)$/i,
  AM: /^(am.*|a\.m\.?)$/i,
  PM: /^(pm.*|p\.m\.?)$/i,
};
const TIME_AND_UNIT = /(?<=^| )(\d[\d.:]*|\.\d+) ?(\p{L}[\p{L}.]*)$/u;

/** With each unit as EPANET spells it, since it blames the number for one that it does not know. */
export function readTimes(lines: readonly InpLine[], faults: Faults): InpLine[] {
  return lines.map((line) => {
    const text = line.tokens.slice(0, 8).join(' ');
    const found = text.length < 200 && !startsWith(text, 'STATI') && TIME_AND_UNIT.exec(text);
    if (!found) return line;
    const [, time, typed] = found;
    const unit = Object.keys(TIME_UNITS).find((name) => TIME_UNITS[name].test(typed));
    const withValue = (...value: string[]): InpLine => ({
      ...line,
      tokens: [...text.slice(0, found.index).trim().split(' '), ...value],
    });
    if (!unit) faults.add(line, 'TIMES', typed, `is not one of ${Object.keys(TIME_UNITS).join(', ')}.`);
    else if (!time.includes(':') || unit === 'AM' || unit === 'PM') return withValue(time, unit);
    else if (unit === 'HOURS') return withValue(time);
    else faults.add(line, 'TIMES', typed, `cannot follow ${time}, which is in hours and minutes.`);
    return line;
  });
}
