interface Flag {
  /** What its value is called. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
  readonly mayRepeat?: boolean;
}

/** Every flag. `minPressure` is typed as --min-pressure. */
export const FLAGS = {
  json: { help: "Print the API's JSON instead of a summary" },
  units: { value: 'SYSTEM', help: 'Answer in metric (the default) or us units' },
  catalog: { value: 'FILE', help: 'Use a catalog that was exported as JSON, in place of the seed catalog' },
  encoding: { value: 'NAME', help: 'The encoding of files that are not Unicode, such as gbk' },
  weather: { value: 'FILE', help: 'Take the sun and the altitude from an EPW, PVGIS or NASA POWER file' },
  practice: { value: 'NAME', help: 'recommended (the default), or least-cost with no margins' },
  pdf: { value: 'FILE', help: "Also write a PDF: a station's proposal, or a schedule's timetable" },
  xlsx: { value: 'FILE', help: 'Also write the bill of quantities' },
  inp: { value: 'FILE', help: 'Also write the station as an EPANET file' },
  option: { value: 'N', help: 'The option that --pdf, --xlsx and --inp are about (1 by default)' },
  out: { value: 'FILE', help: 'Write the answer to this file, in the format that its name ends in' },
  settings: { value: 'FILE', help: 'JSON of what the rows or parts of FILE share, and what its columns are' },
  column: {
    value: 'HEADING=UNIT',
    help: "A column's unit, its field, both, or skip; may be repeated",
    mayRepeat: true,
  },
  preview: { help: 'Only show how the columns are read' },
  template: { help: 'Write FILE as a sheet to fill in' },
  pipes: { value: 'CSV', help: 'The pipes, where FILE is a CSV of nodes' },
  minPressure: { value: 'HEAD', help: 'The least pressure, such as "10 m"' },
  maxVelocity: { value: 'SPEED', help: 'The highest velocity, such as "2 m/s"' },
  maxGradient: { value: 'GRADIENT', help: 'The most head that a pipe may lose, such as "20 m/km"' },
  pressureDriven: { help: 'Let a demand fall short where its pressure is low' },
  duration: { value: 'TIME', help: 'How long the network runs, such as "24 h"' },
  diameters: { value: 'CSV', help: "The sizes to choose from, in place of the catalog's pipes" },
  split: { help: 'Let a pipe be made of two sizes' },
  keep: { value: 'ID,ID', help: 'Pipes that stay as they are' },
  seconds: { value: 'N', help: 'The most time to spend' },
  seed: { value: 'N', help: 'The seed of the random numbers' },
  kind: { value: 'KIND', help: 'A kind of component, such as submersible, or prices' },
  apply: { help: 'Store the changes, in place of showing a preview' },
  replace: { help: 'Replace a database that already holds data' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

type ValueOf<Given> = Given extends { mayRepeat: true }
  ? readonly string[]
  : Given extends { value: string }
    ? string
    : boolean;

export type Options = { readonly [Name in FlagName]?: ValueOf<(typeof FLAGS)[Name]> };

/** A command's work, which gives its exit status. */
export type Run = (argument: string, options: Options) => Promise<number>;
