import { memoize } from '#numerics';
import type { Cable } from './cable.ts';
import type { DcPump } from './dc-pump.ts';
import type { Engine } from './engine.ts';
import type { Generator } from './generator.ts';
import type { PcBody } from './pc-body.ts';
import type { PcColumn, PcCombination, PcDrivehead, PcShaft } from './pc-combination.ts';
import type { Pipe } from './pipe.ts';
import type { PvModule, SolarInverter, Tank } from './solar-parts.ts';
import type { Submersible } from './submersible.ts';

export type Component =
  | Pipe
  | Submersible
  | PcBody
  | PcShaft
  | PcColumn
  | PcDrivehead
  | PcCombination
  | Engine
  | Generator
  | Cable
  | PvModule
  | SolarInverter
  | DcPump
  | Tank;

export type Kind = Component['kind'];
export type ComponentOf<Wanted extends Kind> = Extract<Component, { kind: Wanted }>;

/** The components that one is directly assembled from, by field. */
export function partsOf(component: Component): [field: string, part: Component][] {
  return Object.entries(component).filter(([, value]) => typeof value === 'object' && 'kind' in value);
}

/** A component, then every component inside it. */
export const withParts: (component: Component) => readonly Component[] = memoize((component: Component) => [
  component,
  ...partsOf(component).flatMap(([, part]) => withParts(part)),
]);
