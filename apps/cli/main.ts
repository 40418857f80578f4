#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { didYouMean, faultOfEncoding, InputError } from '#contracts';
import { packageVersion } from '#seed';
import { StartError } from '#threads';
import { calculate, CALCULATIONS } from './calculate.ts';
import { EXIT, UsageError } from './exit.ts';

const HELP = `Wellwright selects and checks rural water-supply equipment.

  wellwright design FILE    Rank and cost equipment for a borehole, a demand and a main
  wellwright check FILE     Find what an installed set delivers and burns
  wellwright sweep FILE     Check it at each value of one or two inputs
  wellwright risk FILE      Find the chance that it passes when inputs are uncertain
  wellwright batch FILE     Design or check every site on a CSV or XLSX sheet
  wellwright pipeline FILE  Solve a line of pipes for its head, its flow or its diameter
  wellwright simulate FILE  Run a station and its tank through time, with controls and faults
  wellwright schedule FILE  Find the cheapest pump schedule

FILE is a JSON request, or for batch a sheet, or - for standard input. These need no database.

  --json           Print the API's JSON instead of a summary
  --units us       Answer in US units
  --practice P     For design and batch: recommended (the default), or least-cost with no margins
  --pdf FILE       Also write a PDF proposal, or a schedule's timetable
  --xlsx FILE      Also write the bill of quantities
  --inp FILE       Also write the station as an EPANET file
  --option N       For design: the option that those files are about (1)
  --out FILE       For sweep, simulate and batch: write the table as .csv or .xlsx; for batch also .json
  --settings FILE  For batch: JSON of what all sites share, such as {"supplies": ["generator"]}
  --column "H=U"   For batch: a column's unit, its field, both, or skip; may be repeated
  --preview        For batch: only show how the columns are read
  --template       For batch: write FILE as a sheet to fill in
  --weather FILE   Take the sun and the altitude from an EPW, PVGIS or NASA POWER file
  --encoding E     The encoding of files that are not Unicode, such as gbk
  --catalog FILE   Use a catalog that was exported as JSON, in place of the seed catalog

A network is an EPANET file, JSON, a workbook of nodes and pipes, or a CSV of nodes with --pipes CSV.
These take --json, --units, --catalog, --settings, --min-pressure "10 m" and --max-velocity "2 m/s".

  wellwright network solve FILE [--pressure-driven] [--duration "24 h"] [--seconds N] [--out .csv|.xlsx|.inp]
  wellwright network size FILE [--diameters CSV] [--split] [--max-gradient "20 m/km"] [--keep ID,ID]
                               [--seconds N] [--seed N] [--out .inp]
  wellwright network taps FILE [--seed N]       Each tap's chance of too little flow

These use the database in DATABASE_URL, or else the one in WELLWRIGHT_DATA_DIR.

  wellwright serve                                       Serve the web application and the REST API
  wellwright worker                                      Work on the jobs of servers that share DATABASE_URL
  wellwright admin NAME                                  Make an administrator, or reset one's password
  wellwright import FILE [--apply] [--kind K] [--json]   Preview, or store, components or prices
                         [--settings FILE]               What its rows share, and what its columns are
  wellwright export FILE [--kind K] [--template]         Write .xlsx, .csv or .json; K may be "prices"
  wellwright backup FILE                                 Write all but jobs, also while a server runs
  wellwright restore FILE [--replace]                    Put a backup into this database

Exit status: 0 for a result, 1 for a failed verdict or no design (in a batch, on every row), 2 for bad input.`;

const CALCULATION_OPTIONS = ['json', 'units', 'catalog', 'weather', 'pdf', 'xlsx', 'inp'];
const NETWORK_OPTIONS = ['json', 'units', 'catalog', 'settings', 'pipes', 'min-pressure', 'max-velocity'];

