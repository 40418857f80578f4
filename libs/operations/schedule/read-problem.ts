import { didYouMean, type Fault, refusal, refuse, SCHEDULE_LIMITS, type ScheduleRequest } from '#contracts';
import { exceeds, nearlyEqual, sumOf } from '#numerics';
import { percent } from '#presentation';
import { AS_CHECKED, assume, type AssumptionLog, OUR_ASSUMPTION, type StationModel } from '#station';
import { DAY, type Figure, figure, HOUR, KILOWATT_HOUR, LITRE, quoted, type Seconds } from '#units';
import { everyDay, INSTANT, type Period } from '../clock.ts';
import { assumeGridHours, gridHoursFault, isRationed } from '../grid-hours.ts';
import { pricesOf } from '../simulation/read-scenario.ts';
import { newFailuresAt, speedFault } from '../station.ts';
import type { Problem, Pump, Speed, Store } from './problem.ts';

type GivenPump = NonNullable<ScheduleRequest['pumps']>[number];
type GivenTank = NonNullable<ScheduleRequest['tanks']>[number];

const RESERVE_SHARE = 0.1;

/** The mean of some hourly values over each step. */
function overSteps(hourly: readonly number[], step: Seconds, steps: number): number[] {
  const upTo = (time: Seconds): number =>
    sumOf(
      [...hourly.keys()],
      (hour) =>
        hourly[hour] *
        (Math.floor(time / DAY) * HOUR + Math.min(HOUR, Math.max(0, (time % DAY) - hour * HOUR))),
    );
  return Array.from({ length: steps }, (_, at) => (upTo((at + 1) * step) - upTo(at * step)) / step);
}

class ProblemReader {
  readonly faults: Fault[] = [];
  readonly step: Seconds;
  readonly steps: number;

  constructor(
    private readonly request: ScheduleRequest,
    private readonly model: StationModel | undefined,
    private readonly log: AssumptionLog,
  ) {
    const { demand, tanks = [], tariff, fuelPrice, rolling } = request;
    const step = (this.step =
      request.step ?? this.assumed('step', 'Step', figure(model && !demand ? HOUR / 2 : HOUR, 'hours')));
    const lists = [
      demand,
      rolling?.actualDemand,
      ...tanks.map((tank) => tank.demand),
      ...[tariff, fuelPrice].filter(
        (prices) => !model || ((prices?.length ?? 0) * step > DAY && prices?.length !== 24),
      ),
    ];
    const longest = step * Math.max(...lists.map((list) => list?.length ?? 0));
    const duration = request.duration ?? (longest > step ? longest : DAY);
    this.steps = Math.round(duration / step);
    if (!nearlyEqual(DAY / step, Math.round(DAY / step)))
      refuse('invalid', 'step', 'A day must be a whole number of steps.');
    if (!nearlyEqual(this.steps * step, duration))
      refuse('invalid', 'duration', 'This must be a whole number of steps.');
    if (this.steps > SCHEDULE_LIMITS.steps || duration > SCHEDULE_LIMITS.duration)
      refuse(
        'too-large',
        'duration',
        `A schedule may have ${SCHEDULE_LIMITS.steps} steps, and last ${SCHEDULE_LIMITS.duration / DAY} days.`,
      );
  }

  report(path: string, message: string | false | undefined): void {
    if (message) this.faults.push({ path, message });
  }

  /** A list that would stop partway through its repeat is more likely a slip than a pattern. */
  series(path: string, values: readonly number[]): number[] {
    const { steps, step } = this;
    const fits = steps % values.length === 0 || (values.length * step) % DAY === 0;
    this.report(
      path,
      !fits &&
        `There are ${values.length} values for ${steps} steps. Give one for each step, or a day's to repeat.`,
    );
    return Array.from({ length: steps }, (_, at) => values[at % values.length]);
  }

  prices(name: 'tariff' | 'fuelPrice', isNeeded: boolean, usual?: () => number): number[] {
    const given = this.request[name];
    this.report(
      name,
      given ? !isNeeded && `No pump here is paid for by this.` : isNeeded && !usual && 'This is required.',
    );
    if (this.model && given?.length === 24) return overSteps(given, this.step, this.steps);
    this.report(
      name,
      this.model &&
        given &&
        given.length > 1 &&
        given.length !== this.steps &&
        (given.length * this.step) % DAY !== 0 &&
        `There are ${given.length} prices. Give one, 24 for the hours of a day, or one for each step.`,
    );
    return this.series(name, given ?? [(isNeeded && usual?.()) || 0]);
  }

