const WIDTH = 30;
/** A log gets a line for each tenth. */
const LOGGED_STEPS = 10;

function timeLeft(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

/** On standard error, so that it never mixes with a result. Call what it gives with the amount done so far. */
export function progressBar(total: number, noun: string): (done: number) => void {
  const started = Date.now();
  const { stderr } = process;
  let logged = 0;
  const show = (done: number): void => {
    const share = done / total;
    const bar = '#'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '-');
    const left =
      share > 0 && share < 1
        ? `, about ${timeLeft((((Date.now() - started) / 1000) * (1 - share)) / share)} left`
        : '';
    const line = `[${bar}] ${String(Math.floor(100 * share)).padStart(3)}%  ${done} of ${total} ${noun}${left}`;
    if (stderr.isTTY)
      return void stderr.write(
        `\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K${share < 1 ? '' : '\n'}`,
      );
    if (Math.floor(share * LOGGED_STEPS) > logged) stderr.write(`${line}\n`);
    logged = Math.floor(share * LOGGED_STEPS);
  };
  show(0);
  return show;
}
