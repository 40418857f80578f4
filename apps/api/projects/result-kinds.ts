import { isRecord, refuse, type ResultKind } from '#contracts';

/** A simulation and a schedule may both be only a check, so they must be named. The others show in their fields. */
export function kindOf(request: object, named: ResultKind | undefined): ResultKind {
  if (named === 'simulation' || named === 'schedule') return named;
  if ('check' in request || 'pumps' in request)
    refuse('invalid', 'kind', 'Say whether this is a "simulation" or a "schedule".');
  const isNetwork = ['inp', 'tables', 'nodes'].some((form) => form in request);
  const kind = isNetwork ? 'network' : 'equipment' in request ? 'check' : 'design';
  return named && named !== kind ? refuse('invalid', 'kind', `The request is a ${kind}'s.`) : kind;
}

interface Priced {
  readonly check?: unknown;
  readonly economics?: { readonly exchangeRates?: object };
}

/** The saved rates stand, so that what differs comes from the catalog alone. */
export function withRates(request: Priced, rates: string): object {
  if (isRecord(request.check)) return { ...request, check: withRates(request.check, rates) };
  // A schedule of plain pumps reads no price from the catalog.
  if ('pumps' in request) return request;
  const { economics } = request;
  const added = rates.split(',').map((pair): [string, number] => [pair.slice(0, 3), Number(pair.slice(4))]);
  return {
    ...request,
    economics: { ...economics, exchangeRates: { ...Object.fromEntries(added), ...economics?.exchangeRates } },
  };
}
