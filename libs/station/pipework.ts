import { deratedPressureLimit, type Pipe } from '#equipment';
import { type Bore, headOf, waveSpeed } from '#hydraulics';
import type { Metres, MetresPerSecond } from '#units';
import type { Conditions } from './conditions.ts';
import { assume } from './defaults/default.ts';
import type { Band } from './defaults/limits.ts';

const LEAST_HAZEN_WILLIAMS_C = 40;
/** Of the bore. Past this, deposits narrow a pipe more than they roughen it. */
const MOST_GAINED_SHARE = 0.2;

export function boreOf(
  pipe: Pick<Pipe, 'material' | 'internalDiameter' | 'roughness' | 'hazenWilliamsC'>,
  { parameters, request, log }: Conditions,
): Bore {
  const method = request.parameters?.frictionMethod;
  const [age, isSteel] = [parameters.pipeAge, pipe.material === 'steel'];
  if (method === 'hazen-williams') {
    const whenNew = pipe.hazenWilliamsC ?? parameters[`${pipe.material}HazenWilliamsC`];
    const hazenWilliamsC =
      age > 0 && isSteel
        ? Math.max(LEAST_HAZEN_WILLIAMS_C, whenNew - age * parameters.steelHazenWilliamsAgeing)
        : whenNew;
    return { diameter: pipe.internalDiameter, roughness: 0, hazenWilliamsC };
  }
  if (!method) {
    assume(log, {
      path: 'parameters.frictionMethod',
      meaning: 'Friction formula',
      value: 'darcy-weisbach',
      source: 'It holds at every size and temperature.',
    });
  }
  // Colebrook and White (1937): roughness grows in proportion to age.
  const gained = age > 0 ? age * (isSteel ? parameters.steelRoughening : parameters.plasticRoughening) : 0;
  const whenNew = pipe.roughness ?? parameters[`${pipe.material}Roughness`];
  const roughness = whenNew + Math.min(gained, MOST_GAINED_SHARE * pipe.internalDiameter);
  return { diameter: pipe.internalDiameter, roughness, hazenWilliamsC: undefined };
}

export function headLimitOf(pipe: Pipe, { site, water }: Conditions): Metres {
  return headOf(deratedPressureLimit(pipe, site.waterTemperature), water);
}

export function waveSpeedIn(pipe: Pipe, conditions: Conditions): MetresPerSecond {
  const wall = {
    internalDiameter: pipe.internalDiameter,
    thickness: (pipe.externalDiameter - pipe.internalDiameter) / 2,
    elasticModulus: conditions.parameters[`${pipe.material}Modulus`],
  };
  return waveSpeed(wall, conditions.water);
}

/** The pressure with surge that a pipe may take, over its derated limit. */
export function surgeBandOf({ pipe }: { readonly pipe: Pipe }, { limits }: Conditions): Band {
  return pipe.material === 'pvc' ? limits.surge.failPvc : limits.surge.fail;
}
