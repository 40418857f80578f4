import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { InputError } from '#contracts';
import { solveNetwork } from '#network';
import { seedCatalog } from '#seed';
import { networkRequestOfFile } from '#formats';
import { codesOf, partOf, PLAIN_INP, PLAIN_PRESSURE, refusalOf } from '../../../test/support/networks.ts';

const catalog = seedCatalog();
const solve = async (file) => solveNetwork(await networkRequestOfFile(Buffer.from(file)), catalog);
const ACCENTED = PLAIN_INP.replaceAll('J2', 'École');

describe('a file gives the clean result', () => {
  test.each([
    ['in Windows-1252', Buffer.from(ACCENTED, 'latin1')],
    ['in UTF-16', Buffer.from(`\ufeff${ACCENTED}`, 'utf16le')],
    ['in UTF-16 with no mark', Buffer.from(ACCENTED, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${ACCENTED}`, 'utf16le').swap16()],
    ['with a mark and CRLF', `\ufeff${ACCENTED.replaceAll('\n', '\r\n')}`],
    ['padded with NUL', ACCENTED + '\0'.repeat(900)],
    ['padded with NUL and with no [END]', ACCENTED.replace('\n[END]\n', '\0'.repeat(900))],
    ['with no optional columns', ACCENTED.replaceAll(' 0 Open', '')],
    ['with a status and no minor loss', ACCENTED.replaceAll(' 0 Open', ' Open')],
    ['with decimal commas', ACCENTED.replace(/(\d)\.(\d)/g, '$1,$2')],
    ['with pipes before nodes', ACCENTED.replace(/(\[JUNCTIONS\][^]*)(\[PIPES\][^[]*)/, '$2$1')],
    ['with sections in lower case', ACCENTED.replace(/\[\w+\]/g, (name) => name.toLowerCase())],
  ])('%s', async (_, file) => {
    expect(partOf((await solve(file)).nodes, 'École').pressure.value).toBeCloseTo(PLAIN_PRESSURE, 2);
  });

  test('with an id that is too long for EPANET', async () => {
    const id = 'Borne_fontaine_près_de_l’école_élémentaire';
    expect(partOf((await solve(PLAIN_INP.replaceAll('J2', id))).nodes, id).pressure.value).toBeCloseTo(
      PLAIN_PRESSURE,
      2,
    );
  });
});

test('with no UNITS line it is American, and says so', async () => {
  const answer = await solve(PLAIN_INP.replace('Units LPS\n', ''));
  expect(partOf(answer.links, 'P2').flow.value).toBeCloseTo((2.25 * 3.785412) / 60, 4);
  expect(codesOf(answer)).toContain('units-assumed');
});

describe('[TIMES]', () => {
  const lasting = (duration) => solve(PLAIN_INP.replace('[END]', `[TIMES]\nDuration ${duration}`));

  test.each(['24 hrs', '24h', '24 Hours', '24:00 hrs', '1 d', '1440 min', '86400 s', '24 heures'])(
    'a duration of "%s" is a day',
    async (duration) => {
      expect(await lasting(duration)).toEqual(await lasting('24:00'));
    },
  );

  test.each([
    ['2 weeks', '"weeks" is not one of SECONDS, MINUTES, HOURS, DAYS'],
    ['1:30 days', '"days" cannot follow 1:30'],
  ])('a duration of "%s" is refused for its unit', async (duration, fault) => {
    expect(await refusalOf(lasting(duration))).toEqual([
      expect.stringContaining(`line 16, [TIMES]: ${fault}`),
    ]);
  });
});

describe('a pump', () => {
  const gainOf = async (pump, units = 'LPS') => {
    const file = `[JUNCTIONS]\nA 0 0\nB 0 10\n[RESERVOIRS]\nR 0\n[PIPES]\nP A B 1 300 130\n[PUMPS]\nU R A ${pump}\n[OPTIONS]\nUNITS ${units}`;
    return partOf((await solve(file)).nodes, 'A').head.value;
  };

  test.each(['POWER 1', '1'])('of "%s" kW lifts 10 L/s by 10.2 m', async (pump) => {
    expect(await gainOf(pump)).toBeCloseTo(1000 / (9806.65 * 0.01), 1);
  });

  test('of one horsepower lifts 10 gpm by 396 ft', async () => {
    expect((await gainOf('POWER 1', 'GPM')) / 0.3048).toBeCloseTo(396, -0.3);
  });

  test.each(['30 10', '40 30 10 15 16'])('in the old form "%s" passes through its point', async (pump) => {
    expect(await gainOf(pump)).toBeCloseTo(30, 2);
  });
});

test.each([
  ['a word for a number', ['20.5', '2O.5'], 'line 5, [JUNCTIONS]: "2O.5" is not a number'],
  ['a comma that may mark thousands', ['500', '1,500'], 'line 10, [PIPES]: "1,500" could be 1500 or 1.5'],
  ['an unknown node', ['J1 J2', 'J1 J9'], 'line 11, [PIPES]: "J9" is not a node'],
  ['an id used twice', ['P2', 'P1'], 'line 11, [PIPES]: "P1" is defined already, on line 10'],
  [
    'a short line',
    [' 55.4 130 0 Open', ''],
    'line 11, [PIPES]: "300" ends the line, which still needs its diameter',
  ],
  ['a bore of nothing', ['55.4', '0'], 'line 11, [PIPES]: "0" must be more than zero'],
  ['a misspelt section', ['[PIPES]', '[PIPSE]\n[PIPPES]'], '"[PIPPES]" is not a section'],
  ['unknown units', ['LPS', 'LITRES'], 'line 13, [OPTIONS]: "LITRES" is not one of'],
  [
    'a pattern that only EPANET misses',
    ['2.25', '2.25 daily'],
    'line 6, [JUNCTIONS]: "daily" is refused by EPANET',
  ],
])('%s is refused by line, section and token', async (_, change, fault) => {
  expect((await refusalOf(solve(PLAIN_INP.replace(...change)))).join('\n')).toContain(fault);
});

test('a damaged file is solved to finite figures or refused, and leaves the next unharmed', async () => {
  const whole = PLAIN_INP.replace(
    '[OPTIONS]',
    '[TANKS]\nT 30 1 0 2 3 0\n[PUMPS]\nU J2 T HEAD C\n[CURVES]\nC 1 20\n[VALVES]\nV J1 J2 50 PRV 20 0\n[PATTERNS]\n1 1 0.5\n' +
      '[CONTROLS]\nLINK U CLOSED IF NODE T ABOVE 1.9\n[TIMES]\nDURATION 2:00\n[COORDINATES]\nJ1 1 2\n[OPTIONS]',
  ).split(/(?=\s)/);
  const scraps = fc.oneof(
    fc.constantFrom(
      '',
      ' 0',
      ' -1',
      ' 1e30',
      ' 1e-30',
      ' 1,5',
      ' NaN',
      ' "',
      ' ;',
      '\n',
      '\n[',
      '\0',
      ` ${'x'.repeat(2000)}`,
      ' __proto__',
      ...whole,
    ),
    fc.string({ unit: 'binary', maxLength: 6 }),
  );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.noBias(fc.nat(whole.length - 1)), scraps), { minLength: 1, maxLength: 3 }),
      async (changes) => {
        const answer = await solve(Object.assign([...whole], Object.fromEntries(changes)).join('')).catch(
          (error) => error,
        );
        if (answer instanceof Error && !(answer instanceof InputError)) throw answer;
        if (!(answer instanceof Error))
          JSON.stringify(
            answer,
            (_, value) => (typeof value === 'number' && expect(Number.isFinite(value)).toBe(true), value),
          );
        outcomes.add(answer instanceof Error);
      },
    ),
    { seed: 7, numRuns: 1000 },
  );
  expect(outcomes.size).toBe(2);
  expect(partOf((await solve(PLAIN_INP)).nodes, 'J2').pressure.value).toBeCloseTo(PLAIN_PRESSURE, 2);
});
