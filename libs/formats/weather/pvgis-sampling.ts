import { headerLine, headerNumber, type Line, wordAfter } from './lines.ts';

export const TIME_OFFSET = /Irradiance Time Offset \(h\)/i;

export interface Sampling {
  /** Hours to add to the rows' clock, so that each sample stands for the hour centred on it. */
  readonly shift: number;
  readonly notes: readonly string[];
}

export function sampledAt(hoursPastTheHour: number): Sampling {
  return { shift: 0.5 - hoursPastTheHour, notes: [] };
}

/**
 * When in each hour a typical year's irradiance was sampled, which its header has said since December 2024
 * (PVGIS, "typical meteorological year generator"). The CSV stamps the start of the hour, and the EPW its end.
 */
export function samplingIn(lines: readonly Line[], stamped: 'start' | 'end'): Sampling {
  const line = headerLine(lines, TIME_OFFSET);
  if (!line) {
    // Midway between the hour itself and the half past of ERA5.
    return {
      ...sampledAt(0.25),
      notes: [
        'This PVGIS file does not say when in the hour its irradiance was sampled, so a quarter past was taken. A new download says.',
      ],
    };
  }
  const stamp = stamped === 'end' ? 1 : 0;
  const offset = headerNumber(line, wordAfter(line, TIME_OFFSET), 'time offset', 0 - stamp, 1 - stamp);
  return sampledAt(stamp + offset);
}
