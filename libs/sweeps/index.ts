export { runRisk } from './risk.ts';
export { writeSweep } from './sheet.ts';
export { runSweep } from './sweep.ts';
