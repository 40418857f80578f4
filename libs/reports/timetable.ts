import type { ScheduleResponse } from '#contracts';
import { sumOf } from '#numerics';
import { scheduleCharts, scheduleSentence, show, timetableOf } from '#presentation';
import { chartGrid, heading, INK, note, renderPdf, table } from './pdf.ts';
import { shortened } from './typesetting/graphemes.ts';
import { namesIn } from './typesetting/users-text.ts';

/** The points of height that the table may take on the page, with the charts and without. */
const [ROOM_WITH_CHARTS, ROOM] = [330, 560];
const TABLE_WIDTH = 400;

/** One page for the pump house's wall. Its type shrinks to fit. */
export function writeTimetable(schedule: ScheduleResponse): Promise<Buffer> {
  const { pumps, days } = timetableOf(schedule);
  const heightAt = (size: number, separator: string): number =>
    sumOf(days, ({ runs }) => {
      const letters = TABLE_WIDTH / pumps.length / (0.56 * size);
      const linesOf = (some: readonly string[]): number =>
        sumOf(some.join(separator).split('\n'), ({ length }) => Math.ceil((length + 1) / letters));
      return 6 + 1.35 * size * Math.max(...runs.map(linesOf));
    });
  const [size, separator] = [14, 12, 10, 9, 8, 7, 6, 5, 4]
    .flatMap((one) => [[one, '\n'] as const, [one, ';  '] as const])
    .find(([one, between]) => heightAt(one, between) <= ROOM) ?? [3, '; '];
  const name = shortened(schedule.name ?? '', 80);
  const title = `Pump timetable${name && ': '}${name}`;
  const start = schedule.tanks
    .map(({ id, initialVolume }, _, all) => `${show(initialVolume)} in ${all.length > 1 ? id : 'the tank'}`)
    .join(', ');
  const rows = days.map(({ day, runs }) => [
    String(day),
    ...runs.map((some) => some.join(separator) || 'No start'),
    '☐',
  ]);
  const names = [name, ...pumps, ...namesIn([schedule.tanks, schedule.runs])];
  return renderPdf(title, new Date(), names, [
    { text: title, fontSize: 16, bold: true, color: INK.accent },
    {
      text: `Day 1 begins at midnight, with ${start}. Start and stop the pump at these times.`,
      fontSize: 10,
      margin: [0, 6, 0, 10],
    },
    {
      stack: [table(['Day', ...pumps, 'Done'], rows, ['auto', ...pumps.map(() => '*' as const), 'auto'])],
      fontSize: size,
    },
    {
      text: 'If the tank overflows, stop early. If it is nearly empty, start early. Tell the committee either way.',
      fontSize: 10,
      margin: [0, 10, 0, 0],
    },
    note(
      [scheduleSentence(schedule), ...schedule.findings.slice(0, 2).map(({ message }) => message)].join(' '),
    ),
    ...(heightAt(size, separator) <= ROOM_WITH_CHARTS
      ? chartGrid(heading('What to expect'), scheduleCharts({ ...schedule, rolling: undefined }).slice(0, 2))
      : []),
  ]);
}
