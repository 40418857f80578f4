import type { z } from 'zod';
import {
  type AssumptionLog,
  assumptionsIn,
  type EquipmentOnOffer,
  type Conditions,
  type ConditionsRequest,
  exchangeOf,
  type Selected,
  selectEngines,
  selectPipes,
  selectProgressiveCavity,
  selectSubmersibles,
  settleConditions,
} from '#station';
import type { UnitSystem } from '#units';
import type { Catalog } from './catalog.ts';
import { candidatesFrom } from './requests/candidates.ts';
import { requireRates } from './requests/conditions.ts';
import {
  engineSelectionSchema,
  pipeSelectionSchema,
  progressiveCavitySelectionSchema,
  submersibleSelectionSchema,
} from './requests/selections.ts';
import { identityOf } from './responses/parts.ts';
import {
  engineOptionsSchema,
  pipeOptionsSchema,
  progressiveCavityOptionsSchema,
  submersibleOptionsSchema,
} from './responses/selections.ts';
import { type Frozen, present, RESULT_DIGITS } from './schema/present.ts';

type SelectionRequest = ConditionsRequest & { candidates?: Partial<EquipmentOnOffer>; limit?: number };

export interface Selection<Response extends z.ZodType = z.ZodType> {
  readonly request: z.ZodType;
  readonly response: Response;
  run(body: unknown, catalog: Catalog, units?: UnitSystem): z.input<Response>;
}

function selection<Request extends SelectionRequest, Response extends z.ZodType>(
  requestSchema: z.ZodType<Request>,
  responseSchema: Response,
  select: (request: Request, candidates: EquipmentOnOffer, conditions: Conditions) => Selected<object>[],
): Selection<Response> {
  return {
    request: requestSchema,
    response: responseSchema,
    run(body, catalog, units = 'metric') {
      const request = catalog.read(requestSchema, body);
      const log: AssumptionLog = new Map();
      const selected = select(
        request,
        candidatesFrom(request.candidates, catalog),
        settleConditions(request, log),
      );
      const answer = {
        options: selected
          .slice(0, request.limit)
          .map((option) => ({ ...option, ...identityOf(option.component) })),
        currency: exchangeOf(request.economics).currency,
        // A selection costs no life cycle, so it leans on none of those defaults.
        assumptions: assumptionsIn(log).filter(({ path }) => !path.startsWith('economics.')),
      };
      return present(responseSchema, answer as Frozen<z.output<Response>>, { units, digits: RESULT_DIGITS });
    },
  };
}

export const SELECTIONS = {
  submersibles: selection(
    submersibleSelectionSchema,
    submersibleOptionsSchema,
    (duty, { submersibles }, conditions) => selectSubmersibles(duty, submersibles, conditions),
  ),
  'progressive-cavity': selection(
    progressiveCavitySelectionSchema,
    progressiveCavityOptionsSchema,
    (duty, { combinations }, conditions) => selectProgressiveCavity(duty, combinations, conditions),
  ),
  engines: selection(engineSelectionSchema, engineOptionsSchema, (duty, { engines }, conditions) =>
    selectEngines(duty, engines, conditions),
  ),
  pipes: selection(pipeSelectionSchema, pipeOptionsSchema, (duty, { pipes }, conditions) => {
    requireRates(duty, pipes);
    return selectPipes(duty, pipes, conditions);
  }),
};