  tanks(): Store[] {
    const { request, model } = this;
    const given = request.tanks ?? [{ id: 'Tank', ...request.tank, demand: request.demand }];
    this.refuseTwins('tanks', given);
    return given.map((tank, at) => {
      const demand =
        tank.demand || !model
          ? this.series(request.tanks ? `tanks.${at}.demand` : 'demand', tank.demand ?? [0])
          : overSteps(
              model.hourlyDemand().map((volume) => volume / HOUR),
              this.step,
              this.steps,
            );
      return { id: tank.id, demand, ...this.volumes(tank, request.tanks ? `tanks.${at}` : 'tank') };
    });
  }

  /** Where the check's grid is not always on, the allowed hours say when it is. */
  gridHours(): readonly Period[] | undefined {
    const { request, model } = this;
    if (!model || !isRationed(model)) return undefined;
    if (!request.allowedHours) return assumeGridHours(model, 'allowedHours', this.log);
    this.report('allowedHours', gridHoursFault(model, request.allowedHours));
    return request.allowedHours;
  }

  pumps(tanks: readonly Store[], gridHours?: readonly Period[]): Pump[] {
    const { request, model } = this;
    const given = (request.pumps ?? [{}]).map((pump: GivenPump, at, all) => ({
      ...pump,
      id: pump.id ?? (all.length > 1 ? `Pump ${at + 1}` : 'Pump'),
    }));
    this.refuseTwins('pumps', given);
    const ids = tanks.map(({ id }) => id);
    return given.map((pump, at) => {
      const [from, to = 0] = (['from', 'to'] as const).map((end) => {
        const id = pump[end];
        this.report(
          `pumps.${at}.${end}`,
          id !== undefined && !ids.includes(id) && `${quoted(id)} is not a tank.${didYouMean(id, ids)}`,
        );
        return id === undefined ? undefined : ids.indexOf(id);
      });
      this.report(`pumps.${at}.to`, from === to && 'A pump cannot fill the tank that it draws on.');
      const {
        allowedHours = gridHours ?? request.allowedHours,
        minRunTime = request.minRunTime ?? 0,
        maxStarts = request.maxStarts ?? Infinity,
      } = pump;
      const speeds = model
        ? this.speedsOf(model)
        : (pump.speeds ?? [pump]).map(({ flow = 0, power = 0, fuelRate = 0, ...more }, number, all) => ({
            name: 'name' in more ? more.name : all.length > 1 ? `speed ${number + 1}` : undefined,
            flow,
            power,
            fuelRate,
          }));
      return { id: pump.id, speeds, from, to, isAllowed: this.allowed(allowedHours), minRunTime, maxStarts };
    });
  }

  private assumed(path: string, meaning: string, value: Figure): number {
    assume(this.log, { path, meaning, value, source: OUR_ASSUMPTION });
    return value.value;
  }

  private refuseTwins(list: string, items: readonly { id: string }[]): void {
    items.forEach(({ id }, at) =>
      this.report(
        `${list}.${at}.id`,
        items.findIndex((other) => other.id === id) < at && `${quoted(id)} is used twice.`,
      ),
    );
  }

  private volumes(tank: Partial<GivenTank>, path: string): Omit<Store, 'id' | 'demand'> {
    const { model } = this;
    const usual = (name: string, meaning: string, volume: number): number =>
      this.assumed(`${path}.${name}`, meaning, figure(volume, 'volume'));
    const maxVolume = tank.maxVolume ?? (model ? usual('maxVolume', 'Tank', model.tankVolume()) : 0);
    const minVolume =
      tank.minVolume ?? (model ? usual('minVolume', 'Reserve', RESERVE_SHARE * maxVolume) : 0);
    const initialVolume =
      tank.initialVolume ?? usual('initialVolume', 'Water at the start', (minVolume + maxVolume) / 2);
    const { finalVolume = initialVolume } = tank;
    if (maxVolume <= minVolume)
      this.report(
        `${path}.maxVolume`,
        maxVolume > 0 ? 'This must be more than minVolume.' : 'This is required.',
      );
    else {
      this.report(
        `${path}.initialVolume`,
        (exceeds(minVolume, initialVolume) || exceeds(initialVolume, maxVolume)) &&
          'This must be between minVolume and maxVolume.',
      );
      this.report(
        `${path}.finalVolume`,
        tank.finalVolume !== undefined && exceeds(finalVolume, maxVolume) && 'This is more than maxVolume.',
      );
    }
    return {
      minVolume,
      maxVolume,
      initialVolume,
      finalVolume: Math.min(maxVolume, Math.max(minVolume, finalVolume)),
    };
  }