/** Each command's argument, and the options that it takes. */
const COMMANDS = new Map<string, { argument?: string; options: readonly string[] }>([
  ['design', { argument: 'FILE', options: [...CALCULATION_OPTIONS, 'option', 'practice'] }],
  ['check', { argument: 'FILE', options: CALCULATION_OPTIONS }],
  ['sweep', { argument: 'FILE', options: ['json', 'units', 'catalog', 'out'] }],
  ['risk', { argument: 'FILE', options: ['json', 'units', 'catalog'] }],
  [
    'batch',
    {
      argument: 'FILE',
      options: [
        'json',
        'units',
        'catalog',
        'weather',
        'out',
        'settings',
        'preview',
        'template',
        'practice',
        'column',
      ],
    },
  ],
  ['simulate', { argument: 'FILE', options: ['json', 'units', 'catalog', 'out'] }],
  ['schedule', { argument: 'FILE', options: ['json', 'units', 'catalog', 'pdf'] }],
  ['pipeline', { argument: 'FILE', options: ['json', 'units', 'catalog'] }],
  [
    'network solve',
    { argument: 'FILE', options: [...NETWORK_OPTIONS, 'pressure-driven', 'duration', 'seconds', 'out'] },
  ],
  [
    'network size',
    {
      argument: 'FILE',
      options: [
        ...NETWORK_OPTIONS,
        'diameters',
        'split',
        'max-gradient',
        'keep',
        'duration',
        'seconds',
        'seed',
        'out',
      ],
    },
  ],
  ['network taps', { argument: 'FILE', options: [...NETWORK_OPTIONS, 'seed'] }],
  ['serve', { options: [] }],
  ['worker', { options: [] }],
  ['admin', { argument: 'NAME', options: [] }],
  ['import', { argument: 'FILE', options: ['apply', 'kind', 'json', 'settings'] }],
  ['export', { argument: 'FILE', options: ['kind', 'template'] }],
  ['backup', { argument: 'FILE', options: [] }],
  ['restore', { argument: 'FILE', options: ['replace'] }],
]);

const READS_NO_TEXT = ['serve', 'worker', 'admin', 'export', 'backup', 'restore'];

const OPTIONS = {
  json: { type: 'boolean' },
  units: { type: 'string' },
  catalog: { type: 'string' },
  weather: { type: 'string' },
  practice: { type: 'string' },
  encoding: { type: 'string' },
  out: { type: 'string' },
  settings: { type: 'string' },
  column: { type: 'string', multiple: true },
  preview: { type: 'boolean' },
  pdf: { type: 'string' },
  xlsx: { type: 'string' },
  option: { type: 'string' },
  inp: { type: 'string' },
  pipes: { type: 'string' },
  diameters: { type: 'string' },
  'min-pressure': { type: 'string' },
  'max-velocity': { type: 'string' },
  'max-gradient': { type: 'string' },
  keep: { type: 'string' },
  duration: { type: 'string' },
  seconds: { type: 'string' },
  seed: { type: 'string' },
  split: { type: 'boolean' },
  'pressure-driven': { type: 'boolean' },
  kind: { type: 'string' },
  apply: { type: 'boolean' },
  template: { type: 'boolean' },
  replace: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '([^']*)'/.exec(message)?.[1];
    const known = Object.keys(OPTIONS).map((name) => `--${name}`);
    throw new UsageError(unknown ? `There is no option ${unknown}.${didYouMean(unknown, known)}` : message);
  }
}

async function run(): Promise<number> {
  const { values, positionals } = readArguments();
  const words = positionals[0] === 'network' ? 2 : 1;
  const [command, given] = [positionals.slice(0, words).join(' '), positionals.slice(words)];
  if (values.version) {
    console.log(packageVersion());
    return EXIT.result;
  }
  if (values.help || command === 'help') {
    console.log(HELP);
    return EXIT.result;
  }
  if (command === '') throw new UsageError(HELP);
  const usage = COMMANDS.get(command);
  if (!usage)
    throw new UsageError(`There is no command "${command}".${didYouMean(command, [...COMMANDS.keys()])}`);
  if (given.length !== (usage.argument ? 1 : 0))
    throw new UsageError(`Use it so: wellwright ${command} ${usage.argument ?? ''}`);
  const options = [...usage.options, ...(READS_NO_TEXT.includes(command) ? [] : ['encoding'])];
  const stray = Object.keys(values).find((option) => !options.includes(option));
  if (stray) throw new UsageError(`${command} does not take --${stray}.`);
  const badEncoding = values.encoding !== undefined && faultOfEncoding(values.encoding);
  if (badEncoding) throw new UsageError(`--encoding: ${badEncoding}`);
  if (values.option !== undefined && !values.pdf && !values.xlsx && !values.inp)
    throw new UsageError('--option goes with --pdf, --xlsx or --inp.');
  const calculation = CALCULATIONS.find((name) => name === command);
  if (calculation) return calculate(calculation, given[0], values);
  if (command === 'batch') return (await import('./batch.ts')).batch(given[0], values);
  if (words === 2) return (await import('./network.ts')).network(positionals[1], given[0], values);
  // Loaded late, so that a calculation does not wait for the server's libraries.
  const { administer } = await import('./administer.ts');
  return administer(command, given[0], values);
}

// A reader such as `head` may close the pipe before everything is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await run();
} catch (error) {
  const isBadInput =
    error instanceof UsageError || error instanceof InputError || error instanceof StartError;
  console.error(isBadInput ? error.message : error);
  process.exitCode = isBadInput ? EXIT.badInput : EXIT.fault;
}
