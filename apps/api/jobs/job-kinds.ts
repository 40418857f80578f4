import type { Plan } from '#batches';
import type { Found, SizingPlan } from '#network';
import type { UnitSystem } from '#units';
import { jsonBytes } from '../http/json-bytes.ts';
import { packAsText, parsed, unpackText } from '../http/packed.ts';
import type { UnreadJson } from '../http/unread.ts';
import type { InputsOf, ResultOf, TaskName } from '../workers/tasks.ts';
import { resultIn } from './job-tasks.ts';

/**
 * The tasks that a client may ask for as a job. Each is one step, whose input is its JSON. Unfinished jobs store these
 * names and inputs, so neither may change.
 */
export type Calculation =
  | 'design'
  | 'check'
  | 'selection'
  | 'sweep'
  | 'risk'
  | 'report'
  | 'pipeline'
  | 'network'
  | 'taps'
  | 'simulation'
  | 'schedule'
  | 'stationInp';

export type Run = <Name extends TaskName>(name: Name, inputs: InputsOf<Name>) => Promise<ResultOf<Name>>;

interface JobKind {
  /** A step's output. */
  work(input: Uint8Array, run: Run): Promise<Uint8Array>;
  /** The job's result as JSON, which may be packed, from every step's output. */
  conclude(outputs: readonly Uint8Array[], run: Run): Promise<string>;
}

export interface SizingTerms extends SizingPlan {
  readonly packedBody?: string;
  /** In its place, in a job that an earlier version started. */
  readonly body?: unknown;
  readonly units: UnitSystem;
}

/** A step's input is the number of its search. An exact sizing has one step, with nothing to search. */
function sizingKind({ body, packedBody, units, method, seconds }: SizingTerms): JobKind {
  const request = async (): Promise<unknown> =>
    packedBody === undefined ? body : ({ unreadJson: await unpackText(packedBody) } satisfies UnreadJson);
  return {
    work: async (lane, run) =>
      jsonBytes(
        method === 'search'
          ? [await run('searchSizes', [await request(), parsed<number>(lane), seconds])]
          : [],
      ),
    conclude: async (outputs, run) =>
      packAsText(
        await run('sizeNetwork', [
          await request(),
          units,
          outputs.flatMap((output) => parsed<Found[]>(output)),
        ]),
      ),
  };
}

export function kindOf(kind: string, plan: unknown): JobKind {
  if (kind === 'sizing') return sizingKind(plan as SizingTerms);
  if (kind === 'batch')
    return {
      work: (chunk, run) => run('answerChunk', [chunk, plan as Plan]),
      conclude: async (chunks, run) => JSON.stringify(await run('summarise', [chunks, plan as Plan])),
    };
  return {
    work: (input, run) => run('calculateStep', [kind, input]),
    conclude: async ([output]) => resultIn(output),
  };
}
