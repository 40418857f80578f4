import { type Fault, refusal, type SimulationRequest } from '#contracts';
import { circleArea, frictionGradient, velocityHead } from '#hydraulics';
import { exceeds, findRoot, interpolate, last } from '#numerics';
import {
  assume,
  type AssumptionLog,
  DRAW_OFF_DEFAULTS,
  OUR_ASSUMPTION,
  PID_DEFAULTS,
  type StationModel,
  settle,
  SWITCH_SHARES,
  TANK_DEFAULTS,
} from '#station';
import {
  DAY,
  type Figure,
  figure,
  GRAVITY,
  HOUR,
  KILOWATT_HOUR,
  LITRE,
  type Metres,
  type Seconds,
  showFigure,
} from '#units';
import { everyDay, type Period } from '../clock.ts';
import { assumeGridHours, gridHoursFault, isRationed } from '../grid-hours.ts';
import { speedFault } from '../station.ts';
import { remembered } from './duties.ts';
import type { DrawOff, Scenario, ValvePath } from './scenario.ts';
import { heightOf, type Tank } from './tank.ts';

type Control<Type> = NonNullable<SimulationRequest['control']> & { type: Type };

/** Of a float switch that is read through a sensor. */
const SWITCH_SAMPLE_TIME: Seconds = 60;
const PLASTIC_ROUGHNESS: Metres = 1e-5;

function pathOf({
  opening = 1,
  travelTime = 0,
  moves = [],
}: Partial<NonNullable<SimulationRequest['inletValve']>> = {}): ValvePath {
  let [times, openings] = [[-1], [opening]];
  for (const move of moves.toSorted((first, second) => first.time - second.time)) {
    // An order that comes while it is still moving turns it round from where it is.
    const from = interpolate(times, openings, move.time);
    const kept = times.filter((time) => time < move.time).length;
    times = [
      ...times.slice(0, kept),
      move.time,
      move.time + Math.max(1e-3, travelTime * Math.abs(move.opening - from)),
    ];
    openings = [...openings.slice(0, kept), from, move.opening];
  }
  return { times, openings };
}

class ScenarioReader {
  readonly faults: Fault[] = [];

  constructor(
    private readonly request: SimulationRequest,
    private readonly model: StationModel,
    private readonly duration: Seconds,
    private readonly log: AssumptionLog,
  ) {}

  report(path: string, message: string | false | undefined): void {
    if (message) this.faults.push({ path, message });
  }

  assumed<Value extends Figure | string>(
    path: string,
    meaning: string,
    value: Value,
    source = OUR_ASSUMPTION,
  ): Value {
    assume(this.log, { path, meaning, value, source });
    return value;
  }

  level(path: string, level: Metres, height: Metres): Metres {
    this.report(
      path,
      exceeds(level, height) &&
        `This is above the full tank's level of ${showFigure(figure(height, 'length'), 'metric')}.`,
    );
    return Math.min(level, height);
  }

  tank(): Tank {
    const { tank = {} } = this.request;
    const isFedAtBottom = (tank.inlet ?? this.assumed('tank.inlet', "The tank's inlet", 'top')) === 'bottom';
    if (tank.table) return { levels: tank.table.level, volumes: tank.table.volume, isFedAtBottom };
    const { height } = settle('tank', TANK_DEFAULTS, tank, this.log);
    const volume =
      tank.volume ??
      (tank.diameter && circleArea(tank.diameter) * height) ??
      this.assumed(
        'tank.volume',
        'Tank',
        figure(this.model.tankVolume(), 'volume'),
        "The check's, or what an ordinary day needs.",
      ).value;
    this.report('tank.volume', volume === 0 && 'This is required, since the check gives no size for it.');
    return { levels: [0, height], volumes: [0, volume], isFedAtBottom };
  }

  control(height: Metres): Scenario['control'] {
    const { control } = this.request;
    if (!control) this.assumed('control.type', 'Control', 'float switches');
    if (control?.type === 'timetable') return this.timetable(control);
    return control?.type === 'pid'
      ? this.pid(control, height)
      : this.floats(control ?? { type: 'float' }, height);
  }

