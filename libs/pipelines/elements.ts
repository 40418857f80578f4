import { curveOfPump, headOnCurve, isOnCurve, nameOf, type Pipe, shaftPowerOnCurve } from '#equipment';
import {
  type Bore,
  circleArea,
  combineFittings,
  frictionGradient,
  headOf,
  reynoldsNumber,
  throttleCoefficient,
  velocityHead,
} from '#hydraulics';
import { findRoot, sumOf } from '#numerics';
import { type Conditions, type LaidPipe, layPipe } from '#station';
import { type CubicMetresPerSecond, type Metres, type MetresPerSecond, type Watts } from '#units';
import {
  type ElementRequest,
  type FittingRequest,
  type HeadOrPressure,
  isUnsized,
  lengthOf,
  type PipeRequest,
  type PumpRequest,
} from './request.ts';

/** What one element does at its own flow. */
export interface ElementState {
  /** Its place in the request. */
  readonly path: string;
  readonly type: ElementRequest['type'];
  readonly name?: string;
  readonly flow: CubicMetresPerSecond;
  readonly headLoss: Metres;
  readonly pumpHead?: Metres;
  readonly shaftPower?: Watts;
  readonly isOffCurve?: boolean;
  readonly length?: Metres;
  readonly diameter?: Metres;
  readonly velocity?: MetresPerSecond;
  readonly reynoldsNumber?: number;
  readonly frictionFactor?: number;
  readonly k?: number;
}

export interface Element {
  readonly length: Metres;
  readonly hasPump: boolean;
  /** The pipes that bear its pressure. */
  readonly pipes: readonly LaidPipe[];
  /** The head that it takes, less any that it gives. It never falls as the flow rises. */
  drop(flow: CubicMetresPerSecond): Metres;
  /** Its own first, and then those of what it holds. */
  states(flow: CubicMetresPerSecond): ElementState[];
}

/** Far beyond any pipeline. */
const MOST_FLOW = 1e4;
/** A Kv says all that is needed, so with no pipe beside it any bore will do. */
const ANY_BORE: Bore = { diameter: 0.1, roughness: 0 };

export function asHead(given: HeadOrPressure | undefined, { water }: Conditions): Metres {
  return given?.measure === 'pressure' ? headOf(given.value, water) : (given?.value ?? 0);
}

/** The flow at which a rising function reaches zero: none if it starts above, and Infinity if it never does. */
export function flowAtZero(
  excess: (flow: CubicMetresPerSecond) => Metres,
  guess = 1e-3,
): CubicMetresPerSecond {
  if (excess(0) >= 0) return 0;
  let high = guess;
  while (excess(high) < 0) if ((high *= 4) > MOST_FLOW) return Infinity;
  return findRoot(excess, 0, high);
}

type Identity = Pick<ElementState, 'path' | 'type' | 'name'>;

function inBore(
  { diameter }: Bore,
  flow: CubicMetresPerSecond,
  { water }: Conditions,
): Required<Pick<ElementState, 'flow' | 'diameter' | 'velocity' | 'reynoldsNumber'>> {
  const velocity = flow / circleArea(diameter);
  return { flow, diameter, velocity, reynoldsNumber: reynoldsNumber(velocity, diameter, water) };
}

function pipeElement(
  { length, pipe }: PipeRequest,
  laid: LaidPipe,
  identity: Identity,
  conditions: Conditions,
): Element {
  const drop = (flow: number): Metres => length * frictionGradient(laid.bore, flow, conditions.water);
  return {
    length,
    hasPump: false,
    pipes: [laid],
    drop,
    states(flow) {
      const state = inBore(laid.bore, flow, conditions);
      // Under Hazen–Williams this is the Darcy factor that gives the same loss.
      const frictionFactor =
        flow > 0 ? (drop(flow) * state.diameter) / (length * velocityHead(state.velocity)) : undefined;
      return [
        {
          ...identity,
          name: identity.name ?? (pipe && nameOf(pipe)),
          ...state,
          length,
          frictionFactor,
          headLoss: drop(flow),
        },
      ];
    },
  };
}

function fittingElement(
  given: FittingRequest,
  beside: Bore | undefined,
  identity: Identity,
  conditions: Conditions,
): Element {
  const { type, fitting, k, kv, cv, equivalentLength, opening = 1, count = 1 } = given;
  const bore = { ...(beside ?? ANY_BORE), ...(given.diameter && { diameter: given.diameter }) };
  const isGate = type === 'valve' && (k ?? kv ?? cv) === undefined;
  const parts = isGate
    ? [{ type: 'gate-valve' as const }, { k: throttleCoefficient({ opening }, bore.diameter) }]
    : [
        {
          type: fitting,
          k: k && k / opening ** 2,
          kv: kv && kv * opening,
          cv: cv && cv * opening,
          equivalentLength,
        },
      ];
  const losses = combineFittings(
    parts.map((part) => ({ ...part, count })),
    bore.diameter,
  );
  const drop = (flow: number): Metres => {
    if (flow <= 0) return 0;
    const state = inBore(bore, flow, conditions);
    const friction =
      losses.equivalentLength && losses.equivalentLength * frictionGradient(bore, flow, conditions.water);
    return (
      (losses.constant + losses.viscous / state.reynoldsNumber) * velocityHead(state.velocity) + friction
    );
  };
  return {
    length: 0,
    hasPump: false,
    pipes: [],
    drop,
    states(flow) {
      const state = inBore(bore, flow, conditions);
      const known = (beside || given.diameter) && {
        ...state,
        k: flow > 0 ? drop(flow) / velocityHead(state.velocity) : undefined,
      };
      return [
        {
          ...identity,
          name: identity.name ?? (fitting && `${count > 1 ? `${count} × ` : ''}${fitting}`),
          flow,
          ...(known || {}),
          headLoss: drop(flow),
        },
      ];
    },
  };
}

