export { runSchedule, workOutSchedule } from './schedule/run-schedule.ts';
export { runSimulation, workOutSimulation } from './simulation/run-simulation.ts';
