// Prints docs/defaults.md from the tables that the engine uses. A test keeps the two the same.
import { showDefault } from '#contracts';
import { DEFAULTS_BY_SECTION, PIPEWORK_DEFAULTS } from '#presentation';
import {
  type Default,
  DRAW_OFF_DEFAULTS,
  type LimitDefinition,
  PID_DEFAULTS,
  RULE_LIMITS,
  SIMULATION_DEFAULTS,
  TANK_DEFAULTS,
} from '#station';

function table(heading: string, rows: string[][]): string {
  return [
    `## ${heading}\n`,
    '| Field | Meaning | Default | Source |',
    '|---|---|---|---|',
    ...rows.map((row) => `| ${row.join(' | ')} |`),
  ].join('\n');
}

function limitRows(code: string, limits: Record<string, LimitDefinition>): string[][] {
  return Object.entries(limits).flatMap(([name, { meaning, as, band, source }]) => {
    const sides = Object.entries(band).map(
      ([side, value]) =>
        `${side === 'min' ? 'below' : 'above'} ${showDefault({ value, as: as === 'share' ? 'ratio' : as })}`,
    );
    return sides.length > 0 ? [[`\`${code}.${name}\``, meaning, sides.join(' or '), source]] : [];
  });
}

const defaultsTable = ([heading, defaults]: [string, Readonly<Record<string, Default>>]): string =>
  table(
    heading,
    Object.entries(defaults).map(([name, entry]) => [
      `\`${name}\``,
      entry.meaning,
      showDefault(entry),
      entry.source,
    ]),
  );

const tables = Object.entries({ ...DEFAULTS_BY_SECTION, ...PIPEWORK_DEFAULTS }).map(([section, defaults]) =>
  defaultsTable([`\`${section}\``, defaults]),
);

const simulationTables = Object.entries({
  Simulation: SIMULATION_DEFAULTS,
  "A simulation's `tank`": TANK_DEFAULTS,
  'Its `drawOff`': DRAW_OFF_DEFAULTS,
  'Its `control`, holding a level': PID_DEFAULTS.level,
  'Its `control`, holding a pressure': PID_DEFAULTS.pressure,
}).map(defaultsTable);

console.log(`# Defaults and limits

A request can override each of these, under the section and field named. A result's \`assumptions\` lists the
ones that it used. Default prices are converted to the request's currency; a price that you give is in that
currency already. \`limits\`, \`pumping\` and \`taps\` are for [pipelines and networks](networks.md).
 \`npm run docs:defaults\` writes this page from the code.

${[
  ...tables,
  table(
    '`rules`',
    Object.entries(RULE_LIMITS).flatMap(([code, limits]) => limitRows(code, limits)),
  ),
  ...simulationTables,
].join('\n\n')}`);
