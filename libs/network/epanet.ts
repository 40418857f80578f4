import { LinkProperty, type NodeProperty, type Option, Project, Workspace } from 'epanet-js';
import { InputError, refuse } from '#contracts';
import { type InpDocument, type InpLine, type Section, SECTIONS, settingOf } from './inp/document.ts';
import { Faults } from './inp/faults.ts';
import { unitsOf } from './inp/inp-units.ts';
import { pumpSetting } from './inp/read-parts.ts';

/** EPANET's toolkit, with a way to hear its warnings. */
export interface Epanet extends Project {
  /** The code of the last call's warning, or 0. */
  warning: number;
}

// EPANET 2.3's, which the toolkit does not name.
export const FULL_DEMAND = 32 as NodeProperty;
export const IN_CONTROL = 23 as LinkProperty;
const EMITTER_BACKFLOW = 24 as Option;

/** Water quality, reports and drawing are no part of the hydraulics, so a fault in them need stop nothing. */
const UNSOLVED: readonly Section[] = [
  'TITLE',
  'TAGS',
  'QUALITY',
  'SOURCES',
  'REACTIONS',
  'MIXING',
  'REPORT',
  'COORDINATES',
  'VERTICES',
  'LABELS',
  'BACKDROP',
];
const QUIET = '[REPORT]\nSTATUS NO\nSUMMARY NO\nMESSAGES NO\n';
const [INPUT, REPORT] = ['network.inp', 'network.rpt'];

export class EpanetError extends Error {}

interface Loaded {
  readonly workspace: Workspace;
  readonly epanet: Epanet;
}

// One project serves every network, since a closed one frees its memory only in a finalizer.
let loading: Promise<Loaded> | undefined;

async function load(): Promise<Loaded> {
  const workspace = new Workspace();
  await workspace.loadModule();
  const epanet: Epanet = Object.assign(new Project(workspace), { warning: 0 });
  // As shipped, a warning is neither thrown nor returned, only printed.
  Object.assign(epanet, {
    _checkError(code: number): void {
      epanet.warning = code;
      if (code >= 100) throw new EpanetError(workspace.getError(code).replace(/^Error \d+: /, ''));
    },
  });
  return { workspace, epanet };
}

type Numbered = readonly (readonly [Section, InpLine])[];

/** Each line ends with its own number, which EPANET repeats beside a fault. */
function numberedText(lines: Numbered): string {
  const texts = lines.map(
    ([section, { tokens }], at) =>
      `${lines[at - 1]?.[0] === section ? '' : `[${section}]\n`}${tokens.join(' ')} ;#${at}\n`,
  );
  return texts.join('') + QUIET;
}

function refuseAsReported(report: string, lines: Numbered, error: Error): never {
  const faults = new Faults();
  for (const [, cause, number] of report.matchAll(
    /Error \d+: ([^\n]*?)(?: in (?:\[\w+\] section|following line)[^\n]*)?\n(?:[^\n]*\n){0,2}?[^\n]*;#(\d+)/g,
  )) {
    const [section, line] = lines[Number(number)];
    const words = cause.trim().split(/\s+/);
    const named = line.tokens.find((token) => token === words.at(-1));
    const token = named ?? line.tokens[section === 'RULES' ? 2 : 0] ?? line.tokens[0];
    faults.add(
      line,
      section,
      token,
      `is refused by EPANET: ${(named ? words.slice(0, -1) : words).join(' ')}.`,
    );
  }
  faults.throwAny();
  const causes = [...report.matchAll(/Error \d+: ([^\n]*)/g)].map(([, cause]) => cause.trim());
  return refuse('invalid', '', `EPANET refuses the network: ${causes[0] ?? error.message}.`);
}

/** Opens a document for as long as the work takes, which must not wait for anything. */
export async function withEpanet<Result>(
  document: InpDocument,
  work: (epanet: Epanet) => Result,
): Promise<Result> {
  const { workspace, epanet } = await (loading ??= load());
  const lines = SECTIONS.filter((section) => !UNSOLVED.includes(section)).flatMap((section) =>
    document[section]
      .filter(({ tokens }) => section !== 'OPTIONS' || !/^QUAL/i.test(tokens[0]))
      .map((line) => [section, line] as const),
  );
  workspace.writeFile(INPUT, numberedText(lines));
  try {
    epanet.open(INPUT, REPORT, '');
    // It reads a metric file's kilowatts as 1.341 times as many, but takes them rightly this way.
    if (unitsOf(document).isMetric)
      for (const line of document.PUMPS) {
        const power = pumpSetting(line, 'HEAD') === undefined && pumpSetting(line, 'POWER');
        if (power)
          epanet.setLinkValue(epanet.getLinkIndex(line.tokens[0]), LinkProperty.PumpPower, Number(power));
      }
    // Left to itself, it lets an open tap feed the network. The option stays out of the file, since EPANET 2.2 refuses it.
    if (settingOf(document.OPTIONS, 'BACKFLOW', 'ALLOWED') === undefined)
      epanet.setOption(EMITTER_BACKFLOW, 0);
    epanet.openH();
  } catch (error) {
    if (!(error instanceof EpanetError)) {
      loading = undefined;
      throw error;
    }
    epanet.close();
    refuseAsReported(workspace.readFile(REPORT), lines, error);
  }
  try {
    const result = work(epanet);
    close(epanet);
    return result;
  } catch (error) {
    // After any other fault, its memory cannot be trusted.
    if (error instanceof InputError) close(epanet);
    else loading = undefined;
    throw error;
  }
}

function close(epanet: Epanet): void {
  epanet.closeH();
  epanet.close();
}
