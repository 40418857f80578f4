import type { ProfilePoint } from '#hydraulics';
import type { Metres } from '#units';
import type { Line } from './line.ts';

export interface Mark extends ProfilePoint {
  readonly kind: 'air-valve' | 'washout' | 'break-pressure-tank';
  /** A tank that the request has already. */
  readonly exists?: boolean;
}

/** How much higher than the bare need a tank must stand for water to go on from it. */
const CLEARANCE: Metres = 1;

/** The least level at each spot from which the water reaches the next tank or the outlet. */
function levelsNeeded({ spots, outletNeed }: Line, heads: readonly Metres[]): Metres[] {
  const needed = spots.map(({ elevation }) => elevation);
  needed[spots.length - 1] += outletNeed;
  for (let at = spots.length - 2; at >= 0; at--)
    if (!spots[at].isBreak)
      needed[at] = Math.max(spots[at + 1].elevation, needed[at + 1]) + Math.max(0, heads[at] - heads[at + 1]);
  return needed;
}

export interface Breaks {
  readonly marks: readonly Mark[];
  /** Whether the pressure stays too high somewhere, since the line climbs again and no tank can stand low enough. */
  readonly isHopeless: boolean;
}

/**
 * Walks down the line with its outlet shut. A tank goes where the standing pressure reaches a pipe's limit, or higher up
 * if the water could not go on from there. `heads` are those of the flow that must still pass.
 */
export function breakPressureTanks(
  line: Line,
  levels: readonly Metres[],
  heads: readonly Metres[],
  usualLimit: () => Metres,
): Breaks {
  const { spots } = line;
  const needed = levelsNeeded(line, heads);
  const marks: Mark[] = [];
  let [ceiling, isHopeless] = [Infinity, false];
  /** The lowest place so far that a tank could stand at. */
  let site: ProfilePoint | undefined;
  for (let at = 1; at < spots.length; at++) {
    const [before, spot] = [spots[at - 1], spots[at]];
    if (before.isBreak) [ceiling, site] = [Infinity, undefined];
    if (spot.element === undefined || line.elements[spot.element].pipes.length === 0) continue;
    const limit = spot.headLimit ?? usualLimit();
    const along = (share: number): ProfilePoint => ({
      distance: before.distance + share * (spot.distance - before.distance),
      elevation: before.elevation + share * (spot.elevation - before.elevation),
    });
    const fall = before.elevation - spot.elevation;
    const [roomBefore, roomHere] = [at - 1, at].map(
      (place) => spots[place].elevation - needed[place] - CLEARANCE,
    );
    const lastShare = roomHere >= 0 ? 1 : roomBefore >= 0 ? roomBefore / (roomBefore - roomHere) : -1;
    for (;;) {
      const lowest = Math.min(levels[at], ceiling) - limit;
      const reached = fall > 0 ? Math.min(1, (before.elevation - lowest) / fall) : 1;
      const share = Math.min(lastShare, reached);
      const isUsable = fall > 0 && share >= 0 && (roomBefore >= 0 || share === 1) && !spot.isSuction;
      if (isUsable && along(share).elevation < (site?.elevation ?? Infinity)) site = along(share);
      if (spot.elevation >= lowest - 1e-9) break;
      if (!site || site.elevation > Math.min(levels[at], ceiling) - CLEARANCE) {
        isHopeless = true;
        break;
      }
      marks.push({ kind: 'break-pressure-tank', ...site });
      [ceiling, site] = [site.elevation, undefined];
    }
  }
  return { marks, isHopeless };
}
