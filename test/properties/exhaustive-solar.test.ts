import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { packageFile } from '#seed';

test('on small random catalogs, the solar options are those that exhaustive search finds', () => {
  // Thousands of hourly years run ten times slower inside Jest's sandbox.
  const compared = JSON.parse(
    execFileSync(process.execPath, ['--import', 'tsx', 'test/support/exhaustive-solar-runs.ts'], {
      cwd: packageFile(),
      encoding: 'utf8',
    }),
  );
  for (const { designed, exhaustive } of compared)
    expect(designed).toEqual(exhaustive.map(([name, cost]) => [name, expect.closeTo(cost, 1)]));
  const met = new Set(compared.flatMap(({ designed }) => designed.map(([name]) => name.split('-')[0])));
  expect([...met].sort()).toEqual(['hybrid pump', 'solar pump', 'solar scs']);
});
