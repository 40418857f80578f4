import { expect, test } from '@jest/globals';
import { runCheck } from '#contracts';
import { seedCatalog } from '#seed';
import { example } from '../../../test/support/cases.ts';
import { checkBytes } from './check-bytes.ts';

test("a check's bytes are its JSON, whatever was checked before it", () => {
  const catalog = seedCatalog();
  const usual = example('check-submersible');
  const inShillings = { ...usual, economics: { currency: 'KES', exchangeRates: { KES: 129 } } };
  const deeper = { ...usual, equipment: { ...usual.equipment, pump: 'sp-8a-25', pumpDepth: '90 m' } };
  const checks = [usual, usual, inShillings, deeper, usual].flatMap((request) => [
    runCheck(request, catalog),
    runCheck(request, catalog, 'us'),
  ]);
  for (const check of [...checks, ...checks.toReversed(), { ...checks[0], assumptions: [] }])
    expect(Buffer.from(checkBytes(check)).toString()).toBe(JSON.stringify(check));
});
