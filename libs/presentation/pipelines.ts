import type { PipelineResponse } from '#contracts';
import { wordsForPath } from '#pipelines';
import { type Quantity, showNumber, showUnit } from '#units';
import { grouped, inWords, show, showFlow, wholeMoney } from './format.ts';
import type { TextTable } from './facts.ts';
import type { Fact } from './facts.ts';

export const MARK_LABELS = {
  'air-valve': 'Air valve',
  washout: 'Washout',
  'break-pressure-tank': 'Break-pressure tank',
} as const;

const shown = (quantity?: Quantity): string => (quantity ? show(quantity) : '');

export function pipelineSentence({ solvedFor, flow, requiredHead, sizing }: PipelineResponse): string {
  const spare = { ...requiredHead, value: -requiredHead.value };
  const head =
    requiredHead.value > 0
      ? `needs ${show(requiredHead)} more head at the inlet`
      : `leaves ${show(spare)} of head to spare`;
  if (solvedFor === 'flow') return `The line carries ${showFlow(flow)}.`;
  const chosen = sizing?.options.find(({ key }) => key === sizing.chosen);
  if (sizing && !chosen) return `No pipe carries ${showFlow(flow)} here.`;
  return `${chosen ? `The economic pipe is ${chosen.name}. ` : ''}A flow of ${showFlow(flow)} ${head}.`;
}

export function pipelineFacts({
  flow,
  massFlow,
  length,
  rise,
  headLoss,
  pumpHead,
  power,
  fit,
}: PipelineResponse): Fact[] {
  const slope =
    rise.value === 0
      ? 'level'
      : `${rise.value > 0 ? 'rising' : 'falling'} ${show({ ...rise, value: Math.abs(rise.value) })}`;
  return [
    { label: 'Flow', value: `${showFlow(flow)}, or ${show(massFlow)}` },
    { label: 'Line', value: `${show(length)} long, ${slope}` },
    { label: 'Head lost', value: show(headLoss) },
    ...(pumpHead.value !== 0 ? [{ label: 'Pumps give', value: show(pumpHead) }] : []),
    ...(power
      ? [
          {
            label: 'Power to add',
            value: `${show(power.water)} in the water, and ${show(power.input)} into the motor`,
          },
        ]
      : []),
    ...(fit
      ? [
          {
            label: 'Near this flow',
            value: `h = ${grouped(showNumber(Number(fit.k.toPrecision(4)), 4))} × Q^${showNumber(fit.n, 4)}, with h in ${fit.units.head} and Q in ${showUnit(fit.units.flow).replace('ft3', 'ft³')}`,
          },
        ]
      : []),
  ];
}

export function elementTable({ elements }: PipelineResponse): TextTable {
  return {
    title: 'Elements',
    headings: [
      'Element',
      'Flow',
      'Bore',
      'Velocity',
      'Reynolds',
      'Friction factor',
      'Head lost',
      'Head given',
    ],
    rows: elements.map((element) => [
      `${wordsForPath(element.path)
        .replaceAll('element ', '')
        .replace(/, branch (\d+), /, (_, branch: string) =>
          String.fromCharCode(96 + Number(branch)),
        )}. ${element.name ?? inWords(element.type)}`,
      show(element.flow),
      shown(element.diameter),
      shown(element.velocity),
      element.reynoldsNumber === undefined
        ? ''
        : grouped(showNumber(Number(element.reynoldsNumber.toPrecision(3)))),
      element.frictionFactor === undefined ? '' : element.frictionFactor.toFixed(4),
      element.type === 'pump' ? '' : show(element.headLoss),
      shown(element.pumpHead),
    ]),
    note: '',
  };
}

export function markFacts({ marks, gradeLine }: PipelineResponse): Fact[] {
  const levelOf = ({ value, unit }: PipelineResponse['rise']): string =>
    gradeLine.points[0].elevation === 0
      ? `${show({ value: Math.abs(value), unit })} ${value < 0 ? 'below' : 'above'} the inlet`
      : `at a level of ${show({ value, unit }, 4)}`;
  return marks.map(({ kind, distance, elevation, exists }) => ({
    label: `At ${show(distance)}`,
    value: `${MARK_LABELS[kind]}${kind === 'break-pressure-tank' && !exists ? ' needed' : ''}, ${levelOf(elevation)}`,
  }));
}

export function sizeTable({ sizing }: PipelineResponse): TextTable | undefined {
  return (
    sizing && {
      title: 'Sizes, by life-cycle cost',
      headings: ['Pipe', 'Velocity', 'Head to add', 'Pipe cost', 'Energy a year', 'Life cycle', 'Verdict'],
      rows: sizing.options.map((option) => [
        option.name,
        show(option.velocity),
        option.requiredHead.value > 0 ? show(option.requiredHead) : 'none',
        ...[option.capitalCost, option.yearlyEnergyCost, option.lifeCycleCost].map(wholeMoney),
        option.key === sizing.chosen ? 'Chosen' : option.failures.map(inWords).join(', ') || 'Dearer',
      ]),
      note: `In ${sizing.currency}, for the pipe and the energy alone.`,
    }
  );
}
