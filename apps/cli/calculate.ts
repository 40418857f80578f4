import {
  type Catalog,
  InputError,
  isRecord,
  LIMITS,
  problemOf,
  readCatalog,
  readJson,
  readUnits,
  runCheck,
  runDesign,
} from '#contracts';
import { seedCatalog } from '#seed';
import { checkSummary } from './check-summary.ts';
import { designSummary } from './design-summary.ts';
import { EXIT } from './exit.ts';
import { readBytes } from './files.ts';
import { type ReportOptions, writeReports } from './write-reports.ts';

export interface CalculationOptions extends ReportOptions {
  readonly json?: boolean;

  readonly catalog?: string;
  readonly weather?: string;
  readonly out?: string;
}

/** Any other fault of the request is left for its schema to name. */
function withSun(request: unknown, solar: object): unknown {
  if (!isRecord(request)) return request;
  const { site = {} } = request;
  return isRecord(site) ? { ...request, site: { ...site, solar } } : request;
}

export async function calculate(
  command: 'design' | 'check' | 'sweep' | 'risk',
  file: string,
  options: CalculationOptions,
): Promise<number> {
  let reading = 'the options';
  try {
    const units = readUnits({ units: options.units });
    let catalog: Catalog;
    if (options.catalog === undefined) catalog = seedCatalog();
    else {
      reading = options.catalog;
      catalog = readCatalog(readJson(await readBytes(options.catalog, LIMITS.uploadBytes)));
    }
    reading = file === '-' ? 'standard input' : file;
    let request = readJson(await readBytes(file, LIMITS.bodyBytes));
    if (options.weather !== undefined) {
      const requestName = reading;
      reading = options.weather;
      // Loaded late, since most calculations read no table.
      const { readWeatherFile } = await import('#tables');
      const { notes, ...solar } = readWeatherFile(await readBytes(options.weather, LIMITS.uploadBytes));
      for (const note of notes) console.error(note);
      request = withSun(request, solar);
      reading = `${requestName} with ${options.weather}`;
    }
    if (command === 'sweep' || command === 'risk') {
      // Loaded late, since mathjs takes longer to load than a design takes.
      const { explore } = await import('./sweep.ts');
      const { answer, summary } = await explore(command, request, catalog, units, options.out);
      console.log(options.json ? JSON.stringify(answer, null, 2) : summary);
      return EXIT.result;
    }
    if (command === 'check') {
      const result = runCheck(request, catalog, units);
      await writeReports(request, catalog, options);
      console.log(options.json ? JSON.stringify(result, null, 2) : checkSummary(result));
      return result.verdict === 'fail' ? EXIT.failed : EXIT.result;
    }
    const design = runDesign(request, catalog, units);
    if (design.options.length > 0) await writeReports(request, catalog, options);
    console.log(options.json ? JSON.stringify(design, null, 2) : designSummary(design));
    return design.options.length === 0 ? EXIT.failed : EXIT.result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (options.json) console.log(JSON.stringify(problemOf(error), null, 2));
    console.error(`Cannot use ${reading}:\n${error.message.replace(/^/gm, '  ')}`);
    return EXIT.badInput;
  }
}