  drawOff(): DrawOff | undefined {
    const { drawOff } = this.request;
    if (!drawOff) return undefined;
    const { diameter, fall = 0, length = 0, carriesDemand = false } = drawOff;
    const { dischargeCoefficient } = settle('drawOff', DRAW_OFF_DEFAULTS, drawOff, this.log);
    const [area, bore, { water }] = [
      circleArea(diameter),
      { diameter, roughness: PLASTIC_ROUGHNESS },
      this.model.place,
    ];
    return {
      carriesDemand,
      valve: pathOf(drawOff.valve),
      flowAt(level, opening) {
        const [head, jet] = [level + fall, dischargeCoefficient * opening * area];
        // Torricelli's law.
        const free = jet * Math.sqrt(2 * GRAVITY * head);
        if (length === 0 || free === 0) return free;
        return findRoot(
          (flow) => velocityHead(flow / jet) + frictionGradient(bore, flow, water) * length - head,
          0,
          free,
        );
      },
    };
  }

  /** Each day's, where the grid is not always on. A timetable is taken to have been set by them. */
  gridHours(): readonly Period[] | undefined {
    const { model } = this;
    const { gridHours, control } = this.request;
    this.report('gridHours', gridHours && model.supply !== 'grid' && 'This counts only on the grid.');
    if (!isRationed(model)) return gridHours;
    const given = gridHours ?? (control?.type === 'timetable' ? control.periods : undefined);
    if (!given) return assumeGridHours(model, 'gridHours', this.log);
    this.report(gridHours ? 'gridHours' : 'control.periods', gridHoursFault(model, given));
    return given;
  }

  judgeFaults(control: Scenario['control']): void {
    const hasSwitch = control.type === 'float' || (control.type === 'pid' && control.holds === 'level');
    const burnsFuel = !['grid', 'solar'].includes(this.model.supply);
    this.request.faults?.forEach(({ type, start }, at) => {
      this.report(
        `faults.${at}.type`,
        type === 'no-fuel' && !burnsFuel && 'This station burns no fuel. Give an outage.',
      );
      this.report(
        `faults.${at}.type`,
        type === 'stuck-switch' && !hasSwitch && 'This control has no float switch.',
      );
      this.report(
        `faults.${at}.start`,
        start >= this.duration && 'This is after the end of the run. Give a longer duration.',
      );
    });
  }

  private timetable({ periods, stopsWhenFull }: Control<'timetable'>): Scenario['control'] {
    periods?.forEach(({ speed = 1 }, at) =>
      this.report(`control.periods.${at}.speed`, speedFault(this.model, speed)),
    );
    const twoDays = everyDay(periods?.map((period, at) => ({ ...period, at })) ?? [], DAY);
    const clash = twoDays.find(({ from }, at) => at > 0 && from < twoDays[at - 1].to);
    this.report(`control.periods.${clash?.at}.from`, clash && 'This is inside another period.');
    if (!periods)
      this.assumed('control.periods', 'When the pump runs', "the check's pumping hours", 'The check.');
    const { storage, demand } = this.model.place;
    const daily = periods ?? [{ from: storage.pumpingStart, to: storage.pumpingStart + demand.pumpingTime }];
    return { type: 'timetable', periods: everyDay(daily, this.duration), stopsWhenFull };
  }

  private floats(given: Control<'float'>, height: Metres): Scenario['control'] {
    const { supply } = this.model;
    const shares = SWITCH_SHARES[supply === 'solar' || supply === 'hybrid' ? supply : 'usual'];
    const [low, high] = (['low', 'high'] as const).map((name, at) => {
      const level =
        given[name] ??
        this.assumed(`control.${name}`, `The ${name} switch`, figure(shares[at] * height, 'length')).value;
      return this.level(`control.${name}`, level, height);
    });
    this.report(
      given.high === undefined ? 'control.low' : 'control.high',
      high - low < 0.001 && 'The high switch must be above the low one.',
    );
    const sampleTime = given.sampleTime ?? (given.sensor && SWITCH_SAMPLE_TIME);
    return { ...given, low, high, sensor: sampleTime ? { ...given.sensor, sampleTime } : undefined };
  }

