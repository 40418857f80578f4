import {
  type CubicMetresPerSecond,
  FOOT,
  GRAVITY,
  type Metres,
  type MetresPerSecond,
  type Ratio,
  type SquareMetres,
} from '#units';
import type { Water } from './water.ts';

const LAMINAR_BELOW = 2000;
const TURBULENT_ABOVE = 4000;

/** EPANET's 4.727, which is for feet and cubic feet a second, in SI. */
const HAZEN_WILLIAMS_CONSTANT = 4.727 * FOOT ** (4.871 - 3 * 1.852);

/** The inside of a pipe. With `hazenWilliamsC` its friction is Hazen–Williams's, else Darcy–Weisbach's. */
export interface Bore {
  readonly diameter: Metres;
  readonly roughness: Metres;
  readonly hazenWilliamsC?: number;
}

export function circleArea(diameter: Metres): SquareMetres {
  return (Math.PI / 4) * diameter * diameter;
}

/** v²/2g. */
export function velocityHead(velocity: MetresPerSecond): Metres {
  return (velocity * velocity) / (2 * GRAVITY);
}

/** Re = v·D/ν. */
export function reynoldsNumber(velocity: MetresPerSecond, diameter: Metres, water: Water): number {
  return (velocity * diameter) / water.kinematicViscosity;
}

/** Colebrook's 1/√f = −2·log₁₀(ε/3.7D + 2.51/(Re·√f)), solved for 1/√f by Halley's method. */
function colebrook(reynolds: number, relativeRoughness: Ratio): number {
  const roughTerm = relativeRoughness / 3.7;
  const viscousTerm = 2.51 / reynolds;
  const twoOverLn10 = 2 / Math.LN10;
  let inverseRoot = 6.5;
  let step: number;
  do {
    const sum = roughTerm + viscousTerm * inverseRoot;
    const residual = inverseRoot + twoOverLn10 * Math.log(sum);
    // Multiplied through by the square of the sum, which leaves one division.
    const bend = twoOverLn10 * viscousTerm;
    const slope = sum + bend;
    step = (residual * slope * sum) / (slope * slope + 0.5 * residual * bend * viscousTerm);
    inverseRoot -= step;
    // The error left is about a thousandth of the cube of the last step.
  } while (Math.abs(step) > 2e-3);
  return 1 / (inverseRoot * inverseRoot);
}

/** Darcy's factor: 64/Re when laminar, Colebrook's when turbulent, and linear in Re between. */
export function frictionFactor(reynolds: number, relativeRoughness: Ratio): number {
  if (reynolds <= LAMINAR_BELOW) return 64 / reynolds;
  if (reynolds >= TURBULENT_ABOVE) return colebrook(reynolds, relativeRoughness);
  const laminar = 64 / LAMINAR_BELOW;
  const share = (reynolds - LAMINAR_BELOW) / (TURBULENT_ABOVE - LAMINAR_BELOW);
  return laminar + share * (colebrook(TURBULENT_ABOVE, relativeRoughness) - laminar);
}

/**
 * Head lost to friction in each metre of pipe: Darcy–Weisbach's f·v²/(2g·D), or Hazen–Williams's
 * 10.67·(Q/C)^1.852 / D^4.871 with Q in m³/s and D in m.
 */
export function frictionGradient(bore: Bore, flow: CubicMetresPerSecond, water: Water): Ratio {
  if (flow <= 0) return 0;
  const { diameter, roughness, hazenWilliamsC } = bore;
  if (hazenWilliamsC !== undefined) {
    return (HAZEN_WILLIAMS_CONSTANT * (flow / hazenWilliamsC) ** 1.852) / diameter ** 4.871;
  }
  const velocity = flow / circleArea(diameter);
  const factor = frictionFactor(reynoldsNumber(velocity, diameter, water), roughness / diameter);
  return (factor * velocityHead(velocity)) / diameter;
}
