import type { DesignResponse } from '#contracts';
import { SUPPLIES } from '#station';
import { api } from '../api/client.ts';
import { type Reply, useAnswer } from '../api/queries.ts';
import { usePreferences } from '../state/preferences.ts';
import { type Params, useRoute } from '../state/route.ts';
import { nameOfOption, useDesign, withPractice } from './design-fields.ts';

/** A design lists ten options in all, so this leaves room for one of them to have slipped down its own supply. */
const WIDER_LIMIT = 20;

export interface SoughtOption {
  /** The address of the design that the link names. */
  readonly linkedParams: Params;
  /** The search that holds the option: its request, the address of its form, and its answer. */
  readonly body?: object;
  readonly formParams: Params;
  readonly reply: Reply<DesignResponse>;
  /** The rank is 0 until the option is found. */
  readonly rank: number;
  readonly isUnlisted: boolean;
}

/**
 * The option that the address names. A link outlasts prices, and may be from when least cost was the only practice.
 * So an option that the design no longer lists is sought again at least cost, further down its own supply.
 */
export function useOption(): SoughtOption {
  const { option: name = '' } = useRoute().params;
  const { units } = usePreferences();
  const { linked, reply } = useDesign();
  const rankIn = ({ answer }: Reply<DesignResponse>): number =>
    (answer?.options.findIndex((option) => nameOfOption(option) === name) ?? -1) + 1;

  const supply = SUPPLIES.find((one) => name.startsWith(`${one}_`));
  const body = linked.request?.body;
  const isUnlisted = !!supply && !!reply.answer && rankIn(reply) === 0;
  const wider = { ...body, practice: 'least-cost', supplies: [supply], limit: WIDER_LIMIT };
  const widerReply = useAnswer(isUnlisted ? api.design(wider, units) : undefined);
  const search = isUnlisted
    ? {
        body: wider,
        formParams: withPractice({ ...linked.params, supplies: supply }, 'least-cost'),
        reply: widerReply,
      }
    : { body, formParams: linked.params, reply };
  return { ...search, linkedParams: linked.params, rank: rankIn(search.reply), isUnlisted };
}