  private pid(given: Control<'pid'>, height: Metres): Scenario['control'] {
    const { model } = this;
    this.report(
      'control.type',
      model.sun && 'A solar controller sets the speed itself. Use float switches or a timetable.',
    );
    const { gain, integralTime, derivativeTime, sampleTime } = settle(
      'control',
      PID_DEFAULTS[given.holds],
      given,
      this.log,
    );
    const { minSpeed = model.speeds[0], maxSpeed = 1, setpoint } = given;
    if (given.minSpeed === undefined)
      this.assumed(
        'control.minSpeed',
        'Least speed',
        figure(minSpeed, 'number'),
        'The slowest that it can run.',
      );
    this.report(
      'control.minSpeed',
      speedFault(model, minSpeed) ?? (minSpeed > maxSpeed && 'This is above the highest speed.'),
    );
    this.report('control.maxSpeed', speedFault(model, maxSpeed));
    this.report(
      'control.setpoint',
      given.holds === 'level' && setpoint > height - 0.001 && "This must be below the full tank's level.",
    );
    return {
      ...given,
      gain,
      integralTime,
      derivativeTime,
      minSpeed,
      maxSpeed,
      sensor: { ...given.sensor, sampleTime },
    };
  }
}

/** What the check pays for a kWh and a litre. Neither is read, and so assumed, unless the station uses it. */
export function pricesOf({ supply, place: { economics } }: StationModel): {
  energy(): number;
  fuel(): number;
} {
  return {
    energy: () => (supply === 'grid' ? economics.gridPrice : 0),
    fuel: () => (supply === 'grid' || supply === 'solar' ? 0 : economics.dieselPrice),
  };
}

export function readScenario(
  request: SimulationRequest,
  model: StationModel,
  { duration, step }: Pick<Scenario, 'duration' | 'step'>,
  log: AssumptionLog,
): Scenario {
  const reader = new ScenarioReader(request, model, duration, log);
  const { tariff, demandFactor = 1, inletValve, startDay } = request;
  const tank = reader.tank();
  const height = heightOf(tank);
  const control = reader.control(height);
  const initialLevel =
    request.tank?.initialLevel ??
    reader.assumed('tank.initialLevel', 'Level at the start', figure(last(tank.levels), 'length')).value;
  reader.level('tank.initialLevel', initialLevel, height);
  const gridHours = reader.gridHours();
  reader.judgeFaults(control);
  reader.report('tariff', tariff && model.supply !== 'grid' && 'This counts only on the grid.');
  reader.report('startDay', startDay !== undefined && !model.sun && 'This counts only for solar.');
  reader.report(
    'control.sensor.deadTime',
    control.type !== 'timetable' &&
      (control.sensor?.deadTime ?? 0) > duration &&
      'This is longer than the run.',
  );
  if (reader.faults.length > 0) throw refusal(reader.faults);

  if (model.place.demand.dailyVolume === undefined)
    reader.assumed('check.demand', 'Demand', "all that the check's day lifts", 'The check has no demand.');
  const { sun } = model;
  const firstDay =
    startDay ??
    (sun
      ? reader.assumed(
          'startDay',
          'Day of the year at the start',
          figure(sun.worstDay, 'number'),
          "The worst month's first.",
        ).value
      : 1);
  const prices = pricesOf(model);
  return {
    pump: remembered(model, height),
    sunIn: sun && ((hour) => sun.powerIn(hour + ((firstDay - 1) * DAY) / HOUR)),
    isHybrid: model.supply === 'hybrid',
    tank,
    initialLevel,
    duration,
    step,
    demand: { step: HOUR, values: model.hourlyDemand().map((volume) => (demandFactor * volume) / HOUR) },
    energyPrice: { step: HOUR, values: (tariff ?? [prices.energy()]).map((price) => price / KILOWATT_HOUR) },
    fuelPrice: { step: HOUR, values: [prices.fuel() / LITRE] },
    control,
    powered: gridHours && everyDay(gridHours, duration),
    faults: request.faults ?? [],
    drawOff: reader.drawOff(),
    inletValve: inletValve && { kv: inletValve.kv, ...pathOf(inletValve) },
    reliefSetting: request.reliefSetting ?? model.reliefSetting,
  };
}