function pumpElement(given: PumpRequest, identity: Identity, conditions: Conditions): Element {
  const curve =
    given.head === undefined ? curveOfPump(given, () => conditions.parameters.shutoffHeadRatio) : undefined;
  const headAt = (flow: number): Metres => (curve ? headOnCurve(curve, flow) : (given.head ?? 0));
  return {
    length: 0,
    hasPump: true,
    pipes: [],
    drop: (flow) => -headAt(flow),
    states: (flow) => [
      {
        ...identity,
        name: identity.name ?? (given.pump && nameOf(given.pump)),
        flow,
        headLoss: 0,
        pumpHead: headAt(flow),
        // Ratings are for water.
        shaftPower:
          curve &&
          [shaftPowerOnCurve(curve, flow)].map(
            (power) => power && (power * conditions.water.density) / 998.2,
          )[0],
        isOffCurve: curve && !isOnCurve(curve, flow),
      },
    ],
  };
}

export function dropAlong(elements: readonly Element[], flow: CubicMetresPerSecond): Metres {
  return sumOf(elements, (element) => element.drop(flow));
}

/** Every branch drops the same head. Water does not run backwards, so one that cannot do so stands still. */
function parallelElement(
  branches: readonly (readonly Element[])[],
  length: Metres,
  identity: Identity,
): Element {
  const flowsAt = (drop: Metres, guess: number): number[] =>
    branches.map((branch) =>
      Math.min(
        MOST_FLOW,
        flowAtZero((flow) => dropAlong(branch, flow) - drop, guess),
      ),
    );
  const drop = (flow: number): Metres => {
    const [least, most] = [0, flow].map((own) =>
      Math.min(...branches.map((branch) => dropAlong(branch, own))),
    );
    if (most <= least) return least;
    const excess = (trial: Metres): number => sumOf(flowsAt(trial, flow), (own) => own) - flow;
    const atMost = excess(most);
    return atMost <= 0 ? most : findRoot(excess, least, most, -flow, atMost);
  };
  const singles = branches.flat();
  return {
    length,
    hasPump: singles.some(({ hasPump }) => hasPump),
    pipes: singles.flatMap(({ pipes }) => pipes),
    drop,
    states(flow) {
      const flows = flow > 0 ? flowsAt(drop(flow), flow) : branches.map(() => 0);
      const inner = branches.flatMap((branch, at) => branch.flatMap((element) => element.states(flows[at])));
      // Weighted by flow, so that the power lost is that of all the branches.
      const headLoss = flow > 0 ? sumOf(inner, (state) => state.headLoss * state.flow) / flow : 0;
      const pumpHead = this.hasPump ? headLoss - drop(flow) : undefined;
      return [{ ...identity, flow, length, headLoss, pumpHead }, ...inner];
    },
  };
}

/** `trial` stands in every pipe that has no size. A fitting takes the bore of the pipe before it, or else after it. */
export function layElements(
  given: readonly ElementRequest[],
  conditions: Conditions,
  trial?: Pipe,
  path = 'elements',
  outer?: Bore,
): Element[] {
  const requests = given.map((request) =>
    request.type === 'pipe' && isUnsized(request) ? { ...request, pipe: trial } : request,
  );
  const laid = requests.map((request) =>
    request.type === 'pipe' ? layPipe(request, conditions, 'pipeline.material') : undefined,
  );
  return requests.map((request, at): Element => {
    const identity = { path: `${path}.${at}`, type: request.type, name: request.name };
    const beside = (laid.slice(0, at).findLast(Boolean) ?? laid.slice(at).find(Boolean))?.bore ?? outer;
    switch (request.type) {
      case 'pipe':
        return pipeElement(request, laid[at] as LaidPipe, identity, conditions);
      case 'pump':
        return pumpElement(request, identity, conditions);
      case 'loss': {
        const headLoss = asHead(request.head, conditions);
        return {
          length: 0,
          hasPump: false,
          pipes: [],
          drop: () => headLoss,
          states: (flow) => [{ ...identity, flow, headLoss }],
        };
      }
      case 'parallel': {
        const branches = request.branches.map((branch, number) =>
          layElements(branch, conditions, trial, `${identity.path}.branches.${number}`, beside),
        );
        return parallelElement(branches, lengthOf(request), identity);
      }
      default:
        return fittingElement(request, beside, identity, conditions);
    }
  });
}
