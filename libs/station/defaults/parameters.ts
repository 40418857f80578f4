import { celsius, type Metres, MILLIMETRE } from '#units';
import { byDefault, type Default } from './default.ts';
import { SOLAR_PARAMETER_DEFAULTS } from './solar.ts';

const DERATING = 'An agricultural-engineering rule of thumb for naturally aspirated engines, not ISO 3046.';

function roughness(material: string, millimetres: number, source?: string): Default {
  return byDefault(`Roughness of ${material}`, millimetres * MILLIMETRE, 'diameter', [0, 0.01], source);
}

function hazenWilliams(material: string, coefficient: number): Default {
  return byDefault(`Hazen–Williams C of ${material}`, coefficient, 'number', [40, 170]);
}

function modulus(material: string, gigapascals: number): Default {
  return byDefault(`Elastic modulus of ${material}`, gigapascals * 1e9, 'modulus', [1e7, 1e12]);
}

/** The constants of the methods. A component's own figure comes before any of these. */
export const PARAMETER_DEFAULTS = {
  peRoughness: roughness('PE', 0.01),
  pvcRoughness: roughness('PVC', 0.01),
  steelRoughness: roughness('steel', 0.15, 'The usual figure for new galvanised steel.'),
  pipeAge: byDefault('Years that the pipes have been in use', 0, 'number', [0, 100], 'New pipes.'),
  plasticRoughening: byDefault(
    'Roughness that PE and PVC gain in a year',
    0.001 * MILLIMETRE,
    'diameter',
    [0, 0.001],
  ),
  steelRoughening: byDefault(
    'Roughness that steel gains in a year',
    0.05 * MILLIMETRE,
    'diameter',
    [0, 0.001],
  ),
  steelHazenWilliamsAgeing: byDefault('Hazen–Williams C that steel loses in a year', 1, 'number', [0, 10]),
  peHazenWilliamsC: hazenWilliams('PE', 140),
  pvcHazenWilliamsC: hazenWilliams('PVC', 140),
  steelHazenWilliamsC: hazenWilliams('steel', 120),
  peModulus: modulus('PE', 1),
  pvcModulus: modulus('PVC', 3),
  steelModulus: modulus('steel', 207),
  designSubmergence: byDefault('Water above the pump when its depth is chosen', 5, 'length', [0, 200]),
  shortestSection: byDefault(
    'Shortest stretch of a main that a design gives a lower class',
    200,
    'length',
    [1, 500_000],
  ),
  couplingRatio: byDefault("A coupling's diameter over its pipe's", 1.2, 'ratio', [1, 2]),

  powerFactor: byDefault("The motor's power factor", 0.8, 'ratio', [0.3, 1]),
  shutoffHeadRatio: byDefault('Shut-off head over the highest rated head', 1.12, 'ratio', [1, 3]),
  surfaceCableLength: byDefault('Cable from the wellhead to the panel', 10, 'length', [0, 5000]),
  softStartRatio: byDefault('Starting kVA over running kVA with a soft starter', 1.5, 'ratio', [1, 10]),
  sleeveAllowance: byDefault(
    "What a cooling sleeve adds to the pump's diameter",
    0.02,
    'diameter',
    [0.01, 0.2],
  ),

  beltEfficiency: byDefault(
    'Efficiency of the belt drive',
    0.95,
    'ratio',
    [0.3, 1],
    'The usual figure for V-belts.',
  ),
  noLoadFuelShare: byDefault(
    'Share of full-load fuel that an engine burns with no load',
    0.15,
    'ratio',
    [0, 0.9],
    "Our assumption, within the 0.01 to 0.29 of lines fitted to 26 generating sets' fuel tables.",
  ),
  dieselDensity: byDefault('Density of diesel', 840, 'density', [600, 1100], 'The usual figure at 15 °C.'),
  dieselCo2: byDefault(
    'CO₂ from burning diesel',
    2680,
    'density',
    [0, 5000],
    'US Energy Information Administration.',
  ),
  deratingAltitude: byDefault(
    'Altitude above which engines lose power',
    152,
    'length',
    [-500, 6000],
    DERATING,
  ),
  deratingPer100Metres: byDefault(
    'Power lost for each 100 m above that',
    0.03 / 3.05,
    'ratio',
    [0, 0.05],
    DERATING,
  ),
  deratingTemperature: byDefault(
    'Air temperature above which engines lose power',
    celsius(29),
    'temperature',
    [celsius(0), celsius(60)],
    DERATING,
  ),
  deratingPer10Kelvin: byDefault(
    'Power lost for each 10 °C above that',
    0.1 / 2.7,
    'ratio',
    [0, 0.2],
    DERATING,
  ),

  ...SOLAR_PARAMETER_DEFAULTS,
};

export const STOCK_PULLEYS: readonly Metres[] = [
  100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630,
].map((diameter) => diameter * MILLIMETRE);
