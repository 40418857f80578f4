import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { edited, example } from '../support/cases.ts';
import { wellwright } from '../support/product.ts';
import { sharedServer } from '../support/served.ts';

const fixture = (name) => `test/fixtures/faults/${name}`;
const server = sharedServer();
const send = async (path, body, headers) => {
  const response = await fetch(`${server.url}${path}`, { method: 'POST', body, headers });
  return { status: response.status, text: await response.text() };
};

describe('a weather file', () => {
  const climatology = readFileSync(fixture('weather-climatology.csv'), 'utf8');
  const high = climatology.replace(
    'Parameter(s)',
    'Elevation from MERRA-2: Average for the region = 1650.2 meters\n$&',
  );

  test('of twelve means gives a solar design', () => {
    const request = { ...example('design-village'), supplies: ['solar'], limit: 1 };
    const { stdout } = wellwright(
      ['design', '-', '--json', '--weather', fixture('weather-climatology.csv')],
      {
        input: JSON.stringify(request),
      },
    );
    expect(JSON.parse(stdout).options[0].check.site.solar.irradiation[7]).toMatch(/^5.1 kWh/);
  });

  test('gives its elevation to a request that has none', () => {
    const altitudeIn = (file) =>
      wellwright(['check', file, '--json', '--weather', '-'], { input: high }).stderr.match(
        /altitude.*?(\d+ m)/,
      )?.[1];
    expect(example('check-progressive-cavity').site.altitude).toBeDefined();
    expect(altitudeIn('examples/check-progressive-cavity.json')).toBeUndefined();
    const { stdout } = wellwright(['design', 'examples/design-village.json', '--json', '--weather', '-'], {
      input: high,
    });
    expect(JSON.parse(stdout).options[0].check.site.altitude).toBe('1650 m');
  });

  test('gives the API its means and its elevation', async () => {
    const { solar, altitude, irradiation } = JSON.parse((await send('/v1/weather?units=us', high)).text);
    expect(altitude).toEqual({ value: expect.closeTo(1650 / 0.3048, 0), unit: 'ft' });
    expect(irradiation).toHaveLength(12);
    const request = edited(example('check-solar'), { 'site.solar': solar });
    expect((await server.post('/v1/checks', request)).status).toBe(200);
  });

  test('with a cell after its elevation is refused only for having no rows', async () => {
    const { text } = await send('/v1/weather', readFileSync(fixture('weather-extra-field.epw')));
    expect(JSON.parse(text).errors).toMatchObject([
      { path: 'line 8', message: expect.stringContaining('no hours') },
    ]);
  });
});

describe('a network with names in GBK', () => {
  const file = fixture('names-in-gbk.inp');

  test('is read by the command once the encoding is named', () => {
    expect(wellwright(['network', 'solve', file])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--encoding'),
    });
    expect(wellwright(['network', 'solve', file, '--json', '--encoding', 'gbk']).stdout).toContain('"学校"');
    expect(wellwright(['network', 'solve', file, '--encoding', 'chinse']).stderr).toContain(
      'not a known encoding',
    );
  });

  test('is read by the API from the charset of the body or of its part', async () => {
    const [bytes, type] = [readFileSync(file), 'text/plain; charset=gbk'];
    const form = new FormData();
    form.set('file', new Blob([bytes], { type }), 'names.inp');
    expect((await send('/v1/networks', bytes)).status).toBe(400);
    expect((await send('/v1/networks', bytes, { 'content-type': type })).text).toContain('"学校"');
    expect((await send('/v1/networks', form)).text).toContain('"学校"');
  });
});
