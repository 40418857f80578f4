import type {
  Cable,
  DcPump,
  Engine,
  Generator,
  PcCombination,
  Pipe,
  PvModule,
  SolarInverter,
  Submersible,
  Tank,
} from '#equipment';
import type { Fitting, ProfilePoint, Throttle } from '#hydraulics';
import type { HourlyYear, Location } from '#solar';
import type {
  CubicMetres,
  CubicMetresPerSecond,
  Degrees,
  Hertz,
  JoulesPerSquareMetre,
  Kelvin,
  Metres,
  RadiansPerSecond,
  Ratio,
  Seconds,
  Volts,
  Watts,
} from '#units';
import type { Defaults, Values } from './defaults/default.ts';
import type { ECONOMICS_DEFAULTS } from './defaults/economics.ts';
import type { PARAMETER_DEFAULTS } from './defaults/parameters.ts';
import type {
  BOREHOLE_DEFAULTS,
  DELIVERY_DEFAULTS,
  DEMAND_DEFAULTS,
  SITE_DEFAULTS,
} from './defaults/place.ts';
import type { STORAGE_DEFAULTS } from './defaults/solar.ts';
import type { RuleOverrides } from './limits.ts';

type Overrides<Table extends Defaults> = Partial<Values<Table>>;

export const SUPPLIES = ['engine', 'generator', 'grid', 'solar', 'hybrid'] as const;
export type Supply = (typeof SUPPLIES)[number];

export const STARTERS = ['direct-on-line', 'soft'] as const;
export type Starter = (typeof STARTERS)[number];

export const PRACTICES = ['recommended', 'least-cost'] as const;
export type Practice = (typeof PRACTICES)[number];

export const FRICTION_METHODS = ['darcy-weisbach', 'hazen-williams'] as const;
export type FrictionMethod = (typeof FRICTION_METHODS)[number];

export interface PumpingTest {
  readonly flow: CubicMetresPerSecond;
  readonly drawdown: Metres;
  readonly duration?: Seconds;
}

/** Down from the wellhead. */
export interface Screen {
  readonly from: Metres;
  readonly to: Metres;
}

export interface BoreholeRequest extends Overrides<typeof BOREHOLE_DEFAULTS> {
  readonly staticLevel: Metres;
  readonly depth?: Metres;
  readonly safeYield?: CubicMetresPerSecond;
  readonly tests?: readonly PumpingTest[];
  readonly screens?: readonly Screen[];
  readonly ph?: number;
}

export interface DeliveryRequest extends Overrides<typeof DELIVERY_DEFAULTS> {
  readonly length: Metres;
  readonly rise: Metres;
  readonly fittings?: readonly Fitting[];
  readonly profile?: readonly ProfilePoint[];
}

export interface DemandRequest extends Overrides<typeof DEMAND_DEFAULTS> {
  readonly flow?: CubicMetresPerSecond;
  readonly dailyVolume?: CubicMetres;
  readonly population?: number;
  readonly pupils?: number;
  readonly outpatients?: number;
  readonly inpatients?: number;
  readonly largeAnimals?: number;
  readonly smallAnimals?: number;
  /** A weight for each hour from midnight. */
  readonly pattern?: readonly number[];
}

/** Either `irradiation` or `hourly`. */
export interface SolarRequest extends Location {
  /** Twelve means of a day, on the horizontal. */
  readonly irradiation?: readonly JoulesPerSquareMetre[];
  readonly airTemperatures?: readonly Kelvin[];
  readonly hourly?: HourlyYear;
}

/** A `volume` that is there already, or else tanks to buy, of which the kind and the count may be given. */
export interface StorageRequest extends Overrides<typeof STORAGE_DEFAULTS> {
  readonly volume?: CubicMetres;
  readonly size?: boolean;
  readonly tank?: Tank;
  readonly count?: number;
  /** The least that it holds, in days of demand. */
  readonly days?: number;
  /** The delivery's rise includes it. */
  readonly towerHeight?: Metres;
}

export interface EconomicsRequest extends Overrides<typeof ECONOMICS_DEFAULTS> {
  readonly currency?: string;
  readonly households?: number;
  readonly exchangeRates?: Readonly<Record<string, number>>;
}

