import { bodyFlow, type PcCombination, ratedSpeeds, slowestSpeedFor } from '#equipment';
import { clamp, last, leastBy, unitsToCover, unitsWithin } from '#numerics';
import type { PcSet } from '../request.ts';
import { canInstall } from '../rules/borehole-rules.ts';
import { systemCurve } from '../system-curve.ts';
import { failuresOf } from './attempts.ts';
import { hang, type HungPump } from './engine-bounds.ts';
import { enginesOf } from './engine-drives.ts';
import { EngineSearch, setAtStep } from './engine-search.ts';
import type { Candidate } from './search.ts';
import type { SearchContext } from './search-context.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';
import { SLACK } from './site.ts';

/** The engine and pulley that come nearest to the speed that the demand asks for. */
function hopefulsOf(pump: HungPump, context: SearchContext): PcSet[] {
  const { place, leastFlow, site } = context;
  const { body } = pump.combination;
  const fastest = last(ratedSpeeds(body));
  const flow = Math.max(leastFlow, bodyFlow(body, ratedSpeeds(body)[0], Infinity));
  return sensibleMainsOf(site)(flow).flatMap((pipe) => {
    const main = place.mainOf({ main: pipe });
    const system = systemCurve({
      borehole: place.borehole,
      riser: pump.column,
      pumpDepth: pump.shallowest,
      main,
    });
    const wanted = slowestSpeedFor(body, leastFlow, system(leastFlow)) ?? fastest;
    const drives = enginesOf(site).engines.flatMap((engine) => {
      const fits = engine.pulleys.map((pulley) => {
        const { pumpSpeedPerStep: perStep } = pulley;
        const nearest = Math.min(unitsToCover(wanted, perStep), unitsWithin(fastest, perStep));
        const step = clamp(nearest, engine.firstStep, engine.lastStep);
        return { engine, pulley, step, miss: Math.max(0.01, Math.abs((step * perStep) / wanted - 1)) };
      });
      // Of equally near pulleys, the largest lets the engine run fastest and give most.
      return leastBy(fits, ({ miss, pulley }) => miss - pulley.diameter * 1e-6) ?? [];
    });
    // Among the engines that reach the speed, the strongest says most about the pump.
    const closest = Math.min(...drives.map(({ miss }) => miss));
    const drive = leastBy(
      drives.filter(({ miss }) => miss === closest),
      ({ engine }) => -Math.max(...engine.powers),
    );
    return drive ? setAtStep(pump, drive.engine, drive.pulley, drive.step, main, context) : [];
  });
}

export function engineCandidate(combination: PcCombination, context: SearchContext): Candidate {
  const pump = hang(combination, context);
  const { column, shallowest: depth } = pump;
  const mayPass =
    pump.mostFlow >= context.leastFlow &&
    (context.terms.allowsSteelRiser || column.pipe.material !== 'steel') &&
    canInstall({ pump: combination.body, riser: column, depth, cableThickness: 0 }, context.place);
  const search = mayPass ? new EngineSearch(pump, context) : undefined;
  return {
    pump: combination,
    supply: 'engine',
    context,
    lowerBound: search?.lowerBound ?? Infinity,
    isIncremental: true,
    tighterBound(cap) {
      search?.advanceTo(cap);
      return search?.lowerBound ?? Infinity;
    },
    best(upperBound) {
      search?.advanceTo(upperBound * SLACK);
      if (!search || search.lowerBound === Infinity) return 'fails';
      return search.best && search.best.cost <= upperBound * SLACK ? search.best : 'too-dear';
    },
    // With the strongest engine, only a failure of the check says anything about the pump.
    attempts: () => failuresOf(hopefulsOf(pump, context), { ...context, constraints: [] }),
  };
}
