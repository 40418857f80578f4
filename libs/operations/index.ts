export { runSchedule } from './schedule/run-schedule.ts';
export { runSimulation } from './simulation/run-simulation.ts';
