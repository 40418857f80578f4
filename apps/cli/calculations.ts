import { calculationsOn } from '#calculations';

export const CALCULATIONS = calculationsOn({ loadReports: () => import('#reports'), onFault: console.error });
