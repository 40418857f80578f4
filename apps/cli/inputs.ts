import {
  type Catalog,
  InputError,
  isInCodePage,
  isRecord,
  LIMITS,
  problemOf,
  readCatalog,
  readJson,
  readUnits,
  solarIn,
  transcode,
} from '#contracts';
import { seedCatalog } from '#seed';
import { PRACTICES } from '#station';
import type { WeatherFile } from '#formats';
import type { UnitSystem } from '#units';
import { EXIT, UsageError } from './exit.ts';
import { readBytes } from './files.ts';
import type { Options } from './flags.ts';

/** Any other fault of the request is left for its schema to name. */
function withSun(request: unknown, weather: WeatherFile): unknown {
  if (!isRecord(request)) return request;
  const { site = {} } = request;
  if (!isRecord(site)) return request;
  const { altitude = weather.altitude } = site;
  if (altitude !== site.altitude)
    console.error(
      `The altitude is the weather file's, ${weather.altitude}. Give site.altitude if the site's differs.`,
    );
  return { ...request, site: { ...site, altitude, solar: solarIn(weather) } };
}

/** A command's files. It remembers the last, so that a refusal can name it. */
export class Inputs {
  private reading = 'the options';

  constructor(private readonly options: Options) {}

  units(): UnitSystem {
    return readUnits({ units: this.options.units });
  }

  private read(file: string, most: number): Promise<Buffer> {
    this.reading = file === '-' ? 'standard input' : file;
    return readBytes(file, most);
  }

  async bytes(file: string): Promise<Uint8Array> {
    return transcode(await this.read(file, LIMITS.uploadBytes), this.options.encoding);
  }

  /** Settings and catalogs are as a rule UTF-8, also beside a sheet that is not. */
  async json(file: string, most: number = LIMITS.bodyBytes): Promise<unknown> {
    const bytes = await this.read(file, most);
    return readJson(isInCodePage(bytes) ? transcode(bytes, this.options.encoding) : bytes);
  }

  async catalog(): Promise<Catalog> {
    const { catalog: file } = this.options;
    return file === undefined ? seedCatalog() : readCatalog(await this.json(file, LIMITS.uploadBytes));
  }

  async withWeather(request: unknown): Promise<unknown> {
    const { weather: file } = this.options;
    if (file === undefined) return request;
    const requestName = this.reading;
    // Loaded late, since most calculations read no table.
    const { readWeatherFile } = await import('#formats');
    const weather = readWeatherFile(await this.bytes(file));
    for (const note of weather.notes) console.error(note);
    this.reading = `${requestName} with ${file}`;
    return withSun(request, weather);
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
