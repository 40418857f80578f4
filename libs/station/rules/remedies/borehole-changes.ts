import type { PcColumn, Pipe } from '#equipment';
import { atLeast, atMost, figure, type Metres, MILLIMETRE, type Phrase, say } from '#units';
import { dynamicLevel } from '../../borehole.ts';
import { sleevedDiameter } from '../../cooling.ts';
import type { Equipment, PcSet, PlaceRequest, SolarSet } from '../../request.ts';
import type { Station } from '../../station.ts';
import { type Change, equipmentChange, lastResort, type Lever, placeChange, type Typed } from './change.ts';
import { slimmestFor } from './pump-changes.ts';

// Changes to what goes down the borehole, and to the borehole itself.

/** A pump is moved this far clear of a screen, or failing that only just clear. */
const SCREEN_CLEARANCES: readonly Metres[] = [1, 0.1];
const CASINGS: readonly Metres[] = [100, 125, 150, 200, 250, 300, 400].map((size) => size * MILLIMETRE);
const NARROWEST_RISER: Metres = 20 * MILLIMETRE;

function setAt(wanted: Metres, { downhole }: Station): Change {
  const isDeeper = wanted > downhole.depth;
  const depth = (isDeeper ? atLeast : atMost)(wanted, 'depth');
  const says = isDeeper ? say`lower the pump to ${depth}` : say`raise the pump to ${depth}`;
  return equipmentChange<PcSet>('depth', says, (_, typed) => ({ pumpDepth: typed(depth) }));
}

/** From a depth on, up or down: that depth itself and each edge of a screen, where they are in plain casing. */
function plainDepths(from: Metres, direction: 1 | -1, { place }: Station): Metres[] {
  const { screens } = place.borehole;
  const depths = SCREEN_CLEARANCES.flatMap((clear) =>
    [from, ...screens.map((screen) => (direction > 0 ? screen.to + clear : screen.from - clear))]
      .filter((depth) => depth > 0 && direction * (depth - from) >= 0)
      .filter((depth) => !screens.some((screen) => screen.from - clear < depth && depth < screen.to + clear))
      .sort((first, second) => direction * (first - second)),
  );
  return [...new Set(depths)];
}

export const deeperPump: Lever = (station) => {
  const { place, running, downhole } = station;
  const { fail, warn } = place.limits.submergence;
  const level = running?.dry.dynamicLevel ?? dynamicLevel(place.borehole, 0);
  const covers = new Set([Math.max(fail.min, warn.min), fail.min]);
  return [...covers]
    .flatMap((cover) => plainDepths(Math.max(downhole.depth, level + cover), 1, station))
    .filter((depth) => depth > downhole.depth)
    .map((depth) => setAt(depth, station));
};

export const higherPump: Lever = (station) => {
  const { place, downhole } = station;
  const { fail, warn } = place.limits['pump-depth'];
  const aboveSilt = (place.borehole.depth ?? Infinity) - Math.max(fail.min, warn.min, 0);
  const deepest = Math.min(downhole.depth, aboveSilt);
  return [...new Set([deepest, Math.min(deepest, downhole.riser.maxPumpDepth ?? Infinity)])]
    .flatMap((from) => plainDepths(from, -1, station))
    .filter((depth) => depth < downhole.depth)
    .map((depth) => setAt(depth, station));
};

export const aboveInflow: Lever = (station, { value }) =>
  value?.value === 0
    ? plainDepths(station.downhole.depth, -1, station)
        .filter((depth) => depth < station.downhole.depth)
        .map((depth) => setAt(depth, station))
    : [];

function deepenedTo(wanted: Metres): Change<PlaceRequest> {
  const depth = atLeast(Math.ceil(wanted), 'depth');
  const says = say`deepen the borehole to ${depth}`;
  return lastResort(placeChange('borehole', says, 'borehole', (typed) => ({ depth: typed(depth) })));
}

export const deeperBorehole: Lever = ({ downhole }, { limit }) => [
  deepenedTo(1.01 * downhole.depth + (limit?.value ?? 0)),
];

function casingsWiderThan(present: Metres): Change<PlaceRequest>[] {
  return CASINGS.filter((size) => size > present).map((size) => {
    const casing = figure(size, 'diameter');
    const says = say`use a borehole with a casing of ${casing}`;
    return lastResort(
      placeChange('casing', says, 'borehole', (typed) => ({ casingDiameter: typed(casing) })),
    );
  });
}

