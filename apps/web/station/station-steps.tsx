import type { ReactElement, ReactNode } from 'react';
import { needsSun, type Supply } from '#station';
import { type LinkTo, usePreferences } from '../state/preferences.ts';
import { type Params, picked, type Route, useRoute } from '../state/route.ts';
import { designOfStation } from './station-params.ts';

const STEPS = {
  option: 'Option',
  check: 'Check',
  sweep: 'What if…',
  simulation: 'Over time',
  schedule: 'Schedule',
  network: 'Network',
};

/** A simulation and a schedule both take a tank and a tariff, so what is typed for one holds for the other. */
const TANK_PATHS: Readonly<Partial<Record<string, string>>> = {
  simulation: 'tank.volume',
  schedule: 'tank.maxVolume',
};

function sharedByOperations(from: string, to: string, params: Params): Params {
  const [source, target] = [TANK_PATHS[from], TANK_PATHS[to]];
  if (!source || !target) return {};
  return { ...picked(params, ['tariff']), ...(params[source] && { [target]: params[source] }) };
}

interface Props {
  /** The station's address. Until there is a whole station, the steps lead nowhere. */
  readonly station?: Params;
  /** This replaces the usual links, which are in the page's currency. */
  readonly linkTo?: LinkTo;
  /** The step that a saved result was worked out on, whose inputs the others take. */
  readonly savedFrom?: Route;
  /** What can be saved or downloaded here. */
  readonly children?: ReactNode;
}

/** The row that leads from any page about one station to each of the others. */
export function StationSteps({ station, linkTo: givenLinkTo, savedFrom, children }: Props): ReactElement {
  const route = useRoute();
  const { page, params } = savedFrom ?? route;
  const preferences = usePreferences();
  const linkTo = givenLinkTo ?? preferences.linkTo;
  const design = station && designOfStation(station);
  // The sun sets a solar pump's hours.
  const hasSchedule = !needsSun(station?.['equipment.supply.type'] as Supply);
  const steps = Object.entries(STEPS).filter(
    ([step]) => step === page || ((step !== 'option' || design) && (step !== 'schedule' || hasSchedule)),
  );

  function addressOfStep(step: string): string | undefined {
    if (!station) return undefined;
    if (step === 'option') return linkTo(step, { ...design, option: station.option });
    if (step === page && step !== 'check') return linkTo(step, params);
    return linkTo(step, { ...station, ...sharedByOperations(page, step, params) });
  }

  return (
    <div className="steps">
      <nav className="segments" aria-label="This station">
        {steps.map(([step, label]) => (
          <a key={step} href={addressOfStep(step)} aria-current={step === route.page ? 'page' : undefined}>
            {label}
          </a>
        ))}
      </nav>
      {children && <div className="actions">{children}</div>}
    </div>
  );
}
