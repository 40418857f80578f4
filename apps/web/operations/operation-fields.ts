import { QuantityError, quoted } from '#units';
import { choice, field } from '../form/field-makers.ts';
import type { Draft, Entry, Field, Reading, Section } from '../form/field.ts';

export type TextAt = (path: string) => string | undefined;

/** The first rows are always shown, and the sections are folded. */
export interface Layout {
  readonly rows: readonly (readonly Field[])[];
  readonly sections: readonly Section[];
}

function readPeriods({ text }: Entry): Reading {
  const periods = text
    .trim()
    .split(/\s*[,;]\s*|\s+and\s+/)
    .filter(Boolean)
    .map((period) => {
      const [, from, to] =
        /^(\d\d?(?:[:h.]\d\d|h)?)\s*(?:-|–|to)\s*(\d\d?(?:[:h.]\d\d|h)?)$/i.exec(period) ?? [];
      if (!from) throw new QuantityError(`${quoted(period)} is not a period such as 06:00-10:00.`);
      const [start, end] = [from, to].map((time) => (/\D/.test(time) ? time : `${time}:00`));
      return { from: start, to: end };
    });
  const words = periods.map(({ from, to }) => `${from}-${to}`).join(', ');
  return { param: words, value: periods, understood: words };
}

export const periods = (path: string, label: string, hint: string): Field =>
  field(path, 'text', { label, hint, read: readPeriods, isWide: false });

export const yesOrNo = (path: string, label: string, no: string, yes: string): Field => ({
  ...choice(path, label, no, { yes }),
  read: () => ({ param: 'yes', value: true }),
});

/** The form leaves the grid blank, and an option's or a batch row's address names it. */
const isOnGrid = (check: Draft): boolean =>
  check['equipment.type']?.text !== 'progressive-cavity' &&
  (check['equipment.supply.type']?.text || 'grid') === 'grid';

/** A check says for how long a day its grid is on, but not when. */
export const isGridRationed = (check: Draft): boolean =>
  isOnGrid(check) && !!check['site.electricity.hoursADay']?.text;

export const tariffFor = (check: Draft): Field[] =>
  !isOnGrid(check)
    ? []
    : [
        field('tariff', 'row', {
          label: 'Price of a kWh in each hour from midnight',
          row: { count: 24 },
          hint: "The check's one price, unless given.",
        }),
      ];
