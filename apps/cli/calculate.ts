import type { Catalog } from '#contracts';
import type { UnitSystem } from '#units';
import { EXIT } from './exit.ts';
import type { Options, Run } from './flags.ts';
import { Inputs } from './inputs.ts';

export interface Work {
  readonly request: unknown;
  readonly catalog: Catalog;
  readonly units: UnitSystem;
  readonly options: Options;
}

interface Outcome {
  readonly answer: object;
  summary(): string;
  /** Default: whether the answer's verdict is a failure. */
  readonly hasFailed?: boolean;
}

export type ReadRequest = (inputs: Inputs, file: string, options: Options) => Promise<unknown>;

const readJsonRequest: ReadRequest = async (inputs, file) =>
  inputs.withWeather(inputs.withPractice(await inputs.json(file)));

/** A command that reads a request, works on it, and prints the answer or its summary. */
export function calculating(work: (given: Work) => Promise<Outcome>, readRequest = readJsonRequest): Run {
  return (file, options) => {
    const inputs = new Inputs(options);
    return inputs.use(async () => {
      const [units, catalog] = [inputs.units(), await inputs.catalog()];
      const request = await readRequest(inputs, file, options);
      const { answer, summary, hasFailed } = await work({ request, catalog, units, options });
      console.log(options.json ? JSON.stringify(answer, null, 2) : summary());
      return (hasFailed ?? ('verdict' in answer && answer.verdict === 'fail')) ? EXIT.failed : EXIT.result;
    });
  };
}
