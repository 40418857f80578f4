import type { FlagName, Run } from './flags.ts';

export interface Usage {
  readonly summary: string;
  /** More for its own help. */
  readonly details?: string;
  /** Its one argument, and what that is. */
  readonly argument?: readonly [name: string, help: string];
  readonly flags?: readonly FlagName[];
  /** Late, so that a command does not wait for the libraries of the others. */
  load(): Promise<Run>;
}

const REQUEST = ['FILE', "The API's request as JSON, or - for standard input"] as const;
const NETWORK = [
  'FILE',
  'An EPANET file, JSON, a workbook of nodes and pipes, or a CSV of nodes with --pipes',
] as const;
const WRITES_TABLE = '--out writes the table as .csv or .xlsx.';

const USUAL_FLAGS = ['json', 'units', 'catalog', 'encoding'] as const;
const STATION_FLAGS = [...USUAL_FLAGS, 'weather', 'pdf', 'xlsx', 'inp'] as const;
const NETWORK_FLAGS = [...USUAL_FLAGS, 'settings', 'pipes', 'minPressure', 'maxVelocity'] as const;

const CALCULATING: Readonly<Record<string, Usage>> = {
  design: {
    summary: 'Rank and cost equipment for a borehole, a demand and a main',
    argument: REQUEST,
    flags: [...STATION_FLAGS, 'option', 'practice'],
    load: async () => (await import('./station.ts')).design,
  },
  check: {
    summary: 'Find what an installed set delivers and burns',
    argument: REQUEST,
    flags: STATION_FLAGS,
    load: async () => (await import('./station.ts')).check,
  },
  sweep: {
    summary: 'Check a station at each value of one or two inputs',
    details: WRITES_TABLE,
    argument: REQUEST,
    flags: [...USUAL_FLAGS, 'out'],
    load: async () => (await import('./sweep.ts')).sweep,
  },
  risk: {
    summary: 'Find the chance that a station passes when inputs are uncertain',
    argument: REQUEST,
    flags: USUAL_FLAGS,
    load: async () => (await import('./sweep.ts')).risk,
  },
  batch: {
    summary: 'Design or check every site on a sheet',
    details:
      '--out takes .csv, .xlsx or .json. --settings holds what all sites share, such as {"supplies": ["generator"]}.',
    argument: ['FILE', 'A CSV or XLSX sheet, or - for standard input'],
    flags: [...USUAL_FLAGS, 'out', 'settings', 'column', 'practice', 'weather', 'preview', 'template'],
    load: async () => (await import('./batch.ts')).batch,
  },
  pipeline: {
    summary: 'Solve a line of pipes for its head, its flow or its diameter',
    argument: REQUEST,
    flags: USUAL_FLAGS,
    load: async () => (await import('./station.ts')).pipeline,
  },
  simulate: {
    summary: 'Run a station and its tank through time, with controls and faults',
    details: WRITES_TABLE,
    argument: REQUEST,
    flags: [...USUAL_FLAGS, 'out'],
    load: async () => (await import('./operation.ts')).simulate,
  },
  schedule: {
    summary: 'Find the cheapest pump schedule',
    argument: REQUEST,
    flags: [...USUAL_FLAGS, 'pdf'],
    load: async () => (await import('./operation.ts')).schedule,
  },
  'network solve': {
    summary: "Find a network's heads and flows",
    details: '--out writes the results as .csv or .xlsx, or the network as .inp.',
    argument: NETWORK,
    flags: [...NETWORK_FLAGS, 'pressureDriven', 'duration', 'seconds', 'out'],
    load: async () => (await import('./network.ts')).solve,
  },
  'network size': {
    summary: "Find a network's least-cost pipe sizes",
    details: '--out writes the sized network as .inp.',
    argument: NETWORK,
    flags: [
      ...NETWORK_FLAGS,
      'diameters',
      'split',
      'maxGradient',
      'keep',
      'duration',
      'seconds',
      'seed',
      'out',
    ],
    load: async () => (await import('./network.ts')).size,
  },
  'network taps': {
    summary: "Find each tap's chance of too little flow",
    argument: NETWORK,
    flags: [...NETWORK_FLAGS, 'seed'],
    load: async () => (await import('./network.ts')).taps,
  },
};

const administering =
  (name: keyof typeof import('./administer.ts')): Usage['load'] =>
  async () =>
    (await import('./administer.ts'))[name];

const ADMINISTRATIVE: Readonly<Record<string, Usage>> = {
  serve: { summary: 'Serve the web application and the REST API', load: administering('serve') },
  worker: { summary: 'Work on the jobs of servers that share DATABASE_URL', load: administering('worker') },
  admin: {
    summary: "Make an administrator, or reset one's password",
    argument: ['NAME', "The account's name"],
    load: administering('admin'),
  },
  import: {
    summary: 'Preview, or store, components or prices',
    argument: ['FILE', 'A CSV or XLSX sheet, or a JSON export'],
    flags: ['apply', 'kind', 'settings', 'json', 'encoding'],
    load: administering('importFile'),
  },
  export: {
    summary: 'Write the catalog to a file',
    argument: ['FILE', 'A name that ends in .xlsx, .csv or .json'],
    flags: ['kind', 'template'],
    load: administering('exportFile'),
  },
  backup: {
    summary: 'Write all but jobs, also while a server runs',
    argument: ['FILE', 'The backup to write'],
    load: administering('backup'),
  },
  restore: {
    summary: 'Put a backup into this database',
    argument: ['FILE', 'The backup to read'],
    flags: ['replace'],
    load: administering('restore'),
  },
};

/** Every command, under its heading in the help. */
export const COMMANDS = {
  'These need no database:': CALCULATING,
  'These use the database in DATABASE_URL, or else the one in WELLWRIGHT_DATA_DIR:': ADMINISTRATIVE,
};
