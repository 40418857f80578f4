import { allowanceLine, type BillLine, countedLines } from '#economics';
import type { Pipe } from '#equipment';
import { circleArea, type LineValve, pressureOf } from '#hydraulics';
import { last, sumOf } from '#numerics';
import { figure, type Metres, type MetresPerSecond, MILLIMETRE, type Phrase, say } from '#units';
import { pipeLine } from './bill-lines.ts';
import type { Conditions } from './conditions.ts';
import { type Main, pipesIn } from './main.ts';
import type { Place } from './place.ts';
import { canBeSet, type ReliefValve } from './relief-valves.ts';
import type { MainPipes } from './request.ts';

// The bill from the wellhead to the tank.

/** Each borehole has its own. */
export function wellheadLines(main: Main, { economics }: Conditions): BillLine[] {
  const { headworksPrice, headworksPricePerMillimetre, waterMeterPrice, surfaceLife } = economics;
  const price = headworksPrice + (headworksPricePerMillimetre * main.bore.diameter) / MILLIMETRE;
  const headworks = 'Headworks: well cap, check valve, gate valve, gauge and sample tap';
  return [
    allowanceLine('headworks', headworks, price, surfaceLife),
    allowanceLine('water-meter', 'Bulk water meter with a strainer', waterMeterPrice, surfaceLife),
  ];
}

/** A pipe that a request writes out in two sections is read as two objects. */
function isSamePipe(one: Pipe, other: Pipe): boolean {
  return one === other || (one.key === other.key && JSON.stringify(one) === JSON.stringify(other));
}

export function distinctPipesIn(main: MainPipes): Pipe[] {
  return pipesIn(main).filter((pipe, at, all) => all.findIndex((one) => isSamePipe(one, pipe)) === at);
}

/** One line for each pipe, however many sections it has, since what is cut from one is used in the next. */
export function mainLines({ pipes, sections, length }: Main, conditions: Conditions): BillLine[] {
  const { pipeChangePrice, trenchPrice, mainLife } = conditions.economics;
  const trench = say`Trenching and laying, ${figure(length, 'length')}`;
  const change = 'Coupling and marker post where the main changes its pipe';
  const changes = sections
    .slice(1)
    .filter(({ pipe }, before) => !isSamePipe(pipe, sections[before].pipe)).length;
  return [
    ...distinctPipesIn(pipes).map((pipe) => {
      const needed = sumOf(sections, (section) => (isSamePipe(section.pipe, pipe) ? section.length : 0));
      return pipeLine('main', pipe, needed, conditions);
    }),
    ...(changes > 0 ? countedLines('pipe-change', change, changes, pipeChangePrice, mainLife) : []),
    allowanceLine('trench', trench, trenchPrice * length, mainLife, true),
  ];
}

/** More places than this are left to the result's `marks`. */
const MOST_LISTED = 8;

function placesOf(valves: readonly LineValve[]): Phrase {
  if (valves.length > MOST_LISTED) return say`at each place marked on the main's profile`;
  const [first, ...others] = valves.map(({ distance }) => say`${figure(distance, 'length')}`);
  const listed = others.reduce(
    (before, next) => (next === last(others) ? say`${before} and ${next}` : say`${before}, ${next}`),
    first,
  );
  return say`at ${listed} along the main`;
}

export function lineValveLines(valves: readonly LineValve[], { economics }: Conditions): BillLine[] {
  return (['air-valve', 'washout'] as const).flatMap((kind) => {
    const own = valves.filter((valve) => valve.kind === kind);
    if (own.length === 0) return [];
    const [description, price] =
      kind === 'air-valve'
        ? [say`Double-acting air valve in a chamber, ${placesOf(own)}`, economics.airValvePrice]
        : [say`Washout in a chamber, ${placesOf(own)}`, economics.washoutPrice];
    return countedLines(kind, description, own.length, price, economics.surfaceLife);
  });
}

/** An outlet below the water at rest goes on drawing when the pump has stopped. */
export function canSiphon({ borehole, delivery }: Place): boolean {
  return delivery.rise < -borehole.staticLevel;
}

/** What a station needs whatever its pump and pipes. */
export function safeWaterLines(place: Place): BillLine[] {
  const { economics } = place;
  const chlorinator = "Chlorinator at the tank's inlet, with a test kit. The chlorine is not costed";
  const breaker = 'Vacuum breaker at the highest point of the main';
  return [
    ...(canSiphon(place)
      ? [allowanceLine('vacuum-breaker', breaker, economics.vacuumBreakerPrice, economics.surfaceLife)]
      : []),
    allowanceLine('chlorination', chlorinator, economics.chlorinatorPrice, economics.surfaceLife),
  ];
}

const NOMINAL_SIZES = [15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300];
/** Through a relief valve's inlet. It is our assumption: the maker's chart for the setting has the last word. */
const RELIEF_VELOCITY: MetresPerSecond = 3;

function whereIs({ distance, side }: { distance: Metres; side?: string }): Phrase | string {
  if (distance > 0) return say`${figure(distance, 'length')} along the main`;
  return side ? `${side} the throttle` : 'at the wellhead';
}

export function reliefValveLine(
  valve: Omit<ReliefValve, 'least' | 'most'> & Partial<ReliefValve>,
  { economics, water }: Conditions,
): BillLine {
  const { least = 0, most = Infinity } = valve;
  const size =
    NOMINAL_SIZES.find((nominal) => valve.flow <= RELIEF_VELOCITY * circleArea(nominal * MILLIMETRE)) ??
    last(NOMINAL_SIZES);
  const setting = figure(pressureOf(valve.setting, water), 'pressure');
  // A setting at which it would weep must not go to tender.
  const opening = canBeSet({ least, most })
    ? say`open by ${setting}`
    : say`for which no setting suits these pipes`;
  const description = say`Relief valve ${whereIs(valve)}, ${opening}, to pass ${figure(valve.flow, 'flow')}: DN${String(size)}`;
  return allowanceLine('relief-valve', description, economics.reliefValvePrice, economics.surfaceLife);
}
