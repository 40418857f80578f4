import { FAULT_LABELS } from '#presentation';
import type { CubicMetres, Metres, Seconds } from '#units';
import type { Fault, Scenario } from './scenario.ts';
import type { Observer } from './simulate.ts';
import type { Step } from './totals.ts';
import { levelOf } from './tank.ts';
import { isShort } from './totals.ts';
import type { Works } from './works.ts';

export interface LoggedEvent {
  readonly time: Seconds;
  readonly type: string;
  readonly message: string;
  readonly level: Metres;
}

/** Of each type, so that a year of starts does not crowd out the one dry tank. */
export const MOST_EVENTS = 500;

interface State {
  holdsIn(step: Step, scenario: Scenario): boolean;
  readonly begins: readonly [type: string, message: string];
  readonly ends?: readonly [type: string, message: string];
}

const trouble = (type: string, message: string): State => ({
  holdsIn: ({ flows }) => flows.duty.trouble === type,
  begins: [type, message],
});

const STATES: readonly State[] = [
  {
    holdsIn: ({ flows }) => flows.speed > 0,
    begins: ['start', 'The pump starts.'],
    ends: ['stop', 'The pump stops.'],
  },
  {
    holdsIn: ({ flows }, { isHybrid }) => !!isHybrid && flows.duty.fuelRate > 0,
    begins: ['generator-start', 'The generator starts.'],
    ends: ['generator-stop', 'The generator stops.'],
  },
  {
    holdsIn: ({ to, from }) => to + from === 0,
    begins: ['empty', 'The tank is empty.'],
    ends: ['refilling', 'The tank holds water again.'],
  },
  { holdsIn: isShort, begins: ['unmet', 'People go short.'], ends: ['met', 'Nobody is waiting for water.'] },
  {
    holdsIn: ({ flows }) => flows.overflow > 0,
    begins: ['overflow', 'The tank overflows.'],
    ends: ['overflow-end', 'The overflow stops.'],
  },
  {
    holdsIn: ({ flows }) => flows.duty.reliefFlow > 0,
    begins: ['relief-open', 'The relief valve opens.'],
    ends: ['relief-close', 'The relief valve closes.'],
  },
  trouble('pump-off-curve', 'The pump is outside its rated curve.'),
  trouble('submergence', 'The water is down at the pump, which draws air.'),
  trouble('engine-overload', 'The engine is overloaded.'),
];

export class EventLog implements Observer {
  readonly events: LoggedEvent[] = [];
  private readonly counts = new Map<string, number>();
  private readonly holding = STATES.map(() => false);
  private faults: readonly Fault[] = [];

  constructor(private readonly scenario: Scenario) {}

  get isCutShort(): boolean {
    return [...this.counts.values()].some((count) => count > MOST_EVENTS);
  }

  firstTimeOf(type: string): Seconds | undefined {
    return this.events.find((event) => event.type === type)?.time;
  }

  before(time: Seconds, volume: CubicMetres, { activeFaults: { active } }: Works): void {
    if (active === this.faults) return;
    for (const fault of this.faults)
      if (!active.includes(fault))
        this.note(time, volume, 'fault-end', `${FAULT_LABELS[fault.type]}: it ends.`);
    for (const fault of active)
      if (!this.faults.includes(fault))
        this.note(time, volume, 'fault-start', `${FAULT_LABELS[fault.type]}: it begins.`);
    this.faults = active;
  }

  after(step: Step): void {
    STATES.forEach(({ holdsIn, begins, ends }, at) => {
      if (holdsIn(step, this.scenario) === this.holding[at]) return;
      this.holding[at] = !this.holding[at];
      const event = this.holding[at] ? begins : ends;
      if (event) this.note(step.time, step.from, ...event);
    });
  }

  private note(time: Seconds, volume: CubicMetres, type: string, message: string): void {
    const count = (this.counts.get(type) ?? 0) + 1;
    this.counts.set(type, count);
    if (count <= MOST_EVENTS)
      this.events.push({ time, type, message, level: levelOf(this.scenario.tank, volume) });
  }
}
