import { expect, test } from '@jest/globals';
import { mapColumns } from './columns.ts';

const noteOn = (heading) =>
  mapColumns([heading], [{ holds: 'numbers' }], { options: {}, shared: {}, currency: 'USD' }).columns[0].note;

test.each(['duration', 'Duration (h)', 'engineer'])('"%s" is not taken for a misspelling', (heading) => {
  expect(noteOn(heading) ?? '').not.toContain('mend its heading');
});

test.each([
  ['populaton', 'People'],
  ['drawdwon (m)', 'Drawdown'],
  ['statik lavel (m)', 'Water level at rest'],
])('"%s" is pointed to "%s"', (heading, label) => {
  expect(noteOn(heading)).toContain(`If this is "${label}"`);
});
