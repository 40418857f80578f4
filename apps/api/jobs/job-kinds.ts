import type { Plan } from '#batches';
import type { Found, SizingPlan } from '#network';
import type { UnitSystem } from '#units';
import type { NamedFile } from '../http/attachment.ts';
import { jsonBytes } from '../http/json-bytes.ts';
import type { InputsOf, ResultOf, TaskName } from '../workers/tasks.ts';

/** The tasks that a client may ask for as a job. Each is one step, whose input is its JSON. */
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
  /** The job's result as JSON, from every step's output. */
  conclude(outputs: readonly Uint8Array[], run: Run): Promise<string>;
}

const NEW_LINE = 0x0a;

/** A calculation's output is its result on one line, and then any file. */
function outputOf(answer: Uint8Array | NamedFile): Uint8Array {
  if (answer instanceof Uint8Array) return Buffer.concat([answer, Buffer.of(NEW_LINE)]);
  const { content, ...about } = answer;
  return Buffer.concat([Buffer.from(JSON.stringify(about)), Buffer.of(NEW_LINE), content]);
}

export function fileIn(output: Uint8Array): Uint8Array {
  return output.subarray(output.indexOf(NEW_LINE) + 1);
}

export interface SizingTerms extends SizingPlan {
  readonly body: unknown;
  readonly units: UnitSystem;
}

const parsed = <Value>(bytes: Uint8Array): Value => JSON.parse(Buffer.from(bytes).toString()) as Value;

/** A step's input is the number of its search. An exact sizing has one step, with nothing to search. */
function sizingKind({ body, units, method, seconds }: SizingTerms): JobKind {
  return {
    work: async (lane, run) =>
      jsonBytes(method === 'search' ? [await run('searchSizes', [body, parsed<number>(lane), seconds])] : []),
    conclude: async (outputs, run) =>
      Buffer.from(
        await run('sizeNetwork', [body, units, outputs.flatMap((output) => parsed<Found[]>(output))]),
      ).toString(),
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
    work: async (input, run) =>
      outputOf(await run(kind as Calculation, parsed<InputsOf<Calculation>>(input))),
    conclude: async ([output]) => Buffer.from(output.subarray(0, output.indexOf(NEW_LINE))).toString(),
  };
}
