import { z } from 'zod';
import { shownTable } from '../schema/table.ts';
import { measured, ratio } from './parts.ts';

const month = z.int().describe('1 is January.');
const daily = measured('dailyVolume');
const volume = measured('volume');

const monthSchema = z
  .strictObject({
    month,
    irradiation: measured('irradiation').describe('On the horizontal.'),
    arrayIrradiation: measured('irradiation'),
    dailyVolume: daily.describe('What the sun can lift, whether or not the tank has room.'),
    generatorVolume: daily,
    delivered: daily,
    shortfall: daily,
    overflow: daily.describe('What the tank has no room for.'),
    unmetShare: ratio,
    daysShort: z.int(),
  })
  .meta({ id: 'SolarMonth', description: "Volumes are those of the month's mean day." });

export const solarSchema = z
  .strictObject({
    arrayPower: measured('electricPower').describe('Rated.'),
    modulesInSeries: z.int().optional(),
    strings: z.int().optional(),
    coldVoltage: measured('voltage').optional().describe("A string's highest, on open circuit."),
    hotVoltage: measured('voltage').optional().describe("A string's lowest, at work."),
    tilt: ratio.describe('In degrees.'),
    azimuth: ratio.describe('In degrees clockwise from north.'),
    weather: z.enum(['monthly', 'hourly']),
    startPower: measured('electricPower').optional().describe('The least at which the pump gives water.'),
    topFlow: measured('flow').optional().describe('With power to spare. The rules are judged at this flow.'),
    meanFlow: measured('flow')
      .optional()
      .describe('Weighted by volume. Its efficiency is judged at this flow.'),
    dailyDemand: daily.optional(),
    months: z.array(monthSchema),
    worstMonth: month,
    unmetShare: ratio.describe('In the worst month.'),
    daysShort: z.int().describe('In the year.'),
    shortfall: volume.describe('In the year.'),
    overflow: volume.describe('In the year.'),
    generatorHours: measured('hours').optional().describe('In the year.'),
    generatorShare: ratio.optional().describe('Of the water delivered.'),
    typicalDay: shownTable({
      time: 'hours',
      power: 'electricPower',
      flow: 'flow',
      generatorFlow: 'flow',
      demand: 'flow',
    }).describe("The worst month's means of the hours that start at these times."),
    worstWeekStart: z.strictObject({ month, day: z.int() }),
    worstWeek: shownTable({ time: 'hours', stored: 'volume', shortfall: 'volume' }).describe(
      'At the end of each hour.',
    ),
  })
  .meta({ id: 'SolarYear' });

export const storageResultSchema = z
  .strictObject({
    volume,
    needed: volume.describe(
      'To even out an ordinary day with the reserve, or to hold the days that were asked for.',
    ),
    isCosted: z.boolean(),
    towerHeight: measured('length').optional(),
  })
  .meta({ id: 'StorageResult' });
