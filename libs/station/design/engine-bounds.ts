import {
  bodyFlow,
  bodyPower,
  highestColumnFlow,
  leastBodyPower,
  type PcCombination,
  ratedHeads,
  takesMoreForMoreHead,
} from '#equipment';
import { inletHeadFor } from '#hydraulics';
import { interpolate, memoizeBriefly } from '#numerics';
import type { CubicMetresPerSecond, Joules, Metres, RadiansPerSecond, Seconds, Watts } from '#units';
import { columnLine, combinationLines } from '../bill-lines.ts';
import { dynamicLevel } from '../borehole.ts';
import { hangColumn, type Riser } from '../downhole.ts';
import { POWER } from '../power/supplies.ts';
import { reliefShareOf, SEATING_MARGIN } from '../relief-valves.ts';
import { coveredFlowsOf } from './covered-flows.ts';
import { ENGINE_SPEED_STEP, type EngineChoice, enginesOf } from './engine-drives.ts';
import type { MainChoice } from './mains.ts';
import { depthForFlow } from './pump-depth.ts';
import { mostFlowThrough, type SearchContext } from './search-context.ts';
import { costOf, SLACK } from './site.ts';

// These bounds rest on a pump that gives no more flow for more head. Between two rated speeds, its flow and its power at
// one head are both straight in the speed, so each, and their ratio, is least and most at an end of any span.

/** A combination in the borehole. */
export interface HungPump {
  readonly combination: PcCombination;
  readonly column: Riser;
  readonly mostFlow: CubicMetresPerSecond;
  /** Once the water has fallen by the margin. */
  readonly mostFlowAfterFall: CubicMetresPerSecond;
  /** At the least flow, and at the most. */
  readonly shallowest: Metres;
  readonly deepest: Metres;
  /** All but the main, the engine and its pulley. */
  costAt(depth: Metres): number;
}

export function hang(combination: PcCombination, context: SearchContext): HungPump {
  const { place } = context;
  const column = hangColumn(combination, place);
  const step = combination.column.unitLength;
  const { mostDryFlow, mostFlowAfterFall } = coveredFlowsOf(context.site, context.terms.waterFall, step);
  const mostFlow = Math.min(
    context.mostFlow,
    mostDryFlow,
    highestColumnFlow(combination.column) * SLACK,
    mostFlowThrough(column.pipe, place),
  );
  const fixed = costOf([...combinationLines(combination, place), ...POWER.engine.worksLines(place)], place);
  return {
    combination,
    column,
    mostFlow,
    mostFlowAfterFall,
    shallowest: depthForFlow(context.leastFlow, step, context),
    deepest: depthForFlow(mostFlow, step, context) + step,
    costAt: memoizeBriefly(
      (depth) =>
        fixed + context.reliefValveCost + costOf([columnLine(combination.column, depth, place)], place),
    ),
  };
}

/** The lightest that a pump's work can be over a span of its speeds. */
export interface Span {
  readonly slow: RadiansPerSecond;
  readonly fast: RadiansPerSecond;
  /** The pump, its column and the operator. */
  readonly cost: number;
  /** What each unit of the engine's price comes to. */
  readonly perPrice: number;
  /** In a day, at the engine. */
  readonly time: Seconds;
  readonly energy: Joules;
  readonly power: Watts;
  /** All the above also hold on any main with more friction. These two hold only on the span's own. */
  readonly mostPower: Watts;
  readonly mayPass: boolean;
  /** What a flow above the least adds to the column. */
  readonly ownCost: number;
}

/**
 * `slow` and `fast` have no rated speed between them. With no main, it is for the easiest that there could be.
 * There is none where neither this main nor any with more friction can pass.
 */
