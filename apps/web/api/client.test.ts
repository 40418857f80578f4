import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { SELECTIONS } from '#contracts';
import { api } from './client.ts';
import { urlOf } from './send.ts';

const { paths } = JSON.parse(readFileSync(new URL('../../../docs/openapi.json', import.meta.url), 'utf8'));

const OWN = { projectId: 'p', resultId: 'r' };
const SHARED = { token: 't', resultId: 'r' };

/** These calls choose their route by an argument. Any other call has one route, whatever it is given. */
const VARIANTS = {
  report: [['proposal'], ['bill'], ['inp']],
  selection: Object.keys(SELECTIONS).map((name) => [name]),
  project: [[{ projectId: 'p' }], [{ token: 't' }]],
  savedResult: [[OWN], [SHARED]],
  savedReport: [OWN, SHARED].flatMap((id) => [
    [id, 'proposal'],
    [id, 'bill'],
  ]),
  savedTimetable: [[OWN], [SHARED]],
  recalculation: [[OWN, 'metric', {}]],
};

const calls = Object.entries(api).flatMap(([name, callOf]) =>
  (VARIANTS[name] ?? [['a', 'b', 'c']]).map((given) => ({ name, ...callOf(...given) })),
);

test.each(calls)('$name is $route in the OpenAPI document', ({ route, values = {}, isDownload }) => {
  const [method, path] = route.split(' ');
  expect(paths).toHaveProperty([path, method.toLowerCase()]);
  const { parameters = [], responses } = paths[path][method.toLowerCase()];
  const namesIn = (...places) => parameters.filter((one) => places.includes(one.in)).map(({ name }) => name);
  expect(namesIn('path', 'query')).toEqual(expect.arrayContaining(Object.keys(values)));
  expect(Object.keys(values)).toEqual(expect.arrayContaining(namesIn('path')));
  const types = Object.keys(responses[200]?.content ?? {});
  if (!types.includes('application/json')) expect(!!isDownload).toBe(types.length > 0);
});

test('a value from the address cannot lead a call to another route or query', () => {
  expect(urlOf(api.component('a/b?c', 'us'))).toBe('v1/catalog/a%2Fb%3Fc?units=us');
  expect(urlOf(api.curves('..', 'us'))).toBe('v1/catalog/-/curves?units=us');
  expect(urlOf(api.batch(''))).toBe('v1/jobs/-');
  expect(urlOf(api.batchRows('j', { q: 'a&limit=1', offset: 0 }))).toBe(
    'v1/jobs/j/rows?q=a%26limit%3D1&offset=0',
  );
});
