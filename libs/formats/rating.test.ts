import { expect, test } from '@jest/globals';
import { fieldsOf } from '#contracts';
import { faultsOf } from '../../test/support/cases.ts';
import { readDelimited, readRating } from './index.ts';

const columnsOf = (kind, path) => fieldsOf(kind).find((field) => field.path === path).columns;
const pasted = (text, columns = columnsOf('submersible', 'rating')) =>
  readRating(readDelimited(text), {
    columns,
    unitOf: ({ name }) => ({ flow: 'm3/h', head: 'm', speed: 'rpm' })[name],
  }).rating;
const grid = (text) => pasted(text, columnsOf('pc-body', 'flowRating'));

test.each([
  ['tabs', 'Flow (m3/h)\tHead (m)\n1.5\t80.25\n3\t70'],
  ['decimal commas', 'Q [m3/h];H [m]\n1,5;80,25\n3;70'],
  ['a title, and blank rows and columns', 'Pump 7\n\n\tFLOW\t\tHEAD\n\t1.5\t\t80.25\n\n\t3\t\t70\n'],
  ['a row of units', 'flow,head\nm3/h,m\n1.5,80.25\n3,70'],
  ['a dash where it is not rated', 'flow,head\n1.5,80.25\n3,70\n4,–'],
  ['flows in two units', 'Q (m3/h),Q (L/min),H (m)\n1.5,25,80.25\n3,50,70'],
  ['units in cells, not all alike', 'flow\thead\n1.5 m3/h\t80.25 m\n50 L/min\t70 m'],
])('a long rating with %s', (_, text) => {
  expect(pasted(text)).toEqual({
    units: { flow: 'm3/h', head: 'm' },
    points: [
      { flow: 1.5, head: 80.25 },
      { flow: 3, head: 70 },
    ],
  });
});

test.each([
  ['heads down the side', 'Flow (L/s)\nHead (m)\t400\t800\n0\t1\t2\n50\t0.9\t1.9'],
  ['speeds down the side', 'Flow (L/s)\nSpeed\t0\t50\n400\t1\t0.9\n800\t2\t1.9'],
  ['only units to tell which', 'Flow (L/s)\n\t400 rpm\t800 rpm\n0\t1\t2\n50\t0.9\t1.9'],
])('a grid with %s', (_, text) => {
  const { units, points } = grid(text);
  expect(units).toEqual({ speed: 'rpm', head: 'm', flow: 'L/s' });
  expect(points.map(({ speed, head, flow }) => [speed, head, flow].join()).sort()).toEqual([
    '400,0,1',
    '400,50,0.9',
    '800,0,2',
    '800,50,1.9',
  ]);
});

test.each([
  [pasted, 'flow\thead\n1.500\t80\n3\t70', 'row 2', 'could be 1500 or 1.5'],
  [pasted, 'flow\thead\n1\t80\n3\tn/a', 'row 3', 'not a number'],
  [pasted, 'flow\thead (kW)\n1\t80', 'row 2', 'kW'],
  [pasted, 'flow\thead\n1\t80\t7', 'row 2', 'under no heading'],
  [pasted, 'flow,head\n1,80\n"3,70', 'row 3', 'never closed'],
  [pasted, 'Q (m3/h),Q (L/min),H (m)\n1.5,35,80', 'row 2', 'should be the same'],
  [grid, '\t400\t800\n0\t1\t2\n50\t0.9\t1.9', 'row 1', 'which are the speeds'],
])('what is ambiguous is refused with its row and cause (%#)', (read, text, row, cause) => {
  expect(faultsOf(() => read(text))).toEqual({ [row]: expect.stringContaining(cause) });
});
