import { calculationsOn } from '#calculations';
import { logFault } from '../log.ts';

export const CALCULATIONS = calculationsOn({
  loadReports: () => import('#reports'),
  onFault: (error) => logFault(error, 'Batch'),
});
