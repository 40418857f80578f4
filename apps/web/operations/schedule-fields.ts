import { choice, field } from '../form/field-makers.ts';
import type { Draft } from '../form/field.ts';
import { isGridRationed, type Layout, periods, tariffFor, type TextAt, yesOrNo } from './operation-fields.ts';

export function scheduleLayout(_: TextAt, check: Draft): Layout {
  const usualHours = isGridRationed(check) ? "The grid's hours in one stretch" : 'Any';
  const first = [
    field('duration', 'hours', { label: 'Plan for', fallback: 86_400, hint: 'Or type "7 days", up to 14.' }),
    field('tank.maxVolume', 'volume', { label: 'Tank', hint: "The check's, unless given." }),
    periods('allowedHours', 'Hours when it may run', `As 06:00-18:00. ${usualHours}, unless given.`),
    field('minRunTime', 'hours', { label: 'Least run' }),
    field('maxStarts', 'number', { label: 'Most starts a day' }),
    ...tariffFor(check),
  ];
  const more = [
    field('tank.minVolume', 'volume', { label: 'Reserve' }),
    field('tank.initialVolume', 'volume', { label: 'Water at the start' }),
    field('tank.finalVolume', 'volume', {
      label: 'Least at the end',
      hint: 'As at the start, unless given.',
    }),
    field('sourceLimit', 'dailyVolume', { label: 'Most from the source a day' }),
    field('step', 'hours', { label: 'Step', fallback: 1800 }),
    choice('mode', 'A pump runs for', 'Whole steps', { continuous: 'Any part of a step' }),
    yesOrNo('repeats', 'At the last midnight', 'Every run has ended', 'The timetable starts again'),
    field('speeds.0', 'percent', { label: 'A speed to choose', hint: "Of the check's." }),
    field('speeds.1', 'percent', { label: 'Another' }),
  ];
  const rolling = [
    field('rolling.every', 'hours', { label: 'Plan again every' }),
    field('rolling.deviation', 'percent', { label: 'Demand strays by', fallback: 0.2 }),
    field('rolling.bias', 'percent', { label: 'And is higher by', fallback: 0 }),
  ];
  return {
    rows: [first],
    sections: [
      {
        title: 'Tank, source and speeds',
        summary: 'A tenth in reserve, about half full at the start, and the speed in the check',
        fields: more,
      },
      { title: 'When demand departs from the forecast', summary: 'Not tried', fields: rolling },
    ],
  };
}
