import { isSolar } from '../power/supplies.ts';
import type { Equipment } from '../request.ts';
import type { Station, Waterworks } from '../station.ts';
import type { PumpFamily } from './family.ts';
import { progressiveCavity } from './progressive-cavity/index.ts';
import { solarPump } from './solar/index.ts';
import { submersible } from './submersible/index.ts';

type AtDuty<Type> = Extract<Waterworks, { type: Type }>;
type Family<Type> = PumpFamily<Extract<Station, { type: Type }> & AtDuty<Type>, AtDuty<Type>>;

/** A type that is added to `Station` does not compile until its family is here. */
const FAMILIES: { readonly [Type in Station['type']]: Family<Type> } = {
  submersible,
  solar: solarPump,
  'progressive-cavity': progressiveCavity,
};

/** Each family is given only its own stations, which the compiler cannot follow through the table. */
export function familyOf({ type }: Pick<Station, 'type'>): PumpFamily<Station, Waterworks> {
  return FAMILIES[type] as PumpFamily<Station, Waterworks>;
}

/** A request calls a pump on an array a submersible too. */
export function familyFor(equipment: Equipment): PumpFamily<Station, Waterworks> {
  return familyOf(isSolar(equipment) ? { type: 'solar' } : equipment);
}
