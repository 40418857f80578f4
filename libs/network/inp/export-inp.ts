import { FOOT, HORSEPOWER, KILOWATT } from '#units';
import type { Network } from '../network.ts';
import { type InpDocument, type InpLine, lineOf, writeInp } from './document.ts';
import { unitsOf } from './inp-units.ts';
import { pumpSetting } from './read-parts.ts';

/** Head times flow for each watt, by EPANET's 8.814 ft·cfs to the horsepower. */
const LIFT_A_WATT = (8.814 * FOOT ** 4) / HORSEPOWER;
/** Straight lines between heads this far apart are within 0.02% of the true curve. */
const HEAD_STEP = 1.03;
const [HIGHEST_HEAD, LOWEST_HEAD] = [3000, 0.3];

/** EPANET 2.3 reads a metric file's kilowatts as a third too many, and 2.2 does not. A curve means the same to both. */
function withPowerAsCurves({ document, ids }: Network): InpDocument {
  const units = unitsOf(document);
  const curves: InpLine[] = [];
  const pumps = document.PUMPS.map((line): InpLine => {
    const power = pumpSetting(line, 'POWER');
    if (!units.isMetric || power === undefined || pumpSetting(line, 'HEAD') !== undefined) return line;
    const curve = ids.fresh(`${line.tokens[0]}-power`);
    for (let head = HIGHEST_HEAD; head > LOWEST_HEAD; head /= HEAD_STEP)
      curves.push(lineOf(curve, (Number(power) * KILOWATT * LIFT_A_WATT) / head / units.flow, head));
    const at = line.tokens.findIndex((token, place) => place >= 3 && /^POWER/i.test(token));
    return { tokens: line.tokens.toSpliced(at, 2, 'HEAD', curve), comment: `A constant ${power} kW` };
  });
  return { ...document, PUMPS: pumps, CURVES: [...document.CURVES, ...curves] };
}

/** What EPANET has no column for goes in [TAGS], from which Wellwright reads it again. */
function tagsOf({ document, taps, pipes, existing }: Network): InpLine[] {
  const own = [
    ...[...taps].map(([id, count]) => lineOf('NODE', id, `taps=${count}`)),
    ...[...new Set([...pipes.keys(), ...existing])].flatMap((id) => {
      const { pipe, headLimit = Infinity } = pipes.get(id) ?? {};
      const words = [
        pipe?.revision !== undefined
          ? `pipe=${pipe.key}`
          : headLimit < Infinity && `limit=${headLimit.toFixed(4)}`,
        existing.has(id) && 'existing',
      ].filter(Boolean);
      return words.length > 0 ? lineOf('LINK', id, words.join()) : [];
    }),
  ];
  const tagged = new Set(own.map(({ tokens }) => tokens.slice(0, 2).join()));
  const isReplaced = ({ tokens: [kind, id, tag = ''] }: InpLine): boolean =>
    tagged.has(`${kind.toUpperCase()},${id}`) || /^(taps|pipe|limit)=/.test(tag);
  return [...document.TAGS.filter((line) => !isReplaced(line)), ...own];
}

/** A file that EPANET solves to the same flows as Wellwright does. */
export function exportInp(network: Network): string {
  return writeInp({ ...withPowerAsCurves(network), TAGS: tagsOf(network) });
}
