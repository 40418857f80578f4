import fc from 'fast-check';
import { runCheck, runDesign, SELECTIONS } from '#contracts';
import { DEFAULTS_BY_SECTION } from '#presentation';
import { MEASURES, toQuantity } from '#units';
import { edited, example, progressiveCavity, submersible } from './cases.ts';

const BASES = [
  ...[
    submersible(),
    submersible({
      'equipment.speedRatio': 1.1,
      'equipment.throttle': { opening: 0.5, kv: 40 },
      'equipment.pumpsInParallel': 2,
      'equipment.supply.type': 'generator',
      'parameters.pipeAge': 10,
    }),
    progressiveCavity(),

    example('check-submersible'),
    example('check-progressive-cavity'),
    example('check-solar'),
    edited(example('check-solar'), { 'equipment.supply.type': 'hybrid', storage: { size: true } }),
    edited(example('check-solar'), {
      'equipment.pump': 'scs-20-180-120-bl',
      'equipment.supply': { type: 'solar' },
      storage: undefined,
    }),
  ].map((body) => ({ path: '/v1/checks', run: runCheck, body })),
  {
    path: '/v1/designs',
    run: runDesign,
    body: edited(example('design-over-a-ridge'), {
      limit: 1,
      supplies: undefined,
      'candidates.submersibles': ['sp-5a-33', 'sp-17-10'],
    }),
  },
  {
    path: '/v1/designs',
    run: runDesign,
    body: edited(example('design-solar'), {
      limit: 1,
      candidates: {
        submersibles: ['sp-5a-17'],
        dcPumps: ['scs-20-350-240-bl'],
        combinations: ['pc-120-120'],
      },
    }),
  },
  ...Object.entries(SELECTIONS).map(([name, { run }]) => ({
    path: `/v1/selections/${name}`,
    run,
    body: example(`select-${name}`),
  })),
];

/** Each default at either end of its range. */
const EXTREMES = Object.entries(DEFAULTS_BY_SECTION).flatMap(([section, table]) =>
  Object.entries(table).flatMap(([name, { as, range }]) =>
    range.map((end) => [`${section}.${name}`, as in MEASURES ? toQuantity(end, as, 'metric', 12) : end]),
  ),
);

const WRONG = [
  undefined,
  null,
  true,
  '',
  'x',
  '__proto__',
  0,
  -1,
  1e308,
  5e-324,
  [],
  [[]],
  [null],
  {},
  { value: 1e308, unit: 'km' },
  { value: 1 },
];

function leavesOf(value, path = []) {
  const below =
    typeof value === 'object'
      ? Object.entries(value).flatMap(([name, member]) => leavesOf(member, [...path, name]))
      : [];
  return path.length > 0 ? [[path.join('.'), value], ...below] : below;
}

function scaled(value, factor) {
  if (typeof value === 'number') return value * factor;
  return typeof value === 'string'
    ? value.replace(/^-?[\d.]+(?= )/, (number) => String(number * factor))
    : value;
}

function changeOf(body) {
  const leaves = leavesOf(body);
  const leaf = fc.constantFrom(...leaves);
  const typed = fc.constantFrom(
    ...leaves.filter(([, value]) => typeof value === 'string' && /^\d/.test(value)),
  );
  return fc.oneof(
    fc.tuple(leaf, fc.constantFrom(...WRONG)).map(([[path], wrong]) => [path, wrong]),
    fc
      .tuple(fc.oneof(leaf, typed, typed), fc.constantFrom(0, -1, 1e-300, 1e-3, 0.1, 10, 1e3, 1e9))
      .map(([[path, value], factor]) => [path, scaled(value, factor)]),
    fc.constantFrom(
      ...EXTREMES.filter(([path]) => body.borehole || !/^(borehole|delivery|demand|storage)/.test(path)),
    ),
  );
}

/** Sound requests with a few fields made extreme or wrong. */
export const changedRequests = fc.oneof(
  ...BASES.map((base) =>
    fc.array(changeOf(base.body), { minLength: 1, maxLength: 3 }).map((changes) => {
      // Deeper paths go first, so that none is set inside something that was just replaced.
      changes.sort(([first], [second]) => second.length - first.length);
      return { ...base, body: edited(base.body, Object.fromEntries(changes)) };
    }),
  ),
);

export function expectOnlyNumbers(answer) {
  JSON.stringify(answer, (name, value) => {
    const isBad =
      typeof value === 'number'
        ? !Number.isFinite(value)
        : typeof value === 'string' && /NaN|Infinity|undefined/.test(value);
    if (isBad) throw new Error(`${name} is ${value}`);
    return value;
  });
}
