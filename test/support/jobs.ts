import { setTimeout as sleep } from 'node:timers/promises';
import { villages } from './villages.ts';

const HEADINGS =
  'name,population,static level (m),test flow (L/h),test drawdown (m),borehole depth (m),casing diameter (mm),main length (m),rise (m),altitude (m),air temperature (°C),water temperature (°C)';

/** A CSV file of ordinary villages, all different, named "Site 1" and on. */
export function sheetOfSites(count) {
  const lines = villages(count).map(({ site, borehole, delivery, demand }, index) => {
    const [{ flow, drawdown }] = borehole.tests;
    const figures = [
      borehole.staticLevel,
      flow,
      drawdown,
      borehole.depth,
      borehole.casingDiameter,
      delivery.length,
      delivery.rise,
      site.altitude,
      site.airTemperature,
      site.waterTemperature,
    ];
    return [`Site ${index + 1}`, demand.population, ...figures.map((figure) => parseFloat(figure))].join();
  });
  return Buffer.from([HEADINGS, ...lines, ''].join('\n'));
}

/** Asks about the job that a 202 names, until `isAwaited` or until it ends. */
export async function awaitJob(caller, started, isAwaited, pauseMs = 100) {
  if (started.status !== 202) throw new Error(`No job was started: ${JSON.stringify(started.body)}`);
  for (;;) {
    const { body } = await caller('GET', started.headers.get('location'));
    if (isAwaited(body) || !['queued', 'running'].includes(body.state)) return body;
    await sleep(pauseMs);
  }
}

export const finished = (caller, started, pauseMs) => awaitJob(caller, started, () => false, pauseMs);
