import type { CheckResponse } from '#contracts';
import { sumOf } from '#numerics';
import { counted, type Fact, show } from '#presentation';
import { TANK_DEFAULTS, TAP_DEFAULTS, USUAL_PATTERN } from '#station';
import { HOUR, type Measure, MEASURES, toQuantity, type UnitSystem } from '#units';
import type { Reading } from '../form/field.ts';
import type { Source } from './source.ts';

/** The most taps that one node of a network can have. */
const MOST_TAPS = 100;

/** What a station knows of the network below its tank. */
export interface StationStart {
  readonly source: Source;
  readonly facts: readonly Fact[];
}

/** The result must be in metric units. What only a survey can give is left blank, and never guessed. */
export function startOf(
  { name = '', storage, solar, daily }: CheckResponse,
  readings: ReadonlyMap<string, Reading>,
  units: UnitSystem,
): StationStart {
  const wellhead = readings.get('site.altitude')?.amount ?? 0;
  const depth = TANK_DEFAULTS.height.value;
  // The rise is to the inlet, which is at the top.
  const floor = wellhead + (readings.get('delivery.rise')?.amount ?? 0) - depth;
  const volume = storage?.volume.value;
  const dailyVolume = (solar?.dailyDemand ?? daily.volume).value;
  const pattern = (readings.get('demand.pattern')?.value as number[] | undefined) ?? USUAL_PATTERN;
  const peakFlow = (dailyVolume * Math.max(...pattern)) / sumOf(pattern, (weight) => weight) / HOUR;
  const taps = Math.ceil(peakFlow / TAP_DEFAULTS.flow.value);
  const people = readings.get('demand.population')?.understood;

  const unit = (measure: Measure): string => MEASURES[measure][units].symbol;
  const cell = (si: number, measure: Measure, digits = 6): number =>
    toQuantity(si, measure, units, digits).value;
  const words = (si: number, measure: Measure, digits = 3): string =>
    show(toQuantity(si, measure, units), digits);
  const nodes = [
    `id, type, elevation (${unit('altitude')}), demand (${unit('flow')}), taps, max level (${unit('length')}), volume (${unit('volume')})`,
    `Tank, tank, ${cell(floor, 'altitude')}, , , ${cell(depth, 'length', 3)}, ${volume ? cell(volume, 'volume', 4) : ''}`,
    `Village, , , ${cell(peakFlow, 'flow', 3)}, ${Math.min(taps, MOST_TAPS)}`,
  ];
  const pipes = [`from, to, length (${unit('length')}), pipe`, 'Tank, Village, , '];
  return {
    source: {
      name,
      station: JSON.stringify([name, floor, volume, peakFlow]),
      nodes: nodes.join('\n'),
      pipes: pipes.join('\n'),
    },
    facts: [
      ...(people ? [{ label: 'People', value: people }] : []),
      { label: 'Water a day', value: words(dailyVolume, 'dailyVolume') },
      { label: 'Peak hour', value: `${words(peakFlow, 'flow')}, or ${counted(taps, 'tap')}` },
      ...(volume ? [{ label: 'Tank', value: words(volume, 'volume') }] : []),
      { label: 'Tank floor at', value: words(floor, 'altitude', 5) },
      { label: 'Wellhead at', value: words(wellhead, 'altitude', 5) },
    ],
  };
}
