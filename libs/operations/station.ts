import { type Catalog, readStationModel, type SimulationRequest } from '#contracts';
import { percent } from '#presentation';
import {
  type Assumption,
  type AssumptionLog,
  assumptionsIn,
  type PipeworkFinding,
  type StationModel,
} from '#station';
import { say, showNumber } from '#units';

export interface CheckedStation {
  readonly model: StationModel;
  /** Those of the check that have been used so far. */
  assumptions(): Assumption[];
}

export function checkedStation(check: SimulationRequest['check'], catalog: Catalog): CheckedStation {
  const log: AssumptionLog = new Map();
  return {
    model: readStationModel(check, catalog, log),
    assumptions: () => assumptionsIn(log).map((one) => ({ ...one, path: `check.${one.path}` })),
  };
}

/** The rules that it fails at a speed, and not at the check's. How long it must pump is judged through time instead. */
export function newFailuresAt(model: StationModel, speed: number): PipeworkFinding[] {
  if (speed === 1) return [];
  const known = ['demand-not-met', ...model.failures.map(({ code }) => code)];
  return model
    .failuresAt(speed)
    .filter(({ code }) => !known.includes(code))
    .map((finding) => ({
      ...finding,
      message: say`At ${percent(speed)} speed, the check fails. ${finding.message}`,
    }));
}

/** Only a whole year can say more than the check does of whether the sun is enough. */
export function failuresOf(model: StationModel, coversYear = false): PipeworkFinding[] {
  return model.failures
    .filter(({ code }) => code !== 'demand-not-met' && !(coversYear && code === 'solar-shortfall'))
    .map((finding) => ({ ...finding, message: say`The check fails. ${finding.message}` }));
}

/** Why a station cannot run at a speed, if it cannot. */
export function speedFault(
  { speeds: [slowest, fastest], sun }: StationModel,
  speed: number,
): string | undefined {
  if (speed >= slowest - 1e-9 && speed <= fastest + 1e-9) return undefined;
  return sun
    ? 'A solar controller sets the speed itself.'
    : `This station runs at ${showNumber(Math.ceil(100 * slowest - 1e-6) / 100)} to ${showNumber(Math.floor(100 * fastest + 1e-6) / 100)} times the check's speed.`;
}
