import { bodyFlow, type PcCombination, ratedSpeeds, slowestSpeedFor } from '#equipment';
import { clamp, last, leastBy, unitsToCover, unitsWithin } from '#numerics';
import type { PcSet } from '../request.ts';
import { canInstall } from '../rules/borehole-rules.ts';
import { systemCurve } from '../system-curve.ts';
import { failuresOf } from './attempts.ts';
import type { Brief } from './brief.ts';
import { hang, type HungPump } from './engine-bounds.ts';
import { enginesOf } from './engine-drives.ts';
import { EngineSearch, setAtStep } from './engine-search.ts';
import type { Contender } from './search.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';
import { SLACK } from './site.ts';

/** The engine and pulley that come nearest to the speed that the demand asks for. */
function hopefulsOf(pump: HungPump, brief: Brief): PcSet[] {
  const { place, leastFlow, site } = brief;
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
    return drive ? setAtStep(pump, drive.engine, drive.pulley, drive.step, main, brief) : [];
  });
}

export function engineContender(combination: PcCombination, brief: Brief): Contender {
  const pump = hang(combination, brief);
  const { column, shallowest: depth } = pump;
  const mayPass =
    pump.mostFlow >= brief.leastFlow &&
    (brief.terms.allowsSteelRiser || column.pipe.material !== 'steel') &&
    canInstall({ pump: combination.body, riser: column, depth, cableThickness: 0 }, brief.place);
  const search = mayPass ? new EngineSearch(pump, brief) : undefined;
  return {
    pump: combination,
    supply: 'engine',
    brief,
    floor: search?.floor ?? Infinity,
    isStepwise: true,
    tighterFloor(most) {
      search?.advanceTo(most);
      return search?.floor ?? Infinity;
    },
    best(cutoff) {
      search?.advanceTo(cutoff * SLACK);
      if (!search || search.floor === Infinity) return 'fails';
      return search.best && search.best.cost <= cutoff * SLACK ? search.best : 'too-dear';
    },
    // With the strongest engine, only a failure of the check says anything about the pump.
    attempts: () => failuresOf(hopefulsOf(pump, brief), { ...brief, constraints: [] }),
  };
}
