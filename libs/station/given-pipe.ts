import type { Material, Pipe } from '#equipment';
import { type Bore, headOf } from '#hydraulics';
import type { Metres, Pascals } from '#units';
import type { Conditions } from './conditions.ts';
import { assume, OUR_ASSUMPTION } from './defaults/default.ts';
import { boreOf, headLimitOf } from './pipework.ts';

/** A pipe of a pipeline or a network: the catalog's, or only a bore. */
export interface GivenPipe {
  readonly pipe?: Pipe;
  readonly diameter?: Metres;
  readonly material?: Material;
  readonly roughness?: Metres;
  readonly hazenWilliamsC?: number;
  readonly pressureLimit?: Pascals;
}

export interface LaidPipe {
  readonly pipe?: Pipe;
  readonly bore: Bore;
  /** As a head, where its class is known. */
  readonly headLimit?: Metres;
}

export function layPipe(given: GivenPipe, conditions: Conditions, path: string): LaidPipe {
  const {
    pipe,
    diameter = 0,
    material,
    roughness = pipe?.roughness,
    hazenWilliamsC = pipe?.hazenWilliamsC,
    pressureLimit,
  } = given;
  if (pipe)
    return {
      pipe,
      bore: boreOf({ ...pipe, roughness, hazenWilliamsC }, conditions),
      headLimit: headLimitOf(pipe, conditions),
    };
  if (!material && (roughness ?? hazenWilliamsC) === undefined)
    assume(conditions.log, {
      path,
      meaning: 'Material of a pipe with only a diameter',
      value: 'pe',
      source: OUR_ASSUMPTION,
    });
  return {
    bore: boreOf(
      { material: material ?? 'pe', internalDiameter: diameter, roughness, hazenWilliamsC },
      conditions,
    ),
    headLimit: pressureLimit && headOf(pressureLimit, conditions.water),
  };
}
