import { figure, type Metres, type Phrase, say } from '#units';
import type { Judge } from './judge.ts';
import type { Extremes } from './extremes.ts';

/** What the other findings should advise instead, where a pump is their cause. */
export interface PumpRemedies {
  readonly forPressure?: Phrase;
  forVelocity(link: number): Phrase | undefined;
}

/** A constant power gives any head at a small enough flow. No real pump gives this much, or this many times its least. */
const MOST_GAIN: Metres = 1000;
const MOST_RISE = 3;
/** Below this, a rise may be that of the water's levels. */
const MODEST_GAIN: Metres = 100;
const RECIRCULATED_SHARE = 0.25;

export function judgePumps(judge: Judge, extremes: Extremes, deadHeaded: readonly number[]): PumpRemedies {
  judge.rule(
    'pump-off-curve',
    'fail',
    'links',
    extremes.offCurve,
    () => 1,
    ({ name, value, others }) => ({
      message:
        value > 0
          ? say`Pump ${name} would give ${figure(value, 'flow')}, which is outside its curve.${others}`
          : say`Pump ${name} gives no water: it is up against more head than it has, or has nowhere to deliver.${others}`,
      remedy: say`Choose a pump that suits this head and flow.`,
    }),
  );
  const excessGain = (gain: Metres, at: number): Metres =>
    gain - Math.min(MOST_GAIN, Math.max(MODEST_GAIN, -MOST_RISE * extremes.leastGain.values[at]));
  judge.rule('pump-off-curve', 'fail', 'links', extremes.gain, excessGain, ({ name, value, others }) => ({
    message: say`Pump ${name} would add ${figure(value, 'head')}, since a constant power gives ever more head as the flow falls. No real pump does.${others}`,
    remedy: say`Give the pump its curve in place of a power, or stop it when little is drawn. Check the power's unit too.`,
  }));
  // One that has only filled its tank is stopped by EPANET, as a float switch would stop it.
  judge.rule(
    'pump-off-curve',
    'fail',
    'links',
    extremes.stalled,
    (_, at) => Number(deadHeaded.includes(at)),
    ({ name, others }) => ({
      message: say`Pump ${name} runs, and has nowhere to deliver.${others}`,
      remedy: say`Look for a closed pipe or valve beyond it. Open the way, or stop the pump when nothing is drawn.`,
    }),
  );
  judge.rule(
    'recirculation',
    'warn',
    'links',
    extremes.recirculated,
    (share) => share - RECIRCULATED_SHARE,
    ({ name, value, others }) => ({
      message: say`Of the water from pump ${name}, ${figure(value, 'percent')} goes round a loop and back to its inlet.${others}`,
      remedy: say`Close the way back, or put a check valve in it.`,
      value: figure(value, 'percent'),
      limit: figure(RECIRCULATED_SHARE, 'percent'),
    }),
  );
  const looping = new Set(
    [...extremes.loops].flatMap(([pump, links]) =>
      extremes.recirculated.values[pump] > RECIRCULATED_SHARE ? links : [],
    ),
  );
  const isRunaway = extremes.gain.values.some((gain, at) => gain > 0 && excessGain(gain, at) > 0);
  return {
    forPressure: isRunaway
      ? say`Give the pump of constant power its curve first, since this may come from it.`
      : undefined,
    forVelocity: (link) =>
      looping.has(link)
        ? say`Stop the pump's water from going round the loop that this pipe is in.`
        : undefined,
  };
}
