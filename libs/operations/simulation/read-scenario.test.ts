import { expect, test } from '@jest/globals';
import { faultsOf } from '../../../test/support/cases.ts';
import { run } from '../../../test/support/simulations.ts';

test.each([
  [{ control: { type: 'float', low: '1.5 m', high: '1 m' } }, 'control.high'],
  [{ control: { type: 'float', high: '3 m' } }, 'control.high'],
  [{ control: { type: 'timetable', periods: [{ from: '25:00', to: '02:00' }] } }, 'control.periods.0.from'],
  [{ control: { type: 'pid', holds: 'level', setpoint: '1 m', maxSpeed: 2 } }, 'control.maxSpeed'],
  [{ faults: [{ type: 'no-fuel', start: '1 h' }] }, 'faults.0.type'],
  [{ faults: [{ type: 'outage', start: '3 h', end: '2 h' }] }, 'faults.0.end'],
  [
    {
      control: {
        type: 'timetable',
        periods: [
          { from: '22:00', to: '06:00' },
          { from: '05:00', to: '08:00' },
        ],
      },
    },
    'control.periods.1.from',
  ],
  [{ duration: '400 days' }, 'duration'],
  [{ duration: '365 days', step: '1 s' }, 'step'],
  [{ duration: '365 days', reportStep: '1 min' }, 'reportStep'],
])('%j is refused at %s', (request, path) => {
  expect(Object.keys(faultsOf(() => run(request)))).toEqual([path]);
});
