import type { BatchRow } from '#contracts';
import { toSignificant } from '#numerics';
import { marginsInWords, SUPPLY_LABELS } from '#presentation';
import type { WrittenCell } from '#formats';
import { type Measure, MEASURES, type Quantity } from '#units';
import type { Plan } from './plan.ts';

export interface AnswerColumn {
  readonly heading: string;
  readonly width: number;
  cell(answer: BatchRow): WrittenCell;
}

/** It keeps an answer from being taken for an input when the sheet is mended and run again. */
const PREFIX = 'Result: ';

type Holding<Value> = {
  [Name in keyof BatchRow]-?: BatchRow[Name] extends Value | undefined ? Name : never;
}[keyof BatchRow];

export function answerColumns({ units, currency }: Pick<Plan, 'units' | 'currency'>): AnswerColumn[] {
  const column = (name: string, width: number, cell: AnswerColumn['cell']): AnswerColumn => ({
    heading: PREFIX + name,
    width,
    cell,
  });
  const words = (name: string, field: Holding<string>, width: number): AnswerColumn =>
    column(name, width, (answer) => answer[field] ?? '');
  const measured = (name: string, field: Holding<Quantity>, measure: Measure): AnswerColumn =>
    column(`${name} (${MEASURES[measure][units].symbol})`, 15, (answer) =>
      answer[field] ? toSignificant(answer[field].value, 4) : '',
    );
  const money = (name: string, field: Holding<number>): AnswerColumn =>
    column(`${name} (${currency})`, 16, (answer) =>
      answer[field] === undefined ? '' : { value: answer[field], as: 'money' },
    );
  return [
    words('verdict', 'verdict', 11),
    words('kind', 'kind', 11),
    words('supply', 'supply', 11),
    words('pump', 'pumpName', 44),
    words('pump key', 'pump', 14),
    measured('pump depth', 'pumpDepth', 'depth'),
    words('riser or column', 'riser', 16),
    words('cable', 'cable', 11),
    words('main', 'main', 16),
    words('engine or generator', 'engine', 18),
    measured('engine speed', 'engineSpeed', 'speed'),
    measured('pump pulley', 'pumpPulley', 'diameter'),
    measured('array', 'arrayPower', 'electricPower'),
    measured('tank', 'tank', 'volume'),
    measured('flow', 'flow', 'flow'),
    measured('head', 'head', 'head'),
    measured('water a day', 'dailyVolume', 'dailyVolume'),
    measured('pumping a day', 'dailyHours', 'dailyTime'),
    measured('energy a day', 'dailyEnergy', 'energy'),
    measured('fuel a day', 'dailyFuel', 'dailyLitres'),
    money('capital', 'capitalCost'),
    money('yearly cost', 'yearlyCost'),
    money('life-cycle cost', 'lifeCycleCost'),
    column(`cost of a cubic metre (${currency})`, 14, ({ costPerCubicMetre: cost }) =>
      cost === undefined ? '' : toSignificant(cost, 4),
    ),
    column(`life-cycle cost on other supplies (${currency})`, 36, ({ otherSupplies = [] }) =>
      otherSupplies
        .map(({ supply, lifeCycleCost }) => `${SUPPLY_LABELS[supply]} ${Math.round(lifeCycleCost)}`)
        .join(', '),
    ),
    column('rules', 24, ({ rules }) => rules.join(' ')),
    words('message', 'message', 100),
    // Programs may read the columns above by their places, so any others go here.
    words('motor', 'motor', 56),
    words('starter', 'starter', 14),
    words('valve or drive', 'regulation', 30),
    column('sections of the main', 44, ({ mainSections = [] }) =>
      mainSections
        .map(({ pipe, length }) => `${Math.round(length.value)} ${length.unit} of ${pipe}`)
        .join(', '),
    ),
    words('relief valves', 'reliefValves', 44),
    measured('tower', 'towerHeight', 'length'),
    words('practice', 'practice', 14),
    column('margins missed', 36, ({ marginsMissed = [] }) => marginsInWords(marginsMissed)),
    measured('water may fall', 'waterFall', 'length'),
    column('demand may grow (%)', 15, ({ demandGrowth }) =>
      demandGrowth === undefined ? '' : toSignificant(100 * demandGrowth, 3),
    ),
    words('reason', 'reason', 100),
  ];
}

const withoutUnit = (heading: string): string => heading.replace(/ \(.*\)$/, '');
const OURS = new Set(
  answerColumns({ units: 'metric', currency: '' }).map(({ heading }) => withoutUnit(heading)),
);

export function isAnswerHeading(heading: string): boolean {
  return OURS.has(withoutUnit(heading));
}
