import { interpolate, last } from '#numerics';
import type { CubicMetres, Metres } from '#units';

/** Its level is measured from its outlet. */
export interface Tank {
  readonly levels: readonly Metres[];
  readonly volumes: readonly CubicMetres[];
  readonly isFedAtBottom: boolean;
}

export const heightOf = ({ levels }: Tank): Metres => last(levels);
export const capacityOf = ({ volumes }: Tank): CubicMetres => last(volumes);
export const levelOf = ({ levels, volumes }: Tank, volume: CubicMetres): Metres =>
  interpolate(volumes, levels, volume);
export const volumeOf = ({ levels, volumes }: Tank, level: Metres): CubicMetres =>
  interpolate(levels, volumes, level);

/** As tall, so that the switches and the head stay as they were. */
export function resized(tank: Tank, capacity: CubicMetres): Tank {
  return { ...tank, volumes: tank.volumes.map((volume) => (volume * capacity) / capacityOf(tank)) };
}
