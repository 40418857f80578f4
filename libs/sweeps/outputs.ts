import { type CheckResponse, OUTPUT_NAMES, type OutputName } from '#contracts';
import { toSignificant } from '#numerics';
import type { Quantity } from '#units';

type Reader = (result: CheckResponse) => Quantity | number | null | undefined;

function perVolume(amount: Quantity, { daily: { volume } }: CheckResponse): Quantity | undefined {
  if (amount.value === 0 || volume.value === 0) return undefined;
  return { value: toSignificant(amount.value / volume.value, 6), unit: `${amount.unit}/${volume.unit}` };
}

function money(name: 'capitalCost' | 'yearlyCost' | 'lifeCycleCost' | 'costPerCubicMetre'): Reader {
  return ({ economics }) =>
    economics[name] === null ? null : { value: economics[name], unit: economics.currency };
}

function atWork(name: Exclude<keyof NonNullable<CheckResponse['operatingPoint']>, `${string}Parts`>): Reader {
  return ({ operatingPoint }) => operatingPoint?.[name];
}

const OUTPUTS: Readonly<Record<OutputName, readonly [label: string, read: Reader]>> = {
  flow: ['Flow', atWork('flow')],
  wetSeasonFlow: ['Wet-season flow', atWork('wetSeasonFlow')],
  head: ['Head', atWork('head')],
  dynamicLevel: ['Pumping level', atWork('dynamicLevel')],
  submergence: ['Water above the pump', atWork('submergence')],
  velocity: ['Velocity in the main', atWork('velocity')],
  wellheadPressure: ['Wellhead pressure', atWork('wellheadPressure')],
  surgePressure: ['Pressure with surge', atWork('surgePressure')],
  pumpSpeed: ['Pump speed', atWork('pumpSpeed')],
  pumpEfficiency: ['Pump efficiency', atWork('pumpEfficiency')],
  shaftPower: ['Shaft power', atWork('shaftPower')],
  electricPower: ['Electric power', atWork('electricPower')],
  enginePower: ['Engine power', atWork('enginePower')],
  engineLoad: ['Load', atWork('engineLoad')],
  fuelRate: ['Fuel rate', atWork('fuelRate')],
  dailyVolume: ['Water a day', ({ daily }) => daily.volume],
  dailyHours: ['Hours a day', ({ daily }) => daily.hours],
  dailyEnergy: ['Energy a day', ({ daily }) => daily.energy],
  dailyFuel: ['Fuel a day', ({ daily, operatingPoint }) => operatingPoint?.fuelRate && daily.fuel],
  energyPerVolume: ['Energy for the water', (result) => perVolume(result.daily.energy, result)],
  fuelPerVolume: ['Fuel for the water', (result) => perVolume(result.daily.fuel, result)],
  capitalCost: ['Capital', money('capitalCost')],
  yearlyCost: ['Yearly cost', money('yearlyCost')],
  lifeCycleCost: ['Life-cycle cost', money('lifeCycleCost')],
  costPerCubicMetre: ['Cost of a cubic metre', money('costPerCubicMetre')],
  daysShort: ['Days short', ({ solar }) => solar?.daysShort],
  unmetShare: ['Share unmet in the worst month', ({ solar }) => solar?.unmetShare],
};

export type Outputs = Partial<Record<OutputName, Quantity>>;

export function outputsOf(result: CheckResponse): Outputs {
  const outputs: Outputs = {};
  for (const name of OUTPUT_NAMES) {
    const found = OUTPUTS[name][1](result);
    if (found !== null && found !== undefined)
      outputs[name] = typeof found === 'number' ? { value: found, unit: '' } : found;
  }
  return outputs;
}

/** Those asked for, or else all that any row has. */
export function outputColumns(
  rows: readonly Outputs[],
  asked?: readonly OutputName[],
): { name: OutputName; label: string; unit: string }[] {
  return [...new Set(asked ?? OUTPUT_NAMES)].flatMap((name) => {
    const example = rows.find((outputs) => outputs[name])?.[name];
    return example || asked ? { name, label: OUTPUTS[name][0], unit: example?.unit ?? '' } : [];
  });
}
