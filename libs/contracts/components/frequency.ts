import { quantity } from '../schema/quantity.ts';

/** Only two are in use, so any other figure is a slip, which would match no motor. */
export const frequencySchema = quantity('frequency', [1, 1000], '50 Hz or 60 Hz. Default: 50 Hz.', (hertz) =>
  hertz === 50 || hertz === 60 ? undefined : 'This must be 50 Hz or 60 Hz.',
);
