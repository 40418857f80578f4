import { readFileSync } from 'node:fs';
import { packageFile } from '#seed';

export const example = (name) => JSON.parse(readFileSync(packageFile('examples', `${name}.json`), 'utf8'));

/** Made-up stations, with operating points from an independent implementation of the same physics. */
export const workedChecks = () =>
  readFileSync(packageFile('test', 'fixtures', 'checks.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A copy with dotted paths set, or removed where the value is undefined. */
export function edited(request, changes) {
  const copy = JSON.parse(JSON.stringify(request));
  for (const [path, value] of Object.entries(changes)) {
    const names = path.split('.');
    const owner = names.slice(0, -1).reduce((object, name) => (object[name] ??= {}), copy);
    owner[names.at(-1)] = typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value;
  }
  return JSON.parse(JSON.stringify(copy));
}

/** 1.4161 L/s against 48.047 m, taking 1.3815 kW at the shaft and 1.8175 kW at the motor. */
export const submersible = (changes = {}) => edited(workedChecks()[0].request, changes);

/** 1.3962 L/s against 84.156 m at 850 rpm, taking 2.0607 kW. */
export const progressiveCavity = (changes = {}) => edited(workedChecks()[6].request, changes);

export const relativeError = (actual, expected) => Math.abs(actual / expected - 1);

/** The faults that a call is refused for, by path. */
export function faultsOf(call) {
  try {
    call();
  } catch (error) {
    if (!error.faults) throw error;
    return Object.fromEntries(error.faults.map(({ path, message }) => [path, message]));
  }
  throw new Error('It was not refused');
}
