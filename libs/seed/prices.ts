import type { Material } from '#equipment';
import { toSignificant } from '#numerics';

// Every price is our estimate in US dollars, ex works. docs/catalog.md lists these models.

export interface Estimate {
  amount: number;
  currency: 'USD';
  basis: 'estimate';
}

function estimate(dollars: number): Estimate {
  return { amount: toSignificant(dollars, 3), currency: 'USD', basis: 'estimate' };
}

/** Density in kg/m³, dollars a kilogram, and dollars a metre for joints. */
const PIPE_MATERIALS = {
  pe: { density: 955, perKilogram: 3.6, joints: 0.3 },
  pvc: { density: 1420, perKilogram: 3, joints: 0.9 },
  steel: { density: 7850, perKilogram: 2.3, joints: 1 },
};

/** Threads, couplings and safety rope make a riser dearer than the same pipe in a trench. */
const RISER_PREMIUM = 1.4;

function pipeDollars(material: Material, outsideMm: number, wallMm: number): number {
  const { density, perKilogram, joints } = PIPE_MATERIALS[material];
  return Math.PI * (outsideMm - wallMm) * wallMm * 1e-6 * density * perKilogram + joints;
}

export const PRICES = {
  main: (material: Material, outsideMm: number, wallMm: number): Estimate =>
    estimate(pipeDollars(material, outsideMm, wallMm)),
  riser: (material: Material, outsideMm: number, wallMm: number): Estimate =>
    estimate(RISER_PREMIUM * pipeDollars(material, outsideMm, wallMm)),
  cable: (sectionMm2: number): Estimate => estimate(1.2 + 1.1 * sectionMm2),
  submersible: (motorKw: number, stages: number, mostM3h: number): Estimate =>
    estimate(600 + 350 * motorKw ** 0.9 + stages * (12 + 2.5 * mostM3h)),
  body: (displacementMl: number, mostHeadM: number): Estimate =>
    estimate(500 + 60 * Math.sqrt(displacementMl) * (0.5 + mostHeadM / 160)),
  column: (outsideMm: number, wallMm: number, shaftMm: number): Estimate =>
    estimate(RISER_PREMIUM * pipeDollars('steel', outsideMm, wallMm) + 5 + 0.03 * shaftMm ** 2),
  drivehead: (mostKw: number): Estimate => estimate(600 + 45 * mostKw),
  engine: (mostKw: number): Estimate => estimate(900 + 620 * mostKw ** 0.8),
  generator: (kva: number): Estimate => estimate(900 * kva ** 0.75),
  module: (watts: number): Estimate => estimate(25 + 0.4 * watts),
  inverter: (motorKw: number, factor: number): Estimate => estimate(factor * (400 + 180 * motorKw ** 0.85)),
  dcPump: (inputKw: number): Estimate => estimate(1100 + 500 * inputKw),
  tank: (material: 'plastic' | 'steel', cubicMetres: number): Estimate =>
    estimate(material === 'plastic' ? 40 + 125 * cubicMetres : 2000 + 75 * cubicMetres),
};