export const widerCasing: Lever = ({ place }) => casingsWiderThan(place.borehole.casingDiameter);

/** Of a submersible's riser, or of the pipe of a column. */
export function riserChange(
  of: string,
  says: Phrase,
  edit: (typed: Typed, pipe: Pipe) => Partial<Pipe>,
  editColumn?: (typed: Typed) => Partial<PcColumn>,
): Change {
  return equipmentChange<Equipment>(of, says, (set, typed) => {
    if (set.type === 'submersible') return { riser: { ...set.riser, ...edit(typed, set.riser) } };
    const { column } = set.combination;
    const pipe = { ...column.pipe, ...edit(typed, column.pipe) };
    return { combination: { ...set.combination, column: { ...column, pipe, ...editColumn?.(typed) } } };
  });
}

export const loadedRiser: Lever = ({ downhole: { riser, pump, depth: hung } }) => {
  const depth = atLeast(1.01 * hung, 'depth');
  const power = pump.motorPower === undefined ? undefined : atLeast(pump.motorPower, 'power');
  const load = power ? say`a ${power} motor` : 'the pump';
  return [
    riserChange(
      'riser load',
      say`choose a ${riser.noun} that is rated to carry ${load} at ${depth}`,
      (typed) => ({ maxPumpDepth: typed(depth), maxMotorPower: power && typed(power) }),
      (typed) => ({ maxPumpDepth: typed(depth) }),
    ),
  ];
};

function roomIn({ place }: Station): Metres {
  const { fail, warn } = place.limits['casing-clearance'];
  return place.borehole.casingDiameter - Math.max(fail.min, warn.min);
}

export const slimmerPump: Lever = (station) => {
  const { equipment, running, downhole, place } = station;
  const isSleeved = station.type !== 'progressive-cavity' && station.hasSleeve;
  const room =
    roomIn(station) - (isSleeved ? sleevedDiameter(station.pump, place) - station.pump.diameter : 0);
  if (downhole.pump.diameter <= roomIn(station) || room < slimmestFor(running?.dry.flow ?? 0)) return [];
  const width = atMost(room, 'diameter');
  const says = say`choose a pump for the same duty that is no more than ${width} across`;
  return [
    equipment.type === 'submersible'
      ? equipmentChange<SolarSet>('width', says, ({ pump }, typed) => ({
          pump: { ...pump, diameter: typed(width) },
        }))
      : equipmentChange<PcSet>('width', says, ({ combination }, typed) => ({
          combination: { ...combination, body: { ...combination.body, diameter: typed(width) } },
        })),
  ];
};

export function riserWithBore(wanted: Metres, { downhole: { riser } }: Station): Change {
  const ratio = wanted / riser.pipe.internalDiameter;
  const [bore, width] = [figure(wanted, 'diameter'), atMost(ratio * riser.couplingDiameter, 'diameter')];
  return riserChange(
    'riser size',
    say`choose a riser with a bore of ${bore}, no more than ${width} across its couplings`,
    (typed, pipe) => ({
      internalDiameter: typed(bore),
      externalDiameter: (typed(bore) * pipe.externalDiameter) / pipe.internalDiameter,
      couplingDiameter: typed(width),
    }),
  );
}

/** A column's friction is rated for its own size only, so no other size can be tried. */
export const slimmerRiser: Lever = (station) => {
  const { riser, cableThickness } = station.downhole;
  const bore = (riser.pipe.internalDiameter * (roomIn(station) - cableThickness)) / riser.couplingDiameter;
  return riser.noun === 'riser' && bore < riser.pipe.internalDiameter && bore >= NARROWEST_RISER
    ? [riserWithBore(bore, station)]
    : [];
};

export const sleeve: Lever = (station) =>
  station.type === 'progressive-cavity' || station.hasSleeve
    ? []
    : [equipmentChange<SolarSet>('sleeve', say`fit a cooling sleeve`, () => ({ sleeve: true }))];

export const noSleeve: Lever = (station) =>
  station.type !== 'progressive-cavity' &&
  station.hasSleeve &&
  station.downhole.pump.diameter > roomIn(station)
    ? [equipmentChange<SolarSet>('sleeve', say`leave out the cooling sleeve`, () => ({ sleeve: false }))]
    : [];
