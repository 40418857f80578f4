import { expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { edited, progressiveCavity, submersible } from '../../test/support/cases.ts';
import { runCheck } from './index.ts';

// The remedy of a warning is not tried on the station, so those with a figure are followed here as they are shown.

const cable = { kind: 'cable', key: 'bought', maxCurrent: '20 A', reactance: '0.078 ohm/km' };

const CASES = [
  [
    'submergence',
    submersible({ 'rules.submergence.warn': '30 m' }),
    /Set the pump at (.+) or deeper/,
    (depth) => ({ 'equipment.pumpDepth': depth }),
  ],
  [
    'pump-depth',
    submersible({ 'rules.pump-depth.warn': '47.3 m' }),
    /Raise it to (.+) or less/,
    (depth) => ({ 'equipment.pumpDepth': depth }),
  ],
  [
    'casing-clearance',
    submersible({ 'rules.casing-clearance.warn': '55 mm' }),
    /pump no more than (.+) across/,
    (diameter) => ({ 'equipment.pump.diameter': diameter }),
  ],
  [
    'cable-drop',
    submersible({ 'equipment.cable': 'cable-1.5', 'parameters.surfaceCableLength': '100 m' }),
    /cable of at least (.+)\.$/,
    (crossSection) => ({
      'equipment.cable': {
        ...cable,
        crossSection,
        resistance: `${25 / Number.parseFloat(crossSection)} ohm/km`,
      },
    }),
  ],
  [
    'tank-size',
    submersible({ storage: { volume: '5 m3' } }),
    /to hold (.+) in all/,
    (volume) => ({ 'storage.volume': volume }),
  ],
  [
    'clutch-slip',
    progressiveCavity({ 'rules.clutch-slip.warn': 1.937 }),
    /Run it at (.+) or more/,
    (speed) => ({ 'equipment.engineSpeed': speed }),
  ],
  [
    'motor-cooling',
    submersible({ 'borehole.casingDiameter': '200 mm', 'equipment.sleeve': false }),
    /^Fit a cooling (sleeve)/,
    () => ({ 'equipment.sleeve': true }),
  ],
];

test.each(['metric', 'us'].flatMap((units) => CASES.map(([code, ...rest]) => [code, units, ...rest])))(
  'the remedy of a %s warning clears it, in %s units',
  (code, units, request, words, change) => {
    const findingsOf = (body) =>
      runCheck(body, seedCatalog(), units).findings.filter((finding) => finding.code === code);
    const [{ severity, remedy }] = findingsOf(request);
    expect([severity, remedy]).toEqual(['warn', expect.stringMatching(words)]);
    expect(findingsOf(edited(request, change(words.exec(remedy)[1])))).toEqual([]);
  },
);
