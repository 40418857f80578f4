import type { Basis, Kind } from '#equipment';
import {
  BOREHOLE_DEFAULTS,
  type Default,
  type Defaults,
  PIPEWORK_LIMITS,
  PUMPING_DEFAULTS,
  TAP_DEFAULTS,
  DELIVERY_DEFAULTS,
  DEMAND_DEFAULTS,
  ECONOMICS_DEFAULTS,
  MARGIN_DEFAULTS,
  PARAMETER_DEFAULTS,
  SITE_DEFAULTS,
  type Starter,
  STORAGE_DEFAULTS,
  type Supply,
} from '#station';
import { last } from '#numerics';
import { inWords } from './format.ts';

export const DEFAULTS_BY_SECTION: Readonly<Record<string, Defaults>> = {
  site: SITE_DEFAULTS,
  borehole: BOREHOLE_DEFAULTS,
  delivery: DELIVERY_DEFAULTS,
  demand: DEMAND_DEFAULTS,
  storage: STORAGE_DEFAULTS,
  parameters: PARAMETER_DEFAULTS,
  economics: ECONOMICS_DEFAULTS,
  margins: MARGIN_DEFAULTS,
};

const FIELD_LABELS: Readonly<Record<string, string>> = {
  'site.altitude': 'Altitude',
  'site.airTemperature': 'Air temperature',
  'borehole.staticLevel': 'Water level at rest',
  'borehole.depth': 'Borehole depth',
  'borehole.casingDiameter': 'Casing diameter',
  'borehole.seasonalDrop': 'Dry-season drop',
  'borehole.tests': 'Pumping tests',
  'delivery.length': 'Distance to the tank',
  'delivery.rise': 'Height to the tank',
  'delivery.residualHead': 'Head at the outlet',
  'delivery.profile': 'Ground profile',
  'demand.population': 'People',
  'demand.flow': 'Flow asked for',
  'demand.perPerson': 'Water a day for each person',
  'demand.pumpingHours': 'Pumping hours',
  'demand.largeAnimals': 'Cattle, camels and donkeys',
  'equipment.throttle.opening': 'Valve opening',
  'parameters.pipeAge': 'Age of the pipes',
  'demand.pattern': 'Water drawn in each hour from midnight',
  'storage.volume': 'Tank already there',
  'storage.tank': 'Tank to buy',
  'storage.count': 'Number of tanks',
  'demand.smallAnimals': 'Goats, sheep and pigs',
  'borehole.screens': 'Screens',
  'borehole.ph': 'pH of the water',
  'site.electricity': 'Grid supply',
  'site.electricity.phases': 'Grid phases',
  'site.electricity.voltage': 'Grid voltage',
  'site.electricity.frequency': 'Frequency',
  'site.electricity.hoursADay': 'Hours a day that the grid is on',
  'storage.days': 'Days of storage',
  'storage.towerHeight': 'Tower height',
  'margins.frictionShare': "Most of the pump's head that steep pipe friction may take",
  'margins.frictionGradient': 'Pipe friction that counts as steep',
  'equipment.mainSections': 'Sections of the main',
};

/** Of pipelines and networks. */
export const PIPEWORK_DEFAULTS: Readonly<Record<string, Defaults>> = {
  limits: PIPEWORK_LIMITS,
  pumping: PUMPING_DEFAULTS,
  taps: TAP_DEFAULTS,
};

export function defaultAt(path: string): Default | undefined {
  const [section, name = section] = path.split('.');
  return (DEFAULTS_BY_SECTION[section] ?? PIPEWORK_DEFAULTS[section])?.[name];
}

/** What a request's field is called on a page or in a report. */
export function labelOf(path: string): string {
  return FIELD_LABELS[path] ?? defaultAt(path)?.meaning ?? inWords(last(path.split('.')));
}

export const SUPPLY_LABELS: Readonly<Record<Supply, string>> = {
  grid: 'Grid',
  generator: 'Generator',
  engine: 'Diesel engine',
  solar: 'Solar',
  hybrid: 'Solar hybrid',
};

export const STARTER_LABELS: Readonly<Record<Starter, string>> = {
  'direct-on-line': 'Direct on line',
  soft: 'Soft starter',
};

/** Only those whose code does not read well as words. */
const FINDING_LABELS: Readonly<Record<string, string>> = {
  'step-test': 'Uneven step test',
  'short-test': 'Short pumping test',
  'beyond-test': 'Flow above the tested',
  screen: 'Pump or water level at a screen',
  'motor-supply': 'Motor unsuited to the supply',
  'practice-relaxed': 'Margins given up',
  'margin-missed': 'Margin not kept',
};

export function findingLabel(code: string): string {
  return FINDING_LABELS[code] ?? inWords(code);
}

/** Only those whose item does not read well as words. */
const ITEM_LABELS: Readonly<Record<string, string>> = {
  'dry-run-protection': 'Dry-run protection',
  'pipe-change': 'Change of pipe',
};

export function itemLabel(item: string): string {
  return ITEM_LABELS[item] ?? inWords(item);
}

export const VERDICT_LABELS = { pass: 'Passes', warn: 'Works, with warnings', fail: 'Fails' } as const;

export const BASIS_LABELS: Readonly<Record<Basis, string>> = {
  published: 'Published',
  derived: 'Derived',
  illustrative: 'Illustrative',
  user: 'Entered by a user',
};

export const KIND_LABELS: Readonly<Record<Kind, string>> = {
  submersible: 'Submersible pump',
  'pc-combination': 'Progressive-cavity pump',
  pipe: 'Pipe',
  engine: 'Engine',
  generator: 'Generator',
  cable: 'Cable',
  'dc-pump': 'DC solar pump',
  'pv-module': 'Solar module',
  'solar-inverter': 'Solar inverter',
  tank: 'Tank',
  'pc-body': 'Progressive-cavity body',
  'pc-column': 'Column',
  'pc-shaft': 'Drive shaft',
  'pc-drivehead': 'Drivehead',
};

export const PRICE_LABELS = {
  estimate: 'Estimate',
  quoted: 'Quoted',
  user: 'As entered',
  missing: 'No price',
} as const;

/** Whether a ratio is one that people think of as a percentage. */
export function isPercentage(path: string): boolean {
  return /Rate$|Share$|\.(losses|reserve|soiling|albedo|minimumSpeed)$|Loss$|[Ee]fficiency$|\.deratingPer|^margins\.(solarShortfall|dieselLoad|workingPressure)$|^rules\.(cable-drop|engine-|solar-)/.test(
    path,
  );
}
