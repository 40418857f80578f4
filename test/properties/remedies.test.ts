import { describe, expect, test } from '@jest/globals';
import { runCheck, runDesign, runQuickCheck } from '#contracts';
import { example } from '../support/cases.ts';
import { catalog } from '../support/random-stations.ts';
import { alternativesIn, followed } from './remedies/follow.ts';
import { guessedStation, troubledSite } from './remedies/stations.ts';

const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);
const seeds = (count) => Array.from({ length: Math.ceil(count * SCALE) }, (_, seed) => seed);
const unitsFor = (seed) => (seed % 2 ? 'us' : 'metric');
const failuresOf = ({ findings }) => findings.filter(({ severity }) => severity === 'fail');
const countOf = (findings, code) => findings.filter((finding) => finding.code === code).length;

/** What still fails once an alternative is followed, other than the failures that it was not for. */
function unmended(request, failures, target, alternative) {
  const after = failuresOf(runQuickCheck(followed(request, alternative), catalog, 'metric'));
  const others = failures.filter((failure) => failure !== target);
  return after.filter(({ code }) => countOf(after, code) > countOf(others, code));
}

// The codes are those that such stations fail most, so the test notices if they stop failing.
test.each([
  ['submersible', 50, ['pipe-pressure', 'surge', 'yield-exceeded', 'pump-depth', 'generator-start']],
  ['progressive-cavity', 50, ['no-operating-point', 'yield-exceeded', 'engine-overload']],
  ['solar', 12, ['array-voltage', 'solar-shortfall']],
])('each remedy of a failing %s station clears its failure and brings no other', (kind, count, codes) => {
  const [mended, givenUp, broken] = [[], [], []];
  for (const seed of seeds(count)) {
    const request = guessedStation(kind, seed);
    const failures = failuresOf(runCheck(request, catalog, unitsFor(seed)));
    for (const failure of failures) {
      const isGivenUp = failure.remedy.startsWith('No change that was tried');
      (isGivenUp ? givenUp : mended).push(failure.code);
      for (const alternative of isGivenUp ? [] : alternativesIn(failure.remedy))
        for (const { message } of unmended(request, failures, failure, alternative))
          broken.push({ seed, alternative, message });
    }
  }
  expect(broken).toEqual([]);
  expect(mended).toEqual(expect.arrayContaining(codes));
  expect(givenUp.length).toBeLessThan(3 + 0.05 * mended.length);
});

describe('where a design has no option', () => {
  /** A borehole that gives too little may also need a pump that the catalog lacks, which the next answer names. */
  function deadEnds(request, units, answers) {
    const { options, findings } = runDesign(request, catalog, units);
    if (options.length > 0) return [];
    const [{ remedy }] = findings;
    if (answers === 0) return [remedy];
    return alternativesIn(remedy).flatMap((one) => deadEnds(followed(request, one), units, answers - 1));
  }

  test.each(seeds(8))('each remedy leads to one within two answers (%d)', (seed) => {
    const request = troubledSite(seed);
    const [remedy] = deadEnds(request, unitsFor(seed), 0);
    for (const alternative of alternativesIn(remedy))
      expect(deadEnds(followed(request, alternative), unitsFor(seed), 1)).toEqual([]);
  });

  test('a household well that yields less than any pump is told what pump would serve', () => {
    const request = {
      borehole: { staticLevel: '50 ft', depth: '160 ft', safeYield: '1 gpm' },
      delivery: { length: '100 ft', rise: '8 ft' },
      demand: { dailyVolume: '300 gal', pumpingHours: '12 h' },
      supplies: ['grid'],
    };
    expect(deadEnds(request, 'us', 0)).toEqual([expect.stringMatching(/^Offer a pump made for 0\.4\d+ gpm/)]);
    expect(deadEnds(request, 'us', 1)).toEqual([]);
  });

  test.each(['generator', 'solar'])('a casing that no pump fits is blamed, on %s', (supply) => {
    const request = {
      site: { solar: example('check-solar').site.solar },
      borehole: {
        ...{ staticLevel: '14 m', depth: '45 m', casingDiameter: '110 mm', safeYield: '0.3 L/s' },
        tests: [{ flow: '0.3 L/s', drawdown: '9 m' }],
      },
      delivery: { length: '80 m', rise: '7 m' },
      demand: { dailyVolume: '4 m3' },
      storage: { size: true },
      supplies: [supply],
    };
    const [{ message, remedy }] = runDesign(request, catalog).findings;
    expect(message).toMatch(/pump is 101 mm across and the casing 110 mm/);
    expect(remedy).toMatch(/no more than 100 mm across/);
    expect(deadEnds(followed(request, alternativesIn(remedy)[0]), 'metric', 0)).toEqual([]);
  });
});
