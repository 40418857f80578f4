import { designRequestSchema, readCatalog } from '#contracts';
import { seedDocuments } from '#seed';
import { checkStation } from '#station';
import { RPM } from '#units';
import { classesOf, steppedMainsOf } from '../../libs/station/design/stepped-mains.ts';
import { settlePlace } from '../../libs/station/place.ts';
import { BestStations, depthFor, marginsMissed } from './practice.ts';
import { ENGINE_RPM } from './random-catalog.ts';

const cables = readCatalog(seedDocuments().filter(({ kind }) => kind === 'cable'));

/** A design request in SI, with a way to check a station in its place. */
export function checkerOf(body) {
  const { candidates, pumpDepth, starter, limit, supplies, ...request } = cables.read(
    designRequestSchema,
    body,
  );
  const spares = { cables: cables.all('cable'), ...candidates };
  const pipesFor = (use) => candidates.pipes.filter(({ uses }) => uses.includes(use));
  const place = settlePlace(request, undefined, []);
  // The ways to step a main down have their own test. Here they are only more mains to try.
  const stepped = classesOf(pipesFor('main'), place).flatMap((classes) =>
    classes.flatMap((_, rank) => steppedMainsOf(classes.slice(0, rank + 1), place)),
  );
  const { staticLevel, seasonalDrop, tests } = request.borehole;
  const levelAt = (flow) => staticLevel + seasonalDrop + (tests[0].drawdown * flow) / tests[0].flow;
  const check = (changes) => checkStation({ ...request, ...changes }, spares);
  const best = new BestStations(request.practice);
  return {
    request,
    candidates,
    starter,
    best,
    check,
    risers: pipesFor('riser'),
    mains: [
      ...pipesFor('main').map((main) => ({ main })),
      ...stepped.map((mainSections) => ({ main: mainSections[0].pipe, mainSections })),
    ],
    /** Goes down a length at a time until the pump has its cover, or the borehole ends. */
    atItsDepth(set, step, flowOf) {
      for (let depth = pumpDepth ?? depthFor(levelAt(0), step, request); ; depth += step) {
        const equipment = { ...set, pumpDepth: depth };
        const result = check({ equipment });
        if (pumpDepth || depth >= depthFor(levelAt(flowOf(result)), step, request) - 1e-9)
          return { equipment, result };
      }
    },
    offer(station, result) {
      if (result.verdict === 'fail') return;
      const cable = result.components.find(({ kind }) => kind === 'cable');
      const sleeve = result.billOfQuantities.some(({ item }) => item === 'sleeve');
      const built = { ...station, equipment: { ...station.equipment, cable, sleeve } };
      const missed = () =>
        marginsMissed({ ...request, ...built }, result, (changes) => check({ ...built, ...changes }));
      best.offer(result.supply, result.components[0].key, result.economics.lifeCycleCost, missed);
    },
  };
}

export const stepOf = (riser) => (riser.unitLength > 12.5 ? 1 : riser.unitLength);

/** Past the end of its curve, a pump is set for the flow at that end. */
function flowOf({ operatingPoint, findings, curves }) {
  const { value, limit } = findings[0] ?? {};
  const runsOut = value?.as === 'head' && value.value < limit.value;
  return operatingPoint?.flow ?? (runsOut ? curves.pump.flow.at(-1) : 0);
}

/** Checks every main, riser, generator, starter, engine, pulley and engine speed with every pump. */
export function exhaustiveSearch(body) {
  const { request, candidates, starter, mains, risers, atItsDepth, offer, best } = checkerOf(body);
  const supplies = (starter ? [starter] : ['direct-on-line', 'soft']).flatMap((one) => [
    { type: 'grid', starter: one },
    ...candidates.generators.map((generator) => ({ type: 'generator', generator, starter: one })),
  ]);
  const tryAt = (set, step) => {
    const { equipment, result } = atItsDepth(set, step, flowOf);
    offer({ equipment }, result);
  };
  for (const main of mains) {
    for (const pump of candidates.submersibles)
      for (const riser of risers)
        for (const supply of supplies)
          tryAt({ type: 'submersible', pump, riser, ...main, supply }, stepOf(riser));
    for (const combination of candidates.combinations)
      for (const engine of candidates.engines)
        for (const pumpPulley of request.parameters.pulleys)
          for (let rpm = ENGINE_RPM.slowest; rpm <= ENGINE_RPM.fastest; rpm += 10)
            tryAt(
              {
                type: 'progressive-cavity',
                combination,
                ...main,
                engine,
                pumpPulley,
                engineSpeed: rpm * RPM,
              },
              3,
            );
  }
  return best;
}
