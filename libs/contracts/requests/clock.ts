import { z } from 'zod';
import { DAY, HOUR } from '#units';
import { crossCheck, fields, list } from '../schema/fields.ts';
import { quantity } from '../schema/quantity.ts';

export const LONGEST_RUN = 366 * DAY;

export const timeFromStart = quantity(
  'hours',
  [0, LONGEST_RUN],
  'From the midnight at which the run starts.',
);

const CLOCK = /^([01]?\d|2[0-4]) ?[:h.] ?([0-5]\d)?$/i;

export const timeOfDay = z
  .string({ error: 'Give a time of day, as in "06:30".' })
  .transform((text, context) => {
    const [, hours, minutes = '0'] = CLOCK.exec(text.trim()) ?? [];
    const time = Number(hours) * HOUR + Number(minutes) * 60;
    if (time <= DAY) return time;
    context.addIssue({
      code: 'custom',
      message: 'Give a time of day from "00:00" to "24:00", as in "06:30".',
    });
    return z.NEVER;
  })
  .meta({ examples: ['06:30'] });

/** Each day. One that ends before it starts runs past midnight. */
export function periodsOf<More extends z.ZodRawShape>(
  more: More,
): z.ZodType<({ from: number; to: number } & z.output<z.ZodObject<More>>)[]> {
  const period = crossCheck(
    fields({ from: timeOfDay, to: timeOfDay }).extend(more),
    ['from', 'to'],
    (given, report) => {
      const { from, to } = given as { from: number; to: number };
      if (from === to || from === to + DAY)
        report(['to'], 'This period has no length. A whole day is "00:00" to "24:00".');
    },
  );
  return list(period, 96) as never;
}
