import { DAY, FOOT, HOUR, INCH, LITRE, MILLIMETRE } from '#units';
import { type InpDocument, settingOf, startsWith } from './document.ts';

/** What one of a file's numbers is in SI. */
export interface InpUnits {
  readonly isMetric: boolean;
  readonly flow: number;
  readonly length: number;
  readonly diameter: number;
  /** For Darcy–Weisbach. */
  readonly roughness: number;
  /** As metres of head. */
  readonly pressure: number;
  /** The pressure under an emitter's root, which is always metres or psi. */
  readonly emitterPressure: number;
  readonly formula: 'H-W' | 'D-W' | 'C-M';
}

const [GALLON, IMPERIAL_GALLON] = [231 * INCH ** 3, 4.54609 * LITRE];

export const FLOW_UNITS: Readonly<Record<string, number>> = {
  CFS: FOOT ** 3,
  GPM: GALLON / 60,
  MGD: (1e6 * GALLON) / DAY,
  IMGD: (1e6 * IMPERIAL_GALLON) / DAY,
  AFD: (43_560 * FOOT ** 3) / DAY,
  LPS: LITRE,
  LPM: LITRE / 60,
  MLD: 1000 / DAY,
  CMH: 1 / HOUR,
  CMD: 1 / DAY,
  CMS: 1,
};
const US_FLOWS = ['CFS', 'GPM', 'MGD', 'IMGD', 'AFD'];

/** By EPANET's own 0.4333 psi to the foot. */
const PSI = FOOT / 0.4333;
const PRESSURE_UNITS: Readonly<Record<string, number>> = {
  PSI,
  KPA: PSI / 6.895,
  BAR: PSI / 0.068948,
  METER: 1,
  FEET: FOOT,
};

/** The roughness of a pipe that is there only for EPANET's sake. */
export function smoothWallIn({ formula }: InpUnits): number {
  return formula === 'H-W' ? 150 : 0.01;
}

/** Of a document that the reader has passed. */
export function unitsOf({ OPTIONS }: InpDocument): InpUnits {
  const flow = settingOf(OPTIONS, 'UNITS') ?? 'GPM';
  const isMetric = !US_FLOWS.includes(flow);
  const gravity = Number(settingOf(OPTIONS, 'SPECIFIC', 'GRAVITY') ?? 1);
  const named = Object.keys(PRESSURE_UNITS).find((unit) =>
    OPTIONS.some(({ tokens }) => startsWith(tokens[0], 'PRES') && startsWith(tokens[1], unit)),
  );
  const pressure = named ?? (isMetric ? 'METER' : 'PSI');
  return {
    isMetric,
    flow: FLOW_UNITS[flow],
    length: isMetric ? 1 : FOOT,
    diameter: isMetric ? MILLIMETRE : INCH,
    roughness: isMetric ? MILLIMETRE : FOOT / 1000,
    pressure: PRESSURE_UNITS[pressure] / (pressure === 'METER' || pressure === 'FEET' ? 1 : gravity),
    emitterPressure: isMetric ? 1 : PSI / gravity,
    formula: (settingOf(OPTIONS, 'HEADLOSS') ?? 'H-W') as InpUnits['formula'],
  };
}
