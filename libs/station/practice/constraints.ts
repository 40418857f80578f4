import { settle } from '../defaults/default.ts';
import { MARGIN_DEFAULTS } from '../defaults/margins.ts';
import type { Place } from '../place.ts';
import { suppliesWhere } from '../power/supplies.ts';
import { type Practice, SUPPLIES } from '../request.ts';
import type { Margin, MarginsRequest } from './margins.ts';
import type { Constraint } from './terms.ts';

/** A valve or a drive is worth more than a mere warning, and less than any other margin. */
const UNREGULATED: Constraint = {
  name: 'unregulated',
  supplies: suppliesWhere(({ motor }) => motor === 'direct'),
  impose: (terms) => void (terms.mayRegulate = false),
};

/** Apart, so that a column which can only be steel does not bring a steel main with it. */
const NO_STEEL: readonly Constraint[] = [
  { name: 'no-steel-main', supplies: SUPPLIES, impose: (terms) => void (terms.allowsSteelMain = false) },
  { name: 'no-steel-riser', supplies: SUPPLIES, impose: (terms) => void (terms.allowsSteelRiser = false) },
];

/** The pump is set for the lower water even where that margin is given up for some other reason. */
function carefulDepth(margins: MarginsRequest | undefined, { request, limits }: Place): Constraint {
  const { waterFall, sump } = settle('margins', MARGIN_DEFAULTS, margins);
  return {
    name: 'careful-depth',
    supplies: SUPPLIES,
    impose(terms) {
      terms.sump = sump;
      if (request.parameters?.designSubmergence === undefined)
        terms.cover = Math.max(terms.cover, waterFall + limits.submergence.fail.min);
    },
  };
}

/** What a design keeps to, in tiers, in the order in which it is given up. */
export function constraintsOf(
  { practice, margins: given }: { readonly practice?: Practice; readonly margins?: MarginsRequest },
  margins: readonly Margin[],
  place: Place,
): Constraint[][] {
  const forWater = place.borehole.isCorrosive ? NO_STEEL : [];
  if (practice === 'least-cost') return [[UNREGULATED], [...forWater]];
  const warnings = margins.findIndex(({ name }) => name === 'best-efficiency');
  return [
    margins.slice(0, warnings),
    [UNREGULATED],
    [...margins.slice(warnings), carefulDepth(given, place), ...forWater],
  ];
}
