import { expect, test } from '@jest/globals';
import { tradesOf } from './margin-trade.ts';

const optionOf = ({ capital = 10_000, life = 20_000, fall = 5, growth = 0.1, missed = [] }) => ({
  supply: 'grid',
  headroom: { waterFall: { value: fall, unit: 'm' }, demandGrowth: growth },
  marginsMissed: missed.map((margin) => ({ margin })),
  result: { economics: { currency: 'USD', capitalCost: capital, lifeCycleCost: life } },
});

function tradeOf(recommended, leastCost) {
  const designs = [recommended, leastCost].map((figures) => ({ options: [optionOf(figures)] }));
  const [{ cost, gains }, ...others] = tradesOf(['solar', 'grid'], ...designs);
  expect(others).toEqual([]);
  return [cost, ...gains].join(' ').replace(/\s/g, ' ');
}

test('a trade gives the cost over the least, the margins kept and the headroom gained', () => {
  expect(tradeOf({ capital: 9500, life: 20_800, fall: 6 }, { fall: 1, missed: ['shut-off'] })).toBe(
    'Costs 500 USD (5%) less to build, and 800 USD (4%) more over its life. ' +
      'Keeps: pipes that hold the shut-off head. Water may fall 6 m instead of 1 m.',
  );
});

test('less headroom beside a margin for a fall that is kept is explained', () => {
  expect(tradeOf({ fall: 2.5 }, { fall: 3, missed: ['water-fall'] })).toContain(
    '2.5 m instead of 3 m. A further fall, within the margin, only needs more pumping hours.',
  );
});

test.each([
  [[], 'The least-cost option already keeps every margin.'],
  [['light-load'], 'No more of the margins can be kept here.'],
])('one station under both practices, which misses %j, says why', (missed, words) => {
  expect(tradeOf({ missed }, { missed })).toBe(`Costs the same. ${words}`);
});
