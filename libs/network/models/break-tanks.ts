import { type Fault, type LinkRequest, type NodeRequest, refusal } from '#contracts';
import { linksAround, reachFrom } from '../graph.ts';

/**
 * The links that end at a break-pressure tank, though no source lies behind them. Taken as inlets, they would pass it
 * by. A tank that is still left with no way in or out is refused.
 */
export function outletsTypedBackward(
  nodes: readonly NodeRequest[],
  given: readonly LinkRequest[],
): Set<number> {
  const placeOf = new Map(nodes.map(({ id }, at) => [id, at]));
  const links = given.map(({ from, to }) => ({ from: placeOf.get(from) ?? 0, to: placeOf.get(to) ?? 0 }));
  const around = linksAround(nodes.length, links);
  const sources = nodes.flatMap(({ type, demand = 0 }, at) =>
    type === 'reservoir' || type === 'tank' || demand < 0 ? at : [],
  );
  const backward = new Set<number>();
  const faults: Fault[] = [];
  nodes.forEach(({ type, demand, taps }, tank) => {
    if (type !== 'break-pressure') return;
    const { via } = reachFrom(
      sources,
      { links, around },
      (link) => links[link].from !== tank && links[link].to !== tank,
    );
    const ending = around[tank].filter((link) => links[link].to === tank);
    const inlets = ending.filter((link) => via[links[link].from] !== undefined);
    const isFed = around[tank].some(
      (link) => via[links[link].from] !== undefined || via[links[link].to] !== undefined,
    );
    for (const link of ending) if (!inlets.includes(link)) backward.add(link);
    if (
      isFed &&
      (inlets.length === 0 ||
        (inlets.length === around[tank].length && inlets.length > 1 && !demand && !taps))
    )
      faults.push({
        path: `nodes.${tank}.type`,
        message:
          'A break-pressure tank needs a link to it from its source, and one from it. Swap the ends of the one that is the wrong way round.',
      });
  });
  if (faults.length > 0) throw refusal(faults);
  return backward;
}