export interface ParametersRequest extends Overrides<typeof PARAMETER_DEFAULTS> {
  readonly frictionMethod?: FrictionMethod;
  readonly pulleys?: readonly Metres[];
}

/** Of the grid. A generator set takes only its frequency. */
export interface Electricity {
  readonly phases?: 1 | 3;
  /** Between phases, where there are three. */
  readonly voltage?: Volts;
  readonly frequency?: Hertz;
  readonly hoursADay?: Seconds;
}

/** What every calculation may be told, with or without a borehole. */
export interface ConditionsRequest {
  readonly site?: Overrides<typeof SITE_DEFAULTS> & {
    readonly solar?: SolarRequest;
    readonly electricity?: Electricity;
  };
  readonly economics?: EconomicsRequest;
  readonly parameters?: ParametersRequest;
  readonly rules?: RuleOverrides;
}

export interface PlaceRequest extends ConditionsRequest {
  readonly borehole: BoreholeRequest;
  readonly delivery: DeliveryRequest;
  readonly demand?: DemandRequest;
  readonly storage?: StorageRequest;
}

export interface MainSection {
  readonly pipe: Pipe;
  readonly length: Metres;
}

/** The pipe from the wellhead to the tank. Where there are sections, `main` is the pipe of the first. */
export interface MainPipes {
  readonly main: Pipe;
  readonly mainSections?: readonly MainSection[];
}

export interface SubmersibleSet extends MainPipes {
  readonly type: 'submersible';
  readonly pump: Submersible;
  readonly riser: Pipe;
  readonly pumpDepth: Metres;
  readonly supply: {
    readonly type: 'grid' | 'generator';
    readonly generator?: Generator;
    readonly starter?: Starter;
  };
  readonly cable?: Cable;
  readonly sleeve?: boolean;
  /** On a variable-speed drive: one of these two. */
  readonly pumpSpeed?: RadiansPerSecond;
  readonly speedRatio?: Ratio;
  /** At each wellhead. */
  readonly throttle?: Throttle;
  /** Like pumps in like boreholes, on the one main. */
  readonly pumpsInParallel?: number;
}

export type SolarPump = Submersible | DcPump;

/** What is left out is chosen. An `arrayPower` stands in place of the module and its numbers. */
export interface SolarSupply {
  readonly type: 'solar' | 'hybrid';
  readonly module?: PvModule;
  readonly modulesInSeries?: number;
  readonly strings?: number;
  readonly arrayPower?: Watts;
  readonly tilt?: Degrees;
  readonly azimuth?: Degrees;
  readonly inverter?: SolarInverter;
  readonly generator?: Generator;
}

export interface SolarSet extends Pick<
  SubmersibleSet,
  'type' | 'riser' | 'main' | 'mainSections' | 'pumpDepth' | 'cable' | 'sleeve'
> {
  readonly pump: SolarPump;
  readonly supply: SolarSupply;
}

/** Either `pumpSpeed`, or the engine with its speed and the pump's pulley. */
export interface PcSet extends MainPipes {
  readonly type: 'progressive-cavity';
  readonly combination: PcCombination;
  readonly pumpDepth: Metres;
  readonly pumpSpeed?: RadiansPerSecond;
  readonly engine?: Engine;
  readonly engineSpeed?: RadiansPerSecond;
  readonly pumpPulley?: Metres;
}

export type Equipment = SubmersibleSet | SolarSet | PcSet;

/** What the parts that a request leaves out are chosen from. */
export interface PartsOnOffer {
  readonly cables: readonly Cable[];
  readonly generators: readonly Generator[];
  readonly modules: readonly PvModule[];
  readonly inverters: readonly SolarInverter[];
  readonly tanks: readonly Tank[];
}

export interface EquipmentOnOffer extends PartsOnOffer {
  readonly pipes: readonly Pipe[];
  readonly submersibles: readonly Submersible[];
  readonly dcPumps: readonly DcPump[];
  readonly combinations: readonly PcCombination[];
  readonly engines: readonly Engine[];
}

/** Nothing is chosen again for a station that is built. */
export const NO_PARTS: PartsOnOffer = { cables: [], generators: [], modules: [], inverters: [], tanks: [] };
