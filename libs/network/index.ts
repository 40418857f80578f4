export { stationInp } from './models/from-station.ts';

export * from './sizing/size-network.ts';
export { networkInp, solveNetwork } from './solve-network.ts';
export * from './taps/simulate-taps.ts';
export * from './refuse-huge.ts';
