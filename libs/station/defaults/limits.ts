import { type Default, OUR_ASSUMPTION } from './default.ts';

export interface Band {
  readonly min: number;
  readonly max: number;
}

export interface LimitDefinition {
  readonly meaning: string;
  readonly as: Default['as'] | 'share';
  /** The side that a single value sets. */
  readonly side: keyof Band;
  /** With neither side, the limit applies only when a request sets it. */
  readonly band: Partial<Band>;
  readonly source: string;
  /** A limit for a special case follows this one, where a request sets only this one. */
  readonly follows?: 'fail' | 'warn';
}

type Graded = Record<'fail' | 'warn', LimitDefinition>;
type Bands = Partial<Record<'fail' | 'warn', Partial<Band>>>;

const BY_DEFINITION = 'By definition.';
const USUAL_PRACTICE = 'Usual practice.';

function limit(
  meaning: string,
  as: LimitDefinition['as'],
  side: keyof Band,
  band: Partial<Band> = {},
  source = OUR_ASSUMPTION,
): LimitDefinition {
  return { meaning, as, side, band, source };
}

/** A rule whose failure and warning judge the same thing. */
function graded(
  meaning: string,
  as: LimitDefinition['as'],
  side: keyof Band,
  bands: Bands,
  source?: string,
): Graded {
  return {
    fail: limit(meaning, as, side, bands.fail, source),
    warn: limit(meaning, as, side, bands.warn, source),
  };
}

function atMostAll(meaning: string): Graded {
  return graded(meaning, 'ratio', 'max', { fail: { max: 1 } }, BY_DEFINITION);
}

export const RULE_LIMITS = {
  'demand-not-met': atMostAll('Hours needed over the pumping hours'),
  'yield-exceeded': atMostAll('Flow over the safe yield'),
  submergence: graded('Water above the pump', 'length', 'min', { fail: { min: 2 } }),
  'pump-depth': graded('Gap between the pump and the bottom', 'length', 'min', { fail: { min: 1 } }),
  'casing-clearance': graded('Casing diameter less what goes down it', 'diameter', 'min', {
    fail: { min: 0.01 },
  }),
  'pipe-pressure': {
    fail: limit('Working pressure over the derated limit', 'ratio', 'max', { max: 1 }, BY_DEFINITION),
    warn: limit('Shut-off pressure over the derated limit', 'ratio', 'max', { max: 1 }, BY_DEFINITION),
  },
  surge: {
    fail: limit('Pressure with surge over the derated limit', 'ratio', 'max', { max: 1.5 }),
    failPvc: {
      ...limit('Pressure with surge over the derated limit, in PVC', 'ratio', 'max', { max: 1 }),
      follows: 'fail',
    },
    warn: limit('Down-surge below atmospheric', 'head', 'max', { max: 8 }),
  },
  velocity: {
    fail: limit('Velocity in a pipe', 'velocity', 'max', { max: 3 }, USUAL_PRACTICE),
    warn: limit('Velocity in a pipe', 'velocity', 'max', { min: 0.4, max: 2 }),
  },
  'motor-overload': graded("Shaft power over the motor's", 'ratio', 'max', {
    fail: { max: 1.1 },
    warn: { max: 1 },
  }),
  'motor-cooling': {
    ...graded('Velocity past the motor', 'velocity', 'min', { warn: { min: 0.08 } }, 'Grundfos.'),
    warnLargeMotor: {
      ...limit('Velocity past a motor larger than 4 inches', 'velocity', 'min', { min: 0.15 }, 'Grundfos.'),
      follows: 'warn',
    },
  },
  'off-best-efficiency': graded(
    'Flow over the best-efficiency flow',
    'ratio',
    'max',
    { warn: { min: 0.7, max: 1.2 } },
    USUAL_PRACTICE,
  ),
  'cable-drop': graded(
    'Voltage lost in the cable',
    'share',
    'max',
    { fail: { max: 0.05 }, warn: { max: 0.03 } },
    USUAL_PRACTICE,
  ),
  'generator-start': atMostAll('What the motor asks over what the derated set gives'),
  'drivehead-power': atMostAll("Shaft power over the drivehead's limit"),
  'belt-ratio': graded(
    'Larger pulley over the smaller',
    'ratio',
    'max',
    { fail: { max: 6 } },
    USUAL_PRACTICE,
  ),
  'clutch-slip': graded(
    'Engine speed over the engagement speed',
    'ratio',
    'min',
    { fail: { min: 1 } },
    BY_DEFINITION,
  ),
  'engine-overload': graded('Load on an engine or generator', 'share', 'max', { fail: { max: 0.9 } }),
  'engine-underload': graded(
    'Load on an engine or generator',
    'share',
    'min',
    { warn: { min: 0.4 } },
    USUAL_PRACTICE,
  ),
  'solar-shortfall': graded("Share of the worst month's demand that is not met", 'share', 'max', {
    fail: { max: 0.05 },
  }),
  'tank-size': graded(
    "The tank's volume over what a day needs",
    'ratio',
    'min',
    { warn: { min: 1 } },
    BY_DEFINITION,
  ),
} satisfies Record<string, Record<string, LimitDefinition>>;

/** Warnings that have no limit. A request can only turn them off. */
export const PLAIN_WARNINGS = [
  'yield-unknown',
  'drawdown-unknown',
  'unverified-data',
  'implausible-input',
  'flow-limited',
  'step-test',
  'short-test',
  'beyond-test',
  'screen',
  'siphon',
  'corrosive-water',
] as const;

export type LimitedRule = keyof typeof RULE_LIMITS;
export type PlainWarning = (typeof PLAIN_WARNINGS)[number];
export type RuleCode =
  | 'no-operating-point'
  | 'motor-speed'
  | 'motor-supply'
  | 'array-voltage'
  | 'inverter-rating'
  | LimitedRule
  | PlainWarning;
