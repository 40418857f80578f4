import {
  type Catalog,
  InputError,
  isRecord,
  LIMITS,
  problemOf,
  readCatalog,
  readJson,
  readUnits,
} from '#contracts';
import { seedCatalog } from '#seed';
import { PRACTICES } from '#station';
import type { UnitSystem } from '#units';
import { EXIT, UsageError } from './exit.ts';
import { readBytes } from './files.ts';

export interface InputOptions {
  readonly json?: boolean;
  readonly units?: string;
  readonly catalog?: string;
  readonly weather?: string;
  readonly practice?: string;
}

/** Any other fault of the request is left for its schema to name. */
function withSun(request: unknown, solar: object): unknown {
  if (!isRecord(request)) return request;
  const { site = {} } = request;
  return isRecord(site) ? { ...request, site: { ...site, solar } } : request;
}

/** A command's files. It remembers the last, so that a refusal can name it. */
export class Inputs {
  private reading = 'the options';

  constructor(private readonly options: InputOptions) {}

  units(): UnitSystem {
    return readUnits({ units: this.options.units });
  }

  bytes(file: string, most: number = LIMITS.uploadBytes): Promise<Buffer> {
    this.reading = file === '-' ? 'standard input' : file;
    return readBytes(file, most);
  }

  async json(file: string): Promise<unknown> {
    return readJson(await this.bytes(file, LIMITS.bodyBytes));
  }

  async catalog(): Promise<Catalog> {
    const { catalog: file } = this.options;
    return file === undefined ? seedCatalog() : readCatalog(readJson(await this.bytes(file)));
  }

  async withWeather(request: unknown): Promise<unknown> {
    const { weather: file } = this.options;
    if (file === undefined) return request;
    const requestName = this.reading;
    // Loaded late, since most calculations read no table.
    const { readWeatherFile } = await import('#tables');
    const { notes, ...solar } = readWeatherFile(await this.bytes(file));
    for (const note of notes) console.error(note);
    this.reading = `${requestName} with ${file}`;
    return withSun(request, solar);
  }

  /** The flag comes before what the file says. */
  withPractice(request: unknown): unknown {
    const { practice } = this.options;
    if (practice === undefined) return request;
    if (!PRACTICES.some((known) => known === practice))
      throw new UsageError(`--practice must be ${PRACTICES.join(' or ')}.`);
    return isRecord(request) ? { ...request, practice } : request;
  }

  /** For a request that is made of several files. */
  nameAll(files: readonly (string | undefined)[]): void {
    this.reading = files
      .filter((file) => file !== undefined)
      .map((file) => (file === '-' ? 'standard input' : file))
      .join(' with ');
  }

  /** Gives the exit status, also where the input is refused. */
  async use(work: () => Promise<number>): Promise<number> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (this.options.json) console.log(JSON.stringify(problemOf(error), null, 2));
      console.error(`Cannot use ${this.reading}:\n${error.message.replace(/^/gm, '  ')}`);
      return EXIT.badInput;
    }
  }
}
