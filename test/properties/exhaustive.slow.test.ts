import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { packageFile } from '#seed';

const underBoth = (...supplies) =>
  supplies.flatMap((supply) => [`recommended ${supply}`, `least-cost ${supply}`]);

test.each([
  ['steady', [...underBoth('engine', 'generator', 'grid'), 'practice-relaxed', 'stepped', 'soft']],
  ['solar', [...underBoth('solar', 'hybrid'), 'practice-relaxed', 'dc-pump']],
])('on small random catalogs, the %s options are those that exhaustive search finds', (kind, kinds) => {
  // Thousands of checks run ten times slower inside Jest's sandbox.
  const compared = JSON.parse(
    execFileSync(process.execPath, ['--import', 'tsx', 'test/support/exhaustive-runs.ts', kind], {
      cwd: packageFile(),
      encoding: 'utf8',
    }),
  );
  for (const { designed, exhaustive } of compared)
    expect(designed).toEqual(exhaustive.map(([name, cost]) => [name, expect.closeTo(cost, 1)]));
  expect(compared.flatMap(({ met }) => met)).toEqual(expect.arrayContaining(kinds));
});