  private speedsOf(model: StationModel): Speed[] {
    const { speeds = [1] } = this.request;
    this.report(
      'check.equipment.supply.type',
      model.sun && "The sun sets a solar pump's hours, so there is nothing to schedule. Simulate it instead.",
    );
    return speeds.map((ratio, at) => {
      const fault = speedFault(model, ratio);
      const { flow, power, fuelRate, trouble } = model.dutyUnder(
        { ...AS_CHECKED, speed: fault ? 1 : ratio, reliefSetting: model.reliefSetting },
        0,
      );
      this.report(
        this.request.speeds ? `speeds.${at}` : 'check',
        fault ??
          newFailuresAt(model, ratio)
            .map(({ code }) => `At this speed the station fails the rule ${code}.`)
            .at(0) ??
          ((trouble || flow === 0) &&
            `At this speed the station fails the rule ${trouble ?? 'no-operating-point'}.`),
      );
      return { name: this.request.speeds && `${percent(ratio)} speed`, ratio, flow, power, fuelRate };
    });
  }

  /** A step is allowed only if the whole of it is. */
  private allowed(hours: readonly Period[] | undefined): boolean[] {
    const { step, steps } = this;
    const periods = everyDay(hours ?? [{ from: 0, to: DAY }], steps * step);
    return Array.from(
      { length: steps },
      (_, at) =>
        periods.reduce(
          (covered, { from, to }) => (from <= covered + INSTANT ? Math.max(covered, to) : covered),
          at * step,
        ) +
          INSTANT >=
        (at + 1) * step,
    );
  }
}

export function readProblem(
  request: ScheduleRequest,
  model: StationModel | undefined,
  log: AssumptionLog,
): Problem & { readonly actualDemand?: readonly number[] } {
  const reader = new ProblemReader(request, model, log);
  const tanks = reader.tanks();
  const gridHours = reader.gridHours();
  const pumps = reader.pumps(tanks, gridHours);
  const speeds = pumps.flatMap((pump) => pump.speeds);
  const usual = model && pricesOf(model);
  const takesPower = model ? model.supply === 'grid' : speeds.some(({ power }) => power > 0);
  const energyPrices = reader
    .prices('tariff', takesPower, usual?.energy)
    .map((price) => price / KILOWATT_HOUR);
  const fuelPrices = reader
    .prices(
      'fuelPrice',
      speeds.some(({ fuelRate }) => fuelRate > 0),
      usual?.fuel,
    )
    .map((price) => price / LITRE);
  const { repeats = false } = request;
  reader.report(
    'repeats',
    repeats &&
      (request.mode === 'continuous'
        ? 'This counts only in the mode "on-off".'
        : (reader.steps * reader.step) % DAY !== 0 && 'This needs a duration of whole days.'),
  );
  const actual = request.rolling?.actualDemand;
  reader.report(
    'rolling.actualDemand',
    actual && tanks.length > 1 && 'This counts only for one tank. Give a bias or a deviation.',
  );
  const actualDemand = actual && reader.series('rolling.actualDemand', actual);
  if (reader.faults.length > 0) throw refusal(reader.faults);
  const { step, steps } = reader;
  if (steps * speeds.length > SCHEDULE_LIMITS.choices)
    refuse(
      'too-large',
      'duration',
      `The steps times the pumps' speeds may come to ${SCHEDULE_LIMITS.choices}. Give a longer step, or a shorter duration.`,
    );
  return {
    step,
    steps,
    isContinuous: request.mode === 'continuous',
    repeats,
    pumps,
    tanks,
    energyPrices,
    fuelPrices,
    sourceLimit: request.sourceLimit ?? Infinity,
    gridHours,
    actualDemand,
  };
}