export function spanOf(
  pump: HungPump,
  choice: MainChoice | undefined,
  slow: RadiansPerSecond,
  fast: RadiansPerSecond,
  context: SearchContext,
): Span | undefined {
  const { combination, column, shallowest, deepest } = pump;
  const { body, drivehead } = combination;
  const { place, terms } = context;
  const { borehole, limits, parameters } = place;
  const wellheadAt = (flow: number): Metres =>
    choice ? inletHeadFor(choice.main, flow) : context.leastWellheadHead;
  const headAt = (flow: number, depth: Metres, wellhead = wellheadAt(flow)): Metres =>
    dynamicLevel(borehole, flow) + column.gradient(flow) * depth + wellhead;
  const flowsAt = (head: Metres): [number, number] => [
    bodyFlow(body, slow, head),
    bodyFlow(body, fast, head),
  ];
  // At a rated speed itself, the body may be rated for more than it is beside that speed.
  const rated = Math.max(...[slow, fast].map((speed) => ratedHeads(body, speed)?.highest ?? 0));
  const mostHead = Math.min(rated, column.headLimit * limits['pipe-pressure'].fail.max) * SLACK;
  if (Math.min(...flowsAt(mostHead)) > pump.mostFlow) return undefined;

  const wellheadAtLeast = choice?.headAtLeastFlow ?? context.leastWellheadHead;
  const headAtLeast = headAt(context.leastFlow, shallowest, wellheadAtLeast);
  const highest = Math.max(...flowsAt(headAtLeast)) * SLACK;
  if (highest < context.leastFlow) return undefined;
  const topHead = headAt(highest, deepest);
  const lowest = Math.max(context.leastFlow, Math.min(...flowsAt(topHead)) / SLACK);
  const wellhead = wellheadAt(lowest);
  const head = headAt(lowest, shallowest, wellhead);
  const [atSlow, atFast] = flowsAt(head);
  const mostFlow = Math.min(pump.mostFlow, Math.max(atSlow, atFast) * SLACK);
  if (head > mostHead || mostFlow < context.leastFlow) return undefined;

  const perSpeedAt = (depth: Metres): number =>
    combination.column.shaft.powerPerSpeedAndLength * depth + drivehead.powerPerSpeed;
  const leastAt = (speed: number): Watts =>
    (leastBodyPower(body, speed, head) + perSpeedAt(shallowest) * speed) / SLACK;
  const [slowPower, fastPower] = [leastAt(slow), leastAt(fast)];
  const shaftPower = Math.min(slowPower, fastPower);
  if (shaftPower > drivehead.maxPower * limits['drivehead-power'].fail.max) return undefined;
  const mostAt = (speed: number): Watts => bodyPower(body, speed, topHead) + perSpeedAt(deepest) * speed;
  const time = context.dailyVolume / mostFlow;
  const perVolume = Math.min(
    atSlow > 0 ? slowPower / atSlow : Infinity,
    atFast > 0 ? fastPower / atFast : Infinity,
  );
  const { rates } = enginesOf(context.site);
  const ownDepth = depthForFlow(lowest, combination.column.unitLength, context);
  return {
    slow,
    fast,
    cost: pump.costAt(shallowest) + rates.attendance(time),
    perPrice: rates.perPrice(time),
    time,
    energy: (context.dailyVolume * perVolume) / parameters.beltEfficiency,
    power: shaftPower / parameters.beltEfficiency,
    mostPower:
      choice && takesMoreForMoreHead(body)
        ? (Math.max(mostAt(slow), mostAt(fast)) * SLACK) / parameters.beltEfficiency
        : Infinity,
    mayPass: !choice || mayPassOn(choice),
    ownCost: pump.costAt(ownDepth) - pump.costAt(shallowest),
  };

  function mayPassOn({ main, leastFlow, mostFlow: mostInMain }: MainChoice): boolean {
    const leastFlowAgainst = (against: Metres): number => Math.min(...flowsAt(against)) / SLACK;
    const wetCap = Math.min(mostInMain, mostFlowThrough(column.pipe, place));
    // A pump that gives more than the cap against the cap's own head runs past it.
    const passesCap =
      wetCap < Math.min(...flowsAt(0)) &&
      leastFlowAgainst(headAt(wetCap, deepest) - borehole.seasonalDrop) > wetCap;
    const reliefShare = reliefShareOf(place) * SLACK;
    const relief = SEATING_MARGIN * wellhead;
    const afterFall = leastFlowAgainst(topHead + terms.waterFall);
    return (
      lowest <= pump.mostFlow &&
      mostFlow >= leastFlow &&
      !passesCap &&
      head - dynamicLevel(borehole, lowest) - context.leastStaticHead <=
        terms.mostFriction(topHead, deepest + main.length) &&
      afterFall <= pump.mostFlowAfterFall &&
      (head + terms.waterFall <= rated || headAt(afterFall, shallowest) + terms.waterFall <= rated * SLACK) &&
      relief <= reliefShare * main.sections[0].headLimit &&
      relief + head - wellhead <= reliefShare * column.headLimit
    );
  }
}

/** The least that the pump and this engine can cost over a span, if any pulley could be had. */
export function boundWithEngine(span: Span, choice: EngineChoice, { place, site }: SearchContext): number {
  const { powers, fuels, derating } = choice;
  const { noLoadFuelShare: idle } = place.parameters;
  const usable = derating * place.limits['engine-overload'].fail.max * SLACK;
  const needed = span.power / usable;
  const fuelWith = (perJoule: number, rated: Watts): number =>
    perJoule * (idle * rated * span.time + (1 - idle) * span.energy);
  let fuel = Infinity;
  // Between two rows the fuel is a product of two straight lines, so it is least at a row or where the engine is just able.
  for (let row = 0; row < powers.length; row++) {
    if (powers[row] >= needed) fuel = Math.min(fuel, fuelWith(fuels[row], powers[row]));
    if (row === 0 || powers[row] >= needed === powers[row - 1] >= needed) continue;
    const share = (needed - powers[row - 1]) / (powers[row] - powers[row - 1]);
    fuel = Math.min(fuel, fuelWith(fuels[row - 1] + share * (fuels[row] - fuels[row - 1]), needed));
  }
  if (fuel === Infinity) return Infinity;
  return (
    span.cost + choice.price * span.perPrice + choice.leastPulleyCost + enginesOf(site).rates.perFuel * fuel
  );
}

/** Whether the engine is sure to be loaded too lightly, where it has this rated power. */
export function isTooLight(
  span: Span,
  rated: Watts,
  { derating }: EngineChoice,
  { place }: SearchContext,
): boolean {
  return span.mostPower < rated * derating * place.limits['engine-underload'].fail.min;
}

/** The least that the pump and this engine can cost over a span, at one engine speed and less its pulley. */
export function boundAtStep(span: Span, choice: EngineChoice, step: number, context: SearchContext): number {
  const { parameters, limits } = context.place;
  const { speed: speeds, power, specificFuel } = choice.engine.rating;
  const rated = interpolate(speeds, power, step * ENGINE_SPEED_STEP);
  const usable = rated * choice.derating * limits['engine-overload'].fail.max * SLACK;
  if (span.power > usable || isTooLight(span, rated, choice, context)) return Infinity;
  const idle = parameters.noLoadFuelShare;
  const fuel =
    (interpolate(speeds, specificFuel, step * ENGINE_SPEED_STEP) *
      (idle * rated * span.time + (1 - idle) * span.energy)) /
    parameters.dieselDensity;
  return (
    span.cost + span.ownCost + choice.price * span.perPrice + enginesOf(context.site).rates.perFuel * fuel
  );
}
