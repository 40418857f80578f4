import { CALCULATIONS as TABLE } from './calculations.ts';
import { checkSummary } from './check-summary.ts';
import { designSummary } from './design-summary.ts';
import { EXIT } from './exit.ts';
import { type InputOptions, Inputs } from './inputs.ts';
import { pipelineSummary } from './pipework-summaries.ts';
import { type ReportOptions, writeReports } from './write-reports.ts';

export const CALCULATIONS = ['design', 'check', 'sweep', 'risk', 'pipeline', 'simulate', 'schedule'] as const;

export interface CalculationOptions extends ReportOptions, InputOptions {
  readonly out?: string;
}

export function calculate(
  command: (typeof CALCULATIONS)[number],
  file: string,
  options: CalculationOptions,
): Promise<number> {
  const inputs = new Inputs(options);
  return inputs.use(async () => {
    const units = inputs.units();
    const catalog = await inputs.catalog();
    const request = await inputs.withWeather(inputs.withPractice(await inputs.json(file)));
    if (command === 'sweep' || command === 'risk') {
      // Loaded late, since mathjs takes longer to load than a design takes.
      const { explore } = await import('./sweep.ts');
      const { answer, summary } = await explore(command, request, catalog, units, options.out);
      console.log(options.json ? JSON.stringify(answer, null, 2) : summary);
      return EXIT.result;
    }
    if (command === 'simulate' || command === 'schedule') {
      const { answer, summary } = await (
        await import('./operation.ts')
      ).operate(command, request, catalog, units, options);
      console.log(options.json ? JSON.stringify(answer, null, 2) : summary);
      return answer.verdict === 'fail' ? EXIT.failed : EXIT.result;
    }
    if (command === 'pipeline') {
      const line = TABLE.pipeline(catalog, request, units);
      console.log(options.json ? JSON.stringify(line, null, 2) : pipelineSummary(line));
      return line.verdict === 'fail' ? EXIT.failed : EXIT.result;
    }
    if (command === 'check') {
      const result = TABLE.check(catalog, request, units);
      await writeReports(request, catalog, options);
      console.log(options.json ? JSON.stringify(result, null, 2) : checkSummary(result));
      return result.verdict === 'fail' ? EXIT.failed : EXIT.result;
    }
    const design = TABLE.design(catalog, request, units);
    if (design.options.length > 0) await writeReports(request, catalog, options);
    console.log(options.json ? JSON.stringify(design, null, 2) : designSummary(design));
    return design.options.length === 0 ? EXIT.failed : EXIT.result;
  });
}
