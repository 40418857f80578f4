import type { Line } from './lines.ts';

export interface Location {
  /** Degrees north. */
  latitude: number;
  /** Degrees east. */
  longitude: number;
  /** The file's elevation, with its unit. */
  altitude?: string;
}

export interface WeatherYear {
  source: string;
  /** Value i is the mean over the hour that starts i hours after 1 January 00:00 on a clock this far ahead of UTC. */
  utcOffset: string;
  units: { irradiance: 'W/m2'; airTemperature?: '°C'; windSpeed?: 'm/s' };
  /** 8760 values, on the horizontal. */
  global: number[];
  diffuse?: number[];
  airTemperature?: number[];
  /** At 10 m. */
  windSpeed?: number[];
}

/** It has either an hourly year or twelve monthly means. */
export interface WeatherFile extends Location {
  hourly?: WeatherYear;
  irradiation?: string[];
  airTemperatures?: string[];
  /** What was done to the file's values, in plain sentences. */
  notes: string[];
}

export interface Traced {
  readonly file: WeatherFile;
  /** The line that gave the value at a path of the file, or else the one that heads them. */
  lineOf(path: readonly string[]): Line;
}
