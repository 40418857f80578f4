import { circleArea } from '#hydraulics';
import { type CubicMetresPerSecond, FOOT, type Metres } from '#units';
import type { Link } from '../graph.ts';
import type { InpUnits } from '../inp/inp-units.ts';

// The formulas of the EPANET 2.2 manual, with its constants. They differ from Wellwright's own by up to a percent, and
// a design that is exact by these is one that EPANET confirms.

const GRAVITY = 32.2 * FOOT;

const swameeJain = (reynolds: number, relativeRoughness: number): number =>
  0.25 / Math.log10(relativeRoughness / 3.7 + 5.74 / reynolds ** 0.9) ** 2;

/** Between laminar and turbulent flow, Dunlop's cubic. */
function frictionFactor(reynolds: number, relativeRoughness: number): number {
  if (reynolds <= 2000) return 64 / reynolds;
  if (reynolds >= 4000) return swameeJain(reynolds, relativeRoughness);
  const y2 = relativeRoughness / 3.7 + 5.74 / 4000 ** 0.9;
  const y3 = -2 * Math.log10(y2);
  const fa = y3 ** -2;
  const fb = fa * (2 - 0.00514215 / (y2 * y3));
  const r = reynolds / 2000;
  return (
    7 * fa -
    fb +
    r * (0.128 - 17 * fa + 2.5 * fb + r * (-0.128 + 13 * fa - 2 * fb + r * (0.032 - 3 * fa + 0.5 * fb)))
  );
}

export type HeadLoss = (
  link: Pick<Link, 'length' | 'diameter' | 'roughness' | 'minorLoss'>,
  flow: CubicMetresPerSecond,
) => Metres;

/** With the sign of the flow. */
export function headLossBy(units: InpUnits, viscosity: number): HeadLoss {
  return ({ length, diameter, roughness, minorLoss }, flow) => {
    if (flow === 0) return 0;
    const velocity = Math.abs(flow) / circleArea(diameter);
    const velocityHead = velocity ** 2 / (2 * GRAVITY);
    const [feet, cubicFeet] = [diameter / FOOT, Math.abs(flow) / FOOT ** 3];
    const gradient =
      units.formula === 'H-W'
        ? (4.727 * (cubicFeet / roughness) ** 1.852) / feet ** 4.871
        : units.formula === 'C-M'
          ? ((roughness * cubicFeet) / (1.49 * circleArea(feet))) ** 2 * (feet / 4) ** -1.333
          : (frictionFactor((velocity * diameter) / viscosity, (roughness * units.roughness) / diameter) *
              velocityHead) /
            diameter;
    return Math.sign(flow) * ((length && gradient * length) + minorLoss * velocityHead);
  };
}
