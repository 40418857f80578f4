import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packageFile } from '#seed';
import { breaksBetween } from '../support/api-breaks.ts';
import { sharedServer } from '../support/served.ts';

const committed = () => JSON.parse(readFileSync(packageFile('docs', 'openapi.json'), 'utf8'));

test('the server breaks nothing in docs/openapi.json, and `npm run docs:openapi` has added what is new', async () => {
  const { body: served } = await sharedServer().get('/openapi.json');
  expect(breaksBetween(committed(), served)).toEqual([]);
  expect(served).toEqual(committed());
});

function breaksAfter(change) {
  const later = committed();
  change(later.components.schemas, later.paths);
  return breaksBetween(committed(), later).join('\n');
}

test.each([
  ['POST /v1/checks is gone', (_, paths) => delete paths['/v1/checks']],
  ['needs a higher role', (_, paths) => (paths['/v1/checks'].post['x-access'] = 'planner')],
  ['parameters.units is gone', (_, paths) => paths['/v1/checks'].post.parameters.shift()],
  ['no longer answers 202', (_, paths) => delete paths['/v1/checks'].post.responses[202]],
  ['.pumpDepth is gone', ({ DesignRequest }) => delete DesignRequest.properties.pumpDepth],
  ['.site is now required', ({ DesignRequest }) => DesignRequest.required.push('site')],
  ['.limit has a tighter maximum', ({ DesignRequest }) => (DesignRequest.properties.limit.maximum = 10)],
  ['.starter takes fewer values', ({ DesignRequest }) => DesignRequest.properties.starter.enum.pop()],
  ['.remedy is gone', ({ Finding }) => delete Finding.properties.remedy],
  ['.code may now be missing', ({ Finding }) => Finding.required.shift()],
  ['.code may now be null', ({ Finding }) => (Finding.properties.code.type = ['string', 'null'])],
  ['.value is no longer number', ({ ValueAndUnit }) => (ValueAndUnit.properties.value.type = 'string')],
])('a break is noticed: %s', (words, change) => {
  expect(breaksAfter(change)).toContain(words);
});

test('additions are no break', () => {
  expect(
    breaksAfter(({ DesignRequest, Finding }, paths) => {
      paths['/v1/new'] = paths['/v1/checks'];
      DesignRequest.properties.colour = Finding.properties.colour = { type: 'string' };
      DesignRequest.properties.limit.maximum *= 2;
      Finding.required.push('colour');
    }),
  ).toBe('');
});
