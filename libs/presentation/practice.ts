import type { MarginName, Practice } from '#station';

export const PRACTICE_LABELS: Readonly<Record<Practice, string>> = {
  recommended: 'Recommended practice',
  'least-cost': 'Least cost',
};

/** Each is what the margin keeps, so that it reads well after "gives up". */
export const MARGIN_LABELS: Readonly<Record<MarginName, string>> = {
  'slow-main': 'Velocity that keeps silt moving',
  'light-load': 'Enough load on the diesel',
  'cable-drop': 'Low cable drop',
  'motor-cooling': 'Motor cooling',
  'best-efficiency': 'Duty near best efficiency',
  'array-ratio': 'Array in proportion to the motor',
  'solar-shortfall': 'Water in the worst month',
  'solar-storage': 'Storage for a dull day',
  'water-fall': 'Room for the water to fall',
  'shut-off': 'Pipes that hold the shut-off head',
  'motor-load': 'Motor within its rating',
  'diesel-load': 'Spare power in the diesel',
  'working-pressure': 'Spare pressure in the pipes',
  velocity: 'Moderate velocity',
};
