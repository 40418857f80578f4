import { quoted } from '#units';
import type { InpDocument, InpLine } from './document.ts';
import type { Faults } from './faults.ts';
import { pumpSetting } from './read-parts.ts';

type Curves = ReadonlyMap<string, readonly InpLine[]>;

/** `way` says whether the second column must rise or fall, if it must do either. */
function judgeOrder(
  points: readonly InpLine[],
  faults: Faults,
  kind: string,
  [across, up]: readonly string[],
  way?: 'more' | 'less',
): void {
  points.slice(1).forEach((line, at) => {
    const [id, x, y] = line.tokens;
    const [lastX, lastY] = points[at].tokens.slice(1).map(Number);
    const before = `before it in the ${kind} curve ${quoted(id)}.`;
    if (Number(x) <= lastX) faults.add(line, 'CURVES', x, `must be more than the ${across} ${before}`);
    else if (way && (way === 'more' ? Number(y) <= lastY : Number(y) >= lastY))
      faults.add(line, 'CURVES', y, `must be ${way} than the ${up} ${before}`);
  });
}

/** EPANET names no line for these faults, and takes a volume that falls as the level rises. */
function judgeTank(line: InpLine, curves: Curves, faults: Faults): void {
  const [, , start, lowest, highest, , , name] = line.tokens;
  const fault = (token: string, cause: string): void => faults.add(line, 'TANKS', token, cause);
  if (Number(lowest) > Number(highest)) fault(lowest, `must not be above the highest level, ${highest}.`);
  else if (Number(start) < Number(lowest) || Number(start) > Number(highest))
    fault(start, `must be between the lowest and the highest level, ${lowest} and ${highest}.`);
  const points = curves.get(name);
  if (!points) return;
  judgeOrder(points, faults, 'volume', ['level', 'volume'], 'more');
  const levels = points.map(({ tokens }) => Number(tokens[1]));
  if (
    !levels.some((level) => level <= Number(lowest) + 1e-6) ||
    !levels.some((level) => level >= Number(highest) - 1e-6)
  )
    fault(name, `must give volumes from the lowest level to the highest, ${lowest} to ${highest}.`);
}

export function judgeCurves({ CURVES, PUMPS, TANKS, VALVES }: InpDocument, faults: Faults): void {
  const curves = new Map<string, InpLine[]>();
  for (const line of CURVES)
    (curves.get(line.tokens[0]) ?? curves.set(line.tokens[0], []).get(line.tokens[0]))?.push(line);
  const named = (names: readonly (string | undefined)[]): InpLine[][] =>
    [...new Set(names)].map((name) => curves.get(name ?? '') ?? []);
  const ofValves = (type: RegExp, column: number): InpLine[][] =>
    named(VALVES.map(({ tokens }) => (type.test(tokens[4]) ? tokens[column] : undefined)));
  for (const points of named(PUMPS.map((line) => pumpSetting(line, 'HEAD'))))
    judgeOrder(points, faults, 'pump', ['flow', 'head'], 'less');
  for (const points of ofValves(/^GPV/i, 5)) judgeOrder(points, faults, 'valve', ['flow']);
  for (const points of ofValves(/^PCV/i, 7)) judgeOrder(points, faults, 'valve', ['opening']);
  for (const line of TANKS) judgeTank(line, curves, faults);
}
