import type { LinePump } from '#equipment';
import type { FittingType, ProfilePoint } from '#hydraulics';
import type { ConditionsRequest, GivenPipe, PIPEWORK_LIMITS, PUMPING_DEFAULTS, Values } from '#station';
import type { Metres, Ratio } from '#units';

interface Named {
  readonly name?: string;
}

export interface PipeRequest extends Named, GivenPipe {
  readonly type: 'pipe';
  readonly length: Metres;
  readonly rise?: Metres;
}

export interface FittingRequest extends Named {
  readonly type: 'fitting' | 'valve';
  readonly fitting?: FittingType;
  readonly k?: number;
  readonly kv?: number;
  readonly cv?: number;
  readonly equivalentLength?: Metres;
  readonly opening?: Ratio;
  readonly count?: number;
  readonly diameter?: Metres;
}

export interface LossRequest extends Named {
  readonly type: 'loss';
  readonly head: HeadOrPressure;
}

export interface PumpRequest extends Named, LinePump {
  readonly type: 'pump';
  /** The same at any flow. */
  readonly head?: Metres;
}

export type SingleRequest = PipeRequest | FittingRequest | LossRequest | PumpRequest;

export interface ParallelRequest extends Named {
  readonly type: 'parallel';
  readonly branches: readonly (readonly SingleRequest[])[];
  readonly rise?: Metres;
}

export type ElementRequest = SingleRequest | ParallelRequest;

/** A head is of the line's own fluid, and a pressure is turned into one by that fluid's density. */
export interface HeadOrPressure {
  readonly measure: 'length' | 'pressure';
  readonly value: number;
}

export const UNKNOWNS = ['head', 'flow', 'diameter'] as const;
export type Unknown = (typeof UNKNOWNS)[number];

export interface PipelineRequest extends ConditionsRequest {
  readonly elements: readonly ElementRequest[];
  /** A velocity is that in the first pipe. */
  readonly flow?: { readonly measure: 'flow' | 'massFlow' | 'velocity'; readonly value: number };
  readonly fluid?: {
    readonly density: number;
    readonly viscosity: { readonly measure: 'viscosity' | 'kinematicViscosity'; readonly value: number };
  };
  readonly rise?: Metres;
  readonly profile?: readonly ProfilePoint[];
  readonly inletPressure?: HeadOrPressure;
  readonly outletPressure?: HeadOrPressure;
  readonly breakPressureTanks?: readonly Metres[];
  readonly drive?: 'gravity' | 'pump';
  readonly limits?: Partial<Values<typeof PIPEWORK_LIMITS>>;
  readonly pumping?: Partial<Values<typeof PUMPING_DEFAULTS>>;
}

export function singlesOf(elements: readonly ElementRequest[]): SingleRequest[] {
  return elements.flatMap((element) => (element.type === 'parallel' ? element.branches.flat() : element));
}

export function isUnsized(element: SingleRequest): element is PipeRequest {
  return element.type === 'pipe' && element.pipe === undefined && element.diameter === undefined;
}

/** Branches in parallel are as long as the first of them. */
export function lengthOf(element: ElementRequest): Metres {
  if (element.type === 'parallel')
    return element.branches[0].reduce((length, single) => length + lengthOf(single), 0);
  return element.type === 'pipe' ? element.length : 0;
}

/** Whatever the request leaves out. */
export function unknownOf({ elements, flow }: Pick<PipelineRequest, 'elements' | 'flow'>): Unknown {
  return singlesOf(elements).some(isUnsized) ? 'diameter' : flow ? 'head' : 'flow';
}
