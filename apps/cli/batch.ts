import { existsSync } from 'node:fs';
import { type Batch, batchPieces, batchTemplate } from '#batches';
import { BATCH_FORMATS, type Catalog } from '#contracts';
import { askUnits, columnsOf, withColumns, withHowToSay } from './batch-columns.ts';
import { batchSummary, previewSummary } from './batch-summary.ts';
import { CALCULATIONS } from './calculations.ts';
import { EXIT, UsageError } from './exit.ts';
import { formatOf, refuseUnwritable, writeOut } from './files.ts';
import type { Options } from './flags.ts';
import { Inputs } from './inputs.ts';
import { progressBar } from './progress-bar.ts';
import { startThreads } from './threads.ts';

const { pageOfRows, previewBatch, readBatch, summarise } = CALCULATIONS;

const WORST_ROWS = { sort: 'verdict', order: 'descending', limit: 10 } as const;

/** On every core. */
async function answerAll({ plan, chunks }: Batch, catalog: Catalog): Promise<Uint8Array[]> {
  const { pool, threads } = startThreads();
  const showProgress = progressBar(plan.designs + plan.checks, 'sites');
  const answered: Uint8Array[] = [];
  const waiting = chunks.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [place, { content, rows }] of waiting) {
      answered[place] = await pool.run('answerChunk', [content, plan], catalog);
      showProgress((done += rows));
    }
  };
  await Promise.all(Array.from({ length: threads }, work)).finally(() => pool.destroy());
  return answered;
}

export function batch(file: string, options: Options): Promise<number> {
  const inputs = new Inputs(options);
  return inputs.use(async () => {
    const units = inputs.units();
    if (options.template) {
      if (existsSync(file)) throw new UsageError(`${file} is there already. Give the template another name.`);
      await writeOut(file, batchTemplate(formatOf(file, ['xlsx', 'csv'], 'A template'), units));
      return EXIT.result;
    }
    const catalog = await inputs.catalog();
    const given = options.settings === undefined ? {} : await inputs.json(options.settings);
    const settings = await inputs.withWeather(
      inputs.withPractice(withColumns(given, columnsOf(options.column))),
    );
    if (options.preview) {
      const preview = await previewBatch(catalog, await inputs.bytes(file), settings, units);
      console.log(options.json ? JSON.stringify(preview, null, 2) : previewSummary(preview));
      return preview.errors.length > 0 ? EXIT.badInput : EXIT.result;
    }
    const { out } = options;
    if (out === undefined)
      throw new UsageError('Say where the answers go, as in --out answers.xlsx, or add --preview.');
    const format = formatOf(out, BATCH_FORMATS, '--out');
    await refuseUnwritable(out, file);
    const sheet = await inputs.bytes(file);
    const read = await readBatch(catalog, sheet, settings, units).catch(async (refusal: unknown) => {
      const told = options.json ? refusal : withHowToSay(refusal);
      if (file === '-' || !process.stdin.isTTY || !process.stderr.isTTY) throw told;
      const answers = await askUnits(
        (columns) => previewBatch(catalog, sheet, withColumns(settings, columns), units),
        process.stdin,
        process.stderr,
      );
      if (!answers) throw told;
      return readBatch(catalog, sheet, withColumns(settings, answers), units);
    });
    const chunks = await answerAll(read, catalog);
    const result = await summarise(catalog, chunks, read.plan);
    await writeOut(out, batchPieces(format, chunks, read.plan, result));
    console.log(
      options.json
        ? JSON.stringify(result, null, 2)
        : batchSummary(result, (await pageOfRows(catalog, chunks, WORST_ROWS)).items),
    );
    return result.verdicts.pass + result.verdicts.warn > 0 ? EXIT.result : EXIT.failed;
  });
}
