export interface WeatherFile {
  /** Degrees north. */
  latitude: number;
  /** Degrees east. */
  longitude: number;
  hourly: {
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
  };
  /** What was done to the file's values, in plain sentences. */
  notes: string[];
}
