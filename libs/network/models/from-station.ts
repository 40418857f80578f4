import { type Catalog, isRecord, readWaterway, refuse, runDesign, subjectOf } from '#contracts';
import { circleArea, velocityHead } from '#hydraulics';
import { evenlySpaced, last, leastBy } from '#numerics';
import type { Waterway } from '#station';
import { MILLIMETRE } from '#units';
import { emptyDocument, type InpLine, lineOf, type Section, writeInp } from '../inp/document.ts';
import { boreTokens, curveLines, metricOptions, titleOf } from './from-model.ts';

type Draft = Record<Section, InpLine[]>;

const CURVE_POINTS = 41;
/** EPANET takes no pipe of no length. */
const SHORTEST = 0.001;
const WIDE_VALVE = 1000;

function addNode(
  document: Draft,
  section: Section,
  id: string,
  elevation: number,
  x: number,
  y = elevation,
): void {
  document[section].push(lineOf(id, elevation));
  document.COORDINATES.push(lineOf(id, x, y));
}

/** The aquifer's drawdown, and a column's friction, are valves with curves of loss. */
function addBorehole(
  document: Draft,
  { system, duty, riserBore, pump, drawdownAt }: Waterway,
  number: number,
  spacing: number,
): void {
  const { borehole, riser, pumpDepth, throttle = 0 } = system;
  const named = (part: string): string => (number > 0 ? `${part}-${number + 1}` : part);
  const x = -spacing * number;
  const flows = evenlySpaced(0, Math.max(last(pump.flow), duty.flow), CURVE_POINTS);
  const lossValve = (id: string, from: string, to: string, lossAt: (flow: number) => number): void => {
    document.VALVES.push(lineOf(named(id), from, to, WIDE_VALVE, 'GPV', id));
    if (number === 0) document.CURVES.push(...curveLines(id, { flow: flows, head: flows.map(lossAt) }));
  };
  addNode(
    document,
    'RESERVOIRS',
    named('aquifer'),
    -borehole.staticLevel - borehole.seasonalDrop,
    x - spacing / 2,
  );
  addNode(document, 'JUNCTIONS', named('intake'), -pumpDepth, x - spacing / 4);
  addNode(document, 'JUNCTIONS', named('pump-outlet'), -pumpDepth, x);
  lossValve('drawdown', named('aquifer'), named('intake'), drawdownAt);
  document.PUMPS.push(lineOf(named('pump'), named('intake'), named('pump-outlet'), 'HEAD', 'pump'));
  if (riserBore)
    document.PIPES.push(
      lineOf(named('riser'), named('pump-outlet'), 'wellhead', pumpDepth, ...boreTokens(riserBore), throttle),
    );
  else lossValve('column', named('pump-outlet'), 'wellhead', (flow) => riser.gradient(flow) * pumpDepth || 0);
}

/** Where high ground governs, air gets in there, and a valve that holds its pressure at nothing does the same. */
function addMain(document: Draft, { system: { main }, duty: { inMain } }: Waterway): void {
  const { profile, sectionAt } = main;
  // A joint is in the profile twice, and its second entry has the pipe that leaves it.
  const points = profile.flatMap((point, at) =>
    at === 0 || (point.distance > 0 && at < profile.length - 1 && point !== profile[at + 1])
      ? { ...point, friction: inMain.frictionTo[at], bore: sectionAt[at + 1].bore }
      : [],
  );
  const crest =
    inMain.inletHead > inMain.headForOutlet + 1e-9
      ? leastBy(points, ({ elevation, friction }) => -elevation - friction)
      : undefined;
  const k = inMain.fittingLoss / velocityHead(inMain.flow / circleArea(last(points).bore.diameter));
  addNode(document, 'RESERVOIRS', 'tank', main.rise + main.residualHead, Math.max(main.length, 1));
  points.forEach((point, at) => {
    let from = at === 0 ? 'wellhead' : `point-${at}`;
    addNode(document, 'JUNCTIONS', from, point.elevation, point.distance);
    if (point === crest) {
      addNode(document, 'JUNCTIONS', 'past-crest', point.elevation, point.distance + main.length / 100);
      document.VALVES.push(
        lineOf('air-valve', from, 'past-crest', point.bore.diameter / MILLIMETRE, 'PSV', 0),
      );
      from = 'past-crest';
    }
    const next = points.at(at + 1);
    const length = Math.max(SHORTEST, (next?.distance ?? main.length) - point.distance);
    document.PIPES.push(
      lineOf(
        at === 0 ? 'main' : `main-${at + 1}`,
        from,
        next ? `point-${at + 1}` : 'tank',
        length,
        ...boreTokens(point.bore),
        next ? 0 : k,
      ),
    );
  });
}

function inpOf(waterway: Waterway, name: string | undefined): string {
  const { main, pumps = 1 } = waterway.system;
  const document = emptyDocument();
  document.TITLE = [...titleOf(name), { tokens: ['The dry season, with levels from the wellhead'] }];
  document.CURVES = curveLines('pump', waterway.pump);
  for (let number = 0; number < pumps; number++)
    addBorehole(document, waterway, number, Math.max(main.length / 5, 10));
  addMain(document, waterway);
  document.OPTIONS = metricOptions(main.water, main.bore.hazenWilliamsC !== undefined);
  return writeInp(document);
}

/** A check, or one of a design's options, as a network that EPANET solves to the same flow. */
export function stationInp(body: unknown, option: number | undefined, catalog: Catalog): string {
  let check = body;
  if (isRecord(body) && 'equipment' in body) {
    if (option !== undefined) refuse('invalid', 'option', 'A check has no options.');
  } else {
    const answer = runDesign(body, catalog);
    const { result } = subjectOf({ inputs: {}, answer }, option, new Date());
    check = answer.options.find((one) => one.result === result)?.check;
  }
  const waterway =
    readWaterway(check, catalog) ??
    refuse('invalid', 'equipment', 'This station has no operating point, so there is no flow to model.');
  return inpOf(waterway, (check as { name?: string }).name);
}
