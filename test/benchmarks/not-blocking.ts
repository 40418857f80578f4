import { example } from '../support/cases.ts';
import { withEmptyServer } from '../support/product.ts';
import { latencyClient, p95Of, rounded } from './latency.ts';

const CHECKS = 500;
/** Enough to keep the standing workers busy. */
const DESIGNERS = 2;

async function timeChecksBeside(design, server) {
  const client = latencyClient(server);
  const runDesign = () => client.timeOf('/v1/designs', design);
  const timeChecks = () => client.timesOf('/v1/checks', Array(CHECKS).fill(example('check-submersible')));

  try {
    await Promise.all(Array.from({ length: DESIGNERS }, runDesign));
    await timeChecks();
    const idle = p95Of(await timeChecks());

    let isTiming = true;
    let designs = 0;
    const [times] = await Promise.all([
      timeChecks().finally(() => (isTiming = false)),
      ...Array.from({ length: DESIGNERS }, async () => {
        for (; isTiming; designs++) await runDesign();
      }),
    ]);
    const busy = p95Of(times);
    console.log(
      `While ${DESIGNERS} clients ran ${designs} designs without pause, a check's p95 over HTTP was ` +
        `${rounded(busy / idle)} × that on an idle server (${rounded(busy)} ms against ${rounded(idle)} ms).`,
    );
  } finally {
    client.close();
  }
}

/** Prints how much designs like this one, run without pause, slow a check over HTTP. */
export const benchmarkNotBlocking = (design) => withEmptyServer((server) => timeChecksBeside(design, server));
