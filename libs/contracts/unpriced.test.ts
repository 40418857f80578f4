import { expect, test } from '@jest/globals';
import { seedCatalog, seedDocuments } from '#seed';
import { edited, example } from '../../test/support/cases.ts';
import { readCatalog, runCheck, runDesign } from './index.ts';

const withoutPrices = (isMeant) =>
  readCatalog(seedDocuments().map((one) => (isMeant(one) ? { ...one, price: undefined } : one)));
const request = { ...example('design-village'), limit: 1 };
const summaryOf = ({ options }) =>
  options.map(({ supply, result }) => [supply, result.economics.lifeCycleCost]);
const warningsOf = ({ findings }) =>
  findings.filter(({ code }) => code === 'price-missing').map(({ message }) => message);
const usual = runDesign(request, seedCatalog());

test.each(['sp-8a-21', 'pe100-90-pn16', 'cummins-c38d5', 'pc-190-250-body'])(
  'with no price, %s does not win a design that it would lose with one',
  (key) => {
    const design = runDesign(
      request,
      withoutPrices((one) => one.key === key),
    );
    expect(summaryOf(design)).toEqual(summaryOf(usual));
    expect(warningsOf(design)).toEqual([expect.stringContaining(key.replace('-body', ''))]);
  },
);

test('a supply that needs a part with no price keeps its option, last and out of the comparison', () => {
  const design = runDesign(
    request,
    withoutPrices(({ kind, key }) => kind === 'engine' && key !== 'engine-2.2'),
  );
  expect(design.options.map(({ supply }) => supply)).toEqual(['grid', 'generator', 'engine']);
  expect(design.options[2].reason).toContain('cannot be ranked');
  expect(design.comparison.supplies.map(({ supply }) => supply).sort()).toEqual(['generator', 'grid']);
  expect(warningsOf(design)[0]).toContain(design.options[2].check.equipment.engine);
});

test('a check chooses a generator with no price only where no priced one will do', () => {
  const { check } = usual.options.find(({ supply }) => supply === 'generator');
  const chosenWith = (isUnpriced) =>
    runCheck(
      edited(check, { 'equipment.supply.generator': undefined }),
      withoutPrices(({ kind, key }) => kind === 'generator' && isUnpriced(key)),
    );
  const next = chosenWith((key) => key === check.equipment.supply.generator);
  expect([next.verdict === 'fail', next.dataQuality.missingPrices]).toEqual([false, []]);
  const only = chosenWith((key) => key !== 'generator-3.5');
  expect([only.verdict === 'fail', only.dataQuality.missingPrices.length]).toEqual([false, 1]);
});
